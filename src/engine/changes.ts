// Turns a fix into changes of the drawing file. A fix is made whole or not at all.

import type { Change } from "../readers/change.js";
import type { Entry, Joint } from "../subjects/joint.js";
import type { Remedy } from "./explain.js";
import { isRoughness, isWholeValue, withMarksOf, withUnitLike } from "./whole-value.js";

type Pointer = Change["pointer"];

/** Recognition spells "diameter 10" as Ø10. Any other difference means that the value was worked out from words. */
const statesIt = (fragment: string, { text, parent }: Entry): boolean =>
  /\d/.test(fragment) && (parent !== undefined || text === fragment || text.startsWith("Ø"));

function reworded(entry: Entry, value: string): Change | undefined {
  const { annotation, fragment, units, isWorkedOut } = entry;
  if (!annotation?.pointer || !fragment || isWorkedOut || !statesIt(fragment, entry)) return undefined;
  if (!isWholeValue(annotation.text, fragment, isRoughness(value))) return undefined;
  const spelt = withMarksOf(fragment, withUnitLike(fragment, value, units));
  return { kind: "reword", pointer: annotation.pointer, fragment, value: spelt };
}

/** Changes to a value that stands in the file already, under its key and in any annotation that repeats it. */
export function rewritten(entry: Entry, value: string): Change[] | undefined {
  const { parent, key, annotation, text, isDerived } = entry;
  if (isDerived) return undefined;
  const inText = reworded(entry, value);
  if (!parent || key === undefined) return inText && [inText];
  const underKey: Change = { kind: "replace", pointer: [...parent, key], value: withMarksOf(text, value) };
  if (inText) return [underKey, inText];
  return annotation?.pointer ? undefined : [underKey];
}

/** `containers` gains each group that is made, so that the next member goes into it. */
function added(pointer: Pointer, containers: Joint["containers"], field: string, value: string): Change {
  const [group = "", member] = field.split(".");
  const [empty, holder] = [containers[field], containers[group]];
  if (empty) return { kind: "replace", pointer: empty, value };
  if (member && holder) return { kind: "insert", pointer: holder, keys: [member], value };
  if (member) containers[group] = [...pointer, group];
  return { kind: "insert", pointer, keys: field.split("."), value };
}

/** Beside an inch pin on a metric drawing, or the reverse, a bare figure in a note may be in either units. */
function hasMixedUnits({ type, values, units }: Joint): boolean {
  return (type.standardUnits?.(values) ?? units) !== units;
}

function isOwnAndCertain(joint: Joint, field: string, { units, parent, annotation, fragment = "" }: Entry): boolean {
  const line = annotation?.text.split("\n").find((one) => one.includes(fragment));
  if (units !== joint.units || (line && joint.type.mayBindOthers?.(field, line))) return false;
  return parent !== undefined || !hasMixedUnits(joint);
}

function fieldChanges(joint: Joint, edits: Remedy["edits"]): Change[] | undefined {
  const containers = { ...joint.containers };
  const changes = Object.entries(edits).map(([field, value]) => {
    const entry = joint.entries[field];
    if (!entry) return joint.pointer && [added(joint.pointer, containers, field, value)];
    return isOwnAndCertain(joint, field, entry) ? rewritten(entry, value) : undefined;
  });
  return changes.every((one) => one !== undefined) ? changes.flat() : undefined;
}

/** `notes` is where the file keeps its annotations. A joint that is only drawn gains what it lacks as a note there. */
export function jointChanges(joint: Joint, remedy: Remedy, notes: Pointer | undefined): Change[] | undefined {
  const { edits, fix, isFootnote } = remedy;
  const note = fix.noteToDraw ?? fix.note;
  const appended: Change[] = note && notes ? [{ kind: "append", pointer: notes, value: note }] : [];
  const isStated = Object.keys(edits).some((field) => joint.entries[field]);
  if (!isStated && !joint.pointer) return isFootnote || hasMixedUnits(joint) ? undefined : appended;
  const changes = fieldChanges(joint, edits);
  if (changes?.length === 0) return appended;
  return changes && isFootnote ? [...changes, ...appended] : changes;
}
