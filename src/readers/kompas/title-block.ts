import type { TitleBlock } from "../../common/drawing.js";
import { attribute, child, type XmlElement } from "../xml/parse.js";
import type { Zip } from "../zip.js";
import { Cursor } from "./cursor.js";
import { decodeSigns, printedSpan } from "./printed.js";
import { readCount, readSpan } from "./span.js";

/** KOMPAS numbers the cells as GOST 2.104 numbers its boxes. */
const CELLS: Readonly<Record<number, keyof TitleBlock>> = {
  1: "title",
  2: "number",
  3: "material",
  5: "mass",
  6: "scale",
};
/** The stream of a sheet's form names the library of forms first. */
const FORM_LIBRARY = [".lyt", ".LYT"].map((ending) => [...ending].flatMap((letter) => [letter.charCodeAt(0), 0]));
const MOST_PATH_BYTES = 2000;
/** The two high bits of a cell's number are flags. */
const CELL_NUMBERS = 0x4000;
const MOST_CELL_LINES = 20;

function readCell(cursor: Cursor): { number: number; text: string } | undefined {
  const number = cursor.number(2) % CELL_NUMBERS;
  const count = cursor.takes([0x00, 0x00]) ? readCount(cursor) : undefined;
  if (!count || count > MOST_CELL_LINES) return undefined;
  const lines: string[] = [];
  while (lines.length < count) {
    const span = readSpan(cursor);
    if (!span?.isWhole || !cursor.takes([0x00])) return undefined;
    lines.push(printedSpan(span));
  }
  return { number, text: lines.join(" ").replace(/\s+/g, " ").trim() };
}

/** The filled cells of the first sheet's title block, where this stream holds them. */
export function cellsIn(stream: Uint8Array): TitleBlock | undefined {
  const cursor = new Cursor(stream, 0);
  if (!FORM_LIBRARY.some((ending) => cursor.finds(ending, MOST_PATH_BYTES))) return undefined;
  let block: TitleBlock | undefined;
  for (let at = cursor.at; at < stream.length; at = Math.max(at + 1, cursor.at)) {
    cursor.at = at;
    const cell = readCell(cursor);
    if (!cell) cursor.at = at;
    const field = cell && CELLS[cell.number];
    if (field) block = { [field]: cell.text, ...block };
  }
  return block;
}

const statedValue = (property: XmlElement | undefined): string => decodeSigns(attribute(property, "value") ?? "");

/** A designation is kept in parts, each after its delimiter: a base, a variant's number and a code such as that of an assembly. */
function designationOf(marking: XmlElement | undefined): string {
  const part = (id: string) =>
    attribute(
      marking?.children.find((one) => attribute(one, "id") === id),
      "value",
    ) ?? "";
  const endings = ["embodiment", "additional", "document"]
    .filter((name) => part(`${name}Number`))
    .map((name) => part(`${name}Delimiter`) + part(`${name}Number`));
  return statedValue(marking) || decodeSigns(part("base") + endings.join(""));
}

/** The document's number and name among its properties, from version 18 on. */
export function documentProperties(zip: Zip): Pick<TitleBlock, "number" | "title"> {
  const product = child(zip.xml("MetaProductInfo"), "product");
  const documents = product?.children.filter(({ name }) => name === "document") ?? [];
  const own = documents.find((one) => attribute(one, "id") === attribute(product, "thisDocument")) ?? documents[0];
  const property = (id: string) => own?.children.find((one) => attribute(one, "id") === id);
  return { number: designationOf(property("marking")) || undefined, title: statedValue(property("name")) || undefined };
}
