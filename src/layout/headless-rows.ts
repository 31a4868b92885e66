// A row of a parts list whose header was not found, known by its standard: "7 | Pin 10×70 | ISO 2339 | 2".
import { standardsIn } from "../callouts/designation.js";
import { scan } from "../callouts/scan.js";
import { inOneLine, isWholeNumber, NUMBERED_NOTE } from "./notation.js";
import type { PartRow } from "./parts-list.js";
import { joined, type Piece, placeOf, rightOf, type SheetName } from "./piece.js";

export interface LooseRow {
  cells: Piece[];
  row: PartRow;
}

/** In letter heights, between two cells of a row. */
const WIDEST_GAP = 25;
/** In signs. A longer text is a note. */
const LONGEST_CELL = 80;
/** Before the standard may stand the number, a code, the name and a quantity; after it, a size and a quantity. */
const MOST_CELLS = { before: 6, after: 2 };

export const textsOf = (pieces: readonly Piece[]): string => inOneLine(pieces.map((piece) => piece.text).join(" "));

const isNumber = (piece: Piece | undefined): boolean => isWholeNumber(piece?.text ?? "");
const mayBeCell = ({ text }: Piece): boolean => text.length < LONGEST_CELL && !NUMBERED_NOTE.test(text);

const areNeighbours = (left: Piece | undefined, right: Piece | undefined): boolean =>
  left !== undefined &&
  right !== undefined &&
  right.x - rightOf(left) < WIDEST_GAP * left.height &&
  mayBeCell(left) &&
  mayBeCell(right);

/** The text without its standards, and without the sizes whose times sign is a letter. */
const withoutCodes = (text: string): string =>
  scan(text, "mm").reduce(
    (rest, { kind, text: code }) => (kind === "standard" || kind === "product" ? rest.replace(code, "") : rest),
    text,
  );

const isNamed = (cells: readonly Piece[]): boolean =>
  cells.some(({ text }) => /\p{L}{2}|\p{sc=Han}/u.test(withoutCodes(text)));
const hasSize = (text: string): boolean => scan(text, "mm").some(({ kind }) => kind === "product");
const isFigures = (piece: Piece | undefined): boolean =>
  piece !== undefined && /^[\d\s.,Ø]*$/.test(withoutCodes(piece.text)) && standardsIn(piece.text).length === 0;

function rowAround(row: readonly Piece[], at: number, sheet: SheetName): LooseRow | undefined {
  let [first, last] = [at, at];
  const isWhole = () => isNumber(row[first]) && isNamed(row.slice(first, at + 1));
  while (at - first < MOST_CELLS.before && areNeighbours(row[first - 1], row[first]) && !isWhole()) first--;
  while (last - at < MOST_CELLS.after && areNeighbours(row[last], row[last + 1]) && isFigures(row[last + 1])) last++;
  const cells = row.slice(first, last + 1);
  const position = isNumber(cells[0]) ? cells[0] : undefined;
  const texts = cells.filter((cell) => !isNumber(cell));
  const name = textsOf(texts);
  if (!isNamed(cells) || (!position && !(texts.length > 1 && hasSize(name)))) return undefined;
  const quantity = cells.find((cell) => cell !== position && isNumber(cell))?.text.trim();
  const place = () => placeOf(joined([...texts, ...cells], ""), sheet);
  return { cells, row: { position: position?.text.trim(), quantity, name, sheet: sheet.name, place } };
}

/** The rows in one line of texts: two lists may stand side by side. */
export function headlessRows(line: readonly Piece[], sheet: SheetName): LooseRow[] {
  const used = new Set<Piece>();
  return line.flatMap((piece, at) => {
    const isStandard = line.length > 1 && mayBeCell(piece) && standardsIn(piece.text).length > 0;
    const found = isStandard ? rowAround(line, at, sheet) : undefined;
    if (!found || found.cells.some((cell) => used.has(cell))) return [];
    for (const cell of found.cells) used.add(cell);
    return [found];
  });
}
