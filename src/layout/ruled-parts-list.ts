// Reads a parts list by its ruled lines. Lengths are in letter heights.
import { firstIndex, groupBy } from "../common/collections.js";
import type { Bounds } from "../common/spatial.js";
import { type Cells, inReadingOrder, piecesToText, type RuledCell } from "./cells.js";
import { type ColumnName, columnNamed } from "./grid.js";
import { inOneLine, isWholeNumber } from "./notation.js";
import type { FoundList, PartRow } from "./parts-list.js";
import { joined, type Piece, placeOf, pointOn, type SheetName } from "./piece.js";

interface Column {
  name: ColumnName | undefined;
  left: number;
  right: number;
}

interface Header {
  /** From the left. */
  columns: Column[];
  position: RuledCell;
  pieces: Piece[];
}

interface Band {
  row: PartRow;
  pieces: Piece[];
}

const MOST_COLUMNS = 14;
/** Walls that are this near are one wall. */
const SAME_WALL = 0.5;
/** A row with three lines of text. What is higher is a table without lines between its rows. */
const HIGHEST_ROW = 9;
/** A format such as A3, or a zone, says nothing of the part. */
const SHORTEST_DETAIL = 3;

const headingOf = (cell: RuledCell): ColumnName | undefined =>
  columnNamed(inOneLine(piecesToText(cell.pieces).replace(/[-–]\n/g, "")));

/** The cells on one side of the item number's, up to where the header ends or another table's begins. */
function headingsBeside(position: RuledCell, side: "left" | "right", cells: Cells): RuledCell[] {
  const slack = SAME_WALL * cells.ruling.letterHeight;
  const found: RuledCell[] = [];
  for (let cell = cells.beside(position, side); cell && found.length < MOST_COLUMNS; ) {
    const isWithin = cell.top < position.top + slack && cell.bottom > position.bottom - slack;
    const text = piecesToText(cell.pieces);
    const name = headingOf(cell);
    const isForeign = side === "left" ? text === "" || (name === undefined && /\d/.test(text)) : false;
    if (!isWithin || isForeign || (name === "position" && found.length > 0)) break;
    found.push(cell);
    cell = cells.beside({ ...position, left: cell.left, right: cell.right }, side);
  }
  return found;
}

function headerAt(position: RuledCell, cells: Cells): Header | undefined {
  const right = headingsBeside(position, "right", cells);
  const taken = new Set(right.map(headingOf).filter(Boolean));
  const left = headingsBeside(position, "left", cells);
  // To the left stand either this table's first columns, or a whole other table with the same headings.
  const own = left.some((cell) => taken.has(headingOf(cell))) ? [] : left;
  const headings = [...own.toReversed(), position, ...right];
  const columns = headings.map((cell) => ({ name: headingOf(cell), left: cell.left, right: cell.right }));
  if (!columns.some(({ name }) => name === "name" || name === "mark")) return undefined;
  return { columns, position, pieces: headings.flatMap((cell) => cell.pieces) };
}

class TableReader {
  readonly used = new Set<Piece>();
  private readonly byHeight: { piece: Piece; x: number; y: number }[];

  constructor(
    pieces: readonly Piece[],
    private readonly cells: Cells,
    private readonly sheet: SheetName,
  ) {
    this.byHeight = pieces.map((piece) => ({ piece, ...pointOn(piece) })).sort((a, b) => a.y - b.y);
  }

  private band(columns: readonly Column[], bottom: number, top: number): Band | undefined {
    const { byHeight, sheet } = this;
    const within = byHeight.slice(
      firstIndex(byHeight, ({ y }) => y > bottom),
      firstIndex(byHeight, ({ y }) => y > top),
    );
    const byColumn = groupBy(within, ({ x }) => columns.find(({ left, right }) => left <= x && x < right));
    const entries = columns.flatMap((column) => {
      const pieces = inReadingOrder(byColumn.get(column)?.map(({ piece }) => piece) ?? []);
      return pieces.length > 0 ? [{ column: column.name, pieces, text: inOneLine(piecesToText(pieces)) }] : [];
    });
    const under = (name: ColumnName) => entries.find(({ column }) => column === name);
    const [position, quantity] = [under("position"), under("quantity")];
    const name = under("name") ?? under("mark");
    const lead = name ?? entries[0];
    if (!lead) return undefined;
    const details = entries.filter(
      (entry) =>
        ![position, quantity, name].includes(entry) &&
        (entry.column
          ? entry.column !== "zone"
          : entry.text.length >= SHORTEST_DETAIL && /\p{L}|\d ?× ?\d/u.test(entry.text)),
    );
    const pieces = entries.flatMap((entry) => entry.pieces);
    const whole = joined([...lead.pieces, ...pieces], "");
    const row = {
      position: position?.text,
      quantity: quantity?.text,
      name: name?.text ?? "",
      details: details.map(({ text }) => text).join(" "),
      sheet: sheet.name,
      place: () => placeOf(whole, sheet),
    };
    return { row, pieces };
  }

