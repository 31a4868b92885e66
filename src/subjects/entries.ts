import type { Size } from "../callouts/size.js";
import { type Text, t } from "../common/text.js";
import type { Entry, Joint } from "./joint.js";
import { type Fields, Unreadable } from "./value-kinds.js";

export const UNUSABLE = t("what is stated cannot be used", "вказане значення не вдається використати");

/** Reports a value as unusable, which leaves the rules that need it unchecked. */
export function reject<F extends Fields>(
  joint: Joint<F>,
  field: string,
  cause: Text,
  entry = joint.entries[field],
): void {
  if (entry) joint.addSlip({ field, entry, cause, example: joint.type.fields[field]?.example });
  joint.doubt(field, UNUSABLE);
}

/** The same for a value that is well written, but impossible beside the joint's others. */
export function contradict<F extends Fields>(joint: Joint<F>, field: string, cause: Text): void {
  const entry = joint.entries[field];
  if (entry) joint.addSlip({ field, entry, cause, isContradiction: true });
  joint.doubt(field, UNUSABLE);
}

/** Reads an entry's text into its field. */
export function setField(joint: Joint, field: string, entry: Entry): void {
  const value = joint.type.fields[field]?.read(entry.text, entry.units);
  joint.entries[field] = entry;
  if (value instanceof Unreadable) reject(joint, field, value.cause);
  else joint.values[field] = value;
}

/** A bare class, `H10`, is a class of the joint's own size. */
export const atSize = (size: Size | undefined, nominal: number | undefined): Size | undefined =>
  size && size.nominal === undefined ? { ...size, nominal } : size;
