// Finds a table's header, which may take two rows, and so what kind of table it is.
import type { ReadContext } from "../../common/drawing.js";
import { foldKey } from "../../common/keys.js";
import { type Cell, cellAt, columnsOf, isPartsListHeader, type Row } from "../../layout/grid.js";
import { isInspectionHeader } from "./inspection.js";
import { isJointHeader } from "./joint-table.js";
import { splitHeading, unitInCell } from "./units.js";

export type TableKind = "joints" | "inspection" | "parts-list";

export interface Header {
  kind: TableKind;
  headings: Row;
  /** The indices of its first row, and of the first row below it. */
  start: number;
  end: number;
}

const MOST_TITLE_ROWS = 60;

export function kindOf(headings: Row, rows: readonly Row[], context: ReadContext): TableKind | undefined {
  if (headings.length < 2) return undefined;
  if (isJointHeader(headings, rows, context)) return "joints";
  const columns = columnsOf(headings);
  return isInspectionHeader(columns) ? "inspection" : isPartsListHeader(columns) ? "parts-list" : undefined;
}

/** Only as a pair, since a lone dash also stands for "no unit". */
function deviationHeadings(row: Row): Cell[] {
  const { upper, lower } = columnsOf(row);
  return upper === undefined || lower === undefined
    ? []
    : row.filter(({ column }) => column === upper || column === lower);
}

/** A second header row has no figures. It gives units, or splits a merged "Tolerance" into "Upper" and "Lower". */
function continuesHeader(headings: Row, row: Row, { jointTypes }: ReadContext): boolean {
  const isValue = ({ text }: Cell) =>
    (/\d/.test(text) && !unitInCell(text)) || jointTypes.some((type) => foldKey(type) === foldKey(text));
  if (row.some(isValue)) return false;
  const { unit } = columnsOf(headings);
  const hasUnits = row.some(({ text, column }) => column !== unit && unitInCell(text));
  return hasUnits || deviationHeadings(row).length > 0;
}

function merged(headings: Row, second: Row, kind: TableKind): Row {
  const subheadings = kind === "inspection" ? deviationHeadings(second) : [];
  const withUnit = (cell: Cell, unit: string | undefined) =>
    unit ? { ...cell, text: `${splitHeading(cell.text).name} (${unit})` } : cell;
  const above = ({ column }: Cell) => headings.findLast((cell) => cell.column <= column)?.text ?? "";
  return [
    ...headings
      .filter(({ column }) => !cellAt(subheadings, column))
      .map((cell) => withUnit(cell, unitInCell(cellAt(second, cell.column)?.text ?? ""))),
    ...subheadings.map((cell) => withUnit(cell, splitHeading(above(cell)).unit)),
  ].sort((a, b) => a.column - b.column);
}

export function headerOf(rows: readonly Row[], context: ReadContext): Header | undefined {
  for (const [start, headings] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const kind = kindOf(headings, rows, context);
    if (!kind) continue;
    const second = rows[start + 1];
    return second && kind !== "parts-list" && continuesHeader(headings, second, context)
      ? { kind, headings: merged(headings, second, kind), start, end: start + 2 }
      : { kind, headings, start, end: start + 1 };
  }
  return undefined;
}
