// A QIF characteristic as the callout that a drawing would print.
import { stackedDeviations } from "../../callouts/cad-codes.js";
import { writeAngle, writeAngleDeviations, writeDeviations, writeLength, writeTaper } from "../../callouts/write.js";
import { decimal } from "../../common/numbers.js";
import type { Deviations } from "../../standards/iso286.js";
import { attribute, child, childText, type XmlElement } from "../xml/parse.js";
import type { QifUnits } from "./units.js";

interface Characteristic {
  type: string;
  nominal: XmlElement;
  definition: XmlElement | undefined;
  tolerance: XmlElement | undefined;
  isLimit: boolean;
}

const PREFIXES: Readonly<Record<string, string>> = {
  Diameter: "Ø",
  SphericalDiameter: "SØ",
  Radius: "R",
  SphericalRadius: "SR",
};
const LINEAR =
  /Diameter|Radius|Length|Width|Height|Depth|Thickness|Distance|LinearCoordinate|Square|Chord|UserDefinedLinear/;

interface Limits {
  size: number;
  deviations?: Deviations;
  /** Set where the size is the only limit. */
  bound?: "MAX" | "MIN";
}

type ReadValue = (element?: XmlElement) => number | undefined;

function limitsOf({ nominal, tolerance, isLimit }: Characteristic, read: ReadValue): Limits | undefined {
  const target = read(child(nominal, "TargetValue"));
  const [max, min] = [read(child(tolerance, "MaxValue")), read(child(tolerance, "MinValue"))];
  const origin = isLimit ? 0 : target;
  if (origin === undefined) return undefined;
  if (max !== undefined && min !== undefined) {
    const size = target ?? (max + min) / 2;
    return { size, deviations: { upper: origin + max - size, lower: origin + min - size } };
  }
  if (max !== undefined) return { size: origin + max, bound: "MAX" };
  if (min !== undefined) return { size: origin + min, bound: "MIN" };
  return target === undefined ? undefined : { size: target };
}

/** A drawing prints a negative coordinate as a distance, whose largest is the coordinate's least. */
function asDistance(limits: Limits): Limits {
  const { size, deviations, bound } = limits;
  if (size >= 0) return limits;
  return {
    size: -size,
    deviations: deviations && { upper: -deviations.lower, lower: -deviations.upper },
    bound: bound && (bound === "MAX" ? "MIN" : "MAX"),
  };
}

/** Puts a size and its tolerance together, with the mark of a reference or a basic dimension. */
function marked({ definition }: Characteristic, ...parts: (string | undefined)[]): string {
  const callout = parts.filter(Boolean).join(" ");
  const type = childText(definition, "DimensionType") ?? "";
  if (type.startsWith("REF")) return `(${callout})`;
  return type.startsWith("BASIC") ? `${callout} BASIC` : callout;
}

function classOf(definition: XmlElement | undefined): string {
  const fit = child(definition, "LimitsAndFitsSpecification");
  const letters = childText(fit, "FormVariance") ?? "";
  const zone = attribute(fit, "zoneVariance") === "SHAFT" ? letters.toLowerCase() : letters.toUpperCase();
  return zone + (childText(fit, "Grade") ?? "").replace(/^IT/i, "");
}

function linearCallout(characteristic: Characteristic, units: QifUnits): string | undefined {
  const limits = limitsOf(characteristic, (element) => units.millimetres(element));
  if (!limits) return undefined;
  const { size, deviations, bound } = asDistance(limits);
  const write = (value: number) => writeLength(value, units.drawingUnits);
  const printed =
    deviations &&
    (deviations.upper < deviations.lower
      ? stackedDeviations(write(deviations.upper), write(deviations.lower))
      : writeDeviations(deviations, units.drawingUnits));
  const figure = (PREFIXES[characteristic.type] ?? "") + write(size);
  return marked(characteristic, figure, bound ?? classOf(characteristic.definition), printed);
}

function angularCallout(characteristic: Characteristic, units: QifUnits): string | undefined {
  const limits = limitsOf(characteristic, (element) => units.arcMinutes(element));
  if (!limits) return undefined;
  const { size, deviations, bound } = limits;
  return marked(characteristic, writeAngle(size), bound, deviations && writeAngleDeviations(deviations));
}

export function calloutOf(characteristic: Characteristic, units: QifUnits): string | undefined {
  const { type, nominal, definition } = characteristic;
  if (type === "SurfaceTexture") {
    const ra = units.millimetres(child(definition, "RoughnessAverage"));
    if (!ra) return undefined;
    return units.drawingUnits === "in" ? `Ra ${decimal(ra / 25.4e-6, 1)} µin` : `Ra ${decimal(ra * 1000, 3)}`;
  }
  if (type === "ConicalTaper") {
    const [rise, run] = [
      units.millimetres(child(nominal, "TargetValue")),
      units.millimetres(child(nominal, "Distance")),
    ];
    return rise && run ? `◁${writeTaper(rise / run)}` : undefined;
  }
  if (/^Angle|AngularCoordinate|UserDefinedAngular/.test(type)) return angularCallout(characteristic, units);
  return LINEAR.test(type) ? linearCallout(characteristic, units) : undefined;
}
