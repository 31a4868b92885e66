// What a run finds. Reports are written from this alone.

import type { Report } from "../api-types.js";
import type { DrawingInfo, Mark, Place } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import type { Change } from "../readers/change.js";
import type { Digest } from "../subjects/digest.js";
import type { Severity } from "./rule.js";

export interface Fix {
  description: string;
  /** Present, with `value`, when one text mends the fault. */
  field?: string;
  value?: string;
  /** A technical requirement to copy onto the drawing. */
  note?: string;
  /** The note in the drawing's own language, where that is not the report's. */
  noteToDraw?: string;
}

export interface Figure {
  label: string;
  value: string;
  formula?: string;
}

export interface Finding extends Omit<Place, "where"> {
  where?: string;
  rule: string;
  severity: Severity;
  joint?: string;
  callout?: string;
  message: string;
  fix: Fix;
  source: string;
  /** Set for a finding in another file of the drawing. */
  path?: string;
  /** What a baseline knows the finding by, within its rule and file. */
  identity: string;
  drawn?: string;
  /** The other place, for a finding that compares two. */
  related?: Quotation;
  /** Everything that the fix draws, each beside what stands there now. */
  toDraw: { field: string; label: string; value: string; drawn?: string }[];
  calculation: Figure[];
  assumed: Figure[];
  waived?: { reason: string; expires?: string };
  baseline?: true;
  /** The edits of the drawing file that make the fix. */
  changes?: Change[];
  /** Other fixes of the joint depend on this one. */
  fixFirst?: boolean;
}

/** Stands under `unchecked` for a text that looks like a requirement. No rule decides it. */
export const NOT_UNDERSTOOD = "input/not-understood";

export interface Unchecked {
  rule: string;
  joint?: string;
  missing: readonly string[];
  /** The same in words, for reports that people read. */
  needs?: readonly string[];
  reason?: string;
  /** The text that it is about, with its place. */
  quoted?: Quotation;
}

export interface Quotation extends Pick<Place, "line" | "column" | "mark"> {
  text: string;
  /** Set for a text in another file of the drawing. */
  path?: string;
  where?: string;
}

/** How much of a drawing was checked. */
export interface Coverage {
  annotations: number;
  /** Toleranced callouts that rules were decided for. */
  callouts: number;
  /** Rule checks that passed. */
  passed: number;
  partial: boolean;
}

/** A text on a sheet that rules were decided for, or that was not understood. */
export interface Tint {
  state: "checked" | "not-understood";
  /** Set for a text in another file of the drawing. */
  path?: string;
  mark: Mark;
}

export interface JointResult {
  id: string;
  type: string;
  title: string;
  units: Units;
  facts: Record<string, number | string | boolean>;
  assumed: string[];
  /** The fields as drawn. */
  stated: Record<string, string>;
  /** The names of those fields in words. */
  labels: Record<string, string>;
  evidence: Quotation[];
}

export interface FileError {
  message: string;
  line?: number;
  column?: number;
  where?: string;
}

export interface FileResult {
  path: string;
  format?: string;
  info?: DrawingInfo;
  /** Every file that the drawing was read from, this one first. */
  inputs: { path: string; sha256?: string; format?: string }[];
  jointCount: number;
  /** Filled only for the reports that show joints. */
  joints: JointResult[];
  /** How often each rule passed; filled along with `joints`. */
  passed: Map<string, number> | undefined;
  findings: Finding[];
  unchecked: Unchecked[];
  coverage: Coverage;
  /** Why the reading is partial. */
  partial?: string;
  /** What the units were decided from, in words. */
  unitsFrom?: string;
  /** Those of `inputs` that joined the drawing by its number. */
  joined?: string[];
  /** What other drawings of the run are compared with. */
  digests?: Digest[];
  /** Filled only where sheets are drawn. */
  tints?: Tint[];
  error?: FileError;
  /** Why a file that was found in a folder could not be read. Unlike `error`, it does not fail the run. */
  notChecked?: FileError;
}

export type Summary = Required<Report["summary"]>;

/** A finding counts unless it is waived or in the baseline. */
export const counts = (finding: Finding): boolean => !finding.waived && !finding.baseline;

export function summarise(files: readonly FileResult[]): Summary {
  const summary: Summary = {
    files: 0,
    joints: 0,
    errors: 0,
    warnings: 0,
    infos: 0,
    unchecked: 0,
    unreadable: 0,
    waived: 0,
    baselined: 0,
    notChecked: 0,
  };
  for (const file of files) {
    summary[file.notChecked ? "notChecked" : "files"] += file.inputs.length;
    summary.joints += file.jointCount;
    summary.unchecked += file.unchecked.length;
    if (file.error) summary.unreadable++;
    for (const { waived, baseline, severity } of file.findings)
      summary[waived ? "waived" : baseline ? "baselined" : (`${severity}s` as const)]++;
  }
  return summary;
}

export const unreadableFile = (path: string, error: FileError, sha256?: string): FileResult => ({
  path,
  inputs: [{ path, sha256 }],
  jointCount: 0,
  joints: [],
  passed: undefined,
  findings: [],
  unchecked: [],
  coverage: { annotations: 0, callouts: 0, passed: 0, partial: true },
  error,
});
