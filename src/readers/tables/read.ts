import { type Annotation, type Drawing, FILE_START, placeInText, type ReadContext } from "../../common/drawing.js";
import { InputError, NotADrawing } from "../../common/errors.js";
import { checkCount, MAX_TEXT, tooLong } from "../../common/limits.js";
import { t } from "../../common/text.js";
import { columnsOf, type Row } from "../../layout/grid.js";
import { partRow, partsList } from "../../layout/parts-list.js";
import { inPrevailingUnits } from "../prevailing-units.js";
import { unitsNotes } from "../units/notes.js";
import { type Header, headerOf, kindOf } from "./header.js";
import { type Identity, identityOf } from "./identity.js";
import { inspectionRows } from "./inspection.js";
import { type TableJoint, tableJoints } from "./joint-table.js";

export interface Table extends Identity {
  header?: Header;
  joints: TableJoint[];
  annotations: Annotation[];
}

/** So many rows tell whether a file is a table of ours. The rest of any other is never read. */
export const PREVIEW_ROWS = 200;

/** Counts what is taken from one file's tables, and refuses it past the limits. */
export class Tally {
  private rows = 0;
  private cells = 0;
  private characters = 0;

  add(row: Row): void {
    const place = () => row[0]?.place() ?? FILE_START;
    for (const cell of row) {
      if (cell.text.length > MAX_TEXT) throw tooLong(cell.place());
      this.characters += cell.text.length;
    }
    this.cells += row.length;
    checkCount("rows", ++this.rows, place);
    checkCount("cells", this.cells, place);
    checkCount("characters", this.characters, place);
  }
}

/** The rows that hold anything, with their cells trimmed and the empty ones left out. */
export function filledRows(grid: Iterable<Row>, { most = Number.POSITIVE_INFINITY, tally = new Tally() } = {}): Row[] {
  const rows: Row[] = [];
  for (const cells of grid) {
    const row = cells.flatMap((cell) => {
      const text = cell.text.trim();
      return text === "" ? [] : text === cell.text ? cell : { ...cell, text };
    });
    if (row.length === 0) continue;
    tally.add(row);
    if (rows.push(row) === most) break;
  }
  return rows;
}

const rowText = (row: Row): string => row.map((cell) => cell.text).join(" ");

function looseRow(row: Row): Annotation {
  const text = rowText(row);
  return { text, locate: (fragment) => placeInText(text, fragment, row[0]?.place() ?? FILE_START) };
}

/** Reads the filled rows under a table's header. Without a header they are loose texts. */
export function tableOf(rows: readonly Row[], header: Header | undefined): Table {
  if (!header) return { joints: [], annotations: rows.map(looseRow) };
  const { kind, headings, start, end } = header;
  const above = rows.slice(0, start);
  // A printed table repeats its header on each page.
  const repeated = new Set(rows.slice(start, end).map(rowText));
  const body = rows.slice(end).filter((row) => !repeated.has(rowText(row)));
  const table = { header, ...identityOf(above, headings, body), joints: [] };
  if (kind === "parts-list") {
    const columns = columnsOf(headings);
    return { ...table, annotations: partsList(body.flatMap((row) => partRow(row, columns) ?? [])) };
  }
  const notes = above.map(looseRow).filter((text) => unitsNotes([text]).length > 0);
  if (kind === "inspection") return { ...table, annotations: [...notes, ...inspectionRows(headings, body)] };
  const isRemark = (row: Row) => (row.length === 1 && /\s|^#/.test(rowText(row))) || !/[\p{L}\d]/u.test(rowText(row));
  return {
    ...table,
    annotations: notes,
    joints: tableJoints(
      headings,
      body.filter((row) => !isRemark(row)),
    ),
  };
}

/** A table that is drawn on a sheet: a parts list there often grows upward from its header, and none is of joints. */
export function readSheetTable(grid: readonly Row[]): Annotation[] {
  const rows = filledRows(grid);
  const context: ReadContext = { jointTypes: [] };
  if (kindOf(rows.at(-1) ?? [], rows, context)) rows.reverse();
  const header = headerOf(rows, context);
  return tableOf(rows, header?.kind === "joints" ? undefined : header).annotations;
}

/** The refusal of a file in which no header was found. */
export function noTable(isEmpty: boolean): InputError {
  if (isEmpty) return new InputError(t("the table is empty", "таблиця порожня"));
  return new NotADrawing(
    t(
      'this table is no drawing: no header row of a parts list ("Item", "Name"), an inspection sheet ("Char No.", "Requirement") or a table of joints ("type") was found',
      "ця таблиця не є креслеником: не знайдено заголовка специфікації («Поз.», «Найменування»), карти контролю («№», «Вимога») чи таблиці з'єднань («type»)",
    ),
  );
}

/** One drawing from the tables of a file. Sheets without a known header hold its notes. */
export function drawingOfTables(format: string, tables: readonly Table[]): Drawing {
  const joints = tables.flatMap((table) => table.joints);
  checkCount("joints", joints.length);
  const annotations = tables.flatMap((table) => table.annotations);
  const kinds = tables.map(({ header }) => header?.kind);
  const drawing: Drawing = {
    format,
    info: {
      number: tables.find(({ number }) => number)?.number,
      title: tables.find(({ title }) => title)?.title,
      units: "mm",
      kind: kinds.includes("joints") ? undefined : kinds.includes("inspection") ? "inspection-sheet" : "parts-list",
    },
    joints: joints.map(({ locate: _, ...joint }, index) => ({ ...joint, pointer: [index] })),
    annotations,
    sources: [],
    locate: ([index, ...keys], options = {}) => joints[Number(index)]?.locate(keys, options) ?? FILE_START,
  };
  // Where only some rows name their units, the others are not meant to follow them.
  const allNameUnits = joints.length === 0 && annotations.every(({ units, text }) => units || !/\d/.test(text));
  return allNameUnits ? inPrevailingUnits(drawing) : drawing;
}
