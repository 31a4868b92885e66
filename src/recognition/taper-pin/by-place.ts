// A roughness mark, or a leader's note, that stands at a pin hole's callout is that hole's.
import type { Annotation } from "../../common/drawing.js";
import { firstFew } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { hasClass, isDiameter } from "../figures.js";
import { figureToInterference, interferenceIn } from "../interference.js";
import { Callouts } from "../nearness.js";
import { printed, type Stated, Tie } from "../offer.js";
import type { Statement } from "../statement.js";
import { namesMate, namesOtherPart } from "./naming.js";
import type { Pin } from "./register.js";

/** The annotations that call out a pin's hole, with its pins. A cylindrical pin's hole has none. */
export type HoleCallouts = Map<Annotation, readonly Pin[]>;

/** A mark followed by (√) is the sheet's general roughness. */
const ALL_OTHER_SURFACES = /\(\s*[√✓]?\s*\)/;

/** Any dimension of a round surface, which a mark could be meant for. */
const isCallout = ({ annotation, whole, isNumbered }: Statement, holes: HoleCallouts): boolean =>
  !isNumbered &&
  (holes.has(annotation) ||
    whole.tokens("size").some((token) => isDiameter(token) || hasClass(token)) ||
    whole.tokens("other").length > 0);

function markToValues(statement: Statement): Stated[] {
  const { whole, annotation, text, isNumbered } = statement;
  if (isNumbered || annotation.joint || namesOtherPart(statement) || namesMate(statement)) return [];
  const marks = ALL_OTHER_SURFACES.test(text) ? [] : firstFew(whole.tokens("roughness"));
  const interference = annotation.leader && interferenceIn(whole);
  return [
    ...marks.map((mark) => printed("hole.roughness", mark)),
    ...(interference ? [figureToInterference(whole, interference, undefined)] : []),
  ];
}

export function offerMarksByPlace(unmentioning: readonly Statement[], holes: HoleCallouts, evidence: Evidence): void {
  if (![...holes.keys()].some(({ x }) => x !== undefined)) return;
  const rivals = evidence.statements.filter((statement) => isCallout(statement, holes));
  const callouts = new Callouts(
    rivals.map(({ annotation }) => annotation),
    evidence.units,
  );
  for (const statement of unmentioning.filter((one) => !isCallout(one, holes))) {
    const values = markToValues(statement);
    const near = values.length > 0 ? callouts.at(statement.annotation).map((callout) => holes.get(callout)) : [];
    const tie = near.every((pins) => pins && pins[0] === near[0]?.[0]) ? Tie.byPlace : Tie.ambiguous;
    for (const { joint } of new Set(near.flatMap((pins) => pins ?? [])))
      for (const stated of values) evidence.offer(joint, statement, { ...stated, tie });
  }
}
