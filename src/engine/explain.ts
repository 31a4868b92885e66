// The words for a verdict: a failure's message, fix and calculation, and what an unchecked rule lacks.

import { listOf, unique } from "../common/collections.js";
import { nearest } from "../common/numbers.js";
import { clip, type Lang, t } from "../common/text.js";
import type { Assumption, Fact } from "../subjects/facts.js";
import type { Entry, Joint } from "../subjects/joint.js";
import { factValue, type Subject } from "../subjects/subject.js";
import type { Language } from "../words/concepts.js";
import { capitalised, type NoteText, noteForDrawing } from "./notes.js";
import type { Figure, Finding, Fix, Unchecked } from "./results.js";
import { type FixVariant, inLanguage, type Rule } from "./rule.js";
import { DRAWN, fieldLabel, fill, writeFact, writeInNote, writeValue } from "./template.js";

/** A value as the file spells it. */
export const drawnText = (entry: Entry | undefined): string | undefined =>
  (entry?.parent ? entry.text : (entry?.fragment ?? entry?.text))?.trim() || undefined;

export interface Remedy {
  fix: Fix;
  /** The new callouts by field, with decimal points. */
  edits: Record<string, string>;
  isManual: boolean;
  isFirst?: boolean;
  /** The fix's note goes onto the drawing with the new value, not in place of one. */
  isFootnote?: boolean;
}

export class Explainer {
  /** What the finding points at, once the caller has found it by `field`. */
  drawn: string | undefined;

  constructor(
    private readonly rule: Rule,
    private readonly subject: Subject,
    private readonly lang: Lang,
  ) {}

  private fill(template: string, lang = this.lang): string | undefined {
    return fill(template, (name) => {
      const fact = this.rule.catalogue[name];
      return name === DRAWN ? this.drawn && clip(this.drawn) : fact && writeFact(fact, this.subject, lang);
    });
  }

  get field(): string | undefined {
    const { at, fix } = this.rule.file;
    return at === undefined ? listOf(fix)[0]?.field : this.fill(at);
  }

  private first<V extends { when?: unknown }, T>(
    variants: V | V[],
    write: (variant: V) => T | undefined,
  ): T | undefined {
    for (const variant of listOf(variants)) {
      const written = this.rule.allows(variant, this.subject) ? write(variant) : undefined;
      if (written !== undefined) return written;
    }
    return undefined;
  }

  message(): string {
    return (
      this.first(this.rule.file.message, (variant) => this.fill(inLanguage(variant, this.lang))) ??
      this.rule.title(this.lang)
    );
  }

  private editsOf(
    { field, value, changes }: FixVariant,
    ownField: string | undefined,
  ): Record<string, string> | undefined {
    const changed = changes === undefined ? undefined : this.rule.catalogue[changes];
    if (changed) return factValue(changed, this.subject) as Record<string, string> | undefined;
    const [target, text] = [field ?? ownField, value === undefined ? undefined : this.fill(value, "en")];
    if (value === undefined || target === undefined) return {};
    return text === undefined ? undefined : { [target]: text };
  }

  private notes(text: NoteText | undefined): Pick<Fix, "note" | "noteToDraw"> {
    const { subject, rule } = this;
    const filled = text && this.fill(inLanguage(text, this.lang));
    if (!filled) return {};
    const note = capitalised(filled);
    const fillNote = (template: string, language: Language) =>
      fill(template, (name) => {
        const fact = rule.catalogue[name];
        return fact ? writeInNote(fact, subject, language) : this.drawn;
      });
    const noteToDraw = subject.joint && noteForDrawing(text, subject.joint, fillNote);
    return noteToDraw && noteToDraw !== note ? { note, noteToDraw } : { note };
  }

