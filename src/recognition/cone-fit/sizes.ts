// A statement → the diameters and slopes that it gives to the shaft's cone and to the hub's.
import type { TokenOf } from "../../callouts/scan.js";
import { isToleranced } from "../../callouts/size.js";
import { slopeOf } from "../../standards/cones.js";
import { SIDES, type Side } from "../../subjects/cone-fit/fields.js";
import { firstFew, Reach } from "../bounds.js";
import { isFit, printedSize, type SizeToken } from "../figures.js";
import { printed, type Stated } from "../offer.js";
import type { Clause, Statement } from "../statement.js";

type End = "large" | "small";

const ENDS = ["large", "small"] as const;
/** The end that can be measured, which a diameter is taken for when no word says. */
const USUAL_END = { shaft: "large", hub: "small" } as const;
/** An angle within this share of the taper's slope is the slope; the whole cone's angle is twice as large. */
const NEAR_SLOPE = 0.1;

/** The part that is named last before the offset, or else first in the clause. */
function sideAt(clause: Clause, offset: number): Side | undefined {
  const words = SIDES.flatMap((side) => clause.words(side).map(({ start }) => ({ side, start })));
  words.sort((a, b) => a.start - b.start);
  return (words.findLast(({ start }) => start < offset) ?? words[0])?.side;
}

function endOf(clause: Clause, token: SizeToken): End | undefined {
  const startOf = (end: End) => clause.statement.wordBefore(token, end, Reach.longPhrase)?.start ?? -1;
  const [large, small] = [startOf("large"), startOf("small")];
  if (large === small) return ENDS.find((end) => clause.has(end));
  return large > small ? "large" : "small";
}

function sizeToDiameter(clause: Clause, token: SizeToken, side: Side | undefined): Stated | undefined {
  const { statement } = clause;
  const end = endOf(clause, token);
  const isDiameter = token.size.diameter || (end && statement.wordBefore(token, "diameter", Reach.object));
  // In the note on pressing, a bare diameter only says which cone is meant.
  const onlyNamesCone = !end && !isToleranced(token.size) && statement.whole.has("press", "interference");
  if (!side || !isDiameter || isFit(token) || onlyNamesCone) return undefined;
  return printedSize(`${side}.${end ?? USUAL_END[side]}Diameter`, token);
}

const isSlope = (clause: Clause, { angle }: TokenOf<"angle">, taper: number | undefined): boolean =>
  clause.has("slope") || (taper !== undefined && Math.abs(angle.nominal / slopeOf(taper) - 1) < NEAR_SLOPE);

function clauseToSizes(clause: Clause, taper: number | undefined, earlier: Side | undefined): Stated[] {
  const sideOf = ({ start }: { start: number }) => sideAt(clause, start) ?? earlier;
  const slopes = firstFew(clause.tokens("angle")).filter((token) => sideOf(token) && isSlope(clause, token, taper));
  return [
    ...firstFew(clause.tokens("size")).flatMap((token) => sizeToDiameter(clause, token, sideOf(token)) ?? []),
    ...slopes.map((token) => printed(`${sideOf(token)}.angle`, token)),
  ];
}

export function statementToSizes({ clauses }: Statement, taper: number | undefined): Stated[] {
  // The last part that was named holds until another is.
  let side: Side | undefined;
  return clauses
    .filter((clause) => !clause.has("otherPart") || clause.has("taper", "shaft", "hub"))
    .flatMap((clause) => {
      const sizes = clauseToSizes(clause, taper, side);
      side = sideAt(clause, clause.end) ?? side;
      return sizes;
    });
}
