import { UsageError } from "../common/errors.js";
import { type Text, t } from "../common/text.js";
import { type FileResult, type Summary, summarise } from "../engine/results.js";
import type { Severity } from "../engine/rule.js";
import type { RunOptions } from "../engine/run.js";
import { applyWaivers, localDate, waiverNotices } from "../engine/waivers.js";
import { otherCadNotice } from "../readers/folders.js";
import { inert } from "../reports/escape.js";
import { type Run, SEVERITIES } from "../reports/run.js";
import { deliver, type Output, outputsOf, refuseOverwriting } from "./delivery.js";
import { fileInput, sourceInput } from "./files.js";
import { writeOut } from "./output.js";
import { progress } from "./progress.js";
import { pathsInRepository } from "./repository.js";
import { type Selection, selectChanged, selectNamed } from "./selection.js";
import { loadSettings, type Settings } from "./settings.js";
import { cacheFolderOf, checkWorkload, type WorkloadOptions } from "./workload.js";

export interface CheckOptions extends WorkloadOptions {
  format?: readonly string[];
  failOn?: Severity | "never";
  failOnUnchecked?: boolean;
  together?: boolean;
  changed?: boolean;
  fix?: boolean;
  diff?: boolean;
  baseline?: string;
  writeBaseline?: string;
  verbose?: boolean;
  quiet?: boolean;
  sheets?: boolean;
}

const failingSeverities = (failOn: CheckOptions["failOn"] = "error"): Severity[] =>
  SEVERITIES.slice(0, SEVERITIES.indexOf(failOn as Severity) + 1);

function statusOf(summary: Summary, options: CheckOptions): Run["status"] {
  if (summary.unreadable > 0) return 2;
  const fails = failingSeverities(options.failOn).some((severity) => summary[`${severity}s`] > 0);
  return fails || (options.failOnUnchecked && summary.unchecked > 0) ? 1 : 0;
}

async function runOptionsOf(
  options: CheckOptions,
  outputs: readonly Output[],
  settings: Settings,
): Promise<RunOptions> {
  const isHashed = cacheFolderOf(options) !== undefined || outputs.some(({ report }) => report.hashed);
  return {
    lang: settings.lang,
    together: options.together,
    detailed: options.verbose === true || outputs.some(({ report }) => report.detailed),
    tinted: options.sheets !== false && outputs.some(({ name }) => name === "html"),
    rulesFor: settings.rulesFor,
    source: sourceInput,
    hash: isHashed ? (await import("./hash.js")).sha256 : undefined,
  };
}

async function checkWithProgress({ inputs, isReported }: Selection, run: RunOptions, options: CheckOptions) {
  const meter = progress(inputs.length, run.lang);
  try {
    const { files, notices } = await checkWorkload(inputs, { ...run, onProgress: meter.update }, options);
    return { files: files.filter(isReported), notices };
  } finally {
    meter.clear();
  }
}

const noDrawingIn = (paths: readonly string[]): Text =>
  t(`No drawing found in ${paths.join(", ")}.`, `Не знайдено креслеників у ${paths.join(", ")}.`);

export async function checkCommand(paths: readonly string[], options: CheckOptions): Promise<number> {
  if (options.fix && paths.includes("-")) throw new UsageError("--fix cannot write to standard input; use --diff");
  if (options.changed && paths.includes("-")) throw new UsageError("--changed takes files, not standard input");
  const outputs = outputsOf(options);
  const settings = await loadSettings(options);
  const { lang } = settings;
  const baselineFile =
    (options.baseline ?? options.writeBaseline) === undefined ? undefined : await import("./baseline-file.js");
  const markBaseline =
    options.baseline === undefined ? undefined : await baselineFile?.readBaseline(options.baseline, lang);
  const selection = await (options.changed ? selectChanged : selectNamed)(paths, settings);
  const { inputs } = selection;
  const runOptions = await runOptionsOf(options, outputs, settings);
  const waive = (results: readonly FileResult[]) =>
    settings.waivers.length > 0 ? applyWaivers(results, settings.waivers, localDate()) : [];

  let checked = await checkWithProgress(selection, runOptions, options);
  refuseOverwriting([...outputs.map(({ file }) => file), options.writeBaseline], checked.files);
  const fixes =
    options.fix || options.diff
      ? await (await import("./fix-files.js")).fixFiles(inputs, checked.files, {
          ...runOptions,
          write: !options.diff,
          waive,
        })
      : undefined;
  if (fixes && !options.diff) checked = await checkWithProgress(selection, runOptions, options);
  const { files } = checked;
  const waivers = waive(files);
  const baselineNotices = markBaseline?.(files) ?? [];
  const isEmpty = !selection.mayBeEmpty && files.every(({ notChecked }) => notChecked);
  if (options.writeBaseline !== undefined && !isEmpty) baselineFile?.writeBaseline(options.writeBaseline, files);
  if (fixes && options.diff) writeOut(`${fixes.notices.map((notice) => `# ${inert(notice)}\n`).join("")}${fixes.diff}`);

  const summary = summarise(files);
  const status = isEmpty || fixes?.hasFailed ? 2 : statusOf(summary, options);
  const notices = [
    ...otherCadNotice(selection.otherCad, lang),
    ...checked.notices,
    ...waiverNotices(waivers, lang),
    ...(options.writeBaseline === undefined ? baselineNotices : []),
    ...(options.diff ? [] : (fixes?.notices ?? [])),
    ...(isEmpty ? [noDrawingIn(paths)[lang]] : []),
  ];
  const run: Run = {
    ...{ files, summary, lang, waivers, notices, status },
    levels: settings.base.levels,
    overrides: settings.overrides,
    failsOnUnchecked: options.failOnUnchecked === true,
    verbose: options.verbose === true,
    shown: options.quiet ? failingSeverities(options.failOn === "never" ? "error" : options.failOn) : SEVERITIES,
    colour: false,
    sheets: options.sheets !== false,
    bytesOf: (path) => (inputs.find((input) => input.path === path) ?? fileInput(path)).read(),
    relative: pathsInRepository(),
  };
  await deliver(run, outputs);
  return status;
}
