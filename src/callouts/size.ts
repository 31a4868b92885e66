import { denoise, inMillimetres, MM_PER_INCH, type Units } from "../common/numbers.js";
import { classLimits, type Deviations } from "../standards/iso286.js";
import { SIZE_WORDS, TIMES_LETTERS } from "../words/notation.js";
import { type Cursor, LETTER, readWhole, sticky, takeLengthUnit } from "./cursor.js";
import { type Printed, scalePrinted } from "./deviations.js";
import { type Figure, MICRON, takeFigure } from "./figure.js";
import { classInMillimetres, type Tolerance, takeTolerance } from "./tolerance.js";
import { type Classes, classesOf, mapClasses, takeClasses } from "./tolerance-class.js";

/** A linear size with whatever tolerance is printed beside it, in mm. */
export interface Size extends Classes {
  /** Absent in a bare class or fit, such as `H7/k6`. */
  nominal?: number;
  /** The place value of the nominal's last printed digit. */
  resolution: number;
  diameter: boolean;
  radius?: boolean;
  reference: boolean;
  /** A diameter with an upper limit alone: `Ø10.05 MAX`. */
  isMaximum?: boolean;
  hasUnit: boolean;
  /** Set where it is printed in other units than its drawing's. */
  units?: Units;
  /** Deviations printed without a class. Limits count from their midpoint. */
  printed?: Printed;
  fromLimits?: boolean;
}

type SizeWithNominal = Size & { nominal: number };

/** A `dimension` is never itself in microns; an `amount`, such as an interference or a coating, may be. */
export type Measure = "dimension" | "amount";

export const COUNT = sticky(String.raw`\d{1,4} ?(?:[×${TIMES_LETTERS}] ?(?=Ø|DIA)|(?:${SIZE_WORDS.holes})\.? ?)`, "i");
const OPEN = sticky(String.raw`\( ?`);
const CLOSE = sticky(String.raw` ?\)`);
const DIAMETER = sticky(String.raw`(?:Ø|DIA\.?) {0,3}`, "i");
const DIAMETER_AFTER = sticky(String.raw` {0,3}DIA(?:METER)?\b(?!\.? *\.?\d)`, "i");
const REFERENCE = sticky(String.raw` ?(?:\*{1,3}(?!\d)|\(?REF\b\.?\)?)`, "i");
const MAXIMUM = sticky(` ?(?:${SIZE_WORDS.maximum})(?![${LETTER}]|\\.? ?[Ø\\d])`, "i");
const WORD_GOES_ON = sticky(`[${LETTER}\\d]`);
const DEPTH_OR_WORD = sticky(`[${TIMES_LETTERS}]|[${LETTER}]{3}`);

const scaleOf = (units: Units): number => (units === "in" ? MM_PER_INCH : 1);

/** A size as printed, before it is known what its figures are measured in. */
interface Printing extends Tolerance {
  figure: Figure;
  diameter: boolean;
  reference: boolean;
  isMaximum: boolean;
  /** The unit after the tolerance. */
  lastUnit?: number;
}

function takePrinting(cursor: Cursor, units: Units): Printing | undefined {
  const isBracketed = cursor.take(OPEN) !== undefined;
  const hasSign = cursor.take(DIAMETER) !== undefined;
  const figure = takeFigure(cursor, units);
  if (!figure) return undefined;
  const isStarred = cursor.take(REFERENCE) !== undefined;
  const tolerance = takeTolerance(cursor, figure, figure.unit === MM_PER_INCH ? "in" : units, hasSign);
  const last = tolerance.otherLimit ?? tolerance.deviations ?? classesOf(tolerance.classes ?? {}).at(-1)?.printed;
  const lastUnit = last?.unit ?? takeLengthUnit(cursor, units);
  const diameter = cursor.take(DIAMETER_AFTER) !== undefined || hasSign;
  const reference = cursor.take(REFERENCE) !== undefined || isStarred || isBracketed;
  const isMaximum = diameter && !last && !tolerance.classes && cursor.take(MAXIMUM) !== undefined;
  if (isBracketed && !cursor.take(CLOSE)) return undefined;
  if (cursor.sees(WORD_GOES_ON) && !(diameter && cursor.sees(DEPTH_OR_WORD))) return undefined;
  return { ...tolerance, figure, diameter, reference, isMaximum, lastUnit };
}

/** The microns of "Ø10 +58 µm" and "20 ±50 µm" are the deviations' alone, but those of an amount "15 ±3 µm" are not. */
function unitOfNominal({ figure, lastUnit, diameter, classes, deviations }: Printing, measure: Measure) {
  if (figure.unit || lastUnit !== MICRON) return figure.unit ?? lastUnit;
  const isDimension =
    deviations && (measure === "dimension" || Math.max(deviations.upper, -deviations.lower) > figure.value);
  return diameter || classes || isDimension ? undefined : lastUnit;
}

function limitsOf(first: number, second: number, resolution: number, isStacked: boolean): Partial<Size> {
  const half = denoise(Math.abs(second - first) / 2);
  return {
    nominal: denoise((first + second) / 2),
    printed: { upper: half, lower: -half, resolution, reversed: isStacked && second < first },
    fromLimits: true,
  };
}

function sizeOf(printing: Printing, units: Units, measure: Measure): Size {
  const { figure, diameter, reference, classes, deviations, otherLimit, lastUnit } = printing;
  const scale = unitOfNominal(printing, measure) ?? scaleOf(units);
  const nominal = inMillimetres(figure.value, figure.resolution, scale);
  const resolution = figure.resolution * scale;
  const size: Size = { nominal, resolution, diameter, reference, hasUnit: (figure.unit ?? lastUnit) !== undefined };
  if (scale !== scaleOf(units) && (scale === MM_PER_INCH || units === "in")) size.units = units === "in" ? "mm" : "in";
  if (printing.isMaximum) size.isMaximum = true;
  if (deviations) size.printed = scalePrinted(deviations, lastUnit ?? scale);
  if (classes) return { ...size, ...mapClasses(classes, (one) => classInMillimetres(one, nominal, lastUnit ?? scale)) };
  if (!otherLimit) return size;
  const second = otherLimit.value * (lastUnit ?? scale);
  return { ...size, ...limitsOf(figure.value * scale, second, resolution, otherLimit.isStacked) };
}

function takeBareClasses(cursor: Cursor, units: Units): Size | undefined {
  const classes = takeClasses(cursor, units);
  const scaled = classes && mapClasses(classes, (one) => classInMillimetres(one, undefined, scaleOf(units)));
  return scaled && { ...scaled, resolution: 0, diameter: false, reference: false, hasUnit: false };
}

/** Within a sentence a figure may be an amount; one that is the whole text is a dimension. */
export function takeSize(cursor: Cursor, units: Units, measure?: Measure): Size | undefined {
  const start = cursor.at;
  const printing = cursor.attempt(() => takePrinting(cursor, units));
  if (!printing) return takeBareClasses(cursor, units);
  const isWholeText = start === 0 && cursor.at === cursor.text.length;
  return sizeOf(printing, units, measure ?? (isWholeText ? "dimension" : "amount"));
}

/** A whole text as one size, with or without a count of holes before it. */
export const parseSize = (text: string, units: Units, measure?: Measure): Size | undefined =>
  readWhole(text, (cursor) => {
    cursor.take(COUNT);
    return takeSize(cursor, units, measure);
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
