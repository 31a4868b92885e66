// Rebuilds a parts list that is drawn as lines and loose texts.
import { standardsIn } from "../callouts/designation.js";
import { nearest } from "../common/numbers.js";
import { rowsOf } from "./fragments.js";
import { type ColumnName, columnNamed } from "./grid.js";
import { NUMBERED_NOTE, type PartRow } from "./parts-list.js";
import { LINE_PITCH, linesOf, type Piece, placeOf, rightOf } from "./piece.js";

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
const isInteger = (piece: Piece | undefined): boolean => /^\s*\d{1,4}\s*$/.test(piece?.text ?? "");
const centreOf = (piece: Piece): number => (piece.x + rightOf(piece)) / 2;
const tidy = (pieces: readonly Piece[]): string =>
  pieces
    .map((piece) => piece.text)
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();

/** Turned headings, as GOST's "Поз." and "Кол." are, stand at the middle of their height. */
function upright(piece: Piece): Piece {
  if (Math.abs(Math.sin(piece.angle)) < 0.9) return piece;
  const half = (rightOf(piece) - piece.x) / 2;
  return { ...piece, x: piece.x - half, y: piece.y + half * Math.sin(piece.angle) };
}

const middleOf = (piece: Piece): number => piece.y - ((linesOf(piece.text) - 1) * LINE_PITCH * piece.height) / 2;

/** A header's cell is tall, so its turned and its two-line headings are put on the line of the name's heading. */
function headingLevels(pieces: readonly Piece[]): Map<Piece, number> {
  const levels = new Map<Piece, number>();
  for (const row of rowsOf(
    pieces.filter((piece) => columnNamed(piece.text)),
    2.5,
    true,
    middleOf,
  )) {
    const names = row.filter((piece) => columnNamed(piece.text) === "name").slice(0, 20);
    for (const piece of row) {
      const name = nearest(names, (one) => Math.abs(one.x - piece.x) + 20 * Math.abs(middleOf(one) - middleOf(piece)));
      if (name && Math.abs(middleOf(name) - middleOf(piece)) < 3 * name.height) levels.set(piece, middleOf(name));
    }
  }
  return levels;
}

/** The headers on one line: two tables may stand side by side. */
function headersIn(row: readonly Piece[]): Header[] {
  const groups: Heading[][] = [];
  for (const piece of row) {
    const name = columnNamed(piece.text);
    const group = groups.at(-1);
    const last = group?.at(-1)?.piece;
    const isApart = !group || !last || piece.x - rightOf(last) > 30 * piece.height || group.length >= MOST_HEADINGS;
    if (name && (isApart || group?.some((heading) => heading.name === name))) groups.push([{ name, piece }]);
    else if (!isApart && (name || !/\d/.test(piece.text))) group?.push({ name, piece });
  }
  return groups.flatMap((headings) => {
    const has = (name: ColumnName) => headings.some((heading) => heading.name === name);
    // A title block may stand on the same line, so the table ends at its last known heading.
    const [first, last] = [headings[0]?.piece, headings.findLast((heading) => heading.name)?.piece];
    if (!first || !last || !has("position") || !(has("name") || has("mark"))) return [];
    return [
      { headings, left: first.x - 1.5 * first.height, right: rightOf(last) + 3 * last.height, height: first.height },
    ];
  });
}

function partRow(cells: readonly Piece[], header: Header, sheet: string): PartRow {
  const under = (name: ColumnName) =>
    cells.find(
      (cell) =>
        isInteger(cell) &&
        nearest(header.headings, ({ piece }) => Math.abs(centreOf(piece) - centreOf(cell)))?.name === name,
    );
  const [position, quantity] = [under("position"), under("quantity")];
  const rest = cells.filter((cell) => cell !== position && cell !== quantity);
  const nameAt = header.headings.find((heading) => heading.name === "name")?.piece;
  const name = (nameAt && nearest(rest, (cell) => Math.abs(centreOf(cell) - centreOf(nameAt)))) ?? rest[0];
  return {
    position: position?.text.trim(),
    quantity: quantity?.text.trim(),
    name: tidy(name ? [name] : []),
    details: tidy(rest.filter((cell) => cell !== name)),
    sheet,
    place: () => placeOf(name ?? (cells[0] as Piece), sheet),
  };
}

