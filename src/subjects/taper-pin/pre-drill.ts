// The drilled hole to suggest.
import type { Size } from "../../callouts/size.js";
import { limitStep, writeLength } from "../../callouts/write.js";
import { denoise, inMillimetres, MM_PER_INCH, roundDown, type Units } from "../../common/numbers.js";
import { standardTolerance } from "../../standards/iso286.js";
import { preDrillAllowance } from "./formulas.js";
import type { PinModel } from "./model.js";

// A drill followed by a core drill does not hold a finer class than H7.
const GRADES_COARSE_FIRST = [14, 13, 12, 11, 10, 9, 8, 7];
/** An allowance further below zero than this share of d comes from a wrong interference, which no drill mends. */
const MOST_UNDERSIZE = 0.05;
/** A drawn hole down to this share of d is kept: shops drill a step below the pin and rough it out. */
const LEAST_USABLE = 0.9;
const DRILL_STEP = 0.1;
/** The last digit of a hole's size: 0.01 mm, or 0.0001 in. */
const SIZE_STEP = { mm: 0.01, in: MM_PER_INCH / 1e4 };

/** A bound under every suggested drill: a step below the allowance, rounding down to another, and a last digit. */
export const smallestSuggestedDrill = (diameter: number): number =>
  (1 - MOST_UNDERSIZE) * diameter - 2 * DRILL_STEP - SIZE_STEP.mm;

export interface PreDrill {
  callout: string;
  nominal: number;
  largest: number;
  isUndersize: boolean;
}

/** The allowance both as drawn and once the interference and the runout are mended, so the hole suits either. */
function safeAllowance({ values, taper, size }: PinModel): number | undefined {
  if (size?.allowance === undefined || !size.range) return size?.allowance;
  const { range, diameter, interference = 0 } = size;
  const isInRange = denoise((values.interference?.least ?? interference) - range.least) >= 0;
  const runout = Math.min(size.runout, diameter / 2);
  const bottomGap = values["hole.bottomGap"] ?? runout / 10;
  return Math.min(
    size.allowance,
    preDrillAllowance(taper, runout, bottomGap, isInRange ? interference : range.suggested),
  );
}

/** Limits have no nominal size, and an H class begins at the lower one. */
const drilledSize = ({ nominal, fromLimits, printed }: Size): number | undefined =>
  fromLimits && nominal && printed ? denoise(nominal + printed.lower) : nominal;

function withCoarsestClass(nominal: number, limit: number, units: Units): Omit<PreDrill, "isUndersize"> | undefined {
  const toleranceOf = (grade: number) => standardTolerance(grade, nominal) ?? Number.NaN;
  const grade = GRADES_COARSE_FIRST.find((one) => denoise(nominal + toleranceOf(one) - limit) <= 0);
  if (!grade) return undefined;
  const tolerance = toleranceOf(grade);
  // An inch drawing prints deviations, not classes.
  const zone = units === "in" ? ` +${writeLength(roundDown(tolerance, limitStep(units)), units)}/0` : `H${grade}`;
  return { callout: `Ø${writeLength(nominal, units)}${zone}`, nominal, largest: nominal + tolerance };
}

/** The size as it will be read back once it is printed. */
function printable(size: number, units: Units): number {
  const rounded = roundDown(size, SIZE_STEP[units]);
  return units === "in"
    ? inMillimetres(denoise(rounded / MM_PER_INCH), SIZE_STEP.in / MM_PER_INCH, MM_PER_INCH)
    : rounded;
}

/** The drawn size where it is usable, else d, else a smaller drill; each with the coarsest H class within the allowance. */
export function suggestedPreDrill(model: PinModel): PreDrill | undefined {
  const [allowance, { size, values, context }] = [safeAllowance(model), model];
  if (!size || allowance === undefined || model.lacksLength) return undefined;
  const { diameter } = size;
  if (allowance < -MOST_UNDERSIZE * diameter) return undefined;
  const drawn = values["hole.preDrill"];
  const units = drawn?.units ?? context.units;
  const drilled = (nominal: number, isUndersize = false): PreDrill | undefined => {
    const hole = withCoarsestClass(nominal, diameter + allowance, units);
    return hole && { ...hole, callout: drawn?.units ? `${hole.callout} ${units}` : hole.callout, isUndersize };
  };
  const kept = (drawn && drilledSize(drawn)) ?? 0;
  const isUsable = kept > 0 && denoise(kept - Math.min(LEAST_USABLE * diameter, smallestSuggestedDrill(diameter))) >= 0;
  const undersize = roundDown(diameter + Math.min(allowance, 0) - DRILL_STEP, DRILL_STEP);
  return (
    (isUsable ? drilled(kept) : undefined) ??
    drilled(printable(diameter, units)) ??
    drilled(printable(undersize, units), true)
  );
}
