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
  };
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
  joints: {
    id: string;
    type: string;
    /** In mm, arc minutes, µm (roughness), N and MPa, unrounded. */
    facts: Record<string, number | string | boolean>;
    assumed: string[];
    evidence?: { text: string; path?: string; line: number; where?: string }[];
  }[];
  findings: ReportFinding[];
  unchecked: { rule: string; joint?: string; missing: readonly string[]; reason?: string }[];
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
  };
}
