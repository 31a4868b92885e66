import type { Roughness } from "../../callouts/roughness.js";
import type { Size } from "../../callouts/size.js";
import { type ClassCallout, type Classes, classesOf, mapClasses } from "../../callouts/tolerance-class.js";
import { writeDeviations, writeLength } from "../../callouts/write.js";
import type { Units } from "../../common/numbers.js";

export interface Callout {
  size?: Size;
  roughness?: Roughness;
  /** The drawing's. */
  units: Units;
}

/** The units that the callout itself is printed in. */
export const unitsOf = ({ size, units }: Callout): Units => size?.units ?? units;

export const classesIn = ({ size }: Callout): ClassCallout[] => (size ? classesOf(size) : []);

/** Figures in the callout's place, with its sign, its unit and its mark of a reference dimension. */
export function writeInPlace({ size }: Callout, figures: string): string {
  const sign = size?.diameter ? "Ø" : size?.radius ? "R" : "";
  const text = `${sign}${figures}${size?.units ? ` ${size.units}` : ""}`;
  return size?.reference ? `(${text})` : text;
}

/** The callout's size with another tolerance. */
export function withTolerance(callout: Callout, tolerance: string): string {
  const nominal = callout.size?.nominal;
  if (nominal === undefined) return tolerance;
  return writeInPlace(callout, `${writeLength(nominal, unitsOf(callout))} ${tolerance}`);
}

export function withClasses(callout: Callout, { hole, shaft, ring, misordered }: Classes): string {
  const inOrder = misordered ?? (shaft ? [hole ?? ring, shaft] : [hole, ring]).filter((one) => one !== undefined);
  const written = inOrder.map(({ name, printed }) =>
    printed ? `${name}(${writeDeviations(printed, unitsOf(callout))})` : name,
  );
  return withTolerance(callout, written.join("/"));
}

export const withEachClass = (callout: Callout, change: (one: ClassCallout) => ClassCallout): string =>
  withClasses(callout, mapClasses(callout.size ?? {}, change));
