import type { Angle } from "../../callouts/angle.js";
import { deviationsOf, isToleranced } from "../../callouts/size.js";
import { denoise, nearest } from "../../common/numbers.js";
import { taperOfSlope } from "../../standards/cones.js";
import type { Deviations } from "../../standards/iso286.js";
import type { Assumption } from "../facts.js";
import type { JointContext } from "../joint.js";
import type { ConeValues, DiameterField, Side } from "./fields.js";
import * as formulas from "./formulas.js";

export const nearestPressFitTaper = (taper: number): number =>
  nearest(formulas.PRESS_FIT_TAPERS, (standard) => Math.abs(Math.log(standard / taper))) ?? taper;

/** A slope is printed to whole seconds or minutes, so a taper worked out from it is only near the one meant. */
export function roundedTaper(taper: number): number {
  const standard = nearestPressFitTaper(taper);
  return Math.abs(taper / standard - 1) <= 0.02 ? standard : 1 / Number((1 / taper).toPrecision(3));
}

/** The slope's limits themselves, not their deviations. */
export const bandOf = (angle: Angle | undefined): Deviations | undefined =>
  angle?.printed && { upper: angle.nominal + angle.printed.upper, lower: angle.nominal + angle.printed.lower };

/** The diameter that a cone is sized by: the one that can be measured, unless only the other is stated or toleranced. */
export function sizingField(values: ConeValues, side: Side): DiameterField {
  const fields: [DiameterField, DiameterField] =
    side === "shaft" ? ["shaft.largeDiameter", "shaft.smallDiameter"] : ["hub.smallDiameter", "hub.largeDiameter"];
  const [measurable, other] = [values[fields[0]], values[fields[1]]];
  return other && (!measurable || (!isToleranced(measurable) && isToleranced(other))) ? fields[1] : fields[0];
}

export function coneModel(values: ConeValues, context: JointContext) {
  const { length, "shaft.angle": shaftAngle, "hub.angle": hubAngle } = values;
  const slope = (shaftAngle ?? hubAngle)?.nominal;
  const taper = values.taper ?? (slope && roundedTaper(taperOfSlope(slope)));
  const interference = (values.interference ?? 0) > 0 ? values.interference : undefined;
  const rise =
    (values["shaft.largeDiameter"]?.nominal ?? Number.NaN) - (values["hub.smallDiameter"]?.nominal ?? Number.NaN);
  const span = values.span ?? (taper && rise > 0 ? rise / taper : undefined);
  return {
    values,
    context,
    taper,
    interference,
    length,
    span,
    shaftBand: bandOf(shaftAngle),
    hubBand: bandOf(hubAngle),
    allowedDifference: interference && length && formulas.allowedAngleDifference(interference, length),
    budget: interference && taper && span && length && formulas.baseDistanceBudget(interference, taper, span, length),
  };
}

export type ConeModel = ReturnType<typeof coneModel>;

export function spreadOf({ values, taper, span, length, shaftBand, hubBand }: ConeModel): number | undefined {
  const [shaftDiameter, hubDiameter] = [
    deviationsOf(values["shaft.largeDiameter"]),
    deviationsOf(values["hub.smallDiameter"]),
  ];
  if (!taper || !span || !length || !shaftBand || !hubBand || !shaftDiameter || !hubDiameter) return undefined;
  return formulas.baseDistanceSpread(
    { shaftAngle: shaftBand, hubAngle: hubBand, shaftDiameter, hubDiameter },
    taper,
    span,
    length,
  );
}

/** The shaft's slope can be below the hub's, but never above it. */
export const bearsAtSmallEnd = ({ shaftBand, hubBand }: ConeModel): boolean =>
  Boolean(shaftBand && hubBand && shaftBand.lower < hubBand.upper && denoise(shaftBand.upper - hubBand.lower) <= 0);

/** r = D/d over the length of engagement. */
export function diameterRatio({ values, taper, length }: ConeModel): number | undefined {
  const small = values["hub.smallDiameter"]?.nominal;
  return small && taper && length && (small + taper * length) / small;
}

export const coneDefaults = ({ taper, span }: ConeModel): Assumption[] => [
  { field: "taper", unit: "taper", value: taper },
  { field: "span", unit: "length", value: span },
];
