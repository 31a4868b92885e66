// Read from the archive directly. The spreadsheet libraries fill in every empty cell, so that a file of 5 KB can
// exhaust the heap, and they drop the signs that a number's format shows.
import { type Drawing, placeInText, type ReadContext, whereIs } from "../../common/drawing.js";
import type { Cell, Row } from "../../layout/grid.js";
import { attribute, child, type XmlElement } from "../xml/parse.js";
import { damagedPart, type Zip } from "../zip.js";
import { headerOf } from "./header.js";
import { shownNumber, showsDate } from "./number-format.js";
import { drawingOfTables, filledRows, noTable, PREVIEW_ROWS, Tally, tableOf } from "./read.js";
import { openWorkbook, richText, type Workbook } from "./workbook.js";

type Sheet = Workbook["sheets"][number];
type Content = Pick<Cell, "text" | "isDate" | "isNumber">;

const DAY_ZERO = Date.UTC(1899, 11, 30);
const MOST_DAYS = 2e6;

function dateOf(days: number): Content {
  const moment = new Date(DAY_ZERO + Math.round(days * 86400) * 1000).toISOString();
  return { text: days < 1 ? moment.slice(11, 19) : moment.slice(0, 10), isDate: true };
}

function contentOf(cell: XmlElement, { strings, styles }: Workbook): Content {
  const { format = "", isStruckOut = false } = styles[Number(attribute(cell, "s") ?? 0)] ?? {};
  if (isStruckOut) return { text: "" };
  const type = attribute(cell, "t") ?? "n";
  const stored = child(cell, "v")?.text ?? "";
  if (type === "inlineStr") return { text: richText(child(cell, "is")) };
  // A formula that was never calculated has no value; its source is shown so that it does not pass for an empty cell.
  if (stored === "") return { text: child(cell, "f") && type !== "str" ? `=${child(cell, "f")?.text}` : "" };
  if (type === "s") {
    const text = strings[Number(stored)];
    if (text === undefined) throw damagedPart("sharedStrings.xml");
    return { text };
  }
  if (type === "b") return { text: stored === "1" ? "true" : "false" };
  const value = Number(stored);
  if (type !== "n" || !Number.isFinite(value)) return { text: stored, isDate: type === "d" };
  if (!showsDate(format)) return { text: shownNumber(value, format), isNumber: true };
  return Math.abs(value) > MOST_DAYS ? { text: stored } : dateOf(value);
}

const columnOf = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

const lettersOf = (column: number): string =>
  (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function cellOf({ text, isDate, isNumber }: Content, sheet: string, line: number, column: number): Cell {
  const place = () =>
    placeInText(text, undefined, {
      line,
      column: column + 1,
      where: whereIs({ sheet, cell: lettersOf(column) + line }),
    });
  return { column, text, isDate, isNumber, place };
}

function* rowsOf(zip: Zip, { name, part }: Sheet, workbook: Workbook): Generator<Row> {
  let line = 0;
  for (const row of zip.records(part, "row")) {
    line = Math.max(line + 1, Math.floor(Number(attribute(row, "r"))) || 0);
    let column = -1;
    yield row.children.map((cell) => {
      const letters = /^[A-Z]{1,3}/.exec(attribute(cell, "r") ?? "")?.[0];
      column = letters ? columnOf(letters) : column + 1;
      return cellOf(contentOf(cell, workbook), name, line, column);
    });
  }
}

export function readXlsx(zip: Zip, main: string, context: ReadContext): Drawing {
  const workbook = openWorkbook(zip, main);
  const previews = workbook.sheets.map((sheet) => {
    const rows = filledRows(rowsOf(zip, sheet, workbook), { most: PREVIEW_ROWS });
    return { sheet, header: headerOf(rows, context), isEmpty: rows.length === 0 };
  });
  if (!previews.some(({ header }) => header)) throw noTable(previews.every(({ isEmpty }) => isEmpty));
  const tally = new Tally();
  const tables = previews.map(({ sheet, header }) =>
    tableOf(filledRows(rowsOf(zip, sheet, workbook), { tally }), header),
  );
  return drawingOfTables("xlsx", tables);
}
