import { UsageError } from "../common/errors.js";
import { didYouMean } from "../common/keys.js";
import { t } from "../common/text.js";
import { type FileResult, type Summary, summarise } from "../engine/results.js";
import type { Severity } from "../engine/rule.js";
import { checkInputs, type Input, type RunOptions } from "../engine/run.js";
import { applyWaivers, localDate, waiverNotices } from "../engine/waivers.js";
import { otherCadNotice } from "../readers/folders.js";
import { inert } from "../reports/escape.js";
import { REPORTS } from "../reports/index.js";
import { errorText, positionOf } from "../reports/phrases.js";
import { type Run, SEVERITIES } from "../reports/run.js";
import { fileInput, findInputs, pathFrom, realPath, STANDARD_INPUT, sourceInput } from "./files.js";
import { isTerminal, progress, writeError, writeOut, writeReportFile } from "./output.js";
import { type CommonOptions, loadSettings } from "./settings.js";

export interface CheckOptions extends CommonOptions {
  format?: readonly string[];
  failOn?: Severity | "never";
  failOnUnchecked?: boolean;
  together?: boolean;
  fix?: boolean;
  diff?: boolean;
  baseline?: string;
  writeBaseline?: string;
  verbose?: boolean;
  quiet?: boolean;
  sheets?: boolean;
}

interface Output {
  name: string;
  report: (typeof REPORTS)[string];
  /** Absent for standard output. */
  file?: string;
}

function outputsOf({ format, diff }: CheckOptions): Output[] {
  const outputs = (format ?? (diff ? [] : ["text"])).map((text): Output => {
    const [, name = "", file] = /^([^=]*)(?:=([\s\S]*))?$/.exec(text) ?? [];
    const report = Object.hasOwn(REPORTS, name) ? REPORTS[name] : undefined;
    if (!report)
      throw new UsageError(
        `unknown format "${name}"${didYouMean(name, Object.keys(REPORTS))}; the formats are ${Object.keys(REPORTS).join(", ")}`,
      );
    if (file === "") throw new UsageError(`--format ${text} lacks its file`);
    return { name, report, file: file === "-" ? undefined : file };
  });
  const targets = [...outputs.map(({ file }) => file && realPath(file)), ...(diff ? [undefined] : [])];
  if (new Set(targets).size < targets.length)
    throw new UsageError("two reports would go to the same place; give each its own file with --format NAME=FILE");
  return outputs;
}

/** A report must not replace a drawing. An earlier report that a walk has found is no drawing, and has no result. */
function refuseOverwriting(targets: readonly (string | undefined)[], files: readonly FileResult[]): void {
  const written = new Set(targets.flatMap((path) => (path ? [realPath(path)] : [])));
  const clash =
    written.size > 0 && files.flatMap(({ inputs }) => inputs).find(({ path }) => written.has(realPath(path)));
  if (clash) throw new UsageError(`${clash.path} is one of the files being checked, so no report is written to it`);
}

const failingSeverities = (failOn: CheckOptions["failOn"] = "error"): Severity[] =>
  SEVERITIES.slice(0, SEVERITIES.indexOf(failOn as Severity) + 1);

function statusOf(summary: Summary, options: CheckOptions): Run["status"] {
  if (summary.unreadable > 0) return 2;
  const fails = failingSeverities(options.failOn).some((severity) => summary[`${severity}s`] > 0);
  return fails || (options.failOnUnchecked && summary.unchecked > 0) ? 1 : 0;
}

async function hasher(): Promise<RunOptions["hash"]> {
  const { createHash } = await import("node:crypto");
  return (bytes) => createHash("sha256").update(bytes).digest("hex");
}

/** Standard input can be read only once, and --diff reads it again. */
function rereadable(input: Input): Input {
  let bytes: Uint8Array | undefined;
  return input.path === STANDARD_INPUT ? { ...input, read: () => (bytes ??= input.read()) } : input;
}

