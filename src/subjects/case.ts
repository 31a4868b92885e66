import type { Place } from "../common/drawing.js";
import { decimal } from "../common/numbers.js";
import type { Passage } from "./assembly.js";
import { calloutKey } from "./callout/key.js";
import type { Entry, Joint } from "./joint.js";
import type { Subject } from "./subject.js";

/** A declared or recognised joint, as far as a finding needs it. */
export type Owner = Pick<Joint, "id" | "pointer" | "declaredIn"> &
  Partial<Pick<Joint, "evidence" | "isNamed" | "type" | "values">>;

/** One subject on a drawing, with what a finding about it points at. */
export interface Case extends Subject {
  /** Its name among SUBJECTS. */
  kind: string;
  owner?: Owner;
  entry?: Entry;
  field?: string;
  /** The text of the field that a rule names under `at`, where the subject has several. */
  entryAt?(field: string): Entry | undefined;
  /** A finding marks the entry's key, not its value. */
  isKey?: boolean;
  /** A finding is named by the entry's text. */
  isCallout?: boolean;
  /** Cases with the same object here have the same verdicts. */
  sameAs?: object;
}

export type Visit = (found: Case) => void;

/** A text in a file that is no longer at hand. */
export interface Sighting {
  path: string;
  text: string;
  place: Place;
}

/** A subject that spans two drawings. */
export interface PairCase extends Case {
  own: Sighting;
  related: Sighting;
}

/** An annotation's text, or a part of it, as the place of a finding. */
export const entryIn = ({ annotation, text, units }: Passage, fragment = text.trim()): Entry => ({
  text: fragment,
  units,
  annotation,
  fragment,
});

/** A subject that stands in one text, and is known by it. */
export const textCase = (kind: string, model: unknown, passage: Passage, fragment?: string): Case => ({
  kind,
  model,
  units: passage.units,
  entry: entryIn(passage, fragment),
  field: "text",
  isCallout: true,
});

/** A joint without an id of its own is known by its size, so that reordering the file changes nothing. */
function ownerName({ id, isNamed, type, values }: Owner): string {
  const size = type && values && !isNamed ? type.size(values) : undefined;
  return size === undefined ? id : `${type?.name} Ø${decimal(size, 3)}`;
}

/** What a baseline knows a finding by, within its rule and file. */
export const identityOf = ({ owner, field }: Case, callout: string | undefined): string =>
  [owner && ownerName(owner), callout ? calloutKey(callout) : field].filter(Boolean).join(" ");
