// Which reports a run writes, and where to.
import { UsageError } from "../common/errors.js";
import { didYouMean } from "../common/keys.js";
import type { FileResult } from "../engine/results.js";
import { inert } from "../reports/escape.js";
import { REPORTS } from "../reports/index.js";
import { errorText, notCheckedLine, positionOf } from "../reports/phrases.js";
import type { Run } from "../reports/run.js";
import { realPath } from "./files.js";
import { isTerminal, writeError, writeOut, writeReportFile } from "./output.js";

export interface Output {
  name: string;
  report: (typeof REPORTS)[string];
  /** Absent for standard output. */
  file?: string;
}

export function outputsOf({ format, diff }: { format?: readonly string[]; diff?: boolean }): Output[] {
  const outputs = (format ?? (diff ? [] : ["text"])).map((text): Output => {
    const [, name = "", file] = /^([^=]*)(?:=([\s\S]*))?$/.exec(text) ?? [];
    const report = Object.hasOwn(REPORTS, name) ? REPORTS[name] : undefined;
    if (!report)
      throw new UsageError(
        `unknown format "${name}"${didYouMean(name, Object.keys(REPORTS))}; the formats are ${Object.keys(REPORTS).join(", ")}`,
      );
    if (file === "" || (report.isBinary && (file ?? "-") === "-"))
      throw new UsageError(`--format ${text} lacks its file; write it as --format ${name}=FILE`);
    return { name, report, file: file === "-" ? undefined : file };
  });
  const targets = [...outputs.map(({ file }) => file && realPath(file)), ...(diff ? [undefined] : [])];
  if (new Set(targets).size < targets.length)
    throw new UsageError("two reports would go to the same place; give each its own file with --format NAME=FILE");
  return outputs;
}

/** A report must not replace a drawing. An earlier report that a walk has found is no drawing, and has no result. */
export function refuseOverwriting(targets: readonly (string | undefined)[], files: readonly FileResult[]): void {
  const written = new Set(targets.flatMap((path) => (path ? [realPath(path)] : [])));
  const clash =
    written.size > 0 && files.flatMap(({ inputs }) => inputs).find(({ path }) => written.has(realPath(path)));
  if (clash) throw new UsageError(`${clash.path} is one of the files being checked, so no report is written to it`);
}

/** A person must learn of these even when standard output is for a program. */
function warnings({ files, notices, lang }: Run): string[] {
  const unread = files.flatMap((file) => {
    if (file.error) return [`${positionOf(file.path, file.error)}: ${errorText(file.error)}`];
    return file.notChecked ? [notCheckedLine(file, lang)] : [];
  });
  return [...unread, ...notices];
}

export async function deliver(given: Run, outputs: readonly Output[]): Promise<void> {
  const obstacles = new Map(outputs.map((output) => [output, output.report.obstacle?.(given)]));
  const run = { ...given, notices: [...given.notices, ...[...obstacles.values()].flatMap((one) => one ?? [])] };
  if (!outputs.some(({ name, file }) => !file && (name === "text" || name === "github")))
    for (const line of warnings(run)) writeError(`drawlint: ${inert(line)}\n`);
  let failure: unknown;
  for (const { report, file } of outputs.filter((output) => !obstacles.get(output))) {
    const colour = !file && !process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(1);
    try {
      const content = await report.write({ ...run, colour });
      if (file) writeReportFile(file, content);
      else writeOut(String(content));
    } catch (error) {
      failure ??= error;
    }
  }
  if (failure) throw failure;
}
