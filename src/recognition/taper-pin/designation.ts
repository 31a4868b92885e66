// A clause → what it says of which pin it means: standard, size and item number.
import { type Designation, pinSize } from "../../callouts/designation.js";
import type { TokenOf } from "../../callouts/scan.js";
import { INCH_PIN_STANDARD, isOtherPinStandard, pinFamily } from "../../standards/pins.js";
import { hasCyrillic } from "../../words/notation.js";
import { Reach } from "../bounds.js";
import { nominalOf, type SizeToken } from "../figures.js";
import type { Clause, Statement } from "../statement.js";
import type { Glossary } from "./glossary.js";
import { isHoleWithDepth, LARGEST_PIN } from "./holes.js";

export interface PrintedDesignation extends Designation {
  /** The text of the pin's size. */
  fragment?: string;
  standardFragment?: string;
}

const standardIn = (clause: Clause): TokenOf<"standard"> | undefined =>
  clause.tokens("standard").find(({ standard }) => pinFamily(standard) ?? isOtherPinStandard(standard));

const productIn = (clause: Clause): TokenOf<"product"> | undefined =>
  clause.tokens("product").find((token) => !isHoleWithDepth(clause.statement, token));

/** Drills have numbers too: "#3 DRILL", "DRILL NO. 1 FOR PIN"; but not "DRILL #4 TAPER PIN HOLE". */
function isDrillNumber(statement: Statement, token: TokenOf<"numbered-pin">): boolean {
  const precedesPin = statement.wordAfter(token, "pin", Reach.modifier) && !statement.wordAfter(token, "purpose");
  return !precedesPin && !statement.wordBefore(token, "pin") && !!statement.wordBeside(token, "drill");
}

/** "#4". In Cyrillic text a number is an item's, and on a metric sheet "size 4" is millimetres. */
function inchPinIn(clause: Clause, standard = INCH_PIN_STANDARD): PrintedDesignation | undefined {
  const { statement } = clause;
  const token = clause.tokens("numbered-pin").find((one) => !isDrillNumber(statement, one));
  if (!token || standard !== INCH_PIN_STANDARD || productIn(clause) || hasCyrillic(statement.textAt(clause)))
    return undefined;
  if (statement.units === "mm" && statement.means(token, "sizeNumber")) return undefined;
  return { ...token.pin, fragment: token.text };
}

/** "10×70": a pin is longer than it is thick. */
function diameterAndLengthIn(clause: Clause, standard: string | undefined): PrintedDesignation | undefined {
  const token = productIn(clause);
  const { diameter = 0, length = 0 } = token ? pinSize(token.product, standard, clause.statement.units) : {};
  return diameter > 0 && diameter <= LARGEST_PIN && length > diameter
    ? { diameter, length, fragment: token?.text }
    : undefined;
}

/** "Pin Ø10" and "for Ø10 pins", as against "Ø10 for pins" and "pin hole Ø10". */
function isPinsOwnDiameter(statement: Statement, token: SizeToken): boolean {
  const { diameter, hole, shaft, printed } = token.size;
  if (!diameter || hole || nominalOf(token) <= 0 || nominalOf(token) > LARGEST_PIN) return false;
  const followsPin = statement.wordBefore(token, "pin", Reach.modifier);
  if (!followsPin && statement.wordAfter(token, "purpose", Reach.object)) return false;
  if (shaft || !statement.whole.has("hole", "drill", "ream")) return true;
  if (printed) return false;
  if (followsPin) return !statement.wordBefore(token, ["hole", "drill"]);
  return (
    !!statement.wordBefore(token, "purpose", Reach.modifier) && !!statement.wordAfter(token, "pin", Reach.modifier)
  );
}

function diameterIn(clause: Clause): PrintedDesignation {
  const sizes = clause.has("pin") ? clause.tokens("size") : [];
  const own = sizes.find((token) => isPinsOwnDiameter(clause.statement, token));
  return { diameter: own?.size.nominal, fragment: own?.text };
}

/** `earlierStandard` is one that the clauses before have named. */
export function clauseToDesignation(clause: Clause, earlierStandard: string | undefined): PrintedDesignation {
  const { standard, text: standardFragment } = standardIn(clause) ?? {};
  const known = standard ?? earlierStandard;
  return {
    standard,
    standardFragment,
    ...(inchPinIn(clause, known) ?? diameterAndLengthIn(clause, known) ?? diameterIn(clause)),
  };
}

/** "Pins item 7" and "item 7 pins", as against "pins in item 7" and "item 7 for pins". */
function standsByPin(statement: Statement, item: TokenOf<"item">): boolean {
  const follows = statement.wordBefore(item, "pin", Reach.modifier) && !statement.wordBefore(item, "within");
  const precedes =
    statement.wordAfter(item, "pin", Reach.modifier) && !statement.wordAfter(item, ["purpose", "within"]);
  return Boolean(follows || precedes);
}

/** The item numbers that are the pin's. The parts list decides; without it, the word beside the number. */
export function clauseToPositions(clause: Clause, glossary: Glossary): string[] {
  return clause.tokens("item").flatMap((item) => {
    const byWords = standsByPin(clause.statement, item) ? "pin" : "other";
    return item.positions.filter((position) => (glossary.item(position) ?? byWords) === "pin");
  });
}
