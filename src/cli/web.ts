import { readFileSync } from "node:fs";
import { join } from "node:path";
import picomatch from "picomatch";
import { UsageError } from "../common/errors.js";
import { type Lang, t } from "../common/text.js";
import { builtInRules } from "../engine/built-in-rules.js";
import { extensionOf, KNOWN_EXTENSIONS } from "../readers/index.js";
import { inert } from "../reports/escape.js";
import { pageDocument } from "../web/document.js";
import type { BuiltPage, PageSettings, PathPatterns } from "../web/parts.js";
import { globsOf } from "./config.js";
import { writeOut, writeReportFile } from "./output.js";
import { type CommonOptions, loadSettings, type Settings } from "./settings.js";

const DEFAULT_FILE = "drawlint.html";

const patternsOf = (files: readonly string[]): PathPatterns =>
  files.flatMap(globsOf).map((glob) => picomatch.makeRe(glob, { dot: true }).source);

function embedded({ rules, settings, overrides, waivers, ignore }: Settings, lang: Lang | undefined): PageSettings {
  const ownRules = rules.filter((rule) => !builtInRules().includes(rule));
  return {
    lang,
    settings,
    ownRules: ownRules.map(({ id, file }) => ({ id, file: { ...file, examples: undefined } })),
    overrides: overrides.map(({ files, rules: levels }) => ({ files, rules: levels, patterns: patternsOf(files) })),
    waivers: waivers.map(({ coversFile, isOrphan, ...entry }) => ({
      ...entry,
      patterns: entry.file === undefined ? undefined : patternsOf([entry.file]),
    })),
    ignored: patternsOf(ignore),
  };
}

export async function webCommand(file = DEFAULT_FILE, options: CommonOptions = {}): Promise<number> {
  // "drawlint web shaft.dxf" reads like a request to show that drawing, and must not replace it.
  if (KNOWN_EXTENSIONS.has(extensionOf(file)))
    throw new UsageError(`${file} is named like a drawing; name the page to write, such as ${DEFAULT_FILE}`);
  const settings = await loadSettings(options);
  const built = JSON.parse(readFileSync(join(__dirname, "page.json"), "utf8")) as BuiltPage;
  // English is only the command's default, and then the reader's browser decides.
  const page = pageDocument(built, embedded(settings, settings.lang === "en" ? options.lang : settings.lang));
  if (file === "-") writeOut(page);
  else {
    writeReportFile(file, page);
    const done = t(
      `Wrote ${file}. Open it in a browser, or send it to a designer: it needs nothing else.`,
      `Записано ${file}. Відкрийте його в браузері або надішліть конструкторові: більше нічого не потрібно.`,
    );
    writeOut(`${inert(done[settings.lang])}\n`);
  }
  return 0;
}
