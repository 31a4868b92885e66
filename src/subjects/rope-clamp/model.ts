import { deviationsOf, isToleranced, type Size } from "../../callouts/size.js";
import { denoise } from "../../common/numbers.js";
import { classLimits, clearances, type Deviations, fitClearances } from "../../standards/iso286.js";
import { COARSE_THREADS, type Thread, threadName } from "../../standards/threads.js";
import type { Assumption } from "../facts.js";
import type { JointContext } from "../joint.js";
import { type ClampValues, pinDiameter } from "./fields.js";
import * as formulas from "./formulas.js";

/** The paper's fit, then the next looser ones. */
export const CLAMP_FITS = [
  ["C10", "h9"],
  ["B10", "h9"],
  ["A10", "h9"],
] as const;

// GOST 2789 pairs Rz 12.5 with Ra 3.2.
const RZ_PER_RA = 4;
const DEFAULTS = { clampFactor: 4, wireStrength: 2160, safetyFactor: 5 };

const FIRST_UNTABLED_THREAD = 52;
/** A pin given by its limits lies this far below the nominal size that its thread shares. */
const THREAD_OVER_PIN = 1.02;

export const carries = (pin: number, thread: Thread): boolean => thread.diameter <= pin * THREAD_OVER_PIN;

/** One part's limits about the pin's diameter: from the fit's class, or from the part's own size. */
function limitsOf(values: ClampValues, part: "hole" | "shaft", diameter: number): Deviations | undefined {
  const named = values.fit?.[part];
  if (named) return classLimits(named.name, diameter);
  const size = part === "hole" ? values["bushing.bore"] : values["pin.diameter"];
  const deviations = deviationsOf(size);
  const offset = (size?.nominal ?? diameter) - diameter;
  return deviations && { upper: deviations.upper + offset, lower: deviations.lower + offset };
}

function sized(values: ClampValues, diameter: number) {
  const ropeDiameter = values["rope.diameter"] ?? diameter / 2;
  const outerDiameter = values["bushing.outerDiameter"] ?? 2 * diameter;
  const leverArm = values.leverArm ?? 4 * ropeDiameter;
  const face = values["bushing.faceRoughness"];
  const ra = face ? face.microns / (face.parameter === "Rz" ? RZ_PER_RA : 1) : 3.2;
  const tension = values["rope.tension"] ?? tensionLimit(values, ropeDiameter);
  const clampForce = (values.clampFactor ?? DEFAULTS.clampFactor) * tension;
  const contactStress = formulas.contactStress(clampForce, outerDiameter, diameter);
  const tilt = formulas.tilt(tension * leverArm, outerDiameter, diameter, ra, contactStress);
  const [hole, shaft] = [limitsOf(values, "hole", diameter), limitsOf(values, "shaft", diameter)];
  return {
    diameter,
    ropeDiameter,
    outerDiameter,
    leverArm,
    ra,
    tension,
    clampForce,
    contactStress,
    tilt,
    hole,
    shaft,
    clearance: hole && shaft && clearances(hole, shaft),
    required: formulas.requiredClearance(leverArm, ropeDiameter, tilt),
    thread:
      values["pin.thread"] ??
      (diameter < FIRST_UNTABLED_THREAD ? COARSE_THREADS.findLast((thread) => carries(diameter, thread)) : undefined),
    wireArea: values["rope.wireArea"] ?? 0.785 * 0.5 * ropeDiameter ** 2,
  };
}

export const tensionLimit = (values: ClampValues, ropeDiameter: number): number =>
  formulas.ropeTensionLimit(
    ropeDiameter,
    values["rope.wireStrength"] ?? DEFAULTS.wireStrength,
    values["rope.safetyFactor"] ?? DEFAULTS.safetyFactor,
  );

export function clampModel(values: ClampValues, context: JointContext) {
  const diameter = pinDiameter(values);
  return { values, context, size: diameter === undefined ? undefined : sized(values, diameter) };
}

export type ClampModel = ReturnType<typeof clampModel>;

export function hasFit({ values, context }: ClampModel): boolean | undefined {
  const { fit } = values;
  const has = (size: Size | undefined) => size !== undefined && isToleranced(size);
  if (fit?.misordered || ((fit?.hole || has(values["bushing.bore"])) && (fit?.shaft || has(values["pin.diameter"]))))
    return true;
  return context.states("fit") === undefined ? undefined : false;
}

/** (22), or (20) where that is larger and the clearance is too small to let the bushing tilt. */
export function pinStress({ values, size }: ClampModel, thread = size?.thread): number | undefined {
  if (!size || !thread) return undefined;
  const simple = formulas.simplifiedStress(size.clampForce, thread);
  const freeLength = values["pin.freeLength"];
  const isBent = size.clearance && denoise(size.clearance.min - size.required) < 0;
  return isBent && freeLength
    ? Math.max(simple, formulas.stressWithoutGap(size.clampForce, thread, size.tilt, freeLength))
    : simple;
}

export const sufficientFits = ({ size }: ClampModel) =>
  CLAMP_FITS.filter(
    ([hole, shaft]) => size && denoise((fitClearances(hole, shaft, size.diameter)?.min ?? -1) - size.required) >= 0,
  );

export function sufficientThread(model: ClampModel): Thread | undefined {
  const allowed = model.values["pin.allowableStress"] ?? 0;
  const drawn = model.size?.thread?.diameter ?? 0;
  return COARSE_THREADS.find(
    (thread) => thread.diameter >= drawn && denoise((pinStress(model, thread) ?? Number.NaN) - allowed) <= 0,
  );
}

export function clampDefaults({ size }: ClampModel): Assumption[] {
  if (!size) return [];
  return [
    { field: "rope.diameter", unit: "length", value: size.ropeDiameter },
    { field: "bushing.outerDiameter", unit: "length", value: size.outerDiameter },
    { field: "leverArm", unit: "length", value: size.leverArm },
    { field: "bushing.faceRoughness", unit: "roughness", value: size.ra },
    { field: "clampFactor", unit: "number", value: DEFAULTS.clampFactor },
    { field: "rope.wireStrength", unit: "stress", value: DEFAULTS.wireStrength },
    { field: "rope.safetyFactor", unit: "number", value: DEFAULTS.safetyFactor },
    { field: "rope.tension", unit: "force", value: size.tension },
    { field: "pin.thread", unit: "word", value: size.thread && threadName(size.thread) },
  ];
}
