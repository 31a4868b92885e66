// A mention → the size of the hole before reaming.

import { isToleranced } from "../../callouts/size.js";
import { MM_PER_INCH } from "../../common/numbers.js";
import { t } from "../../common/text.js";
import { LEAST_REAMABLE } from "../../subjects/taper-pin/contradictions.js";
import { Reach } from "../bounds.js";
import { nominalOf, printedSize, type SizeToken } from "../figures.js";
import { quoting, type Stated, Tie, undecided } from "../offer.js";
import type { Statement } from "../statement.js";
import { namedDrillIn } from "./holes.js";
import type { Mention } from "./mention.js";
import { isHoleFor, type Pin } from "./register.js";

/** In the old OST system A is the basic hole, and its classes end at 9, where ISO 286's A begins. */
const OST_CLASS = /^A[1-8]$/;
const NOT_ISO_286 = t(
  "has a class of the OST system, which is not read",
  "має поле допуску за системою ОСТ, якої не прочитано",
);

const followsDrill = (statement: Statement, token: SizeToken): boolean =>
  statement.wordBefore(token, "drill", Reach.object) !== undefined;

const isReamedSize = (statement: Statement, token: SizeToken): boolean =>
  !!statement.wordBefore(token, "ream", Reach.phrase) && !followsDrill(statement, token);

function suitsPin(statement: Statement, { size }: SizeToken, pin: Pin): boolean {
  if (size.nominal === undefined) return statement.whole.has("hole", "drill");
  return pin.diameter === undefined || isHoleFor(pin, size.nominal);
}

/** In a note, a size with no tolerance may only be naming the hole, so that the hole's own dimension beats it. */
function tieOf(statement: Statement, token: SizeToken): Tie {
  if (isToleranced(token.size)) return followsDrill(statement, token) ? Tie.explicit : Tie.byWords;
  return statement.isNumbered || statement.annotation.kind === "note" ? Tie.named : Tie.byPlace;
}

export const holeToPreDrill = (token: SizeToken, tie: Tie): Stated =>
  OST_CLASS.test(token.size.hole?.name ?? "")
    ? undecided("hole.preDrill", token, quoting(token.text, NOT_ISO_286))
    : printedSize("hole.preDrill", token, tie);

/** "#3 DRILL", "LETTER F DRILL", "DRILL 1/4": a size with no tolerance, which is not printed in the drawing's units. */
function namedDrills({ clauses }: Mention, pin: Pin): Stated[] {
  return clauses.flatMap((clause) => {
    const drill = namedDrillIn(clause);
    if (!drill || !isHoleFor(pin, drill.inches * MM_PER_INCH)) return [];
    const text = `Ø${drill.inches}${clause.statement.units === "in" ? "" : " in"}`;
    return { field: "hole.preDrill", text, fragment: drill.text, tie: Tie.named, isWorkedOut: true };
  });
}

/** The hole or the pin may be the wrong one, so no fix replaces the size. One that a reamer can enter is left to be quoted. */
const misdrilledHoles = ({ holes }: Mention, { diameter = 0 }: Pin): Stated[] =>
  holes
    .filter((token) => nominalOf(token) > diameter || nominalOf(token) < LEAST_REAMABLE * diameter)
    .map((token) => ({ ...holeToPreDrill(token, Tie.byWords), isWorkedOut: true }));

export function mentionToPreDrills(mention: Mention, pin: Pin): Stated[] {
  const { statement, holes } = mention;
  if (holes.length === 0) return namedDrills(mention, pin);
  if (mention.isMisdrilled) return misdrilledHoles(mention, pin);
  const own = holes.filter((token) => suitsPin(statement, token, pin));
  const drilled = own.filter((token) => !isReamedSize(statement, token));
  return (drilled.length > 0 ? drilled : own).map((token) => holeToPreDrill(token, tieOf(statement, token)));
}