  remedy(ownField: string | undefined): Remedy {
    const { lang, subject } = this;
    const remedy = this.first(this.rule.file.fix, (variant): Remedy | undefined => {
      const [description, edits] = [this.fill(inLanguage(variant.description, lang)), this.editsOf(variant, ownField)];
      if (description === undefined || !edits) return undefined;
      const fix: Fix = { description };
      const [only, second] = Object.keys(edits);
      const field = variant.field ?? (second ? undefined : only);
      const value = field && edits[field];
      if (value) Object.assign(fix, { field, value: writeValue(value, "callout", lang, subject.units) });
      Object.assign(fix, this.notes(variant.footnote ?? variant.note));
      const { manual, first, footnote } = variant;
      return { fix, edits, isManual: manual === true, isFirst: first, isFootnote: footnote !== undefined };
    });
    return remedy ?? { fix: { description: this.rule.title(lang) }, edits: {}, isManual: true };
  }

  toDraw({ edits }: Remedy): Finding["toDraw"] {
    const { lang, subject } = this;
    return Object.entries(edits).map(([field, value]) => ({
      field,
      label: fieldLabel(subject, field, lang),
      value: writeValue(value, "callout", lang, subject.units),
      drawn: subject.joint ? drawnText(subject.joint.entries[field]) : this.drawn,
    }));
  }

  private get shown(): Fact<unknown>[] {
    const { rule } = this;
    return (
      rule.file.shows?.flatMap((name) => rule.catalogue[name] ?? []) ??
      unique(rule.facts).filter((fact) => fact.unit !== "flag" && fact.unit !== "word")
    );
  }

  calculation(): Figure[] {
    return this.shown.flatMap((fact) => {
      const value = writeFact(fact, this.subject, this.lang);
      return value === undefined ? [] : [{ label: fact.label[this.lang], value, formula: fact.formula }];
    });
  }

  assumed(): Figure[] {
    const { joint, model, units } = this.subject;
    const fields = new Set([...this.rule.facts, ...this.shown].flatMap((fact) => fact.fields));
    return (joint ? assumptionsOf(joint, model) : [])
      .filter(({ field }) => fields.has(field) && field !== this.field)
      .map(({ field, unit, value }) => ({
        label: fieldLabel(this.subject, field, this.lang) + (unit === "flag" ? ":" : ""),
        value: writeValue(value ?? "", unit, this.lang, units),
      }));
  }
}

/** The defaults that stand in for the joint's absent fields. */
export const assumptionsOf = (joint: Joint, model: unknown): Assumption[] =>
  joint.type
    .defaults(model)
    .filter(
      ({ field, value, overrides }) =>
        value !== undefined && (joint.values[field] === undefined || overrides) && !joint.doubts?.has(field),
    );

const NOT_ENOUGH = t(
  "it is stated, but without a tolerance, or as a size or standard that the tables lack",
  "вказано, але без допуску або такий розмір чи стандарт, якого немає в таблицях",
);

export function explainUnchecked(rule: Rule, subject: Subject, lang: Lang): Pick<Unchecked, "missing" | "reason"> {
  const { joint } = subject;
  const unknown = rule.facts.filter((fact) => factValue(fact, subject) === undefined);
  if (!joint)
    return {
      missing: Object.keys(rule.catalogue).filter((name) => unknown.includes(rule.catalogue[name] as Fact<unknown>)),
    };
  const doubted = joint.doubts
    ? unknown.flatMap((fact) => fact.fields.filter((field) => joint.doubts?.has(field)))
    : [];
  if (doubted.length > 0) return { missing: unique(doubted), reason: joint.doubts?.get(doubted[0] ?? "")?.[lang] };
  const required = unique(unknown.flatMap((fact) => fact.required));
  const absent = required.filter((field) => joint.values[field] === undefined);
  if (absent.length === 0) {
    // All is stated, so the culprit is the unknown fact that rests on the fewest fields.
    const shown = rule.file.shows?.flatMap((name) => rule.catalogue[name] ?? []) ?? [];
    const culprit = nearest(
      [...unknown, ...shown.filter((fact) => factValue(fact, subject) === undefined)],
      (fact) => fact.required.length,
    );
    return { missing: culprit?.required ?? required, reason: (joint.partial ?? NOT_ENOUGH)[lang] };
  }
  return { missing: absent, reason: joint.unseen?.get(absent[0] ?? "")?.[lang] };
}
