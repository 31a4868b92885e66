// The public types. schemas/report.schema.json describes the same report.

export interface DrawingInput {
  /** Names the drawing in the report. Its extension is a hint to the format, and `sources` are found relative to it. */
  path: string;
  content: string | Uint8Array;
}

export interface CheckOptions {
  lang?: "en" | "uk";
  /** Severities by rule id, or by group as `taper-pin/*`. */
  rules?: Record<string, "error" | "warning" | "info" | "off">;
  /** The inputs are one drawing, such as a sheet and its parts list. */
  together?: boolean;
}

export interface ReportFinding {
  rule: string;
  severity: "error" | "warning" | "info";
  joint?: string;
  callout?: string;
  message: string;
  /** Set for a finding in another file of the drawing. */
  path?: string;
  line: number;
  column: number;
  where?: string;
  fix: {
    description: string;
    /** Present, with `value`, when one text mends the fault. */
    field?: string;
    value?: string;
    /** New callouts by field, when it takes several. */
    values?: Record<string, string>;
    /** A technical requirement to copy onto the drawing. */
    note?: string;
    /** That requirement in the drawing's own language, where this is not the report's. */
    noteToDraw?: string;
  };
  /** The other place, for a finding that compares two drawings. */
  related?: { text: string; path?: string; line: number; column: number; where?: string };
  source: string;
  waived?: { reason: string; expires?: string };
  baseline?: true;
}

export interface ReportFile {
  path: string;
  format?: string;
  drawing?: { number?: string; title?: string; revision?: string; units: "mm" | "in" };
  /** The other files that the drawing was read from. */
  with?: string[];
  /** Those of them that joined the drawing by its number. */
  joined?: string[];
  joints: {
    id: string;
    type: string;
    /** In mm, arc minutes, µm (roughness), N and MPa, unrounded. */
    facts: Record<string, number | string | boolean>;
    assumed: string[];
    evidence?: { text: string; path?: string; line: number; where?: string }[];
  }[];
  findings: ReportFinding[];
  unchecked: {
    rule: string;
    joint?: string;
    missing: readonly string[];
    reason?: string;
    /** The text that was not understood, with its place. */
    text?: string;
    path?: string;
    line?: number;
    column?: number;
    where?: string;
  }[];
  coverage?: {
    /** Texts read. */
    annotations: number;
    /** Toleranced callouts checked. */
    callouts: number;
    /** Rule checks passed. */
    passed: number;
    /** The reading is known to be incomplete. */
    partial: boolean;
    /** Why it is. */
    reason?: string;
  };
  /** Why a DWG, PDF or KOMPAS drawing that was found in a folder could not be read. It does not fail the run. */
  notChecked?: { message: string; line?: number; column?: number; where?: string };
  error?: { message: string; line?: number; column?: number; where?: string };
}

export interface Report {
  reportVersion: 1;
  tool: { name: string; version: string };
  files: ReportFile[];
  notices?: string[];
  summary: {
    files: number;
    joints: number;
    errors: number;
    warnings: number;
    infos: number;
    unchecked: number;
    unreadable: number;
    waived?: number;
    baselined?: number;
    /** Files that were found in a folder and could not be read. They are not among `files`. */
    notChecked?: number;
  };
}
