import { isToleranced } from "../../callouts/size.js";
import { limitStep, writeLength } from "../../callouts/write.js";
import { roundUp } from "../../common/numbers.js";
import { type ClampModel, sufficientFits, tensionLimit } from "./model.js";

const atPinSize = ({ size, context }: ClampModel, zone: string): string =>
  `Ø${writeLength(size?.diameter ?? 0, context.units)} ${zone}`;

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
      changes[field] = atPinSize(model, fit[index] ?? "");
  }
  return changes;
}

export function sufficientRope({ values, context }: ClampModel): string | undefined {
  const tension = values["rope.tension"];
  return tension
    ? writeLength(roundUp(Math.sqrt(tension / tensionLimit(values, 1)), 100 * limitStep(context.units)), context.units)
    : undefined;
}
