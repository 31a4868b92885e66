import { dirname } from "node:path";
import { applyBaseline, type Baseline, recordBaseline } from "../engine/baseline.js";
import type { FileResult } from "../engine/results.js";
import { validate } from "../engine/schema-errors.js";
import { validateBaseline } from "../generated/validators.js";
import { safeJson } from "../reports/escape.js";
import { pathFrom } from "./files.js";
import { writeReportFile } from "./output.js";
import { readSettingsFile } from "./settings-file.js";

// Paths are stored from the baseline's own folder, so that it works from any working folder.
const namesFor = (baselinePath: string) => (path: string) => pathFrom(dirname(baselinePath), path);

/** Reads the baseline now, so that a bad one stops the run before any work, and gives the function that applies it. */
export function readBaseline(path: string): Promise<(files: readonly FileResult[]) => void> {
  return readSettingsFile(path, (data) => {
    validate(validateBaseline, data);
    return (files: readonly FileResult[]) => applyBaseline(files, data as Baseline, namesFor(path));
  });
}

export function writeBaseline(path: string, files: readonly FileResult[]): void {
  const baseline = recordBaseline(files, namesFor(path));
  writeReportFile(path, safeJson(baseline));
  applyBaseline(files, baseline, namesFor(path));
}
