// Whether a cone's own sizes agree with its taper.
import { deviationsOf, type Size } from "../../callouts/size.js";
import { writeAngle, writeAngleDeviations, writeDeviations, writeLength, writeTaper } from "../../callouts/write.js";
import { denoise, type Units } from "../../common/numbers.js";
import { slopeOf, taperOfSlope } from "../../standards/cones.js";
import { SIDES, type Side } from "./fields.js";
import { type ConeModel, roundedTaper } from "./model.js";

const LEEWAY = 0.01;
const WHOLE_ANGLE_LEEWAY = 0.05;

export interface Comparison {
  field: string;
  agrees: boolean;
  /** What the field would be at the joint's taper. */
  implied: string | undefined;
  /** The taper that the field implies instead. */
  taper: number;
}

/** A diameter at another nominal size, with the tolerance of `like`. */
export function writeDiameter(nominal: number, like: Size | undefined, units: Units): string | undefined {
  const deviations = deviationsOf(like);
  const tolerance = deviations ? ` ${writeDeviations(deviations, units)}` : "";
  return nominal > 0.01 ? `${like?.diameter ? "Ø" : ""}${writeLength(nominal, units)}${tolerance}` : undefined;
}

function agreesInRise(large: Size, small: Size, length: number, taper: number): boolean {
  const rise = (large.nominal ?? 0) - (small.nominal ?? 0);
  // 31.3 beside 30 means 30.0. Of two whole numbers, only one can have been rounded from the other.
  const digit = Math.min(large.resolution, small.resolution);
  const rounding = (digit === 1 ? 0.5 : digit) + taper * (Number.isInteger(length) ? 0.5 : 0.05);
  return denoise(Math.abs(rise - taper * length) - LEEWAY * taper * length - rounding) <= 0;
}

export function compareSlope({ values, taper }: ConeModel, side: Side): Comparison | undefined {
  const angle = values[side === "shaft" ? "shaft.angle" : "hub.angle"];
  if (!angle || !taper) return undefined;
  const slope = slopeOf(taper);
  // Whole degrees are exact: nobody rounds 34′ to 1°.
  const agrees =
    denoise(Math.abs(angle.nominal - slope) - LEEWAY * slope - (angle.resolution >= 60 ? 0 : angle.resolution / 2)) <=
    0;
  const implied = agrees
    ? undefined
    : `${writeAngle(slope)} ${angle.printed ? writeAngleDeviations(angle.printed) : ""}`.trim();
  return { field: `${side}.angle`, agrees, implied, taper: taperOfSlope(angle.nominal) };
}

function compareDiameters({ values, taper, context }: ConeModel, side: Side): Comparison | undefined {
  const length = side === "shaft" ? values["shaft.length"] : values["hub.length"];
  if (!length || !taper) return undefined;
  const [large, small] = [values[`${side}.largeDiameter`], values[`${side}.smallDiameter`]];
  if (!large?.nominal || !small?.nominal) return undefined;
  const own = { agrees: agreesInRise(large, small, length, taper), taper: (large.nominal - small.nominal) / length };
  return side === "shaft"
    ? {
        ...own,
        field: "shaft.smallDiameter",
        implied: writeDiameter(large.nominal - taper * length, small, context.units),
      }
    : {
        ...own,
        field: "hub.largeDiameter",
        implied: writeDiameter(small.nominal + taper * length, large, context.units),
      };
}

function compareSpan({ values, taper, context }: ConeModel): Comparison | undefined {
  const { span, "shaft.largeDiameter": large, "hub.smallDiameter": small } = values;
  if (!span || !taper || !large?.nominal || !small?.nominal) return undefined;
  const rise = large.nominal - small.nominal;
  return {
    field: "span",
    agrees: agreesInRise(large, small, span, taper),
    implied: rise > 0 ? writeLength(rise / taper, context.units) : undefined,
    taper: rise / span,
  };
}

export const comparisons = (model: ConeModel): Comparison[] =>
  [
    compareSlope(model, "shaft"),
    compareSlope(model, "hub"),
    compareDiameters(model, "shaft"),
    compareDiameters(model, "hub"),
    compareSpan(model),
  ].filter((one) => one !== undefined);

/** The usual slip: the whole cone angle is written as the slope, and so implies twice the taper. */
const isWholeAngle = (slope: Comparison, taper = Number.NaN): boolean =>
  Math.abs(slope.taper / taper - 2) < WHOLE_ANGLE_LEEWAY;

/** The values to change. Where all the sizes agree with each other, it is the taper that is wrong. */
export function disagreements(model: ConeModel): Comparison[] {
  const all = comparisons(model);
  const wrong = all.filter((one) => !one.agrees);
  const [first] = wrong;
  const isUnanimous =
    first &&
    wrong.length > 1 &&
    wrong.length === all.length &&
    wrong.every((one) => Math.abs(one.taper / first.taper - 1) < LEEWAY / 2);
  if (!isUnanimous || !model.taper || first.taper < 1e-4 || first.taper > 1) return wrong;
  const areSlopes = wrong.length === SIDES.length && wrong.every((one) => one.field.endsWith(".angle"));
  if (areSlopes && isWholeAngle(first, model.taper)) return wrong;
  return [{ ...first, field: "taper", implied: writeTaper(roundedTaper(first.taper)) }];
}

export function impliedValues(model: ConeModel): Record<string, string> | undefined {
  const wrong = disagreements(model);
  return wrong.every((one) => one.implied)
    ? Object.fromEntries(wrong.map((one) => [one.field, one.implied ?? ""]))
    : undefined;
}

/** Of two diameters and a length any one may be the slip. A slope is, if it is the whole angle or others bear the taper out. */
export function isGeometryCertain(model: ConeModel): boolean {
  const isBorneOut = model.values.taper !== undefined && comparisons(model).some((one) => one.agrees);
  return disagreements(model).every(
    (one) => one.field.endsWith(".angle") && (isBorneOut || isWholeAngle(one, model.values.taper)),
  );
}
