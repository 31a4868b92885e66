import type { Printed } from "../../callouts/deviations.js";
import type { ClassCallout } from "../../callouts/tolerance-class.js";
import { writeDeviations } from "../../callouts/write.js";
import { classLimits, printableLimits } from "../../standards/iso286.js";

import { type Callout, classesIn, write } from "./model.js";

function differs({ name, printed }: ClassCallout, { size, units }: Callout): boolean {
  const allowed = size?.nominal === undefined ? [] : printableLimits(name, size.nominal);
  if (!printed || allowed.length === 0) return false;
  // Millimetre deviations print exactly; in inches they are rounded to their last digit.
  const slack = (units === "in" ? Math.min(printed.resolution, 0.0254) * 0.75 : 0) + 1e-7;
  return !allowed.some(
    ({ upper, lower }) => Math.abs(upper - printed.upper) <= slack && Math.abs(lower - printed.lower) <= slack,
  );
}

export const mismatched = (callout: Callout) => classesIn(callout).find((one) => differs(one, callout));

export function ownDeviations({ name, printed }: ClassCallout, { size }: Callout): Printed | undefined {
  const limits = size?.nominal === undefined ? undefined : classLimits(name, size.nominal);
  return printed && limits && { ...printed, ...limits };
}

export const printedIn = (callout: Callout): Printed[] =>
  [callout.size?.printed, ...classesIn(callout).map((one) => one.printed)].filter((one) => one !== undefined);

export function inOrder(callout: Callout): string | undefined {
  const { size, units } = callout;
  return size?.printed ? write(callout, []) + writeDeviations(size.printed, units) : write(callout, classesIn(callout));
}
