import { isToleranced } from "../../callouts/size.js";
import { inward, limitStep, writeDeviations, writeLength } from "../../callouts/write.js";
import { roundUp } from "../../common/numbers.js";
import { classLimits } from "../../standards/iso286.js";
import { type ClampModel, sufficientFits, tensionLimit } from "./model.js";

const atPinSize = ({ size, context }: ClampModel, zone: string): string =>
  `Ø${writeLength(size?.diameter ?? 0, context.units)} ${zone}`;

/** A part's class; on an inch drawing its deviations, rounded inward. */
function zoneOf({ size, context: { units } }: ClampModel, name: string): string {
  const limits = units === "in" && size ? classLimits(name, size.diameter) : undefined;
  const printed = limits && inward(limits, limitStep(units));
  return printed ? writeDeviations(printed, units) : name;
}

export function suggestedFit(model: ClampModel): string | undefined {
  const [fit] = sufficientFits(model);
  return fit && atPinSize(model, fit.join("/"));
}

/** The fit, and with it the parts' own limits where the drawing has them, so that the two cannot disagree. */
export function fitChanges(model: ClampModel): Record<string, string> | undefined {
  const [fit] = sufficientFits(model);
  if (!fit) return undefined;
  const changes: Record<string, string> = { fit: atPinSize(model, fit.join("/")) };
  for (const [index, field] of (["bushing.bore", "pin.diameter"] as const).entries()) {
    const size = model.values[field];
    if (size && isToleranced(size) && (size.hole ?? size.shaft)?.name !== fit[index])
      changes[field] = atPinSize(model, zoneOf(model, fit[index] ?? ""));
  }
  return changes;
}

/** Ropes are sized in steps of 0.1 mm or 0.001 in. */
const ROPE_STEP_IN_LIMIT_STEPS = 100;

export function thinnestRope({ values, context }: ClampModel): number | undefined {
  const tension = values["rope.tension"];
  const step = ROPE_STEP_IN_LIMIT_STEPS * limitStep(context.units);
  return tension && roundUp(Math.sqrt(tension / tensionLimit(values, 1)), step);
}

export function sufficientRope(model: ClampModel): string | undefined {
  const diameter = thinnestRope(model);
  return diameter ? writeLength(diameter, model.context.units) : undefined;
}
