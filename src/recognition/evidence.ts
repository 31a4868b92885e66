// What the recognisers are given, and where they put the joints and values that they find.
import type { Units } from "../common/numbers.js";
import type { JointIds } from "../subjects/declared.js";
import { Joint, type JointType } from "../subjects/joint.js";
import type { Fields } from "../subjects/value-kinds.js";
import { DOUBTFUL, type Offer, quoting, type Stated, Tie } from "./offer.js";
import { excuseGuesses, settleField } from "./settle.js";
import type { Statement } from "./statement.js";

/** Enough equally firm offers to list as evidence. As many again are kept if they differ, to show a conflict. */
const MOST_OFFERS = 10;

const isWorthKeeping = (kept: readonly Offer[], offer: Offer): boolean =>
  kept.length < MOST_OFFERS || (kept.length < 2 * MOST_OFFERS && kept.every(({ text }) => text !== offer.text));

export class Evidence {
  /** Statements that one recogniser has tied to a joint, for the next ones to leave alone. */
  readonly claimed = new Set<Statement>();
  /** Statements that bear on a joint, but could not be made use of. */
  readonly notUnderstood = new Set<Statement>();
  /** The fragments of each statement that offers have taken. */
  private readonly explained = new Map<Statement, Set<string | undefined>>();
  /** For each joint and field, the firmest offers so far. */
  private readonly offers = new Map<Joint, Map<string, Offer[]>>();
  /** For each type of joint and field, one offer that could be any such joint's. */
  private readonly openOffers = new Map<string, Map<string, Offer>>();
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
  tiedTo({ annotation }: Statement): Joint | undefined {
    return annotation.joint === undefined ? undefined : this.byId.get(annotation.joint);
  }

  isTiedToOtherThan({ name }: { name: string }, statement: Statement): boolean {
    return (this.tiedTo(statement)?.type.name ?? name) !== name;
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
  alias({ annotation: { joint: id } }: Statement, joint: Joint): void {
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, joint);
  }

  offer(joint: Joint, statement: Statement, stated: Stated): void {
    this.explain(statement, stated.fragment);
    const offer = statement.annotation.isDoubtful
      ? { ...stated, statement, tie: Tie.ambiguous, reason: quoting(statement.text, DOUBTFUL) }
      : { ...stated, statement };
    const fields = this.offers.get(joint) ?? new Map<string, Offer[]>();
    this.offers.set(joint, fields);
    const kept = fields.get(offer.field) ?? [];
    const firmest = kept[0]?.tie ?? -1;
    if (offer.tie > firmest) fields.set(offer.field, [offer]);
    else if (offer.tie === firmest && isWorthKeeping(kept, offer)) kept.push(offer);
  }

  /** A value that could be any joint's of that type. One for each field says so, however many notes and joints there are. */
  offerToAny({ name }: { name: string }, statement: Statement, stated: Stated): void {
    this.explain(statement, stated.fragment);
    const fields = this.openOffers.get(name) ?? new Map<string, Offer>();
    this.openOffers.set(name, fields.set(stated.field, { ...stated, statement, tie: Tie.ambiguous }));
  }

  explain(statement: Statement, fragment: string | undefined): void {
    this.explained.set(statement, (this.explained.get(statement) ?? new Set<string | undefined>()).add(fragment));
  }

  isExplained(statement: Statement, { text }: { text: string }): boolean {
    return this.explained.get(statement)?.has(text) ?? false;
  }

  hasOffer(joint: Joint, field: string, leastTie: Tie): boolean {
    return (this.offers.get(joint)?.get(field)?.[0]?.tie ?? -1) >= leastTie;
  }

  /** Puts the offered values into their fields. */
  settle(): void {
    for (const joint of this.openOffers.size > 0 ? this.joints : [])
      for (const offer of this.openOffers.get(joint.type.name)?.values() ?? [])
        this.offer(joint, offer.statement, offer);
    for (const [joint, fields] of this.offers) {
      for (const offers of fields.values()) settleField(joint, offers);
      joint.type.complete(joint);
      excuseGuesses(joint, fields);
    }
    this.offers.clear();
    this.openOffers.clear();
  }
}
