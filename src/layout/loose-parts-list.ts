// Rebuilds a parts list that has no ruled lines, from where its texts stand. Lengths are in letter heights.
import { standardsIn } from "../callouts/designation.js";
import { nearest } from "../common/numbers.js";
import { type ColumnName, columnNamed } from "./grid.js";
import { headlessRows, type LooseRow, textsOf } from "./headless-rows.js";
import { inOneLine, isWholeNumber, NUMBERED_NOTE } from "./notation.js";
import type { FoundList, PartRow } from "./parts-list.js";
import { joined, middleOf, type Piece, partsOf, placeOf, rightOf, type SheetName } from "./piece.js";
import { piecesToRows } from "./rows.js";

interface Heading {
  name: ColumnName | undefined;
  piece: Piece;
}

interface Header {
  headings: Heading[];
  left: number;
  right: number;
  height: number;
}

const MOST_HEADINGS = 12;
/** Texts that were placed by eye in one row are this near in height. */
const SAME_ROW = 0.7;
/** A header's cell is tall, and its headings stand anywhere in it. */
const HEADER = { row: 2.5, fromName: 3 };
/** Between two headings: the name's column is the widest. */
const WIDEST_COLUMN = 30;
/** How far a table reaches past its first and its last heading. */
const MARGIN = { left: 1.5, right: 3 };
/** A specification leaves a row or two empty between sections, and several rows without an item number. */
const LONGEST_GAP = { empty: 12, unnumbered: 45 };
/** With more signs, a numbered text is a note under the table. */
const LONGEST_NUMBERED_CELL = 25;
/** A heading belongs with a name on its own level, before a nearer one on another. */
const LEVEL_WEIGHT = 20;
/** The sine of the angle from which a heading counts as turned. */
const TURNED = 0.9;

const centreOf = (piece: Piece): number => (piece.x + rightOf(piece)) / 2;
const headingOf = (piece: Piece): ColumnName | undefined =>
  columnNamed(/\p{sc=Han}/u.test(piece.text) ? inOneLine(piece.text) : piece.text);

/** Turned headings, as GOST's "Поз." and "Кол." are, stand at the middle of their height. */
function upright(piece: Piece): Piece {
  if (Math.abs(Math.sin(piece.angle)) < TURNED) return piece;
  const half = (rightOf(piece) - piece.x) / 2;
  return { ...piece, x: piece.x - half, y: piece.y + half * Math.sin(piece.angle), parts: partsOf(piece) };
}

/** A header's cell is tall, so its turned and its two-line headings are put on the line of the name's heading. */
function headingLevels(pieces: readonly Piece[]): Map<Piece, number> {
  const levels = new Map<Piece, number>();
  for (const row of piecesToRows(pieces.filter(headingOf), HEADER.row, { isChained: true, levelOf: middleOf })) {
    const names = row.filter((piece) => headingOf(piece) === "name").slice(0, MOST_HEADINGS);
    for (const piece of row) {
      const name = nearest(
        names,
        (one) => Math.abs(one.x - piece.x) + LEVEL_WEIGHT * Math.abs(middleOf(one) - middleOf(piece)),
      );
      if (name && Math.abs(middleOf(name) - middleOf(piece)) < HEADER.fromName * name.height)
        levels.set(piece, middleOf(name));
    }
  }
  return levels;
}

/** The headers on one line: two tables may stand side by side. */
function headersIn(row: readonly Piece[]): Header[] {
  const groups: Heading[][] = [];
  for (const piece of row) {
    const name = headingOf(piece);
    const group = groups.at(-1);
    const last = group?.at(-1)?.piece;
    const isApart =
      !group || !last || piece.x - rightOf(last) > WIDEST_COLUMN * piece.height || group.length >= MOST_HEADINGS;
    if (name && (isApart || group?.some((heading) => heading.name === name))) groups.push([{ name, piece }]);
    else if (!isApart && (name || !/\d/.test(piece.text))) group?.push({ name, piece });
  }
  return groups.flatMap((headings) => {
    const has = (name: ColumnName) => headings.some((heading) => heading.name === name);
    // A title block may stand on the same line, so the table ends at its last known heading.
    const [first, last] = [headings[0]?.piece, headings.findLast((heading) => heading.name)?.piece];
    if (!first || !last || !has("position") || !(has("name") || has("mark"))) return [];
    return [
      {
        headings,
        left: first.x - MARGIN.left * first.height,
        right: rightOf(last) + MARGIN.right * last.height,
        height: first.height,
      },
    ];
  });
}

