// QIF 2 and 3 (ISO 23952): each characteristic becomes the callout that a drawing would print.
import { stackedDeviations } from "../../callouts/cad-codes.js";
import { writeAngle, writeAngleDeviations, writeDeviations, writeLength, writeTaper } from "../../callouts/write.js";
import { type Annotation, annotatedDrawing, type Drawing, placeInText, whereIs } from "../../common/drawing.js";
import { decimal } from "../../common/numbers.js";
import type { Text } from "../../common/text.js";
import type { XmlDocument } from "../xml/document.js";
import { attribute, child, childText, descendants, type XmlElement } from "../xml/parse.js";
import { QifUnits } from "./units.js";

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

function limitsOf({ nominal, tolerance, isLimit }: Characteristic, read: (element?: XmlElement) => number | undefined) {
  const [target, max, min] = [
    child(nominal, "TargetValue"),
    child(tolerance, "MaxValue"),
    child(tolerance, "MinValue"),
  ].map(read);
  const size = target ?? (isLimit ? ((max ?? min ?? Number.NaN) + (min ?? max ?? Number.NaN)) / 2 : Number.NaN);
  if (Number.isNaN(size)) return undefined;
  if (isLimit ? max === undefined || min === undefined : (max ?? min) === undefined) return { size };
  const base = isLimit ? size : 0;
  return { size, deviations: { upper: (max ?? 0) - base, lower: (min ?? 0) - base } };
}

function linearCallout(characteristic: Characteristic, units: QifUnits): string | undefined {
  const limits = limitsOf(characteristic, (element) => units.millimetres(element));
  if (!limits) return undefined;
  const { size, deviations } = limits;
  const write = (value: number) => writeLength(value, units.drawingUnits);
  const fit = child(characteristic.definition, "LimitsAndFitsSpecification");
  const letters = childText(fit, "FormVariance") ?? "";
  const zone = attribute(fit, "zoneVariance") === "SHAFT" ? letters.toLowerCase() : letters.toUpperCase();
  let tolerance = fit ? zone + (childText(fit, "Grade") ?? "").replace(/^IT/i, "") : "";
  if (deviations) {
    const isReversed = deviations.upper < deviations.lower;
    tolerance = isReversed
      ? stackedDeviations(write(deviations.upper), write(deviations.lower))
      : writeDeviations(deviations, units.drawingUnits);
  }
  const callout = `${PREFIXES[characteristic.type] ?? ""}${write(Math.abs(size))} ${tolerance}`.trim();
  return /^REF/.test(childText(characteristic.definition, "DimensionType") ?? "") ? `(${callout})` : callout;
}

function calloutOf(characteristic: Characteristic, units: QifUnits): string | undefined {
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
  if (/^Angle|AngularCoordinate|UserDefinedAngular/.test(type)) {
    const limits = limitsOf(characteristic, (element) => units.arcMinutes(element));
    return (
      limits && `${writeAngle(limits.size)} ${limits.deviations ? writeAngleDeviations(limits.deviations) : ""}`.trim()
    );
  }
  return LINEAR.test(type) ? linearCallout(characteristic, units) : undefined;
}

export function readQif(document: XmlDocument): Drawing {
  const { root, source } = document;
  const units = new QifUnits(document);
  const all = (ending: RegExp) => descendants(child(root, "Characteristics"), (name) => ending.test(name));
  const definitions = new Map(
    all(/(?:Characteristic|Tolerance)Definition$|.Tolerance$/).map((one) => [attribute(one, "id"), one]),
  );
  const items = new Map(all(/.CharacteristicItem$/).map((one) => [childText(one, "CharacteristicNominalId"), one]));
  const annotation = (element: XmlElement, text: string, where?: Text): Annotation => ({
    text,
    locate(fragment) {
      const { line, column } = source.place(element.start);
      return placeInText(text, fragment, { line, column, where });
    },
  });

  const characteristics = all(/.CharacteristicNominal$/).flatMap((nominal): Annotation[] => {
    const definition = definitions.get(childText(nominal, "CharacteristicDefinitionId"));
    const own = child(definition, "Tolerance");
    const shared = childText(own, "DefinitionId");
    const type = nominal.name.replace("CharacteristicNominal", "");
    const isLimit = /^(?:true|1)$/.test(childText(own, "DefinedAsLimit") ?? "");
    const callout = calloutOf(
      { type, nominal, definition, tolerance: shared ? definitions.get(shared) : own, isLimit },
      units,
    );
    if (!callout) return [];
    const item = items.get(attribute(nominal, "id"));
    const parts = [item, nominal, definition];
    const designator = parts
      .map(
        (part) =>
          childText(part, "CharacteristicDesignator", "Designator") ??
          childText(part, "KeyCharacteristic", "Designator"),
      )
      .find(Boolean);
    // A description or a worded name is all that can tie a characteristic to a joint.
    const words = parts
      .flatMap((part) => [childText(part, "Description"), childText(part, "Name")])
      .find((text) => text && /\p{L}{3}.*[\s_]\p{L}/u.test(text.slice(0, 200)) && !/\.\d+$/.test(text));
    const [sheet, zone] = ["SheetNumber", "DrawingZone"].map((name) => childText(item, "LocationOnDrawing", name));
    const where = whereIs({ characteristic: designator, sheet, zone });
    const text = words ? `${callout} ${words.replaceAll("_", " ")}` : callout;
    return [
      {
        ...annotation(nominal, text, where),
        kind: type === "SurfaceTexture" ? "roughness" : "dimension",
        sheet,
      },
    ];
  });

  const notes = descendants(root, (name) => name === "Note" || name === "PartNote").flatMap((note): Annotation[] => {
    const text = childText(note, "Text");
    return text ? [{ ...annotation(child(note, "Text") ?? note, text), kind: "note" }] : [];
  });
  const [printed] = descendants(child(root, "Product"), (name) => name === "PrintedDrawing");
  const info = {
    number: childText(printed, "DrawingNumber"),
    title: childText(printed, "Name"),
    units: units.drawingUnits,
  };
  return annotatedDrawing("qif", info, [...characteristics, ...notes]);
}
