import { memoise } from "../common/collections.js";
import type { Place } from "../common/drawing.js";
import type { Concept } from "../words/index.js";
import { findWords, isLabel } from "../words/index.js";

export interface Cell {
  column: number;
  text: string;
  /** A spreadsheet stored it as a date or a time. */
  isDate?: boolean;
  /** A spreadsheet stored it as a number, so its point is a decimal one. */
  isNumber?: boolean;
  place(): Place;
}

/** A row's cells in column order. Empty ones may be left out. */
export type Row = readonly Cell[];

export const cellAt = (row: Row, column: number | undefined): Cell | undefined =>
  row.find((cell) => cell.column === column && cell.text !== "");

const COLUMNS = [
  "position",
  "characteristic",
  "name",
  "mark",
  "quantity",
  "standard",
  "size",
  "diameter",
  "length",
  "zone",
  "requirement",
  "nominal",
  "upper",
  "lower",
  "tolerance",
  "unit",
  "remark",
] as const;

export type ColumnName = (typeof COLUMNS)[number];
export type Columns = Partial<Record<ColumnName, number>>;

/** In signs. */
const LONGEST_HEADING = 60;

export const columnNamed = memoise((heading): ColumnName | undefined => {
  if (heading.length > LONGEST_HEADING) return undefined;
  const sign = /^\s*(?:([+\-−])\s*(?:tol\w*\.?)?|tol\w*\.?\s*\(?([+\-−])\)?)\s*$/i.exec(heading);
  if (sign) return (sign[1] ?? sign[2]) === "+" ? "upper" : "lower";
  // Only a heading's own number, as on form 3, has digits.
  if (/\d/.test(heading.replace(/^\s*\d{1,2}[a-z]?[.)]\s/, ""))) return undefined;
  return COLUMNS.find((name) => isLabel(heading, `${name}Column` satisfies Concept));
});

export function columnsOf(header: Row): Columns {
  const columns: Columns = {};
  for (const { text, column } of header) {
    const name = columnNamed(text);
    // A running number may come before the item number; the worded heading is the item's.
    if (name && (columns[name] === undefined || (name === "position" && findWords(text, "item")[0]?.start === 0)))
      columns[name] = column;
  }
  return columns;
}

export const isPartsListHeader = (columns: Columns): boolean =>
  (columns.name ?? columns.mark) !== undefined && (columns.position ?? columns.quantity) !== undefined;
