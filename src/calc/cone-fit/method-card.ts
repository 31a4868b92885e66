// Rabinovich's method card 1: both cones' limits from the chosen tolerances of one.
import type { ConeLimits } from "../../subjects/cone-fit/formulas.js";

export const VARIANTS = ["3a", "4a", "5a"] as const;
export type Variant = (typeof VARIANTS)[number];

interface CardInput {
  /** Δ, mm. */
  interference: number;
  /** Δα, arc minutes. */
  allowedDifference: number;
  /** λ = L/l. */
  spanRatio: number;
  /** t and T of the chosen cone. */
  angleTolerance: number;
  diameterTolerance: number;
}

const band = (upper: number, lower: number) => ({ upper, lower });
const symmetric = (half: number) => band(half, -half);

export function cardLimits(variant: Variant, input: CardInput): ConeLimits {
  const {
    interference: delta,
    allowedDifference: allowed,
    spanRatio: lambda,
    angleTolerance: angle,
    diameterTolerance: diameter,
  } = input;
  const q = angle / allowed;
  switch (variant) {
    case "3a":
      return {
        shaftAngle: band(angle, 0),
        hubAngle: band(allowed, angle - allowed),
        shaftDiameter: band(diameter, 0),
        hubDiameter: band(2 * delta * (lambda - 0.5) * (1 - q), diameter - 2 * delta * (lambda - 0.5 * (1 - q))),
      };
    case "4a":
      return {
        shaftAngle: band(allowed - angle, -allowed),
        hubAngle: band(0, -angle),
        shaftDiameter: band(delta * (1 - q), diameter - 2 * delta * (q * (lambda - 0.5) + 0.5)),
        hubDiameter: band(diameter, 0),
      };
    case "5a":
      return {
        shaftAngle: symmetric(angle / 2),
        hubAngle: symmetric(allowed - angle / 2),
        shaftDiameter: symmetric(diameter / 2),
        hubDiameter: symmetric(delta * (lambda * (2 - q) + q - 1) - diameter / 2),
      };
  }
}
