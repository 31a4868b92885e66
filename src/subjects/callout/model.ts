import type { Roughness } from "../../callouts/roughness.js";
import type { Size } from "../../callouts/size.js";
import { type ClassCallout, classesOf } from "../../callouts/tolerance-class.js";
import { writeDeviations, writeLength } from "../../callouts/write.js";
import type { Units } from "../../common/numbers.js";

export interface Callout {
  size?: Size;
  roughness?: Roughness;
  units: Units;
}

export function write({ size, units }: Callout, classes: readonly ClassCallout[]): string {
  const nominal = size?.nominal === undefined ? "" : `${size.diameter ? "Ø" : ""}${writeLength(size.nominal, units)} `;
  return (
    nominal +
    classes.map(({ name, printed }) => (printed ? `${name}(${writeDeviations(printed, units)})` : name)).join("/")
  );
}

export const classesIn = ({ size }: Callout): ClassCallout[] => (size ? classesOf(size) : []);
