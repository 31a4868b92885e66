import { inMillimetres, type Units } from "../common/numbers.js";
import type { Deviations } from "../standards/iso286.js";
import { type Cursor, sticky, takeLengthUnit } from "./cursor.js";
import { type Figure, isWhole, takeFigure } from "./figure.js";

/** Deviations as printed, put in order. */
export interface Printed extends Deviations {
  readonly resolution: number;
  /** Stacked or structured with the upper one below the lower. */
  readonly reversed: boolean;
  /** Millimetres in the unit printed with them, until `scalePrinted` has applied it. */
  readonly unit?: number;
}

export const PLUS_MINUS = String.raw`(?:±|\+ ?/ ?-|\+-|\+_)`;

const OPEN = sticky(String.raw`\s{0,3}(\( {0,3})?(?=[±+.\d-])`);
const CLOSE = sticky(String.raw` {0,3}\)`);
const SYMMETRIC = sticky(`${PLUS_MINUS} {0,3}`);
const SIGN = sticky("[+-] ?");
const BAR = sticky(String.raw`\s{0,3}([/^;…]|\.{3})?\s{0,3}`);
const LIMITS_BAR = sticky(String.raw` {0,3}([/^…÷-]|\.{2,3}) {0,3}`);
const WORD_FOLLOWS = sticky(String.raw` ?[^\s)*,;.]`);

/** A larger whole number after a hyphen is a year or part of a code. */
const LARGEST_WHOLE_DEVIATION = 10;

/** The limits of the coarsest classes stay within this share of their size, and no deviation comes as near it. */
const LIMIT_FROM_NOMINAL = 0.25;
/** The two deviations of a class in use differ by more than this ratio; two limits of a size do not. */
const CLOSEST_DEVIATIONS = 0.95;

interface Deviation extends Figure {
  /** As printed, with any space after it. */
  sign: string;
}

function takeDeviation(cursor: Cursor, units: Units): Deviation | undefined {
  return cursor.attempt(() => {
    const sign = cursor.take(SIGN)?.[0] ?? "";
    const figure = takeFigure(cursor, units);
    return figure && { ...figure, value: sign.startsWith("-") ? 0 - figure.value : figure.value, sign };
  });
}

const isSignedOrZero = ({ sign, value }: Deviation): boolean => sign !== "" || value === 0;

/** A unit that only one of the two carries is that of both. */
function pairOf(first: Figure, second: Figure, bar?: string): Printed {
  const unit = second.unit ?? first.unit;
  const factor = first.unit && unit ? first.unit / unit : 1;
  const [top, bottom] = [first.value * factor, second.value];
  return {
    upper: Math.max(top, bottom),
    lower: Math.min(top, bottom),
    resolution: Math.min(first.resolution * factor, second.resolution),
    reversed: bar === "^" && top < bottom,
    unit,
  };
}

function takePair(cursor: Cursor, first: Deviation, units: Units): Printed | undefined {
  return cursor.attempt(() => {
    const bar = cursor.take(BAR)?.[1];
    const second = takeDeviation(cursor, units);
    return second && (isSignedOrZero(second) || bar === "/") ? pairOf(first, second, bar) : undefined;
  });
}

/** The hyphens of "Ø10 - 2 отв.", "Ø10-2 holes" and "1361-73" are no minus signs. */
function isDash(cursor: Cursor, { sign, value, unit }: Deviation, nominal: number): boolean {
  if (sign !== "-") return sign === "- ";
  if (!Number.isInteger(value) || unit) return false;
  return -value >= nominal || -value > LARGEST_WHOLE_DEVIATION || cursor.sees(WORD_FOLLOWS);
}

function takeSigned(cursor: Cursor, units: Units, nominal: number): Printed | undefined {
  if (cursor.take(SYMMETRIC)) {
    const half = takeFigure(cursor, units);
    return half && pairOf(half, { ...half, value: 0 - half.value });
  }
  const first = takeDeviation(cursor, units);
  if (!first || !isSignedOrZero(first)) return undefined;
  const pair = takePair(cursor, first, units);
  if (pair || first.sign === "" || isDash(cursor, first, nominal)) return pair;
  return pairOf(first, { ...first, value: 0 });
}

export const areLimitsOf = ({ upper, lower }: Deviations, nominal: number): boolean =>
  Math.max(upper - nominal, nominal - lower) < LIMIT_FROM_NOMINAL * nominal;

/** Other pairs stand beside a class too: a roughness of 1.6/3.2, or its limits in inches, 0.3937/0.3943. */
const couldBeDeviations = ({ upper, lower }: Deviations): boolean =>
  lower <= 0 || (upper < 1 && lower < CLOSEST_DEVIATIONS * upper);

/** `0.033/0` or `40.000-40.039`. Whole numbers could be anything, unless brackets tie them to the class. */
function takeUnsigned(cursor: Cursor, units: Units, nominal: number, isBracketed: boolean): Printed | undefined {
  const first = takeFigure(cursor, units);
  if (!first || (isWhole(first) && !isBracketed)) return undefined;
  const bar = cursor.take(LIMITS_BAR)?.[1];
  const second = bar === undefined ? undefined : takeDeviation(cursor, units);
  // "0.033 -0.010" is two deviations, and "40.000-40.039" two limits.
  if (!second || (bar === "-" && second.value < first.value / 2)) return undefined;
  const pair = pairOf(first, second, bar);
  return areLimitsOf(pair, nominal) || couldBeDeviations(pair) ? pair : undefined;
}

function inBracketsOrNot(
  cursor: Cursor,
  units: Units,
  take: (isBracketed: boolean) => Printed | undefined,
): Printed | undefined {
  return cursor.attempt(() => {
    const opening = cursor.take(OPEN);
    const isBracketed = opening?.[1] !== undefined;
    const printed = opening && take(isBracketed);
    if (!printed || !isBracketed) return printed;
    return cursor.take(CLOSE) && { ...printed, unit: printed.unit ?? takeLengthUnit(cursor, units) };
  });
}

/** `±2`, `+0.2/-0.1`, `+0.2 -0.1`, `+0.058` alone, `±1/64`, `+21/0 µm`, and any of them in brackets. */
export const takeDeviations = (cursor: Cursor, units: Units, nominal = Number.POSITIVE_INFINITY) =>
  inBracketsOrNot(cursor, units, () => takeSigned(cursor, units, nominal));

/** What follows a class: its deviations, whose plus signs may be left out there, or its limits. */
export const takeClassFigures = (cursor: Cursor, units: Units, nominal = Number.NaN): Printed | undefined =>
  takeDeviations(cursor, units) ??
  inBracketsOrNot(cursor, units, (isBracketed) => takeUnsigned(cursor, units, nominal, isBracketed));

/** In mm. `scale` is for deviations that carry no unit of their own. */
export function scalePrinted({ upper, lower, resolution, reversed, unit }: Printed, scale: number): Printed {
  const factor = unit ?? scale;
  return {
    upper: inMillimetres(upper, resolution, factor),
    lower: inMillimetres(lower, resolution, factor),
    resolution: resolution * factor,
    reversed,
  };
}
