// Printed deviations against those of their class, and against each other.
import { type Printed, scalePrinted } from "../../callouts/deviations.js";
import { type ClassCallout, isHoleClass } from "../../callouts/tolerance-class.js";
import { writeDeviations, writeLength } from "../../callouts/write.js";
import { denoise, MM_PER_INCH } from "../../common/numbers.js";
import { classLimits, classWithLimits, printableLimits } from "../../standards/iso286.js";
import { type Callout, classesIn, unitsOf, withEachClass, withTolerance, writeInPlace } from "./model.js";

type Agreement = "exact" | "rounded" | "different";

const NOISE = 1e-7;
/** Inch tables round a class's microns to their last digit, not always to the nearer side. */
const INCH_SLACK_IN_DIGITS = 0.75;
/** An inch figure is no more exact than this, however it is printed. */
const COARSEST_EXACT_INCH_DIGIT = MM_PER_INCH / 1000;

function agreementOf({ name, printed }: ClassCallout, callout: Callout): Agreement | undefined {
  const nominal = callout.size?.nominal;
  const allowed = nominal === undefined ? [] : printableLimits(name, nominal);
  if (!printed || allowed.length === 0) return undefined;
  const isWithin = (slack: number) =>
    allowed.some(
      ({ upper, lower }) => Math.max(Math.abs(upper - printed.upper), Math.abs(lower - printed.lower)) <= slack + NOISE,
    );
  const inchSlack = Math.min(printed.resolution, COARSEST_EXACT_INCH_DIGIT) * INCH_SLACK_IN_DIGITS;
  if (isWithin(unitsOf(callout) === "in" ? inchSlack : 0)) return "exact";
  return isWithin(printed.resolution / 2) ? "rounded" : "different";
}

const firstThatIs = (agreement: Agreement, callout: Callout) =>
  classesIn(callout).find((one) => agreementOf(one, callout) === agreement);

export const differing = (callout: Callout) => firstThatIs("different", callout);

/** A callout with a wrong pair is reported for that alone. */
export const rounded = (callout: Callout) => (differing(callout) ? undefined : firstThatIs("rounded", callout));

export const inexact = (callout: Callout) => differing(callout) ?? rounded(callout);

/** A wrong pair that is right if the callout is metric on an inch drawing, or the reverse. */
export function holdsInOtherUnits(callout: Callout): boolean {
  const [wrong, { size }] = [differing(callout), callout];
  if (!wrong?.printed || !size?.nominal || size.hasUnit) return false;
  const [units, factor] =
    unitsOf(callout) === "in" ? (["mm", 1 / MM_PER_INCH] as const) : (["in", MM_PER_INCH] as const);
  const other = { units, size: { ...size, units, nominal: denoise(size.nominal * factor) } };
  return agreementOf({ ...wrong, printed: scalePrinted(wrong.printed, factor) }, other) === "exact";
}

export function ownDeviations({ name, printed }: ClassCallout, { size }: Callout): Printed | undefined {
  const limits = size?.nominal === undefined ? undefined : classLimits(name, size.nominal);
  return printed && limits && { ...printed, ...limits };
}

export const withClassDeviations = (callout: Callout): string =>
  withEachClass(callout, (one) => ({ name: one.name, printed: ownDeviations(one, callout) ?? one.printed }));

/** `+0.62` for `+0.062` is a slip of the pen, although a class five grades coarser has just that tolerance. */
const lacksZero = (printed: Printed, own: Printed): boolean =>
  Math.abs(printed.upper - 10 * own.upper) + Math.abs(printed.lower - 10 * own.lower) < NOISE;

/** The class that a wrong pair does belong to. Then it may be the class that is mistyped. */
export function classOfDeviations(callout: Callout): string | undefined {
  const [wrong, nominal] = [differing(callout), callout.size?.nominal];
  const own = wrong && ownDeviations(wrong, callout);
  if (!wrong?.printed || !own || !nominal || lacksZero(wrong.printed, own)) return undefined;
  return classWithLimits(wrong.printed, nominal, isHoleClass(wrong.name));
}

export const printedIn = (callout: Callout): Printed[] =>
  [callout.size?.printed, ...classesIn(callout).map((one) => one.printed)].filter((one) => one !== undefined);

export function inOrder(callout: Callout): string | undefined {
  const { nominal = 0, printed, fromLimits } = callout.size ?? {};
  if (!printed) return withClassDeviations(callout);
  if (!fromLimits) return withTolerance(callout, writeDeviations(printed, unitsOf(callout)));
  const limits = [printed.lower, printed.upper].map((one) => writeLength(nominal + one, unitsOf(callout)));
  return writeInPlace(callout, limits.join("…"));
}

/** A reversed pair, read as if the figure at the bottom had lost its minus. */
export function withLostMinus(callout: Callout): string | undefined {
  const { printed, fromLimits } = callout.size ?? {};
  if (!printed?.reversed || fromLimits) return undefined;
  const mended = { upper: printed.lower, lower: -printed.upper };
  return mended.lower < mended.upper ? withTolerance(callout, writeDeviations(mended, unitsOf(callout))) : undefined;
}
