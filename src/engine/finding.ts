// A rule's verdict on one subject, as a run's results hold it.
import { unique } from "../common/collections.js";
import type { Place, Pointer } from "../common/drawing.js";
import { clip, compareText, type Lang } from "../common/text.js";
import type { Change } from "../readers/change.js";
import { type Case, identityOf } from "../subjects/case.js";
import type { Entry } from "../subjects/joint.js";
import type { SheetFact } from "../subjects/sheet-fact.js";
import { jointChanges, rewritten } from "./changes.js";
import { drawnText, Explainer, explainUnchecked, type Remedy } from "./explain.js";
import type { Finding, Unchecked } from "./results.js";
import type { Rule, Severity } from "./rule.js";
import { fieldLabel } from "./template.js";

export interface FindingContext {
  lang: Lang;
  detailed: boolean;
  /** Where a fix can add a note. */
  notes?: Pointer;
  /** The entry's place, with a path if that is not in the drawing's main file. */
  locate(entry: Entry | undefined): Place & { path?: string };
}

/** A finding is named by this much of its text, so that a long note does not fill a baseline. */
const LONGEST_NAME = 200;

const nameOf = (drawn: string | undefined) =>
  drawn && drawn.length > LONGEST_NAME ? clip(drawn, LONGEST_NAME) : drawn;

function entryOf({ joint, entry, entryAt }: Case, field: string | undefined): Entry | undefined {
  if (field === undefined) return entry;
  return joint ? joint.entries[field] : (entryAt?.(field) ?? entry);
}

function changesOf(
  { joint }: Case,
  field: string | undefined,
  entry: Entry | undefined,
  remedy: Remedy,
  notes?: Pointer,
): Change[] | undefined {
  if (joint) return jointChanges(joint, remedy, notes);
  const newText = field && remedy.edits[field];
  return entry && newText ? rewritten(entry, newText) : undefined;
}

export function findingOf(
  { rule, severity }: { rule: Rule; severity: Severity },
  subject: Case,
  { lang, detailed, notes, locate }: FindingContext,
): Finding {
  const explainer = new Explainer(rule, subject, lang);
  const field = subject.joint || subject.entryAt ? explainer.field : subject.field;
  const entry = entryOf(subject, field);
  explainer.drawn = drawnText(entry);
  const remedy = explainer.remedy(field);
  const place = locate(entry);
  const callout = subject.isCallout ? nameOf(explainer.drawn) : undefined;
  const isEditable = !remedy.isManual && place.path === undefined;
  return {
    rule: rule.id,
    severity: rule.severityFor(subject, severity),
    joint: subject.owner?.id,
    callout,
    message: explainer.message(),
    ...place,
    where: place.where?.[lang],
    fix: remedy.fix,
    source: rule.source(lang),
    identity: identityOf(subject, callout),
    drawn: explainer.drawn,
    toDraw: explainer.toDraw(remedy),
    calculation: detailed ? explainer.calculation() : [],
    assumed: explainer.assumed(),
    fixFirst: remedy.isFirst,
    changes: isEditable ? changesOf(subject, field, entry, remedy, notes) : undefined,
  };
}

export function uncheckedOf(rule: Rule, subject: Case, lang: Lang): Unchecked {
  const open = { rule: rule.id, joint: subject.owner?.id };
  const { joint } = subject;
  if (joint) {
    const why = explainUnchecked(rule, subject, lang);
    return { ...open, ...why, needs: why.missing.map((field) => fieldLabel(subject, field, lang)) };
  }
  const facts: SheetFact<unknown>[] = rule.unknownFacts(subject);
  const missing = Object.entries(rule.catalogue).flatMap(([name, fact]) => (facts.includes(fact) ? name : []));
  const [reason] = facts.flatMap((fact) => fact.whyUnknown?.(subject.model) ?? []);
  const needs = unique(facts.map((fact) => (fact.inWords ?? fact.label)[lang]));
  return { ...open, missing, needs, reason: reason?.[lang] };
}

export const inFileOrder = (a: Finding, b: Finding): number =>
  compareText(a.path ?? "", b.path ?? "") || a.line - b.line || a.column - b.column;
