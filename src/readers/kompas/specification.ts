// KOMPAS-3D specifications, version 18 and later.
import { annotatedDrawing, type Drawing, whereIs } from "../../common/drawing.js";
import { t } from "../../common/text.js";
import { type PartRow, partsList } from "../../layout/parts-list.js";
import { mentions } from "../../words/index.js";
import { attribute, child, descendants, type XmlElement } from "../xml/parse.js";
import type { Zip } from "../zip.js";
import { decodeSigns } from "./printed.js";
import { documentProperties } from "./title-block.js";

const ROWS_IN_BINARY = t(
  "this specification keeps its rows in binary; save it again in KOMPAS-3D 18 or later, or export it as PDF or XLSX",
  "ця специфікація зберігає рядки у двійковому вигляді; збережіть її в КОМПАС-3D 18 чи новішому або експортуйте в PDF чи XLSX",
);

function columnOf(object: XmlElement | undefined, typeName: string): string | undefined {
  const column = child(object, "columns")?.children.find((one) => attribute(one, "typeName") === typeName);
  return decodeSigns(attribute(column, "value") ?? "") || undefined;
}

export function readSpecification(zip: Zip): Drawing {
  const meta = zip.requiredXml("MetaInfo");
  const stored = descendants(meta, (name) => name === "object").filter((object) => child(object, "columns"));
  const byId = new Map(stored.map((object) => [attribute(object, "id"), object]));
  const sections = descendants(meta, (name) => name === "spcStruct").flatMap((struct) => struct.children);
  const rows: PartRow[] = [];
  const addRow = (object: XmlElement | undefined, fallback: string | undefined, section: string | undefined) => {
    const line = rows.length + 1;
    const position = columnOf(object, "pos");
    const where = whereIs({ section, item: position, row: position ? undefined : line });
    const name = columnOf(object, "name") ?? fallback ?? "";
    const details = [columnOf(object, "mark"), columnOf(object, "note")].filter(Boolean).join(" ");
    rows.push({
      position,
      quantity: columnOf(object, "count"),
      name,
      details,
      place: () => ({ line, column: 1, where }),
    });
  };
  // The printed order is that of spcStruct, and a heading means something only in that order.
  for (const section of sections) {
    for (const entry of descendants(section, (name) => name === "object")) {
      addRow(byId.get(attribute(entry, "id")), attribute(entry, "text"), attribute(section, "text"));
    }
  }
  if (rows.length === 0) for (const object of stored) addRow(object, undefined, undefined);
  const { number, title } = documentProperties(zip);
  const assembly = stored.find((object) => mentions(columnOf(object, "name") ?? "", "assemblyDrawing"));
  const drawing = annotatedDrawing(
    "spw",
    { number: number ?? columnOf(assembly, "mark"), title, units: "mm", kind: "parts-list" },
    partsList(rows),
  );
  const hasRows = descendants(meta, (name) => name === "spcObjects").length > 0;
  return hasRows ? drawing : { ...drawing, partial: ROWS_IN_BINARY };
}
