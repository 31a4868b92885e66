import { MM_PER_INCH, type Units } from "../common/numbers.js";
import { type Cursor, lastDigit, NUMBER, sticky, takeLengthUnit, toNumber } from "./cursor.js";

/** A number as printed, before it is known what it is measured in. */
export interface Figure {
  value: number;
  /** The place value of its last digit. */
  resolution: number;
  /** Millimetres in the unit that it carries itself. */
  unit?: number;
}

export const MICRON = 0.001;

const DECIMAL = sticky(NUMBER);
const FRACTION = sticky(String.raw`(?:([1-9]\d{0,2})[ -])?(\d{1,2})/(2|4|8|16|32|64)(?![.,]?\d)`);
const INCH_MARK = sticky(String.raw` ?(?:"|in\b)`, "i");
/** A fraction of an inch is exact; tables print it to thousandths. */
const FRACTION_RESOLUTION = 0.001;
/** On a metric drawing 1/2 may be a sheet, but an odd number of eighths or finer is an inch size anywhere. */
const LEAST_INCH_ONLY_DENOMINATOR = 8;

function takeFraction(cursor: Cursor, units: Units): Figure | undefined {
  return cursor.attempt(() => {
    const [, whole = 0, above, below] = cursor.take(FRACTION) ?? [];
    const [numerator, denominator] = [Number(above), Number(below)];
    if (!(numerator < denominator)) return undefined;
    const figure = { value: Number(whole) + numerator / denominator, resolution: FRACTION_RESOLUTION };
    if (units === "in" || cursor.sees(INCH_MARK)) return figure;
    const isInchOnly = denominator >= LEAST_INCH_ONLY_DENOMINATOR && numerator % 2 === 1;
    return isInchOnly ? { ...figure, unit: MM_PER_INCH } : undefined;
  });
}

function takeDecimal(cursor: Cursor): Figure | undefined {
  const digits = cursor.take(DECIMAL)?.[0];
  return digits === undefined ? undefined : { value: toNumber(digits), resolution: lastDigit(digits) };
}

/** `22,5`, `.250`, `1 1/2`, each with the unit that follows it. */
export function takeFigure(cursor: Cursor, units: Units): Figure | undefined {
  const figure = takeFraction(cursor, units) ?? takeDecimal(cursor);
  if (figure) figure.unit = takeLengthUnit(cursor, units) ?? figure.unit;
  return figure;
}

export const isWhole = ({ resolution }: Pick<Figure, "resolution">): boolean => resolution === 1;