function partRow(cells: readonly Piece[], header: Header, sheet: SheetName): PartRow {
  const under = (name: ColumnName) =>
    cells.find(
      (cell) =>
        isWholeNumber(cell.text) &&
        nearest(header.headings, ({ piece }) => Math.abs(centreOf(piece) - centreOf(cell)))?.name === name,
    );
  const [position, quantity] = [under("position"), under("quantity")];
  const rest = cells.filter((cell) => cell !== position && cell !== quantity);
  const nameAt = header.headings.find((heading) => heading.name === "name")?.piece;
  const name = (nameAt && nearest(rest, (cell) => Math.abs(centreOf(cell) - centreOf(nameAt)))) ?? rest[0];
  return {
    position: position?.text.trim(),
    quantity: quantity?.text.trim(),
    name: textsOf(name ? [name] : []),
    details: textsOf(rest.filter((cell) => cell !== name)),
    sheet: sheet.name,
    place: () => placeOf(joined(name ? [name, ...cells] : cells, ""), sheet),
  };
}

/** The rows on one side of a header, up to the last one with an item number and the lines that it wraps on to. */
function bodyOf(header: Header, rows: readonly Piece[][], from: number, step: 1 | -1, sheet: SheetName): LooseRow[] {
  const body: LooseRow[] = [];
  let level = rows[from]?.[0]?.y ?? 0;
  let numberedLevel = level;
  let kept = 0;
  for (let index = from + step; rows[index]; index += step) {
    const y = rows[index]?.[0]?.y ?? 0;
    if (
      Math.abs(y - level) > LONGEST_GAP.empty * header.height ||
      Math.abs(y - numberedLevel) > LONGEST_GAP.unnumbered * header.height
    )
      break;
    const cells = rows[index]?.filter((cell) => centreOf(cell) >= header.left && cell.x <= header.right) ?? [];
    if (cells.length === 0) continue;
    if (
      cells.some((cell) => NUMBERED_NOTE.test(cell.text) && cell.text.length > LONGEST_NUMBERED_CELL) ||
      headersIn(cells).length > 0
    )
      break;
    const row = partRow(cells, header, sheet);
    const wraps = step === 1 && kept > 0 && kept === body.length && standardsIn(row.name).length > 0;
    body.push({ cells, row });
    if ((row.position && row.name) || wraps) [kept, numberedLevel] = [body.length, y];
    level = y;
  }
  return body.slice(0, kept);
}

export function findLooseLists(pieces: readonly Piece[], sheet: SheetName): { lists: FoundList[]; rest: Piece[] } {
  const originals = new Map(pieces.map((piece) => [upright(piece), piece]));
  const levels = headingLevels([...originals.keys()]);
  const levelOf = (piece: Piece) => levels.get(piece) ?? middleOf(piece);
  const rows = piecesToRows([...originals.keys()], SAME_ROW, { levelOf });
  const used = new Set<Piece>();
  const lists: FoundList[] = [];
  const take = (body: readonly LooseRow[], isGostForm = false) => {
    for (const { cells } of body) for (const cell of cells) used.add(cell);
    lists.push({ rows: body.map(({ row }) => row), isGostForm });
  };
  const numbered = (body: readonly LooseRow[]) => body.filter(({ row }) => row.position).length;
  for (const [index, row] of rows.entries()) {
    const headers = headersIn(row);
    for (const [at, header] of headers.entries()) {
      header.right = Math.min(header.right, headers[at + 1]?.left ?? header.right);
      const [below, above] = [bodyOf(header, rows, index, 1, sheet), bodyOf(header, rows, index, -1, sheet)];
      const isGostForm = header.headings.some((heading) => heading.name === "zone");
      take(numbered(above) > numbered(below) ? above.reverse() : below, isGostForm);
    }
  }
  for (const row of rows) {
    const free = row.filter((piece) => !used.has(piece));
    for (const found of headlessRows(free, sheet)) take([found]);
  }
  return { lists, rest: [...originals].flatMap(([piece, original]) => (used.has(piece) ? [] : [original])) };
}
