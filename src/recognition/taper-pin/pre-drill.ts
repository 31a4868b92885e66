// A mention → the size of the hole before reaming.

import { findNamedDrill } from "../../callouts/drill.js";
import { isToleranced } from "../../callouts/size.js";
import { MM_PER_INCH } from "../../common/numbers.js";
import { t } from "../../common/text.js";
import { Reach } from "../bounds.js";
import { printedSize, type SizeToken } from "../figures.js";
import { quoting, type Stated, Tie, undecided } from "../offer.js";
import type { Statement } from "../statement.js";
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

/** "#3 DRILL", "DRILL NO. 1", "LETTER F DRILL": a size with no tolerance, which only the table turns into a figure. */
function namedDrills({ statement, clauses }: Mention, pin: Pin): Stated[] {
  const drills = statement.units === "in" ? clauses.filter((clause) => clause.has("drill")) : [];
  return drills.flatMap((clause) => {
    const { text = "", inches = 0 } = findNamedDrill(statement.textAt(clause)) ?? {};
    const stated = { field: "hole.preDrill", text: `Ø${inches}`, fragment: text, tie: Tie.named, isWorkedOut: true };
    return isHoleFor(pin, inches * MM_PER_INCH) ? stated : [];
  });
}

export function mentionToPreDrills(mention: Mention, pin: Pin): Stated[] {
  const { statement, holes } = mention;
  if (holes.length === 0) return namedDrills(mention, pin);
  const own = holes.filter((token) => suitsPin(statement, token, pin));
  const drilled = own.filter((token) => !isReamedSize(statement, token));
  return (drilled.length > 0 ? drilled : own).map((token) => holeToPreDrill(token, tieOf(statement, token)));
}
