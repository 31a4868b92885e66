// What a printed text is, which a CAD file would say and a page does not. Lengths are in letter heights.
import { scan } from "../../callouts/scan.js";
import { isToleranced } from "../../callouts/size.js";
import type { AnnotationKind } from "../../common/drawing.js";
import type { Segment } from "../../common/spatial.js";
import type { Cells } from "../cells.js";
import { FIGURE, NUMBERED_NOTE } from "../notation.js";
import type { Piece } from "../piece.js";
import { isOnDimensionLine } from "./arrows.js";

/** A cell no higher than this is a table's, a title block's or a tolerance frame's. */
const HIGHEST_BOX = 3.2;
/** `THRU ALL` and the like. With more words a text is a note. */
const MOST_WORDS = 3;
const BARE_SIZE = /^[□(]?\d*[.,]?\d+\)?(?: ?\*+| max\.?| min\.?| ref\.?| typ\.?)?$/i;
const RADIUS = /^\(?S?R ?\d*[.,]?\d+(?![\d.,]*\p{L})/u;

export function isBoxed(piece: Piece, cells: Cells): boolean {
  const cell = cells.of(piece);
  return cell !== undefined && cell.top - cell.bottom < HIGHEST_BOX * piece.height;
}

function beginsWithSize(line: string): boolean {
  const tokens = scan(line, "mm");
  const token = tokens.find(({ kind }) => kind !== "count");
  if (token?.kind !== "size" || token.size.nominal === undefined) return false;
  const isFirst = token.start === 0 || (tokens[0]?.kind === "count" && tokens[0].start === 0);
  // A date and a range of pages read as limits too.
  const hasTolerance = isToleranced(token.size) && !(token.size.fromLimits && !/[.,]\d+\//.test(token.text));
  return isFirst && (token.size.diameter || hasTolerance);
}

/** A bare figure with no dimension line may be a balloon, a zone or a roughness, so its kind stays unknown. */
export function kindOf(piece: Piece, cells: Cells, arrowheads: readonly Segment[] = []): AnnotationKind | undefined {
  const { text } = piece;
  if (!/\d/.test(text) || NUMBERED_NOTE.test(text) || (text.match(/\p{L}{3,}/gu)?.length ?? 0) > MOST_WORDS)
    return undefined;
  // In a tolerance frame, Ø0.1 is a zone and no size.
  if (/^[Ø⌀∅] ?0?[.,]/.test(text) && isBoxed(piece, cells)) return "text";
  const isDimension =
    RADIUS.test(text) ||
    text.split("\n").some(beginsWithSize) ||
    (BARE_SIZE.test(text) && isOnDimensionLine(piece, arrowheads));
  return isDimension ? "dimension" : undefined;
}

/** Whether it may be what a view is dimensioned or ballooned with. */
export const isFigure = (piece: Piece, cells: Cells): boolean =>
  kindOf(piece, cells) === "dimension" || (FIGURE.test(piece.text) && !isBoxed(piece, cells));
