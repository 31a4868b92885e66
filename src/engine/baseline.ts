// A baseline counts findings by file, rule and joint or callout, so lines and wording are free to change.
import { groupBy } from "../common/collections.js";
import { compareText, type Lang, t } from "../common/text.js";
import type { FileResult } from "./results.js";

export interface BaselineEntry {
  file: string;
  /** The drawing's number, by which the entry follows a file that is renamed. */
  drawing?: string;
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
  for (const { path, info, findings } of files) {
    for (const { rule, identity, waived } of findings) {
      // A waived finding must come back when its waiver expires.
      if (waived) continue;
      const entry = { file: nameOf(path), drawing: info?.number, rule, subject: identity };
      entries.set(keyOf(entry), { ...entry, count: (entries.get(keyOf(entry))?.count ?? 0) + 1 });
    }
  }
  return { baselineVersion: 1, findings: [...entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry) };
}

export interface BaselineFiles {
  /** A file's path as the baseline stores it. */
  nameOf(path: string): string;
  exists(name: string): boolean;
}

/** The entries that a drawing may use: those of its files, or else those of a file with its number that is gone. */
function entryFinder(entries: readonly BaselineEntry[], { nameOf, exists }: BaselineFiles) {
  const byFile = groupBy(entries, ({ file }) => file);
  const gone = [...byFile].flatMap(([file, own]) => (exists(file) ? [] : own));
  const byNumber = groupBy(gone, ({ drawing }) => drawing);
  const entriesFor = ({ inputs, info }: FileResult): BaselineEntry[] => {
    // A parts list that was recorded alone may have joined its drawing since.
    const own = inputs.flatMap(({ path }) => byFile.get(nameOf(path)) ?? []);
    return own.length > 0 || !info?.number ? own : (byNumber.get(info.number) ?? []);
  };
  return { gone, entriesFor };
}

/** Whether the run shows that a rule's faults are mended, and not merely out of sight. */
const isDecided = ({ info, findings, unchecked }: FileResult, rule: string): boolean =>
  info !== undefined && ![...findings.filter(({ waived }) => waived), ...unchecked].some((one) => one.rule === rule);

/** Marks the findings that the baseline has, no more of each than it counted. Gives the entries that are no longer needed. */
export function applyBaseline(files: readonly FileResult[], baseline: Baseline, names: BaselineFiles): BaselineEntry[] {
  const entries = baseline.findings.map((entry) => ({ ...entry }));
  const { gone, entriesFor } = entryFinder(entries, names);
  const decided = new Set(gone);
  for (const file of files) {
    const own = entriesFor(file);
    const byFinding = groupBy(own, ({ rule, subject }) => `${rule} ${subject}`);
    for (const finding of file.findings.filter(({ waived }) => !waived)) {
      const entry = byFinding.get(`${finding.rule} ${finding.identity}`)?.find(({ count }) => count > 0);
      if (!entry) continue;
      entry.count--;
      finding.baseline = true;
    }
    for (const entry of own) {
      if (isDecided(file, entry.rule)) decided.add(entry);
      else decided.delete(entry);
    }
  }
  return entries.filter((entry) => entry.count > 0 && decided.has(entry));
}

const MOST_NAMED = 3;

export function staleNotices(stale: readonly BaselineEntry[], lang: Lang): string[] {
  if (stale.length === 0) return [];
  const named = stale.slice(0, MOST_NAMED).map(({ file, rule, subject }) => `${file}: ${rule} ${subject}`.trim());
  const list = [...named, ...(stale.length > MOST_NAMED ? ["…"] : [])].join("; ");
  const notice = t(
    `Baseline entries no longer needed: ${stale.length} (${list}). Run --write-baseline on all the drawings, or those faults could return unseen.`,
    `Зайвих записів у базовому переліку: ${stale.length} (${list}). Виконайте --write-baseline для всіх креслеників, інакше ці порушення можуть непомітно повернутися.`,
  );
  return [notice[lang]];
}
