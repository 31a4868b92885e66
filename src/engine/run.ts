// Reads a run's inputs, groups them into drawings, and checks each.
import { InputError, NotADrawing } from "../common/errors.js";
import { clip, compareText, type Lang, t } from "../common/text.js";
import { readDrawing } from "../readers/index.js";
import type { Assembly, Part } from "../subjects/assembly.js";
import { assemble, READ_CONTEXT } from "./assemble.js";
import { judge } from "./judge.js";
import { type FileError, type FileResult, unreadableFile } from "./results.js";
import type { RuleSet } from "./rule-set.js";

export interface Input {
  path: string;
  /** Tells one file from another, however their paths are spelt. */
  key: string;
  /** It was found in a folder or by a glob, so it is passed over if it is no drawing. */
  wasFound?: boolean;
  read(): Uint8Array;
}

export interface RunOptions {
  lang: Lang;
  detailed: boolean;
  together?: boolean;
  rulesFor(path: string): RuleSet;
  /** The input that a drawing file names under "sources". */
  source(of: Input, relativePath: string): Input;
  hash?(bytes: Uint8Array): string;
  onProgress?(done: number): void;
}

/** A fault of drawlint's own is reported like a fault of the file, so that the other files are still checked. */
const INTERNAL_ERROR = t(
  "drawlint failed on this file; please report it",
  "drawlint не впорався з цим файлом; повідомте, будь ласка, про це",
);

export function fileError(error: unknown, lang: Lang): FileError {
  if (!(error instanceof InputError))
    return { message: `${INTERNAL_ERROR[lang]} (${clip(error instanceof Error ? error.message : String(error))})` };
  const { line, column, where } = error.place;
  return { message: error.text[lang], line, column, where: where?.[lang] };
}

interface Loaded extends Part {
  key: string;
}

async function load(input: Input, options: RunOptions): Promise<Loaded> {
  const bytes = input.read();
  return {
    path: input.path,
    key: input.key,
    sha256: options.hash?.(bytes),
    drawing: await readDrawing(input.path, bytes, READ_CONTEXT),
  };
}

async function loadWithSources(input: Input, options: RunOptions): Promise<[Loaded, ...Loaded[]]> {
  const main = await load(input, options);
  const parts = new Map<string, Loaded>();
  for (const { path, pointer } of main.drawing.sources) {
    try {
      const source = options.source(input, path);
      const part = parts.get(source.key) ?? (await load(source, options));
      if (part.drawing.sources.length > 0)
        throw new InputError(t("a source cannot have sources of its own", "джерело не може мати власних джерел"));
      parts.set(part.key, part);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const name = clip(path) + (error.place.line ? `:${error.place.line}` : "");
      throw new InputError(
        t(`source "${name}": ${error.text.en}`, `джерело «${name}»: ${error.text.uk}`),
        main.drawing.locate(pointer),
      );
    }
  }
  return [main, ...parts.values()];
}

export const assembleInput = async (input: Input, options: RunOptions): Promise<Assembly> =>
  assemble(await loadWithSources(input, options));

const judged = (assembly: Assembly, { lang, detailed, rulesFor }: RunOptions): FileResult =>
  judge(assembly, { lang, detailed, rules: rulesFor(assembly.parts[0].path) });

const isSkipped = (error: unknown, input: Input): boolean => error instanceof NotADrawing && input.wasFound === true;

/** An audit records which bytes were refused, where they can be had at all. */
function unreadable(input: Input, error: unknown, { lang, hash }: RunOptions): FileResult {
  try {
    return unreadableFile(input.path, fileError(error, lang), hash?.(input.read()));
  } catch {
    return unreadableFile(input.path, fileError(error, lang));
  }
}

async function checkTogether(inputs: readonly Input[], options: RunOptions): Promise<FileResult[]> {
  const parts = new Map<string, Loaded>();
  const results: FileResult[] = [];
  for (const input of inputs) {
    try {
      for (const part of await loadWithSources(input, options)) if (!parts.has(part.key)) parts.set(part.key, part);
    } catch (error) {
      if (!isSkipped(error, input)) results.push(unreadable(input, error, options));
    }
  }
  // The drawing goes by the name of its sheet, not of its parts list.
  const rank = ({ drawing }: Part) =>
    drawing.info.kind === "parts-list" ? 2 : drawing.joints.length + drawing.sources.length > 0 ? 0 : 1;
  const [main, ...others] = [...parts.values()].sort((a, b) => rank(a) - rank(b));
  if (!main) return results;
  try {
    results.push(judged(await assemble([main, ...others], { isIncomplete: results.length > 0 }), options));
  } catch (error) {
    results.push(unreadableFile(main.path, fileError(error, options.lang)));
  }
  return results.sort((a, b) => compareText(a.path, b.path));
}

/** The results in path order. */
export async function checkInputs(unordered: readonly Input[], options: RunOptions): Promise<FileResult[]> {
  const inputs = unordered.toSorted((a, b) => compareText(a.path, b.path));
  if (options.together) return checkTogether(inputs, options);
  const results = new Map<string, FileResult>();
  const sources = new Set<string>();
  for (const [index, input] of inputs.entries()) {
    options.onProgress?.(index);
    if (sources.has(input.key)) continue;
    try {
      const parts = await loadWithSources(input, options);
      results.set(input.key, judged(await assemble(parts), options));
      for (const { key } of parts.slice(1)) {
        sources.add(key);
        results.delete(key);
      }
    } catch (error) {
      if (!isSkipped(error, input)) results.set(input.key, unreadable(input, error, options));
    }
  }
  return [...results.values()];
}