async function deliver(run: Run, outputs: readonly Output[]): Promise<void> {
  // A person must learn of these even when standard output is for a program.
  if (!outputs.some(({ name, file }) => !file && (name === "text" || name === "github"))) {
    const errors = run.files.flatMap(({ path, error }) =>
      error ? [`${positionOf(path, error)}: ${errorText(error)}`] : [],
    );
    for (const line of [...errors, ...run.notices]) writeError(`drawlint: ${inert(line)}\n`);
  }
  let failure: unknown;
  for (const { report, file } of outputs) {
    const colour = !file && !process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(1);
    try {
      const text = await report.write({ ...run, colour });
      if (file) writeReportFile(file, text);
      else writeOut(text);
    } catch (error) {
      failure ??= error;
    }
  }
  if (failure) throw failure;
}

export async function checkCommand(paths: readonly string[], options: CheckOptions): Promise<number> {
  if (options.fix && paths.includes("-")) throw new UsageError("--fix cannot write to standard input; use --diff");
  const outputs = outputsOf(options);
  const settings = await loadSettings(options);
  const { lang } = settings;
  const baselineFile =
    (options.baseline ?? options.writeBaseline) === undefined ? undefined : await import("./baseline-file.js");
  const markBaseline = options.baseline === undefined ? undefined : await baselineFile?.readBaseline(options.baseline);
  const { found, otherCad } = await findInputs(paths);
  const inputs = found.filter(({ path }) => !settings.ignores(path)).map(rereadable);
  const meter = progress(inputs.length);
  const runOptions: RunOptions = {
    lang,
    together: options.together,
    detailed: options.verbose === true || outputs.some(({ report }) => report.detailed),
    tinted: options.sheets !== false && outputs.some(({ name }) => name === "html"),
    rulesFor: settings.rulesFor,
    source: sourceInput,
    hash: outputs.some(({ report }) => report.hashed) ? await hasher() : undefined,
    onProgress: meter.update,
  };
  const waive = (results: readonly FileResult[]) =>
    settings.waivers.length > 0 ? applyWaivers(results, settings.waivers, localDate()) : [];

  let files = await checkInputs(inputs, runOptions);
  refuseOverwriting([...outputs.map(({ file }) => file), options.writeBaseline], files);
  const fixes =
    options.fix || options.diff
      ? await (await import("./fix-files.js")).fixFiles(inputs, files, { ...runOptions, write: !options.diff, waive })
      : undefined;
  if (fixes && !options.diff) files = await checkInputs(inputs, runOptions);
  meter.clear();
  const waivers = waive(files);
  markBaseline?.(files);
  // A hook may pass only files that the configuration ignores.
  const isEmpty = files.length === 0 && !found.some(({ path, wasFound }) => !wasFound && settings.ignores(path));
  if (options.writeBaseline !== undefined && !isEmpty) baselineFile?.writeBaseline(options.writeBaseline, files);

  const summary = summarise(files);
  const status = isEmpty || fixes?.hasFailed ? 2 : statusOf(summary, options);
  const notices = [
    ...otherCadNotice(
      otherCad.filter((path) => !settings.ignores(path)),
      lang,
    ),
    ...waiverNotices(waivers, lang),
    ...(options.diff ? [] : (fixes?.notices ?? [])),
  ];
  if (isEmpty)
    notices.push(t(`No drawing found in ${paths.join(", ")}.`, `Не знайдено креслеників у ${paths.join(", ")}.`)[lang]);
  if (fixes && options.diff) writeOut(`${fixes.notices.map((notice) => `# ${inert(notice)}\n`).join("")}${fixes.diff}`);
  const shown = options.quiet ? failingSeverities(options.failOn === "never" ? "error" : options.failOn) : SEVERITIES;
  const relative = (path: string) => (path === STANDARD_INPUT ? path : pathFrom(".", path));
  const { overrides } = settings;
  await deliver(
    {
      files,
      summary,
      lang,
      levels: settings.base.levels,
      overrides,
      waivers,
      notices,
      status,
      failsOnUnchecked: options.failOnUnchecked === true,
      verbose: options.verbose === true,
      shown,
      colour: false,
      sheets: options.sheets !== false,
      bytesOf: (path) => (inputs.find((input) => input.path === path) ?? fileInput(path)).read(),
      relative,
    },
    outputs,
  );
  return status;
}
