// An offer is a value that a statement gives for a joint's field, with how firmly it is tied to that joint.
import { clip, type Text, t } from "../common/text.js";
import type { Statement } from "./statement.js";

/** The firmest offers decide a field. */
export const Tie = {
  /** It may as well be another part's. Alone, it leaves the rules that need the field unchecked. */
  ambiguous: 0,
  /** A size that may only be naming the thing: "the Ø10 holes". */
  named: 1,
  bySize: 2,
  bySizeAndCount: 3,
  byPlace: 4,
  /** Its note is about the joint. */
  byWords: 5,
  /** Its own clause names the joint or the process, or its annotation carries the joint's id. */
  explicit: 6,
} as const;
export type Tie = (typeof Tie)[keyof typeof Tie];

export interface Stated {
  field: string;
  /** The value, in the callout grammar. */
  text: string;
  /** The part of the statement that states it. */
  fragment?: string;
  tie: Tie;
  /** Why an ambiguous value is so. */
  reason?: Text;
  /** The text is not what is printed, so no fix may replace the fragment. */
  isWorkedOut?: boolean;
}

export interface Offer extends Stated {
  statement: Statement;
}

/** A value just as it is printed. */
export const printed = (field: string, { text }: { text: string }, tie: Tie = Tie.byWords): Stated => ({
  field,
  text,
  fragment: text,
  tie,
});

/** Something that bears on a field, but gives no value that a rule could use. */
export const undecided = (field: string, quoted: { text: string }, reason: Text): Stated => ({
  ...printed(field, quoted, Tie.ambiguous),
  reason,
});

const LONGEST_QUOTE = 60;

/** A reason that begins with the drawing's own words. */
export function quoting(text: string, { en, uk }: Text): Text {
  const quote = clip(text.trim(), LONGEST_QUOTE);
  return { en: `"${quote}" ${en}`, uk: `«${quote}» ${uk}` };
}

export const DOUBTFUL = t("can be read in more than one way", "можна прочитати по-різному");

export const severalOwners = (text: string): Text =>
  quoting(
    text,
    t("could belong to this joint or to another part", "може стосуватися як цього з'єднання, так і іншої деталі"),
  );
