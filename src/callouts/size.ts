import { denoise, inMillimetres, MM_PER_INCH, type Units } from "../common/numbers.js";
import { classLimits, type Deviations } from "../standards/iso286.js";
import { SIZE_WORDS, TIMES_LETTERS } from "../words/notation.js";
import { type Cursor, LETTER, lastDigit, NUMBER, readWhole, sticky, takeLengthUnit, toNumber } from "./cursor.js";
import { type Printed, scalePrinted, takeDeviations } from "./deviations.js";
import { type Classes, takeClasses } from "./tolerance-class.js";

/** A linear size with whatever tolerance is printed beside it, in mm. */
export interface Size extends Classes {
  /** Absent in a bare class or fit, such as `H7/k6`. */
  nominal?: number;
  /** The place value of the nominal's last printed digit. */
  resolution: number;
  diameter: boolean;
  reference: boolean;
  hasUnit: boolean;
  /** Deviations printed without a class. Limits count from their midpoint. */
  printed?: Printed;
  fromLimits?: boolean;
}

type SizeWithNominal = Size & { nominal: number };

const COUNT = sticky(String.raw`\d{1,4} ?(?:[×${TIMES_LETTERS}] ?(?=Ø|DIA)|(?:${SIZE_WORDS.holes})\.? ?)`, "i");
const OPEN = sticky(String.raw`\( ?`);
const CLOSE = sticky(String.raw` ?\)`);
const DIAMETER = sticky(String.raw`(?:Ø|DIA\.?) {0,3}`, "i");
const DIAMETER_AFTER = sticky(String.raw` {0,3}DIA(?:METER)?\b(?!\.? *\.?\d)`, "i");
const FRACTION = sticky(String.raw`(?:(\d{1,3})[ -])?(\d{1,2})/(2|4|8|16|32|64)(?![\d.,])`);
const FIGURE = sticky(NUMBER);
const RANGE = sticky(String.raw` {0,3}(…|\.{2,3}|÷|~|${SIZE_WORDS.to}|-|/|\^) {0,3}(${NUMBER})`, "i");
const BETWEEN = sticky(
  String.raw`(?<=(?:${SIZE_WORDS.between}) [\d.,]{1,12}(?: ?\S{1,3})?) (${SIZE_WORDS.and}) (${NUMBER})`,
  "i",
);
const REFERENCE = sticky(String.raw` ?(?:\*{1,3}(?!\d)|\(?REF\b\.?\)?)`, "i");
const WORD_GOES_ON = sticky(`[${LETTER}\\d]`);
const DEPTH_OR_WORD = sticky(`[${TIMES_LETTERS}]|[${LETTER}]{3}`);

function takeFigure(cursor: Cursor, units: Units): { value: number; resolution: number } | undefined {
  const fraction = cursor.attempt(() => {
    const match = cursor.take(FRACTION);
    const isInch = units === "in" || cursor.sees(/ ?(?:"|in\b)/iy);
    return isInch && Number(match?.[2]) < Number(match?.[3]) ? match : undefined;
  });
  if (fraction)
    return { value: Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]), resolution: 0.001 };
  const figure = cursor.take(FIGURE)?.[0];
  return figure === undefined ? undefined : { value: toNumber(figure), resolution: lastDigit(figure) };
}

/** The second figure of limits such as `9.6…10.4`. A hyphen before a smaller figure is a deviation's sign instead. */
function takeOtherLimit(cursor: Cursor, first: number): { value: number; reversed: boolean } | undefined {
  return cursor.attempt(() => {
    const [, joiner, figure = ""] = cursor.take(RANGE) ?? cursor.take(BETWEEN) ?? [];
    const value = toNumber(figure);
    if (!joiner || (joiner === "-" && (value <= first || (first >= 1 && value > first * 4)))) return undefined;
    if (joiner === "/" && !(/[.,]/.test(figure) && value > first / 5 && value < first * 5)) return undefined;
    return { value, reversed: joiner === "^" && value < first };
  });
}

