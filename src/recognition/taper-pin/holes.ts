// A clause → the sizes in it that can be a pin's hole.
import { pinSize } from "../../callouts/designation.js";
import { findNamedDrill, type NamedDrill } from "../../callouts/drill.js";
import type { Token, TokenOf } from "../../callouts/scan.js";
import { Reach } from "../bounds.js";
import { nominalOf, type SizeToken } from "../figures.js";
import type { Clause, Statement } from "../statement.js";

/** The standards end at Ø50, and a hole may be drawn somewhat over its pin; mm. */
export const LARGEST_PIN = 60;
/** The standards begin at Ø0.6, so a smaller figure beside "drill" is a tolerance or an allowance; mm. */
const SMALLEST_HOLE = 0.5;
const SHAFT_HALF_OF_FIT = / ?\/? ?\p{Ll}{1,2}\d{1,2}(?: ?\(.*)?$/u;

/** A pin's hole may be called out as a fit, of which the hole's class is the one to make. */
function fitToHole(token: SizeToken): SizeToken {
  if (!token.size.hole || !token.size.shaft) return token;
  return { ...token, text: token.text.replace(SHAFT_HALF_OF_FIT, ""), size: { ...token.size, shaft: undefined } };
}

/** "2 отв. Ø10×45 під штифт" gives the hole's diameter and depth, not the pin's size. */
export const isHoleWithDepth = (statement: Statement, token: Token): boolean =>
  token.text.startsWith("Ø") &&
  !statement.wordBefore(token, "pin", Reach.modifier) &&
  Boolean(statement.wordBefore(token, ["hole", "drill"]) ?? statement.wordAfter(token, "depth"));

function productToHole({ units }: Statement, { product, start, end }: TokenOf<"product">): SizeToken {
  const nominal = pinSize(product, undefined, units).diameter;
  const size = { nominal, resolution: 1, diameter: true, reference: false, hasUnit: false };
  return { kind: "size", start, end, text: `Ø${product.first}`, size };
}

function isCounterboreOrDepth(statement: Statement, token: SizeToken): boolean {
  const { diameter, hole } = token.size;
  return Boolean(
    statement.wordBefore(token, "counterbore", Reach.modifier) ??
      statement.wordAfter(token, "counterbore") ??
      statement.wordBefore(token, "depth") ??
      (!diameter && !hole && statement.wordAfter(token, "depth")),
  );
}

/** "DRILL 9.8", "9.8 DRILL". A figure with deviations is surely a size, so it may stand further from its word. */
function isNamedAsHole(statement: Statement, token: SizeToken): boolean {
  if (nominalOf(token) <= SMALLEST_HOLE) return false;
  const before = token.size.printed
    ? statement.wordBefore(token, ["drill", "hole"], Reach.object)
    : statement.wordBefore(token, "drill", Reach.modifier);
  return Boolean(before ?? statement.wordAfter(token, "drill"));
}

function canBeHole(statement: Statement, token: SizeToken): boolean {
  const { diameter, hole, shaft } = token.size;
  if (shaft || nominalOf(token) > LARGEST_PIN || isCounterboreOrDepth(statement, token)) return false;
  return diameter || hole !== undefined || isNamedAsHole(statement, token);
}

export const namedDrillIn = (clause: Clause): NamedDrill | undefined =>
  clause.has("drill") ? findNamedDrill(clause.statement.plain.slice(clause.start, clause.end)) : undefined;

/** "Ø10", "10H10", "H10", "DRILL 9.8". */
export function clauseToHoles(clause: Clause): SizeToken[] {
  const { statement } = clause;
  const sizes = statement.whole.has("pin") ? clause.tokens("size").map(fitToHole) : clause.tokens("size");
  const withDepth = clause.tokens("product").filter((token) => isHoleWithDepth(statement, token));
  return [
    ...sizes.filter((token) => canBeHole(statement, token)),
    ...withDepth.map((token) => productToHole(statement, token)),
  ];
}
