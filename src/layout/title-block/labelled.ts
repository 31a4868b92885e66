// The value that goes with a label, as ISO 7200 and ASME Y14.1 blocks have them. Lengths are in the label's height.
import { nearest } from "../../common/numbers.js";
import { distance } from "../../common/spatial.js";
import { type Cells, piecesToText, type RuledCell } from "../cells.js";
import { inOneLine } from "../notation.js";
import { type Piece, rightOf } from "../piece.js";
import { type Label, type Meaning, meaningOf } from "./labels.js";

/** Walls that are this near are in line. */
const IN_LINE = 0.5;
/** A label with this much of its cell under it leaves room there for its value. */
const ROOM_BELOW = 2;
/** Where a value stands from its label's start, when no lines bound it. */
const FIELD = { left: 2, right: 25, narrow: 7, up: 1, down: 7 };
const NARROW: readonly Meaning[] = ["revision", "scale", "mass"];
/** With no lines to go by, only a larger text is taken for a value. */
export const LARGER = 1.15;

export const cellText = (cell: RuledCell): string => inOneLine(piecesToText(cell.pieces));
export const isFilledIn = ({ text }: Piece): boolean => /[\p{L}\d]{2}/u.test(text);

export const holdsLabel = (cell: RuledCell, labels: readonly Label[]): boolean =>
  labels.some((label) => label.cell === cell);

function largerTextNear({ piece: label, meaning }: Label, pieces: readonly Piece[]): string | undefined {
  const { x, y, height } = label;
  const isValue = (piece: Piece) =>
    piece.height > LARGER * height &&
    piece.x > x - FIELD.left * height &&
    piece.x < x + (NARROW.includes(meaning) ? FIELD.narrow : FIELD.right) * height &&
    piece.y < y + FIELD.up * height &&
    piece.y > y - FIELD.down * height &&
    isFilledIn(piece) &&
    !meaningOf(piece.text);
  const value = nearest(pieces.filter(isValue), (piece) => distance(piece, label));
  return value && inOneLine(value.text);
}

/** A label that fills its cell has its value in the next cell of its row, or else of its column. */
function nextCellText({ piece }: Label, cell: RuledCell, labels: readonly Label[], cells: Cells): string | undefined {
  const areNear = (a: number, b: number) => Math.abs(a - b) < IN_LINE * piece.height;
  const [right, below] = [cells.beside(cell, "right"), cells.beside(cell, "below")];
  const isInRow = right && areNear(right.top, cell.top) && areNear(right.bottom, cell.bottom);
  const isInColumn = below && areNear(below.left, cell.left) && areNear(below.right, cell.right);
  const [value] = [isInRow && right, isInColumn && below].filter((one) => one && !holdsLabel(one, labels));
  return value ? cellText(value) : undefined;
}

/** "" where the field's cell is there and empty. */
export function labelValue(
  label: Label,
  labels: readonly Label[],
  pieces: readonly Piece[],
  cells?: Cells,
): string | undefined {
  const { value, cell, piece } = label;
  if (value) return inOneLine(value);
  const isShared = labels.some((other) => other.meaning !== label.meaning && other.cell === cell);
  if (!cells || !cell || isShared) return largerTextNear(label, pieces);
  const others = cell.pieces.filter((one) => !labels.some((other) => other.pieces.includes(one)));
  if (others.length > 0) return inOneLine(piecesToText(others));
  const [below, above] = [piece.y - cell.bottom, cell.top - piece.y];
  const [before, after] = [piece.x - cell.left, cell.right - rightOf(piece)];
  const isInCorner = below > ROOM_BELOW * piece.height && below > 1.5 * above && label.pieces.length === 1;
  const opensLine = /[:：]\s*$/.test(piece.text) && after > before + rightOf(piece) - piece.x;
  return isInCorner || opensLine ? "" : nextCellText(label, cell, labels, cells);
}
