import { type Annotation, type Drawing, FILE_START, placeInText, type ReadContext } from "../../common/drawing.js";
import { InputError, NotADrawing } from "../../common/errors.js";
import { MAX_TEXT, tooLong } from "../../common/limits.js";
import { t } from "../../common/text.js";
import { columnsOf, isPartsListHeader, type Row } from "../../layout/grid.js";
import { partRow, partsList } from "../../layout/parts-list.js";
import { inspectionRow, isInspectionHeader } from "./inspection.js";
import { isJointHeader, type TableJoint, tableJoints } from "./joint-table.js";

export interface Table {
  kind?: "joints" | "inspection" | "parts-list";
  title?: string;
  header?: Row;
  joints: TableJoint[];
  annotations: Annotation[];
}

const MOST_TITLE_ROWS = 60;

function kindOf(rows: readonly Row[], index: number, context: ReadContext): Table["kind"] {
  const header = rows[index] ?? [];
  if (header.length < 2) return undefined;
  if (isJointHeader(header, rows, context)) return "joints";
  const columns = columnsOf(header);
  return isInspectionHeader(columns) ? "inspection" : isPartsListHeader(columns) ? "parts-list" : undefined;
}

const rowText = (row: Row): string => row.map((cell) => cell.text).join(" ");

function looseRow(row: Row): Annotation {
  const text = rowText(row);
  return { text, locate: (fragment) => placeInText(text, fragment, row[0]?.place() ?? FILE_START) };
}

/** Finds a table's header row, below any title, and reads the rows under it. */
export function readTable(grid: readonly Row[], context: ReadContext, { onSheet = false } = {}): Table {
  const rows = grid
    .map((row) => row.flatMap((cell) => (cell.text.trim() ? [{ ...cell, text: cell.text.trim() }] : [])))
    .filter((row) => row.length > 0);
  for (const row of rows) for (const cell of row) if (cell.text.length > MAX_TEXT) throw tooLong(cell.place());
  // On a drawing sheet a parts list often grows upward from its header.
  if (onSheet && kindOf(rows, rows.length - 1, context)) rows.reverse();
  for (const [index, header] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const kind = kindOf(rows, index, context);
    if (!kind || (kind === "joints" && onSheet)) continue;
    const heading = rowText(header);
    const body = rows.slice(index + 1).filter((row) => rowText(row) !== heading);
    const table: Table = {
      kind,
      header,
      title: index > 0 ? rows[0]?.[0]?.text : undefined,
      joints: [],
      annotations: [],
    };
    const columns = columnsOf(header);
    if (kind === "joints")
      table.joints = tableJoints(
        header,
        body.filter((row) => row.length > 1 || !/\s|^#/.test(rowText(row))),
      );
    else if (kind === "inspection")
      table.annotations = body.flatMap((row) => inspectionRow(row, columns, header) ?? []);
    else table.annotations = partsList(body.flatMap((row) => partRow(row, columns) ?? []));
    return table;
  }
  return { joints: [], annotations: rows.map(looseRow) };
}

/** One drawing from the tables of a file. Sheets without a known header hold its notes. */
export function drawingOfTables(format: string, tables: readonly Table[]): Drawing {
  const annotations = tables.flatMap((table) => table.annotations);
  if (!tables.some((table) => table.kind)) {
    if (annotations.length === 0) throw new InputError(t("the table is empty", "таблиця порожня"));
    throw new NotADrawing(
      t(
        'this table is no drawing: no header row of a parts list ("Item", "Name"), an inspection sheet ("Char No.", "Requirement") or a table of joints ("type") was found',
        "ця таблиця не є креслеником: не знайдено заголовка специфікації («Поз.», «Найменування»), карти контролю («№», «Вимога») чи таблиці з'єднань («type»)",
      ),
    );
  }
  const joints = tables.flatMap((table) => table.joints);
  const onlyParts = tables.every((table) => table.kind !== "joints" && table.kind !== "inspection");
  return {
    format,
    info: {
      title: tables.find((table) => table.title)?.title,
      units: "mm",
      kind: onlyParts ? "parts-list" : undefined,
    },
    joints: joints.map(({ data, units }, index) => ({ data, units, pointer: [index] })),
    annotations,
    sources: [],
    locate: ([index, ...keys], options = {}) => joints[Number(index)]?.locate(keys, options) ?? FILE_START,
  };
}
