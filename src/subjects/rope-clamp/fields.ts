import type { Size } from "../../callouts/size.js";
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

const nominalOf = (size: Size | undefined): number | undefined =>
  // Limits have no nominal size; the pin is at most as large as the size that the fit is named for.
  size?.fromLimits && size.nominal !== undefined ? size.nominal + (size.printed?.upper ?? 0) : size?.nominal;

export const pinDiameter = (values: ClampValues): number | undefined =>
  values.fit?.nominal ?? nominalOf(values["pin.diameter"]) ?? values["bushing.bore"]?.nominal;

/** A bare class is one of the pin's size. */
export function fillIn({ values }: Joint<ClampFields>): void {
  const diameter = pinDiameter(values);
  for (const field of ["fit", "pin.diameter", "bushing.bore"] as const)
    if (values[field]) values[field] = atSize(values[field], diameter);
}
