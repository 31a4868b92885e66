// Turns a fix into changes of the drawing file.

import type { Change } from "../readers/change.js";
import type { Entry, Joint } from "../subjects/joint.js";
import type { Remedy } from "./explain.js";

/** Changes to a value that stands in the file already, under its key and in any annotation that repeats it. */
export function rewritten(entry: Entry, value: string): Change[] {
  const { parent, key, annotation, fragment, text } = entry;
  const changes: Change[] = [];
  if (parent && key !== undefined && !entry.isDerived)
    changes.push({ kind: "replace", pointer: [...parent, key], value });
  // A value that was worked out from words, such as a doubled radial interference, has no text to replace.
  const isLiteral = fragment && /\d/.test(fragment) && (parent || text === fragment || text.startsWith("Ø"));
  if (annotation?.pointer && isLiteral) changes.push({ kind: "reword", pointer: annotation.pointer, fragment, value });
  return changes;
}

function added(joint: Joint, field: string, value: string): Change[] {
  const { pointer, containers } = joint;
  if (!pointer) return [];
  const [group = "", member] = field.split(".");
  const [empty, holder] = [containers[field], containers[group]];
  if (empty) return [{ kind: "replace", pointer: empty, value }];
  return [
    member && holder
      ? { kind: "insert", pointer: holder, keys: [member], value }
      : { kind: "insert", pointer, keys: field.split("."), value },
  ];
}

export function jointChanges(joint: Joint, { edits, fix }: Remedy, notes: Change["pointer"] | undefined): Change[] {
  const changes = Object.entries(edits).flatMap(([field, value]) => {
    const entry = joint.entries[field];
    return entry ? rewritten(entry, value) : added(joint, field, value);
  });
  const isAbsent = Object.keys(edits).every((field) => !joint.entries[field]);
  return changes.length === 0 && isAbsent && fix.note && notes
    ? [{ kind: "append", pointer: notes, value: fix.note }]
    : changes;
}
