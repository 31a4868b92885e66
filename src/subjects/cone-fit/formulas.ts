// Rabinovich, "Accuracy of conical fits". Lengths are in mm and angles in arc minutes.
import { RADIANS_PER_MINUTE } from "../../common/numbers.js";
import type { Deviations } from "../../standards/iso286.js";

/** The tapers of press fits (table 1). */
export const PRESS_FIT_TAPERS = [1 / 20, 1 / 30, 1 / 50, 1 / 100, 1 / 200];

/** The paper rounds 3.438 to 3.5, and its limits to whole microns. */
export const ROUNDING_MARGIN = 1.03;

export const widthOf = ({ upper, lower }: Deviations): number => upper - lower;

/** (7): Δα, at which the interference just falls to nothing at one end. */
export const allowedAngleDifference = (interference: number, length: number): number => (3500 * interference) / length;

/** The largest difference between a slope in one band and a slope in the other. */
export const angleDifference = (shaft: Deviations, hub: Deviations): number =>
  Math.max(shaft.upper - hub.lower, hub.upper - shaft.lower);

/** ΔC of the method card. */
export const baseDistanceBudget = (interference: number, taper: number, span: number, length: number): number =>
  (4 * interference * span) / (taper * length);

export interface ConeLimits {
  shaftAngle: Deviations;
  hubAngle: Deviations;
  shaftDiameter: Deviations;
  hubDiameter: Deviations;
}

/** The range of (δD − δd − (2L − l) s − l h)/K over all limits, at an equal pressing force. */
export function baseDistanceSpread(limits: ConeLimits, taper: number, span: number, length: number): number {
  const slopes = Math.abs(2 * span - length) * widthOf(limits.shaftAngle) + length * widthOf(limits.hubAngle);
  return (widthOf(limits.shaftDiameter) + widthOf(limits.hubDiameter) + slopes * RADIANS_PER_MINUTE) / taper;
}

/** (2) and (4): the peak interference over the uniform one, for contact at either end. r is D/d. */
export const peakAtSmallEnd = (r: number): number => (3 * (r + 1)) / (r + 2);
export const peakAtLargeEnd = (r: number): number => (3 * (r + 1)) / (2 * r + 1);

/** (5) and (6): the torque over that of a uniform interference. */
export const torqueAtSmallEnd = (r: number): number =>
  (((0.75 * (r * r + 2 * r + 3)) / (r * r + r + 1)) * (r + 1)) / (r + 2);
export const torqueAtLargeEnd = (r: number): number =>
  (((0.75 * (3 * r * r + 2 * r + 1)) / (r * r + r + 1)) * (r + 1)) / (2 * r + 1);
