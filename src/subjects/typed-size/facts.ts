import type { Size } from "../../callouts/size.js";
import { classesOf } from "../../callouts/tolerance-class.js";
import { generalDeviation } from "../../standards/general-tolerances.js";
import { classLimits } from "../../standards/iso286.js";
import { generalClassOf } from "../drawing/general-tolerance.js";
import type { DrawingModel } from "../drawing/model.js";
import type { Facts } from "../facts.js";
import { sheetFact } from "../sheet-fact.js";

/** A dimension whose figure was typed over the measured one. Sizes are in mm. */
export interface TypedSize {
  size: Size;
  typed: number;
  measured: number;
  isInScaledView: boolean;
  drawing: DrawingModel;
}

/** The furthest that its limits lie from the nominal size, so that geometry drawn to any of them passes. */
function tolerance({ size, typed, drawing }: TypedSize): number {
  const zones = [size.printed, ...classesOf(size).map(({ name, printed }) => printed ?? classLimits(name, typed))];
  const deviations = zones.flatMap((zone) => (zone ? [Math.abs(zone.upper), Math.abs(zone.lower)] : []));
  if (deviations.length > 0) return Math.max(...deviations);
  const { generalTolerance } = drawing;
  return generalTolerance === "" ? 0 : (generalDeviation(generalClassOf(generalTolerance ?? ""), typed) ?? 0);
}

const difference = ({ typed, measured }: TypedSize): number => Math.abs(typed - measured);

const sizeFact = sheetFact<TypedSize>;

export const TYPED_SIZE_FACTS: Facts<TypedSize> = {
  typed: sizeFact("length", "The typed size", "Введений розмір", (m) => m.typed),
  measured: sizeFact("length", "What the geometry measures", "Розмір за геометрією", (m) => m.measured),
  difference: sizeFact("length", "Their difference", "Їхня різниця", difference),
  allowedDifference: sizeFact(
    "length",
    "Its own or the general tolerance, and half its last digit",
    "Власний чи загальний допуск і половина останнього розряду",
    (m) => tolerance(m) + m.size.resolution / 2,
  ),
  isInScaledView: sizeFact(
    "flag",
    "Two more typed sizes differ from their geometry by the same factor",
    "Ще два введені розміри відрізняються від геометрії в стільки ж разів",
    (m) => m.isInScaledView,
  ),
  relativeDifference: sizeFact(
    "number",
    "The difference as a share of the typed size",
    "Різниця як частка введеного розміру",
    (m) => difference(m) / m.typed,
  ),
};
