// The firmest offers for a field → its value, or a doubt.
import { clip, type Text, t } from "../common/text.js";
import { setField } from "../subjects/entries.js";
import type { Entry, Joint } from "../subjects/joint.js";
import { Unreadable } from "../subjects/value-kinds.js";
import { type Offer, severalOwners, Tie } from "./offer.js";

/** What tells "Ø10.0 mm" from "10", which mean the same. */
const SPELLING = new Set(["resolution", "diameter", "hasUnit", "metric"]);

const entryOf = ({ text, fragment, isWorkedOut, statement: { units, annotation } }: Offer): Entry => ({
  text,
  units,
  annotation,
  fragment,
  isWorkedOut,
});

const read = (joint: Joint, field: string, { text, units }: Entry): unknown =>
  joint.type.fields[field]?.read(text, units);

function meanTheSame(joint: Joint, field: string, a: Entry, b: Entry): boolean {
  const meaning = (entry: Entry) =>
    JSON.stringify(read(joint, field, entry), (key, part) => (SPELLING.has(key) ? undefined : part));
  return meaning(a) === meaning(b);
}

const quoteOf = ({ fragment, text }: Offer): string => fragment ?? text;

function conflict(one: Offer, other: Offer): Text {
  const [a, b] = [one, other].map((offer) => clip(quoteOf(offer)));
  return t(`the drawing gives both "${a}" and "${b}"`, `на кресленику є і «${a}», і «${b}»`);
}

function doubtAbout(joint: Joint, best: Offer, others: readonly Offer[]): Text | undefined {
  const { field, text, tie, reason } = best;
  if (tie === Tie.ambiguous) return reason ?? severalOwners(quoteOf(best));
  const rival = others.find((offer) => !meanTheSame(joint, field, entryOf(offer), entryOf(best)));
  if (rival) return conflict(best, rival);
  // The words may have been misread, so a figure that cannot be used is no error of the drawing.
  const value = read(joint, field, entryOf(best));
  if (!(value instanceof Unreadable)) return undefined;
  return t(`"${clip(text)}": ${value.cause.en}`, `«${clip(text)}»: ${value.cause.uk}`);
}

/** A declared value wins. Where the sheet prints the same, the two are one callout, to be reported once. */
function confirm(joint: Joint, declared: Entry, offer: Offer): void {
  if (offer.tie === Tie.ambiguous || !meanTheSame(joint, offer.field, entryOf(offer), declared)) return;
  declared.annotation ??= offer.statement.annotation;
  declared.fragment ??= offer.fragment;
  joint.restOn(offer.statement.annotation);
}

export function settleField(joint: Joint, offers: readonly Offer[]): void {
  const [best, ...others] = offers;
  if (!best) return;
  const { field } = best;
  const declared = joint.entries[field];
  if (declared) confirm(joint, declared, best);
  if (declared || joint.doubts?.has(field)) return;
  const doubt = doubtAbout(joint, best, others);
  if (doubt) joint.doubt(field, doubt);
  else setField(joint, field, entryOf(best));
  if (best.tie > Tie.ambiguous) for (const { statement } of offers) joint.restOn(statement.annotation);
}

/** A value that no word tied to the joint, and that proves impossible for it, is a wrong guess and no error of the drawing. */
export function excuseGuesses(joint: Joint, offers: ReadonlyMap<string, readonly Offer[]>): void {
  const isGuess = (field: string, { parent }: Entry) =>
    !parent && (offers.get(field)?.[0]?.tie ?? Tie.byWords) < Tie.byWords;
  const slips = joint.slips?.filter(({ field, entry }) => !isGuess(field, entry));
  for (const { field, entry } of joint.slips ?? []) {
    if (!isGuess(field, entry)) continue;
    joint.doubt(field, severalOwners(entry.fragment ?? entry.text));
    joint.entries[field] = undefined;
  }
  joint.slips = slips?.length ? slips : undefined;
}
