// Facts written into sentences.
import { isCyrillic, localised, withCyrillicGost, writeAngle, writeTaper } from "../callouts/write.js";
import { decimal, denoise, MM_PER_INCH, type Units } from "../common/numbers.js";
import { clip, type Lang, type Text, t } from "../common/text.js";
import type { Fact, FactValue, Unit } from "../subjects/facts.js";
import { factValue, type Subject } from "../subjects/subject.js";
import type { Language } from "../words/concepts.js";

/** The placeholder for the text that a finding points at. */
export const DRAWN = "drawn";

const PLACEHOLDER = /\{(\w+)\}/g;

const UNIT_NAMES: Partial<Record<Unit, Text>> = {
  length: t("mm", "мм"),
  roughness: t("µm", "мкм"),
  force: t("N", "Н"),
  stress: t("MPa", "МПа"),
};
const [AT_LEAST, YES, NO, INCHES] = [t("at least", "щонайменше"), t("yes", "так"), t("no", "ні"), t("in", "дюйма")];

export const placeholdersIn = (template: string): string[] =>
  [...template.matchAll(PLACEHOLDER)].map((match) => match[1] ?? "");

const significant = (value: number, places: number): string =>
  decimal(
    value,
    Math.abs(value) >= Math.min(0.1, 10 ** (1 - places)) || value === 0
      ? places
      : Math.min(12, 2 - Math.floor(Math.log10(Math.abs(value)))),
  );

function writeNumber(value: number, unit: Unit, lang: Lang, units: Units): string {
  if (unit === "angle") return writeAngle(value, true);
  if (unit === "taper") return localised(writeTaper(value), lang, units);
  if (unit === "length" && units === "in") return `${significant(value / MM_PER_INCH, 5)} ${INCHES[lang]}`;
  // A limit is exact to a tenth of a micron, and must not be rounded.
  const isFine = unit === "length" && (Math.abs(value) < 1 || Number.isInteger(denoise(value * 1e4)));
  const places = unit === "force" ? 0 : unit === "stress" ? 1 : isFine ? 4 : 3;
  const name = UNIT_NAMES[unit]?.[lang];
  return localised(significant(value, places), lang, "mm") + (name ? ` ${name}` : "");
}

export function writeValue(value: FactValue, unit: Unit, lang: Lang, units: Units): string {
  if (typeof value === "number") return writeNumber(value, unit, lang, units);
  if (typeof value === "boolean") return (value ? YES : NO)[lang];
  if (typeof value === "string") {
    const text = unit === "callout" ? localised(value, lang, units) : clip(value);
    return lang === "uk" && unit !== "quote" ? withCyrillicGost(text) : text;
  }
  return value[lang] ?? "";
}

export const fieldLabel = ({ joint }: Subject, field: string, lang: Lang): string =>
  joint?.type.labels[field]?.[lang] ?? field;

export function writeFact(fact: Fact<unknown>, subject: Subject, lang: Lang): string | undefined {
  const value = factValue(fact, subject);
  if (value === undefined) return undefined;
  if (fact.unit === "changes") {
    const changes = Object.entries(value).map(
      ([field, callout]) => `${fieldLabel(subject, field, lang)} ${localised(callout, lang, subject.units)}`,
    );
    return changes.join("; ") || undefined;
  }
  const text = writeValue(value, fact.unit, lang, subject.units);
  return fact.isLowerBound?.(subject.model) ? `${AT_LEAST[lang]} ${text}` : text;
}

/** A fact within a note on the drawing. Russian writes figures and units as Ukrainian does, and the others as English does. */
export function writeInNote(fact: Fact<unknown>, subject: Subject, language: Language): string | undefined {
  const value = factValue(fact, subject);
  if (fact.unit === "phrase") return (value as Partial<Record<Language, string>> | undefined)?.[language];
  const text = writeFact(fact, subject, isCyrillic(language) ? "uk" : "en");
  return text && fact.unit !== "quote" ? localised(text, language, subject.units) : text;
}

/** The template with its placeholders filled, or undefined if any of them is unknown. */
export function fill(template: string, write: (name: string) => string | undefined): string | undefined {
  let isComplete = true;
  const text = template.replace(PLACEHOLDER, (_, name: string) => {
    const value = write(name);
    isComplete &&= value !== undefined;
    return value ?? "";
  });
  return isComplete ? text : undefined;
}
