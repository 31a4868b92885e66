// The method card's limits, rounded for printing.
import { inward, limitStep, writeAngleDeviations, writeDeviations, writeLength } from "../../callouts/write.js";
import { denoise, roundUp, type Units } from "../../common/numbers.js";
import { t } from "../../common/text.js";
import type { Deviations } from "../../standards/iso286.js";
import * as formulas from "../../subjects/cone-fit/formulas.js";
import { SECOND } from "../../subjects/cone-fit/suggestions.js";
import { type Arguments, wrongArgument } from "../calculation.js";
import { cardLimits, type Variant } from "./method-card.js";

export interface Design {
  taper: number;
  length: number;
  span: number;
  angleTolerance: number;
  diameterTolerance: number;
  units: Units;
  args: Arguments;
}

/** The card's exact limits, and those to print: to the nearest step as in the paper, or inward where that would spread too far. */
export function limitsFor(
  variant: Variant,
  interference: number,
  design: Design,
): { exact: formulas.ConeLimits; printed: formulas.ConeLimits } {
  const { taper, length, span, units, args } = design;
  const exact = cardLimits(variant, {
    ...design,
    interference,
    allowedDifference: formulas.allowedAngleDifference(interference, length),
    spanRatio: span / length,
  });
  const step = limitStep(units);
  const rounded = (band: Deviations, unit: number, name: string) => {
    const result = inward(band, unit);
    if (result) return result;
    throw wrongArgument(
      args[name] ? name : "interference",
      args[name] ?? args.interference,
      t(
        `variant ${variant} leaves a cone no tolerance that can be printed`,
        `варіант ${variant} не лишає конусові допуску, який можна проставити`,
      ),
    );
  };
  const angles = {
    shaftAngle: rounded(exact.shaftAngle, SECOND, "angle-tolerance"),
    hubAngle: rounded(exact.hubAngle, SECOND, "angle-tolerance"),
  };
  const safe = {
    ...angles,
    shaftDiameter: rounded(exact.shaftDiameter, step, "diameter-tolerance"),
    hubDiameter: rounded(exact.hubDiameter, step, "diameter-tolerance"),
  };
  const toStep = (value: number) => denoise(Math.sign(value) * Math.round(denoise(Math.abs(value) / step)) * step);
  const toNearest = ({ upper, lower }: Deviations) => ({ upper: toStep(upper), lower: toStep(lower) });
  const nearest = {
    ...angles,
    shaftDiameter: toNearest(exact.shaftDiameter),
    hubDiameter: toNearest(exact.hubDiameter),
  };
  const fits =
    formulas.baseDistanceSpread(nearest, taper, span, length) <=
    1.02 * formulas.baseDistanceBudget(interference, taper, span, length);
  return { exact, printed: fits ? nearest : safe };
}

export const limitCells = (
  { shaftAngle, hubAngle, shaftDiameter, hubDiameter }: formulas.ConeLimits,
  units: Units,
): string[] => [
  writeAngleDeviations(shaftAngle),
  writeAngleDeviations(hubAngle),
  writeDeviations(shaftDiameter, units),
  writeDeviations(hubDiameter, units),
];

export const halfBudget = (interference: number, { taper, span, length, units }: Design): string =>
  `±${writeLength(roundUp(formulas.baseDistanceBudget(interference, taper, span, length) / 2, 10 * limitStep(units)), units)}`;
