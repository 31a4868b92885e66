import { groupBy } from "../common/collections.js";
import type { Lang } from "../common/text.js";
import { counts, type FileResult, type Finding, type Quotation, type Summary } from "../engine/results.js";
import type { Level, Rule, Severity } from "../engine/rule.js";
import type { WaiverResult } from "../engine/waivers.js";

/** All that a report is written from. */
export interface Run {
  files: readonly FileResult[];
  summary: Summary;
  lang: Lang;
  /** Every rule with its severity, before any override for particular files. */
  levels: ReadonlyMap<Rule, Level>;
  overrides: readonly { files: readonly string[]; rules: Readonly<Record<string, Level>> }[];
  waivers: readonly WaiverResult[];
  notices: readonly string[];
  status: 0 | 1 | 2;
  failsOnUnchecked: boolean;
  verbose: boolean;
  /** The severities that the text report shows. */
  shown: readonly Severity[];
  colour: boolean;
  /** The HTML report draws the sheets. */
  sheets: boolean;
  /** The content of a file that was checked, by its path in `files`. */
  bytesOf(path: string): Uint8Array | undefined;
  /** A path from the repository's root, as CI services want it. */
  relative(path: string): string;
}

export const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

export interface Located {
  file: FileResult;
  finding: Finding;
  path: string;
}

/** The findings that are neither waived nor in the baseline. */
export const openFindings = (files: readonly FileResult[]): Located[] =>
  files.flatMap((file) =>
    file.findings.filter(counts).map((finding) => ({ file, finding, path: finding.path ?? file.path })),
  );

export const bySeverity = (a: { severity: Severity }, b: { severity: Severity }): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);

/** The order of the numbers on a sheet, in every report: joint by joint, the gravest first, and excused ones last. */
export function inNumberOrder({ findings }: FileResult): Finding[] {
  const byJoint = (some: Finding[]) => [...groupBy(some.sort(bySeverity), ({ joint }) => joint).values()].flat();
  return [...byJoint(findings.filter(counts)), ...byJoint(findings.filter((finding) => !counts(finding)))];
}

/** What a finding's joint was recognised from, where the finding has no callout of its own on a sheet. */
export function evidenceFor({ joint, drawn, mark }: Finding, { joints }: FileResult): Quotation[] {
  return (!(mark && drawn) && joint !== undefined && joints.find(({ id }) => id === joint)?.evidence) || [];
}

/** The id under which CI reports show a file that could not be read. */
export const UNREADABLE_RULE = "input/unreadable-file";