function takeBareClasses(cursor: Cursor, scale: number): Size | undefined {
  const classes = takeClasses(cursor, scale, false);
  return classes && { ...classes, resolution: 0, diameter: false, reference: false, hasUnit: false };
}

export function takeSize(cursor: Cursor, units: Units): Size | undefined {
  const drawingScale = units === "in" ? MM_PER_INCH : 1;
  return cursor.attempt(() => {
    const bracketed = cursor.take(OPEN) !== undefined;
    let diameter = cursor.take(DIAMETER) !== undefined;
    const figure = takeFigure(cursor, units);
    if (!figure) return bracketed || diameter ? undefined : takeBareClasses(cursor, drawingScale);
    const unit = takeLengthUnit(cursor, units);
    let starred = cursor.take(REFERENCE) !== undefined;
    const otherLimit = takeOtherLimit(cursor, figure.value);
    const classes = otherLimit ? undefined : takeClasses(cursor, unit ?? drawingScale, diameter);
    const deviations = otherLimit || classes ? undefined : takeDeviations(cursor, figure.value);
    const lastUnit = takeLengthUnit(cursor, units);
    diameter = cursor.take(DIAMETER_AFTER) !== undefined || diameter;
    starred = cursor.take(REFERENCE) !== undefined || starred;
    if (bracketed && !cursor.take(CLOSE)) return undefined;
    if (cursor.sees(WORD_GOES_ON) && !(diameter && cursor.sees(DEPTH_OR_WORD))) return undefined;

    // In "Ø10 +58 µm" the microns are the deviation's alone.
    const scale = unit ?? (diameter && lastUnit === 0.001 ? undefined : lastUnit) ?? drawingScale;
    const size: Size = {
      nominal: inMillimetres(figure.value, figure.resolution, scale),
      resolution: figure.resolution * scale,
      diameter,
      reference: bracketed || starred,
      hasUnit: (unit ?? lastUnit) !== undefined,
      ...classes,
    };
    if (deviations) size.printed = scalePrinted(deviations, lastUnit ?? scale);
    if (otherLimit) {
      const [first, second] = [figure.value * scale, otherLimit.value * (lastUnit ?? scale)];
      const half = denoise(Math.abs(second - first) / 2);
      size.nominal = denoise((first + second) / 2);
      size.printed = { upper: half, lower: -half, resolution: size.resolution, reversed: otherLimit.reversed };
      size.fromLimits = true;
    }
    return size;
  });
}

/** A whole text as one size, with or without a count of holes before it. */
export const parseSize = (text: string, units: Units): Size | undefined =>
  readWhole(text, (cursor) => {
    cursor.take(COUNT);
    return takeSize(cursor, units);
  });

const hasNominal = (size: Size | undefined): size is SizeWithNominal => size?.nominal !== undefined;

export const isToleranced = (size: Size): boolean =>
  (size.printed ?? size.hole ?? size.shaft ?? size.misordered) !== undefined;

/** The deviations of one part's size: those of its class, or else the printed ones. */
export function deviationsOf(size: Size | undefined): Deviations | undefined {
  if (!hasNominal(size) || (size.hole && size.shaft)) return undefined;
  const named = size.hole ?? size.shaft;
  return named ? classLimits(named.name, size.nominal) : size.printed;
}

/** The largest size that the callout allows. */
export function largestOf(size: Size | undefined): number | undefined {
  if (!hasNominal(size)) return undefined;
  if (!isToleranced(size)) return size.nominal;
  const deviations = deviationsOf(size);
  return deviations && denoise(size.nominal + deviations.upper);
}

/** The width of the size's tolerance zone. */
export function toleranceOf(size: Size | undefined): number | undefined {
  const deviations = deviationsOf(size);
  return deviations && deviations.upper - deviations.lower;
}