  /** The rows on one side of a cell of the item numbers' column, from the top, for as long as that column lasts. */
  rows(columns: readonly Column[], start: Bounds, side: "above" | "below"): Band[] {
    const { cells } = this;
    const { letterHeight } = cells.ruling;
    const bands: Band[] = [];
    const isInColumn = (cell: Bounds) =>
      Math.abs(cell.left - start.left) + Math.abs(cell.right - start.right) < 2 * SAME_WALL * letterHeight;
    const isAcross = (cell: Bounds) => cell.left < start.left + SAME_WALL * letterHeight && cell.right > start.right;
    for (let cell = cells.beside(start, side); cell; ) {
      const next = cells.beside({ ...cell, left: start.left, right: start.right }, side);
      // A section's heading may take one row across several columns.
      const isRow = isInColumn(cell) || (isAcross(cell) && next !== undefined && isInColumn(next));
      if (!isRow || cell.top - cell.bottom > HIGHEST_ROW * letterHeight || headingOf(cell) === "position") break;
      const band = this.band(columns, cell.bottom, cell.top);
      if (band && isInColumn(cell) && band.row.position && !/\d|^.{1,2}$/.test(band.row.position)) break;
      if (band) bands.push(isInColumn(cell) ? band : this.asHeading(band));
      cell = next;
    }
    return side === "above" ? bands.reverse() : bands;
  }

  private asHeading({ row, pieces }: Band): Band {
    return { row: { name: inOneLine(piecesToText(pieces)), sheet: row.sheet, place: row.place }, pieces };
  }

  /** A long list goes on beside the title block in the same columns, often with no header. */
  continuation({ columns, position }: Header, first: RuledCell): Band[] {
    const shift = first.left - position.left;
    const { ruling } = this.cells;
    const [y, slack] = [(first.bottom + first.top) / 2, SAME_WALL * ruling.letterHeight];
    const hasWall = (x: number) => ruling.uprightsAcross(y, x + shift - slack, x + shift + slack).length > 0;
    const edge = (columns[0]?.left ?? 0) + slack;
    const walled = columns.filter(
      ({ left, right }) => hasWall(left) && hasWall(right) && (shift > -slack || right + shift < edge),
    );
    // The remarks are often left out for want of room.
    if (columns.some((column) => column.name && column.name !== "remark" && !walled.includes(column))) return [];
    const moved = walled.map(({ name, left, right }) => ({ name, left: left + shift, right: right + shift }));
    const own = this.band(moved, first.bottom, first.top);
    return own ? [...this.rows(moved, first, "above"), own, ...this.rows(moved, first, "below")] : [];
  }

  take(bands: readonly Band[]): PartRow[] {
    const fresh = bands.filter(({ pieces }) => !pieces.some((piece) => this.used.has(piece)));
    for (const { pieces } of fresh) for (const piece of pieces) this.used.add(piece);
    return fresh.map(({ row }) => row);
  }
}

/** A list of elements (GOST 2.701) has designators such as `R1` and `DD2` for item numbers. */
const ITEM_NUMBER = /^\p{Lu}{0,3}\d/u;

const numbered = (bands: readonly Band[]): number =>
  bands.filter(({ row }) => ITEM_NUMBER.test(row.position ?? "") && row.name !== "").length;

export function findRuledLists(
  pieces: readonly Piece[],
  cells: Cells,
  sheet: SheetName,
): { lists: FoundList[]; rest: Piece[] } {
  const { filled } = cells;
  const headers = filled.flatMap((cell) => (headingOf(cell) === "position" && headerAt(cell, cells)) || []);
  if (headers.length === 0) return { lists: [], rest: [...pieces] };
  const reader = new TableReader(pieces, cells, sheet);
  const found = headers.flatMap((header) => {
    const [below, above] = (["below", "above"] as const).map((side) =>
      reader.rows(header.columns, header.position, side),
    ) as [Band[], Band[]];
    const isGostForm = header.columns.some(({ name }) => name === "zone");
    const bands = numbered(above) > numbered(below) ? above : below;
    // A specification's first page may list documents alone, which have no item numbers.
    if (numbered(bands) === 0 && !(isGostForm && bands.length > 0)) return [];
    for (const piece of header.pieces) reader.used.add(piece);
    return [{ header, list: { rows: reader.take(bands), isGostForm } }];
  });
  const lists = found.map(({ list }) => list);
  for (const cell of filled) {
    const [piece] = cell.pieces;
    if (!piece || !isWholeNumber(piece.text)) continue;
    for (const { header } of found.slice(0, MOST_COLUMNS)) {
      const bands = reader.used.has(piece) ? [] : reader.continuation(header, cell);
      if (numbered(bands) > 0) lists.push({ rows: reader.take(bands), isGostForm: false });
    }
  }
  return { lists, rest: pieces.filter((piece) => !reader.used.has(piece)) };
}
