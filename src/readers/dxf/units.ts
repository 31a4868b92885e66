// What the file's structure says of the units that its figures are printed in.
import type { Annotation, Drawing } from "../../common/drawing.js";
import { MM_PER_INCH, type Units } from "../../common/numbers.js";
import type { Sheet } from "../../layout/sheet.js";
import { DimensionStyle } from "./dimension-style.js";
import { type CadFile, MODEL } from "./file.js";
import { isAngular } from "./measure.js";
import { looksMetric } from "./metric-signs.js";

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

const isAbout = (value: number, exact: number): boolean => Math.abs(value / exact - 1) < FACTOR_NOISE;

/** The units that a dimension's length factor converts to, where it is a conversion. */
function unitsOfFactor(factor: number, model: ModelUnit | undefined): Units | undefined {
  if (VIEW_SCALES.some((scale) => isAbout(factor, scale * MM_PER_INCH))) return "mm";
  if (VIEW_SCALES.some((scale) => isAbout(factor, scale / MM_PER_INCH))) return "in";
  if (!model || factor === 1) return undefined;
  if (isAbout(factor, model.millimetres)) return "mm";
  return isAbout(factor, model.millimetres / MM_PER_INCH) ? "in" : undefined;
}

export function unitsOf(
  file: CadFile,
  sheets: readonly Sheet[],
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
  const modelSpace = sheets.find(({ name }) => name === MODEL);
  if (model?.printed === "in" && looksMetric(annotations, modelSpace)) return { units: "mm", from: "content" };
  return { units: model?.printed ?? "mm", from: model && "header" };
}
