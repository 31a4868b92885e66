// A drawing's units across its files, and its verdicts where the evidence for them conflicts.
import type { Drawing } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import { clip, inQuotes, type Lang, type Text, t } from "../common/text.js";
import type { Assembly, Part } from "../subjects/assembly.js";
import type { FileResult, Finding, Unchecked } from "./results.js";
import type { RuleSet } from "./rule-set.js";

type Parts = Assembly["parts"];

const BASES: Readonly<Record<NonNullable<Drawing["unitsFrom"]> | "default", Text>> = {
  stated: t("as the file states", "як указано у файлі"),
  note: t("by a note", "за написом"),
  "dimension-scale": t("by the scale of its dimensions", "за масштабом розмірів"),
  content: t("by what the sheet holds", "за вмістом аркуша"),
  header: t("by the file's header", "за заголовком файлу"),
  "other-file": t("by another file of the drawing", "за іншим файлом кресленика"),
  default: t("by default", "за замовчуванням"),
};
const NAMES = { mm: t("millimetres", "міліметри"), in: t("inches", "дюйми") };
const QUOTE_LENGTH = 60;

const quoted = (text: string, lang: Lang): string => inQuotes(clip(text, QUOTE_LENGTH), lang);

/** What the units are and what decided them, in words. */
export function unitsBasis({ info, unitsFrom, unitsQuote }: Drawing, lang: Lang): string {
  const basis = `${NAMES[info.units][lang]}, ${BASES[unitsFrom ?? "default"][lang]}`;
  return unitsQuote ? `${basis}: ${quoted(unitsQuote, lang)}` : basis;
}

function inUnits(part: Part, units: Units): Part {
  const info = { ...part.drawing.info, units };
  const basis = { unitsFrom: "other-file", unitsQuote: undefined, unitsConflict: undefined } as const;
  return { ...part, drawing: { ...part.drawing, ...basis, info } };
}

const mapParts = ([main, ...others]: Parts, change: (part: Part) => Part): Parts => [
  change(main),
  ...others.map(change),
];

/** A file with no evidence of its own takes the drawing's units, and a drawing file's `units` settle a source's conflict. */
export function withSharedUnits(parts: Parts): Parts {
  const known = parts.find(({ drawing }) => drawing.unitsFrom && !drawing.unitsConflict)?.drawing;
  if (!known || parts.length === 1) return parts;
  const isSettled = known === parts[0].drawing && known.unitsFrom === "stated";
  const follows = ({ drawing }: Part) =>
    drawing.unitsConflict ? isSettled : !drawing.unitsFrom && drawing.joints.length === 0;
  return mapParts(parts, (part) => (follows(part) ? inUnits(part, known.info.units) : part));
}

/** The same files, with those whose units are in conflict read the other way. */
export const inOtherUnits = (parts: Parts): Parts =>
  mapParts(parts, (part) =>
    part.drawing.unitsConflict ? inUnits(part, part.drawing.info.units === "mm" ? "in" : "mm") : part,
  );

function conflictReason([first, second]: readonly [string, string], lang: Lang): string {
  const [one, other] = [quoted(first, lang), quoted(second, lang)];
  return t(
    `the drawing's units are unclear: ${one} against ${other}`,
    `одиниці кресленика неясні: ${one} суперечить ${other}`,
  )[lang];
}

const SETTLE_UNITS = t(
  "Make the drawing's units clear and check it again; until then no figure is suggested.",
  "Уточніть одиниці кресленика й перевірте його знову; до того числа не пропонуються.",
);

const keyOf = ({ rule, joint, callout, path }: Finding): string => JSON.stringify([rule, joint, callout, path]);

/** A fault in either units, without the figures that hold in only one. */
function inEitherUnits(finding: Finding, twin: Finding, rules: RuleSet, lang: Lang): Finding {
  if (finding.message === twin.message && JSON.stringify(finding.fix) === JSON.stringify(twin.fix))
    return { ...finding, changes: undefined };
  const rule = [...rules.levels.keys()].find(({ id }) => id === finding.rule);
  const message = finding.message === twin.message ? finding.message : `${rule?.title(lang) ?? finding.rule}.`;
  const fix = { description: SETTLE_UNITS[lang] };
  return { ...finding, message, fix, changes: undefined, toDraw: [], calculation: [], assumed: [] };
}

/** Keeps what is true in both units. A rule that fails in only one of them is unchecked. */
export function agreedResult(
  [result, other]: readonly [FileResult, FileResult],
  conflict: readonly [string, string],
  { rules, lang }: { rules: RuleSet; lang: Lang },
): FileResult {
  const reason = conflictReason(conflict, lang);
  const [own, twins] = [new Set(result.findings.map(keyOf)), new Map(other.findings.map((one) => [keyOf(one), one]))];
  const open = [...result.findings, ...other.findings]
    .filter((finding) => !own.has(keyOf(finding)) || !twins.has(keyOf(finding)))
    .map(({ rule, joint, callout, path, line, column, where, mark }): Unchecked => {
      const quotation = callout ? { text: callout, path, line, column, where, mark } : undefined;
      return { rule, joint, missing: [], reason, quoted: quotation };
    });
  const passedInBoth = [...(result.passed ?? [])]
    .map(([rule, count]) => [rule, Math.min(count, other.passed?.get(rule) ?? 0)] as const)
    .filter(([, count]) => count > 0);
  return {
    ...result,
    unitsFrom: reason,
    joints: result.joints.map((joint) => ({ ...joint, facts: {} })),
    findings: result.findings.flatMap((finding) => {
      const twin = twins.get(keyOf(finding));
      return twin ? [inEitherUnits(finding, twin, rules, lang)] : [];
    }),
    unchecked: [...result.unchecked, ...open],
    passed: result.passed && new Map(passedInBoth),
    coverage: { ...result.coverage, passed: Math.min(result.coverage.passed, other.coverage.passed) },
  };
}
