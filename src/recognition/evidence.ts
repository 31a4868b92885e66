// Collects the values that annotations offer to joints, and decides between them.

import type { Units } from "../common/numbers.js";
import { clip, type Text, t } from "../common/text.js";
import type { JointIds } from "../subjects/declared.js";
import { setField } from "../subjects/entries.js";
import { type Entry, Joint, type JointType } from "../subjects/joint.js";
import { type Fields, Unreadable } from "../subjects/value-kinds.js";
import type { Statement } from "./statement.js";

/** How firmly a value is tied to its joint. The firmest offers decide a field. */
export const Tie = { ambiguous: 0, named: 1, bySize: 2, byPlace: 3, byWords: 4, explicit: 5 } as const;

export interface Offer {
  field: string;
  /** The value, in the callout grammar. */
  text: string;
  statement: Statement;
  /** The part of the statement that states it. */
  fragment?: string;
  tie: number;
  /** Why an ambiguous offer is so. */
  reason?: Text;
}

export const severalOwners = (text: string): Text =>
  t(
    `"${clip(text, 60)}" could belong to this joint or to another part`,
    `«${clip(text, 60)}» може стосуватися як цього з'єднання, так і іншої деталі`,
  );

const conflict = (a: string, b: string): Text =>
  t(
    `the drawing gives both "${clip(a, 40)}" and "${clip(b, 40)}"`,
    `на кресленику є і «${clip(a, 40)}», і «${clip(b, 40)}»`,
  );

const MOST_OFFERS = 10;
const SPELLING = new Set(["resolution", "diameter", "hasUnit", "metric"]);
const meaningOf = (value: unknown): string =>
  JSON.stringify(value, (key, part) => (SPELLING.has(key) ? undefined : part));

/** What recognisers are given, and where they put what they find. */
export class Evidence {
  private readonly offers = new Map<Joint, Map<string, Offer[]>>();
  /** Statements that one recogniser has tied to a joint, for the next ones to leave alone. */
  readonly claimed = new Set<Statement>();
  private readonly byId: Map<string, Joint>;

  constructor(
    readonly statements: readonly Statement[],
    readonly joints: Joint[],
    readonly units: Units,
    readonly title: string,
    private readonly ids: JointIds,
  ) {
    this.byId = new Map(joints.map((joint) => [joint.id, joint]));
  }

  ofType<F extends Fields>(type: JointType<F>): Joint<F>[] {
    return this.joints.filter((joint) => joint.type.name === type.name) as Joint<F>[];
  }

  /** The joint that a statement's annotation names by id. */
  tiedTo(statement: Statement): Joint | undefined {
    return statement.annotation.joint === undefined ? undefined : this.byId.get(statement.annotation.joint);
  }

  create<F extends Fields>(type: JointType<F>, from: Statement): Joint<F> {
    const wanted = from.annotation.joint;
    const isNamed = wanted !== undefined && this.ids.claim(wanted);
    const joint = new Joint(type, isNamed ? wanted : this.ids.next(), this.units);
    joint.isNamed = isNamed;
    joint.restOn(from.annotation);
    this.joints.push(joint);
    this.byId.set(joint.id, joint);
    return joint;
  }

  /** Lets further ids stand for a recognised joint. */
  alias(statement: Statement, joint: Joint): void {
    const id = statement.annotation.joint;
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, joint);
  }

  offer(joint: Joint, offer: Offer): void {
    const fields = this.offers.get(joint) ?? new Map<string, Offer[]>();
    this.offers.set(joint, fields);
    // Only the firmest offers can decide a field, and a few of them show whether they agree.
    const kept = fields.get(offer.field) ?? [];
    const firmest = kept[0]?.tie ?? -1;
    if (offer.tie > firmest) fields.set(offer.field, [offer]);
    else if (
      offer.tie === firmest &&
      kept.length < 2 * MOST_OFFERS &&
      (kept.length < MOST_OFFERS || kept.every(({ text }) => text !== offer.text))
    )
      kept.push(offer);
  }

  hasOffer(joint: Joint, field: string, leastTie: number): boolean {
    return (
      this.offers
        .get(joint)
        ?.get(field)
        ?.some((offer) => offer.tie >= leastTie) ?? false
    );
  }

  /** Puts the offered values into their fields. Declared values win. */
  settle(): void {
    for (const [joint, fields] of this.offers) {
      for (const [field, offers] of fields) settleField(joint, field, offers);
      joint.type.complete(joint);
    }
    this.offers.clear();
  }
}

function settleField(joint: Joint, field: string, offers: readonly Offer[]): void {
  const [best, ...others] = offers;
  if (!best) return;
  const firmest = best.tie;
  const meaning = (offer: Offer) => meaningOf(joint.type.fields[field]?.read(offer.text, offer.statement.units));
  const { annotation, units } = best.statement;
  const entry: Entry = { text: best.text, units, annotation, fragment: best.fragment };
  const declared = joint.entries[field];
  if (declared) {
    if (
      firmest === Tie.ambiguous ||
      meaning(best) !== meaningOf(joint.type.fields[field]?.read(declared.text, declared.units))
    )
      return;
    // The same value twice is one callout, to be reported once.
    declared.annotation ??= annotation;
    declared.fragment ??= best.fragment;
    joint.restOn(annotation);
    return;
  }
  if (joint.doubts?.has(field)) return;
  // The words may have been misread, so a figure that cannot be used is no error of the drawing.
  const value = joint.type.fields[field]?.read(best.text, units);
  const rival = others.find((offer) => meaning(offer) !== meaning(best));
  if (firmest === Tie.ambiguous) joint.doubt(field, best.reason ?? severalOwners(best.fragment ?? best.text));
  else if (rival) joint.doubt(field, conflict(best.fragment ?? best.text, rival.fragment ?? rival.text));
  else if (value instanceof Unreadable)
    joint.doubt(field, t(`"${clip(best.text)}": ${value.cause.en}`, `«${clip(best.text)}»: ${value.cause.uk}`));
  else setField(joint, field, entry);
  if (firmest > Tie.ambiguous) for (const offer of [best, ...others]) joint.restOn(offer.statement.annotation);
}
