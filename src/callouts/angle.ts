import { denoise } from "../common/numbers.js";
import { UNIT_WORDS } from "../words/quantities.js";
import { type Cursor, lastDigit, NUMBER, readWhole, sticky, toNumber } from "./cursor.js";
import { PLUS_MINUS, type Printed } from "./deviations.js";

/** An angle in arc minutes. */
export interface Angle {
  nominal: number;
  resolution: number;
  printed?: Printed;
}

interface Figure {
  value: number;
  resolution: number;
}

const DEGREES = sticky(`(${NUMBER}) ?(?:°|${UNIT_WORDS.degrees})`, "i");
const MINUTES = sticky(` ?(${NUMBER}) ?'(?!')`);
const SECONDS = sticky(` ?(${NUMBER}) ?(?:"|'')`);
const BARE = sticky(NUMBER);
const ZERO = sticky(String.raw`0(?![\d.,°'"])`);
const SYMMETRIC = sticky(` ?${PLUS_MINUS} ?`);
const SIGN = sticky(" ?([+-])? ?");
const BAR = sticky(" ?([/^;])?");
const PARTS = [
  [DEGREES, 60],
  [MINUTES, 1],
  [SECONDS, 1 / 60],
] as const;

function takeFigure(cursor: Cursor, bareIsDegrees: boolean): Figure | undefined {
  let figure: Figure | undefined;
  for (const [pattern, minutes] of PARTS) {
    const text = cursor.take(pattern)?.[1];
    if (text)
      figure = { value: (figure?.value ?? 0) + toNumber(text) * minutes, resolution: lastDigit(text) * minutes };
  }
  if (figure) return figure;
  const bare = cursor.take(bareIsDegrees ? BARE : ZERO)?.[0];
  return bare ? { value: toNumber(bare) * 60, resolution: lastDigit(bare) * 60 } : undefined;
}

function takeSigned(cursor: Cursor, bareIsDegrees: boolean): number | undefined {
  return cursor.attempt(() => {
    const sign = cursor.take(SIGN)?.[1];
    const value = takeFigure(cursor, bareIsDegrees)?.value;
    if (value === undefined || (!sign && value !== 0)) return undefined;
    return sign === "-" ? 0 - value : value;
  });
}

function takeTolerance(cursor: Cursor, bareIsDegrees: boolean): Printed | undefined {
  const half = cursor.attempt(() => cursor.take(SYMMETRIC) && takeFigure(cursor, bareIsDegrees));
  if (half) return { upper: half.value, lower: 0 - half.value, resolution: 0, reversed: false };
  const first = takeSigned(cursor, bareIsDegrees);
  if (first === undefined) return undefined;
  let stacked = false;
  const second = cursor.attempt(() => {
    stacked = cursor.take(BAR)?.[1] === "^";
    return takeSigned(cursor, bareIsDegrees);
  });
  const other = second ?? 0;
  return {
    upper: Math.max(first, other),
    lower: Math.min(first, other),
    resolution: 0,
    reversed: stacked && first < other,
  };
}

/** `0°34'23" +2'/0`, `45°`. A bare number counts as degrees only in a field that is known to hold an angle. */
export function takeAngle(cursor: Cursor, bareIsDegrees = false): Angle | undefined {
  const figure = takeFigure(cursor, bareIsDegrees);
  if (!figure) return undefined;
  const printed = cursor.attempt(() => {
    const bracketed = cursor.take(/ ?\(/y);
    const tolerance = takeTolerance(cursor, bareIsDegrees);
    return !bracketed || cursor.take(/ ?\)/y) ? tolerance : undefined;
  });
  return { nominal: denoise(figure.value), resolution: figure.resolution, printed };
}

export const parseAngle = (text: string): Angle | undefined => readWhole(text, (cursor) => takeAngle(cursor, true));

/** The size of an angle tolerance, `5'10"` or `±5'`, in arc minutes. */
export const parseAngleTolerance = (text: string): number | undefined =>
  readWhole(text, (cursor) => {
    const band = cursor.sees(/[±+-]/y) ? takeTolerance(cursor, true) : undefined;
    return band ? Math.max(band.upper, -band.lower) : takeFigure(cursor, true)?.value;
  });
