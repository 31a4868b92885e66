// Decides the rules that span two drawings, from what each result has kept of its own.
import { clip, type Lang } from "../common/text.js";
import type { PairCase, Sighting } from "../subjects/case.js";
import { pairCases } from "../subjects/cases.js";
import { findingOf, inFileOrder, uncheckedOf } from "./finding.js";
import type { FileResult, Quotation } from "./results.js";
import type { RuleSet } from "./rule-set.js";

export interface CompareOptions {
  lang: Lang;
  detailed: boolean;
  rulesFor(path: string): RuleSet;
}

function quotationOf({ path, text, place: { line, column, mark, where } }: Sighting, lang: Lang): Quotation {
  return { path, text: clip(text), line, column, mark, where: where?.[lang] };
}

function decide(file: FileResult, pair: PairCase, { lang, detailed, rulesFor }: CompareOptions): void {
  const { own, related } = pair;
  const locate = () => ({ ...own.place, path: own.path === file.path ? undefined : own.path });
  for (const inForce of rulesFor(own.path).about(pair.kind)) {
    const { rule } = inForce;
    const verdict = rule.decide(pair);
    if (verdict === "unchecked") file.unchecked.push(uncheckedOf(rule, pair, lang));
    if (verdict === "fails") {
      const finding = findingOf(inForce, pair, { lang, detailed, locate });
      file.findings.push({ ...finding, related: quotationOf(related, lang) });
    }
    if (verdict === "passes") {
      file.coverage.passed++;
      file.passed?.set(rule.id, (file.passed.get(rule.id) ?? 0) + 1);
    }
  }
}

/** Adds the verdicts to the results. */
export function compareDrawings(files: readonly FileResult[], options: CompareOptions): void {
  const digested = files.filter(({ digests }) => digests !== undefined);
  const pairs = pairCases(digested.map(({ digests = [] }) => digests));
  for (const [index, file] of digested.entries()) {
    const before = file.findings.length;
    for (const pair of pairs[index] ?? []) decide(file, pair, options);
    if (file.findings.length > before) file.findings.sort(inFileOrder);
  }
}
