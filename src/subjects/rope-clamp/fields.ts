import type { Size } from "../../callouts/size.js";
import { denoise, MM_PER_INCH } from "../../common/numbers.js";
import type { Deviations } from "../../standards/iso286.js";
import { atSize } from "../entries.js";
import type { Joint } from "../joint.js";
import * as kinds from "../value-kinds.js";

export const FIELDS = {
  fit: kinds.sizeKind("Ø12 C10/h9", "fit"),
  leverArm: kinds.length,
  clampFactor: kinds.factor,
  "pin.diameter": kinds.sizeKind("Ø12 h9", "shaft"),
  "pin.thread": kinds.thread,
  "pin.freeLength": kinds.length,
  "pin.allowableStress": kinds.stress,
  "bushing.bore": kinds.sizeKind("Ø12 C10", "hole"),
  "bushing.outerDiameter": kinds.length,
  "bushing.faceRoughness": kinds.roughness,
  "rope.diameter": kinds.length,
  "rope.tension": kinds.force,
  "rope.wireStrength": kinds.stress,
  "rope.wireArea": kinds.area,
  "rope.safetyFactor": kinds.factor,
} satisfies kinds.Fields;

export type ClampFields = typeof FIELDS;
export type ClampValues = kinds.Values<ClampFields>;

/** Nominal sizes come in tenths of a millimetre or 64ths of an inch. */
const SIZE_STEPS = [0.1, MM_PER_INCH / 64];

const isRound = (size: number): boolean => SIZE_STEPS.some((step) => Number.isInteger(denoise(size / step)));

function limitOf(size: Size | undefined, end: keyof Deviations): number | undefined {
  const { nominal, fromLimits, printed } = size ?? {};
  return fromLimits && nominal && printed ? denoise(nominal + printed[end]) : nominal;
}

/** Limits have no nominal size. It is the pin's largest in a shaft-basis fit, and the bore's least in a hole-basis one. */
export function pinDiameter({ fit, "pin.diameter": pin, "bushing.bore": bore }: ClampValues): number | undefined {
  const stated = fit?.nominal ?? (pin?.fromLimits ? undefined : pin?.nominal);
  if (stated !== undefined) return stated;
  const ends = [limitOf(pin, "upper"), limitOf(bore, "lower")].filter((one) => one !== undefined);
  return ends.find(isRound) ?? ends[0];
}

/** A bare class is one of the pin's size. */
export function fillIn({ values }: Joint<ClampFields>): void {
  const diameter = pinDiameter(values);
  for (const field of ["fit", "pin.diameter", "bushing.bore"] as const)
    if (values[field]) values[field] = atSize(values[field], diameter);
}
