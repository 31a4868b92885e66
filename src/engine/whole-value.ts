// Whether a fragment of an annotation is a whole value, and what of its spelling a new value keeps.
import { Cursor, takeLengthUnit, unifySigns } from "../callouts/cursor.js";
import { COUNT } from "../callouts/size.js";
import { unitName } from "../callouts/write.js";
import type { Units } from "../common/numbers.js";
import { soleOccurrence } from "../readers/change.js";
import { findWords } from "../words/index.js";

// The rest of a fraction or a range, a tolerance that was not read, a percentage, the other half of a dual dimension.
const GOES_ON = /^(?: ?(?:[/…~÷^]|\.\.) ?[Ø.]?\d|-[Ø.]?\d| {0,3}(?:[±+%‰°[]|- ?0?[.,]\d))/;
const BEGAN_EARLIER = /(?:\d ?(?:[/…~÷^]|\.\.) ?|\d-|[±<>≤≥≈~[#] ?|[<>]= ?)$/;
/** A qualifier this many characters from a figure is about that figure. */
const QUALIFIER_REACH = 2;
/** Enough of the text on either side to hold the longest qualifier. */
const CONTEXT = 30;
const ROUGHNESS_SIGN = /^[√✓] ?/;
const ROUGHNESS_MAXIMUM = /max/i;
const PLAIN_FIGURE = /^[\d.]+$/;

export const isRoughness = (value: string): boolean => /^R[az]\b/.test(value);

function isQualified(before: string, after: string): boolean {
  const [last, first] = [findWords(before, "figureQualifier").at(-1), findWords(after, "figureQualifier")[0]];
  const isBefore = last !== undefined && before.length - last.end <= QUALIFIER_REACH;
  return isBefore || (first !== undefined && /^[ (]{0,2}$/.test(after.slice(0, first.start)));
}

/**
 * It stands in the text once, and nothing beside it belongs to it. A roughness is a bound in itself,
 * so "not over Ra 1.6" is whole, while "not over 0.05" is not.
 */
export function isWholeValue(text: string, fragment: string, isBound: boolean): boolean {
  const at = soleOccurrence(text, fragment);
  if (at === undefined) return false;
  const before = unifySigns(text.slice(Math.max(0, at - CONTEXT), at));
  const after = unifySigns(text.slice(at + fragment.length, at + fragment.length + CONTEXT));
  if (GOES_ON.test(after)) return false;
  return isBound || !(BEGAN_EARLIER.test(before) || isQualified(before, after));
}

/** The new value with what the old one says besides: a count of holes, a roughness's sign and its "max". */
export function withMarksOf(old: string, value: string): string {
  const lead = new Cursor(unifySigns(old)).take(COUNT) ?? ROUGHNESS_SIGN.exec(old);
  const tail = isRoughness(value) ? ROUGHNESS_MAXIMUM.exec(old)?.[0] : undefined;
  return old.slice(0, lead?.[0].length ?? 0) + value + (tail ? ` ${tail}` : "");
}

/** In a sentence, a bare figure in place of "50 µm" would be read as microns still, so it names the drawing's unit. */
export function withUnitLike(old: string, value: string, units: Units): string {
  const text = unifySigns(old);
  const hasUnit = takeLengthUnit(new Cursor(text, text.search(/(?<=\d)\D*$/)), units) !== undefined;
  return hasUnit && PLAIN_FIGURE.test(value) ? `${value} ${unitName(units, old)}` : value;
}
