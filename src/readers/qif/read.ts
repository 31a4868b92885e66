// QIF 2 and 3 (ISO 23952): its characteristics and notes.
import { type Annotation, annotatedDrawing, type Drawing, placeInText, whereIs } from "../../common/drawing.js";
import type { Text } from "../../common/text.js";
import type { XmlDocument } from "../xml/document.js";
import { attribute, child, childText, descendants, type XmlElement } from "../xml/parse.js";
import { calloutOf } from "./callout.js";
import { QifUnits } from "./units.js";

/** A model's shape and its measured results are nearly all of a large file. */
const UNREAD = new Set([
  "GeometrySet",
  "TopologySet",
  "VisualizationSet",
  "Features",
  "Results",
  "MeasurementsResults",
  "Statistics",
]);

export const isReadInQif = (ancestors: readonly XmlElement[]): boolean =>
  !ancestors.some(({ name }) => UNREAD.has(name));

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
  return { ...annotatedDrawing("qif", info, [...characteristics, ...notes]), unitsFrom: "stated" };
}
