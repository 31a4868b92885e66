import { deviationsOf, type Size } from "../../callouts/size.js";
import { t } from "../../common/text.js";
import { classLimits } from "../../standards/iso286.js";
import { atSize, reject } from "../entries.js";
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

/** Whether a part's own size is another one than the fit's, or reaches outside the fit's class. */
function contradicts(size: Size | undefined, className: string | undefined, diameter: number): boolean {
  if (size?.nominal === undefined) return false;
  const offset = size.nominal - diameter;
  const [own, zone] = [deviationsOf(size), className && classLimits(className, diameter)];
  // Limits converted from inches may be a micron or two out.
  if (own && zone) return own.upper + offset > zone.upper + 0.002 || own.lower + offset < zone.lower - 0.002;
  return Math.abs(offset) > 0.15 * diameter;
}

export function complete(joint: Joint<ClampFields>): void {
  const { values } = joint;
  const diameter = pinDiameter(values);
  if (diameter === undefined) return;
  for (const field of ["fit", "pin.diameter", "bushing.bore"] as const)
    if (values[field]) values[field] = atSize(values[field], diameter);
  for (const [field, part] of [
    ["pin.diameter", "shaft"],
    ["bushing.bore", "hole"],
  ] as const) {
    if (contradicts(values[field], values.fit?.[part]?.name, diameter))
      reject(
        joint,
        field,
        t("it contradicts the fit, or the other part's size", "воно суперечить посадці або розміру іншої деталі"),
      );
  }
  if ((values["bushing.outerDiameter"] ?? Number.POSITIVE_INFINITY) <= diameter) {
    reject(
      joint,
      "bushing.outerDiameter",
      t("the bushing must be larger than its pin", "втулка має бути більшою за палець"),
    );
  }
}
