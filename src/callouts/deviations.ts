import { inMillimetres } from "../common/numbers.js";
import type { Deviations } from "../standards/iso286.js";
import { SIZE_WORDS } from "../words/notation.js";
import { type Cursor, lastDigit, NUMBER, sticky, toNumber } from "./cursor.js";

/** Deviations as printed, put in order. */
export interface Printed extends Deviations {
  readonly resolution: number;
  /** Stacked or structured with the upper one below the lower. */
  readonly reversed: boolean;
}

export const PLUS_MINUS = String.raw`(?:±|\+ ?/ ?-|\+-|\+_)`;

const SIGNED = `[+-] ?${NUMBER}`;
const ZERO = String.raw`0(?:[.,]0{1,6})?(?![.,]?\d)`;
const SYMMETRIC = sticky(`${PLUS_MINUS} {0,3}(${NUMBER})`);
const PAIR = sticky(
  String.raw`(${SIGNED}|${ZERO})(?:\s{0,3}([/^;…]|\.{3})?\s{0,3}(${SIGNED}|(?<!\d)${ZERO})| ?/ ?(${NUMBER}))`,
);
const SINGLE = sticky(`(\\+ ?${NUMBER}|-${NUMBER})`);
const OPEN = sticky(String.raw`\s{0,3}(\( {0,3})?`);
const CLOSE = sticky(String.raw`(?: ?(?:${SIZE_WORDS.millimetres}))? {0,3}\)`);
const WORD_FOLLOWS = sticky(String.raw` ?(?!${SIZE_WORDS.millimetres})[^\s)*,;.]`);

const signedValue = (text: string): number => toNumber(text.replace(" ", "")) + 0;

function takeFigures(cursor: Cursor, nominal: number): Printed | undefined {
  const symmetric = cursor.take(SYMMETRIC)?.[1];
  if (symmetric) {
    const half = toNumber(symmetric);
    return { upper: half, lower: 0 - half, resolution: lastDigit(symmetric), reversed: false };
  }
  const [, first, bar, signedSecond, bareSecond] = cursor.take(PAIR) ?? [];
  const second = signedSecond ?? bareSecond;
  if (first && second) {
    const [a, b] = [signedValue(first), signedValue(second)];
    const resolution = Math.min(lastDigit(first), lastDigit(second));
    return { upper: Math.max(a, b), lower: Math.min(a, b), resolution, reversed: bar === "^" && a < b };
  }
  const single = cursor.take(SINGLE)?.[1];
  if (!single) return undefined;
  const value = signedValue(single);
  // The hyphen of "Ø10-2 holes" is a dash.
  if (Number.isInteger(value) && value < 0 && (-value >= nominal || cursor.sees(WORD_FOLLOWS))) return undefined;
  return { upper: Math.max(value, 0), lower: Math.min(value, 0), resolution: lastDigit(single), reversed: false };
}

/** `±2`, `+0.2/-0.1`, `+0.2 -0.1`, `+0.058` alone, and any of them in brackets. */
export function takeDeviations(cursor: Cursor, nominal = Number.POSITIVE_INFINITY): Printed | undefined {
  return cursor.attempt(() => {
    const bracketed = cursor.take(OPEN)?.[1] !== undefined;
    const printed = takeFigures(cursor, nominal);
    return !bracketed || cursor.take(CLOSE) ? printed : undefined;
  });
}

export const scalePrinted = (printed: Printed, scale: number): Printed => ({
  upper: inMillimetres(printed.upper, printed.resolution, scale),
  lower: inMillimetres(printed.lower, printed.resolution, scale),
  resolution: printed.resolution * scale,
  reversed: printed.reversed,
});
