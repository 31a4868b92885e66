import { parseSize } from "../../callouts/size.js";
import { limitStep, withCyrillicGost, withDecimalComma, writeLength } from "../../callouts/write.js";
import { decimal, denoise, MM_PER_INCH, roundDown } from "../../common/numbers.js";
import { type Text, t } from "../../common/text.js";
import { standardTolerance } from "../../standards/iso286.js";
import { INCH_PIN_STANDARD, type PinFamily, siblingStandard } from "../../standards/pins.js";
import type { PinModel } from "./model.js";

// A drill followed by a core drill does not hold a finer class than H7.
const GRADES_COARSE_FIRST = [14, 13, 12, 11, 10, 9, 8, 7];
const SMALLEST_THREADED_PIN = 6;
const MOST_UNDERSIZE = 0.05;

/** A bound under every suggested drill: a step of 0.1 mm, rounding down to another, and an inch figure's last digit. */
export const smallestSuggestedDrill = (diameter: number): number => (1 - MOST_UNDERSIZE) * diameter - 0.21;

export interface PreDrill {
  callout: string;
  nominal: number;
  largest: number;
  isUndersize: boolean;
}

/** The coarsest H class within the allowance; where even H7 is too wide, a smaller drill. */
export function suggestedPreDrill({ size, context: { units } }: PinModel): PreDrill | undefined {
  if (size?.allowance === undefined) return undefined;
  const { diameter, allowance } = size;
  const atNominal = (wanted: number, isUndersize: boolean): PreDrill | undefined => {
    const figure =
      units === "in" ? decimal(roundDown(wanted / MM_PER_INCH, 1e-4), 4) : decimal(roundDown(wanted, 0.01), 2);
    const nominal = parseSize(figure, units)?.nominal ?? 0;
    const fits = (grade: number) =>
      denoise(nominal + (standardTolerance(grade, nominal) ?? Number.NaN)) <= denoise(diameter + allowance);
    const grade = GRADES_COARSE_FIRST.find(fits);
    const tolerance = grade && standardTolerance(grade, nominal);
    if (!tolerance) return undefined;
    // An inch drawing prints deviations, not classes.
    const zone = units === "in" ? ` +${writeLength(roundDown(tolerance, limitStep(units)), units)}/0` : `H${grade}`;
    return { callout: `Ø${figure}${zone}`, nominal, largest: nominal + tolerance, isUndersize };
  };
  // An allowance far below zero comes from a wrong interference or runout, which no drill mends.
  if (allowance < -MOST_UNDERSIZE * diameter) return undefined;
  return atNominal(diameter, false) ?? atNominal(roundDown(diameter + Math.min(allowance, 0) - 0.1, 0.1), true);
}

/** GOST marks a reference dimension with an asterisk; ISO and ASME put it in brackets. */
export function asReference({ values, context }: PinModel, length: number | undefined): string | undefined {
  if (length === undefined || length < 0) return undefined;
  const figure = writeLength(length, context.units);
  return values["pin.standard"]?.startsWith("GOST") ? `${figure}*` : `(${figure})`;
}

function sizeName({ values }: PinModel): string | undefined {
  const { "pin.standard": standard, "pin.diameter": diameter, "pin.length": length } = values;
  if (diameter === undefined) return undefined;
  const write = (mm: number) => writeLength(mm, standard === INCH_PIN_STANDARD ? "in" : "mm");
  return length === undefined ? `Ø${write(diameter)}` : `${write(diameter)}×${write(length)}`;
}

/** The designation of the same size in another family. */
export function otherPin(model: PinModel, family: PinFamily): string | undefined {
  const { "pin.standard": standard, "pin.diameter": diameter = 0 } = model.values;
  if (!standard || standard === INCH_PIN_STANDARD || (family !== "plain" && diameter < SMALLEST_THREADED_PIN))
    return undefined;
  const size = sizeName(model);
  return size && `${size} ${siblingStandard(standard, family)}`;
}

/** How a note refers to the pins, so that it is tied to them and to no others. */
export function pinsInNote(model: PinModel): Text {
  const { position } = model.context;
  if (position) return t(`taper pins item ${position}`, `штифти поз. ${position}`);
  const size = sizeName(model) ?? "";
  // Only its standard shows that a pin's size is not in the drawing's units.
  const standard = model.values["pin.standard"];
  const named =
    standard && (standard === INCH_PIN_STANDARD || model.context.units === "in") ? `${size} ${standard}` : undefined;
  const inUkrainian = named ? withCyrillicGost(named) : withDecimalComma(size);
  return t(`taper pins ${named ?? size}`.trim(), `штифти конічні ${inUkrainian}`.trim());
}
