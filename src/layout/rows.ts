// Pieces in reading order.
import { stackedDeviations } from "../callouts/cad-codes.js";
import { median } from "../common/spatial.js";
import { DEVIATION, TOLERANCE_CLASS } from "./notation.js";
import type { Piece } from "./piece.js";

/** In letter heights: the two levels of a stack start this near each other. */
const STACK_OFFSET = 2;
/** In letter heights: no heuristic looks further from a text than this. */
const REACH = 12;

export const usualHeight = (pieces: readonly Piece[]): number => median(pieces.map((piece) => piece.height)) ?? 1;
export const reachOf = (pieces: readonly Piece[]): number => REACH * usualHeight(pieces);

interface RowOptions {
  /** Measures from the last piece of the row, not the first, so that raised and lowered figures stay in their line. */
  isChained?: boolean;
  levelOf?(piece: Piece): number;
}

/** Rows from top to bottom, each from left to right. The tolerance is in letter heights. */
export function piecesToRows(pieces: readonly Piece[], tolerance: number, options: RowOptions = {}): Piece[][] {
  const { isChained, levelOf = (piece: Piece) => piece.y } = options;
  const rows: Piece[][] = [];
  for (const piece of pieces.toSorted((a, b) => levelOf(b) - levelOf(a))) {
    const row = rows.at(-1);
    const other = isChained ? row?.at(-1) : row?.[0];
    if (row && other && levelOf(other) - levelOf(piece) <= tolerance * Math.max(other.height, piece.height))
      row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row) => row.sort((a, b) => a.x - b.x));
}

/** The text of two classes or two deviations that stand one above the other. */
function stackText(piece: Piece, next: Piece | undefined): string | undefined {
  if (!next || Math.abs(next.x - piece.x) >= STACK_OFFSET * piece.height) return undefined;
  if (Math.abs(next.y - piece.y) <= piece.height / 2) return undefined;
  const [upper = "", lower = ""] = (piece.y > next.y ? [piece, next] : [next, piece]).map((one) => one.text.trim());
  if (TOLERANCE_CLASS.test(upper) && TOLERANCE_CLASS.test(lower)) return `${upper}/${lower}`;
  return DEVIATION.test(upper) && DEVIATION.test(lower) ? stackedDeviations(upper, lower) : undefined;
}

export function rowToText(row: readonly Piece[]): string {
  const words: string[] = [];
  for (let index = 0; index < row.length; index++) {
    const piece = row[index] as Piece;
    const stack = stackText(piece, row[index + 1]);
    if (stack) index++;
    const text = stack ?? piece.text.trim();
    const isGlued = words.length === 0 || /[Ø±(]$/.test(words.at(-1) ?? "") || /^(?:[*)°]|[.,](?!\d))/.test(text);
    words.push(isGlued ? text : ` ${text}`);
  }
  return words.join("");
}
