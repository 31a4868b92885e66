// Sizes that begin like something else in running text, and figures that only look like sizes.
import type { Units } from "../common/numbers.js";
import { TIMES_LETTERS } from "../words/notation.js";
import { Cursor, LETTER, NUMBER, sticky } from "./cursor.js";
import { isToleranced, type Size, takeSize } from "./size.js";

const NO_FIT_FOLLOWS = String.raw`(?![\d.,]{0,3} ?/ ?[a-z]{1,2}\d)`;
const RADIUS_SIGN = sticky(String.raw`S?R ?(?=\.?\d)${NO_FIT_FOLLOWS}`);
const PLAIN_RADIUS = sticky(`S?R${NO_FIT_FOLLOWS}${NUMBER}`);
// C7 to C13 are classes in use, so within a text they stay such.
const CHAMFER = sticky(
  String.raw`C${NO_FIT_FOLLOWS}(?:\d{1,2}[.,]\d+|[1-6]|(?<=^C)\d\d?$)(?![.,]?\d|[${LETTER}]| ?[±+])`,
);
const CODE = sticky(
  String.raw`(?:\d+(?:-\d+){2,}|\d{4,}-\d{2,}|\d{3}-\d\d|\d+-0\d+)(?![.,]?\d|/| ?(?:[µu]m|[×${TIMES_LETTERS}] ?\d))`,
);
// On a metric drawing: a sheet, a hole and its counterbore, or an inch size. Its first figure alone is none of them.
const DOUBTFUL_FRACTION = sticky(String.raw`(?:Ø? ?[13]/[24]|Ø ?1?[13579]/(?:8|16))(?![.,]?\d| ?(?:"|in\b))`, "i");
const COUNT_AT_START = sticky(String.raw`^(\d{1,2}) ?[×${TIMES_LETTERS}] ?(?=\.?\d)`);
const BEGINS_CLASS_X = sticky(String.raw`Ø? ?${NUMBER} ?[xX]\d\d?(?: ?/ ?[a-z]{1,2}\d| ?\(? ?[+-])`);
const SYMBOL = sticky(String.raw`[BCHLSbhlst](?=(?:\d{1,4}[.,]\d{1,6}|\d{3,4}) ?[±+*-])|[CLS](?=${NUMBER} ?±)`);
const OPENS_DUAL = /^\s{0,3}\[ ?$/;
const WIDEST_GAP = 5;
/** The two figures of a dual dimension differ by their rounding alone. */
const DUAL_APART = 0.02;

const ifToleranced = (size: Size | undefined): Size | undefined =>
  size?.nominal !== undefined && isToleranced(size) ? size : undefined;

/** `R1.5 +0.01/0`, whose R begins no class. */
export function takeTolerancedRadius(cursor: Cursor, units: Units): Size | undefined {
  const size = cursor.attempt(() => cursor.take(RADIUS_SIGN) && ifToleranced(takeSize(cursor, units, "dimension")));
  return size && { ...size, radius: true };
}

/** A radius or a chamfer without a tolerance, or a number of a part or a standard: `R14`, `C2`, `7200-0203`, `1361-73`. */
export const takeNonSize = (cursor: Cursor, units: Units): boolean =>
  [PLAIN_RADIUS, CHAMFER, CODE].some((one) => cursor.take(one)) ||
  (units === "mm" && cursor.take(DOUBTFUL_FRACTION) !== undefined);

/** The count of `6X35±0.1`, where `6X35` alone is a pin's or a bar's two sizes. */
export function takeCountOfSizes(cursor: Cursor, units: Units): number | undefined {
  return cursor.attempt(() => {
    const count = cursor.take(COUNT_AT_START)?.[1];
    const ahead = new Cursor(cursor.text, cursor.at);
    const size = count === undefined ? undefined : ifToleranced(takeSize(ahead, units));
    return size && !/\d/.test(ahead.text.slice(ahead.at)) ? Number(count) : undefined;
  });
}

/** `Ø40 x8 (+0.119/+0.080)` or `Ø40 X7/h6`, where `Ø40 x8` alone is a diameter and a depth. */
export const takeSizeOfClassX = (cursor: Cursor, units: Units): Size | undefined =>
  cursor.sees(BEGINS_CLASS_X) ? cursor.attempt(() => ifToleranced(takeSize(cursor, units))) : undefined;

/** How many letters at this place are a size's symbol, as in `h22,5±2` and `L100±0.5`, and so no class. */
export const symbolLength = (text: string, at: number): number => new Cursor(text, at).take(SYMBOL)?.[0].length ?? 0;

/** The 5 of a code such as `AB1.5` begins no figure. After a value that ends at `end`, the sign is punctuation. */
export const isDecimalPart = (text: string, at: number, end: number | undefined): boolean =>
  end !== at - 1 && at > 1 && /^\d[.,]\d/.test(text.slice(at - 2, at + 1));

/** The second half of `Ø.9843 [25 H7]`: the size before it, in the other units. `end` is where that one ends. */
export function takeDual(cursor: Cursor, units: Units, first: Size, end: number): Size | undefined {
  if (cursor.at - end > WIDEST_GAP || !OPENS_DUAL.test(cursor.text.slice(end, cursor.at))) return undefined;
  return cursor.attempt(() => {
    const other = units === "in" ? "mm" : "in";
    const size = takeSize(cursor, other);
    const isSame = Math.abs((size?.nominal ?? Number.NaN) / (first.nominal ?? Number.NaN) - 1) < DUAL_APART;
    return size && isSame ? { ...size, diameter: first.diameter, units: other } : undefined;
  });
}
