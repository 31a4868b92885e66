// A baseline counts findings by file, rule and joint or callout, so lines and wording are free to change.
import { compareText } from "../common/text.js";
import type { FileResult } from "./results.js";

export interface BaselineEntry {
  file: string;
  rule: string;
  subject: string;
  count: number;
}

export interface Baseline {
  baselineVersion: 1;
  findings: BaselineEntry[];
}

const keyOf = ({ file, rule, subject }: Omit<BaselineEntry, "count">): string => JSON.stringify([file, rule, subject]);

/** `nameOf` gives a file's path as the baseline stores it. */
export function recordBaseline(files: readonly FileResult[], nameOf: (path: string) => string): Baseline {
  const entries = new Map<string, BaselineEntry>();
  for (const { path, findings } of files) {
    for (const { rule, identity, waived } of findings) {
      // A waived finding must come back when its waiver expires.
      if (waived) continue;
      const entry = { file: nameOf(path), rule, subject: identity };
      entries.set(keyOf(entry), { ...entry, count: (entries.get(keyOf(entry))?.count ?? 0) + 1 });
    }
  }
  return { baselineVersion: 1, findings: [...entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry) };
}

/** Marks the findings that the baseline has, no more of each than it counted. */
export function applyBaseline(
  files: readonly FileResult[],
  baseline: Baseline,
  nameOf: (path: string) => string,
): void {
  const left = new Map(baseline.findings.map((entry) => [keyOf(entry), entry.count]));
  for (const { path, findings } of files) {
    for (const finding of findings) {
      const key = keyOf({ file: nameOf(path), rule: finding.rule, subject: finding.identity });
      const count = left.get(key) ?? 0;
      if (count === 0 || finding.waived) continue;
      left.set(key, count - 1);
      finding.baseline = true;
    }
  }
}
