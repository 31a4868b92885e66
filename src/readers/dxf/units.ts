// What the file's structure says of the units that its figures are printed in.
import type { Annotation, Drawing } from "../../common/drawing.js";
import { MM_PER_INCH, type Units } from "../../common/numbers.js";
import { DimensionStyle } from "./dimension-style.js";
import type { CadFile } from "./file.js";
import { isAngular } from "./measure.js";

interface ModelUnit {
  millimetres: number;
  /** What a sheet that is modelled in this unit is dimensioned in. */
  printed: Units;
}

/** By their code in $INSUNITS. */
const MODEL_UNITS: Readonly<Record<number, ModelUnit>> = {
  1: { millimetres: MM_PER_INCH, printed: "in" },
  2: { millimetres: 12 * MM_PER_INCH, printed: "in" },
  4: { millimetres: 1, printed: "mm" },
  5: { millimetres: 10, printed: "mm" },
  6: { millimetres: 1000, printed: "mm" },
};
/** A view's scale is part of the same factor. These are ISO 5455's, with 1:2.5 and 1:4 of GOST 2.302. */
const VIEW_SCALES = [1, 2, 2.5, 4, 5, 10].flatMap((scale) => [scale, 1 / scale]);
/** 1/25.4 is often typed as 0.0394. */
const FACTOR_NOISE = 1e-3;

/** Drawings in these scripts are made where inches are not used. */
const METRIC_SCRIPTS = /\p{sc=Cyrillic}{4}|[\p{sc=Han}\p{sc=Hangul}]{2}/u;
const PLAIN_SIZE = /^[Ø∅R]?(\d+(?:\.\d+)?)(?![\d.°'"/,]| \d+\/)/;
/** How many times more sizes must speak for millimetres than for inches. */
const CLEAR_LEAD = 3;

const isAbout = (value: number, exact: number): boolean => Math.abs(value / exact - 1) < FACTOR_NOISE;

/** The units that a dimension's length factor converts to, where it is a conversion. */
function unitsOfFactor(factor: number, model: ModelUnit | undefined): Units | undefined {
  if (VIEW_SCALES.some((scale) => isAbout(factor, scale * MM_PER_INCH))) return "mm";
  if (VIEW_SCALES.some((scale) => isAbout(factor, scale / MM_PER_INCH))) return "in";
  if (!model || factor === 1) return undefined;
  if (isAbout(factor, model.millimetres)) return "mm";
  return isAbout(factor, model.millimetres / MM_PER_INCH) ? "in" : undefined;
}

const isMultiple = (size: number, step: number): boolean => Math.abs(size - step * Math.round(size / step)) < 0.001;

/** 85 and 2.8 are chosen in millimetres, and 1.25, 0.375 and 36 in inches. Halves and small whole sizes say nothing. */
function unitsOfSize(size: number): Units | undefined {
  if (isMultiple(size, 1)) return isMultiple(size, 12) ? "in" : size >= 10 && isMultiple(size, 5) ? "mm" : undefined;
  if (isMultiple(size, 0.5)) return undefined;
  return isMultiple(size, 0.1) ? "mm" : isMultiple(size, 1 / 16) ? "in" : undefined;
}

/** AutoCAD's first template is in inches, and many draw in millimetres on it without a word about units. */
function looksMetric(annotations: readonly Annotation[]): boolean {
  if (annotations.some(({ text }) => METRIC_SCRIPTS.test(text))) return true;
  const sizes = annotations.flatMap(({ kind, text }) => (kind === "dimension" && PLAIN_SIZE.exec(text)?.[1]) || []);
  const votes = sizes.map((size) => unitsOfSize(Number(size)));
  const votesFor = (units: Units) => votes.filter((vote) => vote === units).length;
  return votesFor("mm") >= CLEAR_LEAD * Math.max(1, votesFor("in"));
}

export function unitsOf(
  file: CadFile,
  annotations: readonly Annotation[],
): { units: Units; from: Drawing["unitsFrom"] } {
  const model = MODEL_UNITS[file.header.get("$INSUNITS")?.number(70) ?? 0];
  const converted = file.layouts
    .flatMap(({ entities }) => entities.filter((entity) => entity.type === "DIMENSION" && !isAngular(entity)))
    .map((dimension) => unitsOfFactor(new DimensionStyle(dimension, file).lengthFactor, model));
  for (const units of ["mm", "in"] as const) {
    if (converted.filter((one) => one === units).length > converted.length / 2)
      return { units, from: "dimension-scale" };
  }
  if (model?.printed === "in" && looksMetric(annotations)) return { units: "mm", from: "content" };
  return { units: model?.printed ?? "mm", from: model && "header" };
}