/** The rows on one side of a header, up to the last one with an item number and the lines that it wraps on to. */
function bodyOf(
  header: Header,
  rows: readonly Piece[][],
  from: number,
  step: 1 | -1,
  sheet: string,
): { cells: Piece[]; row: PartRow }[] {
  const body: { cells: Piece[]; row: PartRow }[] = [];
  let level = rows[from]?.[0]?.y ?? 0;
  let numberedLevel = level;
  let kept = 0;
  for (let index = from + step; rows[index]; index += step) {
    const y = rows[index]?.[0]?.y ?? 0;
    if (Math.abs(y - level) > 12 * header.height || Math.abs(y - numberedLevel) > 45 * header.height) break;
    const cells = rows[index]?.filter((cell) => centreOf(cell) >= header.left && cell.x <= header.right) ?? [];
    if (cells.length === 0) continue;
    if (cells.some((cell) => NUMBERED_NOTE.test(cell.text) && cell.text.length > 25) || headersIn(cells).length > 0)
      break;
    const row = partRow(cells, header, sheet);
    const wraps = step === 1 && kept > 0 && kept === body.length && standardsIn(row.name).length > 0;
    body.push({ cells, row });
    if ((row.position && row.name) || wraps) [kept, numberedLevel] = [body.length, y];
    level = y;
  }
  return body.slice(0, kept);
}

/** A row with no header above it, known by its standard: "7 | Штифт 10×70 | ГОСТ 9465-79 | 2". */
function headlessRow(row: readonly Piece[], at: number, sheet: string): { cells: Piece[]; row: PartRow } | undefined {
  const isNear = (index: number) => {
    const [left, right] = [row[index], row[index + 1]];
    return (
      left &&
      right &&
      right.x - rightOf(left) < 25 * left.height &&
      Math.max(left.text.length, right.text.length) < 80 &&
      !NUMBERED_NOTE.test(left.text) &&
      !NUMBERED_NOTE.test(right.text)
    );
  };
  const isNamed = (cells: readonly Piece[]) =>
    cells.some((cell) => /\p{L}/u.test(cell.text.replace(/ГОСТ|ДСТУ|GOST|ISO|DIN|EN|GB\/T|[xх]/gi, "")));
  let [first, last] = [at, at];
  while (at - first < 6 && isNear(first - 1) && !(isInteger(row[first]) && isNamed(row.slice(first, at + 1)))) first--;
  while (last - at < 2 && isNear(last) && /^[\d\s.,x×хXØ]+$/.test(row[last + 1]?.text ?? "")) last++;
  const cells = row.slice(first, last + 1);
  const position = isInteger(cells[0]) ? cells[0] : undefined;
  const texts = cells.filter((cell) => !isInteger(cell));
  if (!isNamed(cells) || (!position && !(texts.length > 1 && /\d\s?[x×хX]\s?\d/.test(tidy(texts))))) return undefined;
  const quantity = cells.find((cell) => cell !== position && isInteger(cell))?.text.trim();
  return {
    cells,
    row: {
      position: position?.text.trim(),
      quantity,
      name: tidy(texts),
      sheet,
      place: () => placeOf(texts[0] as Piece, sheet),
    },
  };
}

export function findPartsLists(
  pieces: readonly Piece[],
  sheet: string,
): { lists: PartRow[][]; rest: Piece[]; hasGostForm: boolean } {
  const originals = new Map(pieces.map((piece) => [upright(piece), piece]));
  const levels = headingLevels([...originals.keys()]);
  const rows = rowsOf([...originals.keys()], 0.7, false, (piece) => levels.get(piece) ?? middleOf(piece));
  const used = new Set<Piece>();
  const lists: PartRow[][] = [];
  let hasGostForm = false;
  const take = (body: readonly { cells: Piece[]; row: PartRow }[]) => {
    for (const { cells } of body) for (const cell of cells) used.add(cell);
    lists.push(body.map(({ row }) => row));
  };
  for (const [index, row] of rows.entries()) {
    const headers = headersIn(row);
    for (const [at, header] of headers.entries()) {
      header.right = Math.min(header.right, headers[at + 1]?.left ?? header.right);
      const [below, above] = [bodyOf(header, rows, index, 1, sheet), bodyOf(header, rows, index, -1, sheet)];
      const numbered = (body: typeof below) => body.filter((one) => one.row.position).length;
      take(numbered(above) > numbered(below) ? above.reverse() : below);
      hasGostForm ||= header.headings.some((heading) => heading.name === "zone");
    }
  }
  for (const all of rows) {
    const row = all.filter((piece) => !used.has(piece));
    for (const [at, piece] of row.entries()) {
      const found =
        row.length > 1 && piece.text.length < 80 && !used.has(piece) && standardsIn(piece.text).length > 0
          ? headlessRow(row, at, sheet)
          : undefined;
      if (found && !found.cells.some((cell) => used.has(cell))) take([found]);
    }
  }
  return {
    lists,
    rest: [...originals].flatMap(([piece, original]) => (used.has(piece) ? [] : [original])),
    hasGostForm,
  };
}
