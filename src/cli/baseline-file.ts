import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Lang } from "../common/text.js";
import { applyBaseline, type Baseline, type BaselineFiles, recordBaseline, staleNotices } from "../engine/baseline.js";
import type { FileResult } from "../engine/results.js";
import { validate } from "../engine/schema-errors.js";
import { validateBaseline } from "../generated/validators.js";
import { safeJson } from "../reports/escape.js";
import { pathFrom } from "./files.js";
import { writeReportFile } from "./output.js";
import { readSettingsFile } from "./settings-file.js";

// Paths are stored from the baseline's own folder, so that it works from any working folder.
const filesOf = (baselinePath: string): BaselineFiles => ({
  nameOf: (path) => pathFrom(dirname(baselinePath), path),
  exists: (name) => existsSync(resolve(dirname(baselinePath), name)),
});

/** Reads the baseline now, so that a bad one stops the run before any work, and gives the function that applies it, which returns notices. */
export function readBaseline(path: string, lang: Lang): Promise<(files: readonly FileResult[]) => string[]> {
  return readSettingsFile(path, (data) => {
    validate(validateBaseline, data);
    return (files: readonly FileResult[]) => staleNotices(applyBaseline(files, data as Baseline, filesOf(path)), lang);
  });
}

export function writeBaseline(path: string, files: readonly FileResult[]): void {
  const baseline = recordBaseline(files, filesOf(path).nameOf);
  writeReportFile(path, safeJson(baseline));
  applyBaseline(files, baseline, filesOf(path));
}
