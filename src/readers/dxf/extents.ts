// How far a layout reaches, to tell which part of it a text is in.
import { type Bounds, boundsOf, type Point, turned } from "../../common/spatial.js";
import { type Piece, widthOf } from "../../layout/piece.js";
import { type CadFile, type Layout, MODEL } from "./file.js";

/** The texts of a sheet with a frame reach over most of it. Stored extents that are far larger are stale, or unset. */
const MOST_TIMES_LARGER = 4;

const diagonalOf = ({ left, bottom, right, top }: Bounds): number => Math.hypot(right - left, top - bottom);

function endsOf(piece: Piece): Point[] {
  const ends = [-1, 1].map((side) => ({ x: side > 0 ? widthOf(piece) : 0, y: (side * piece.height) / 2 }));
  return ends.map((end) => turned(end, piece.angle)).map(({ x, y }) => ({ x: piece.x + x, y: piece.y + y }));
}

/** Pairs of corners: a paper layout's limits and extents, or the extents of model space. */
function storedCorners({ name, definition }: Layout, { header }: CadFile): (Point | undefined)[][] {
  if (name === MODEL) return [["$EXTMIN", "$EXTMAX"].map((variable) => header.get(variable)?.point(10))];
  return [10, 14].map((code) => [definition?.point(code), definition?.point(code + 1)]);
}

/** What the file stores, where that fits the texts. Otherwise what the texts cover. */
export function extentsOf(layout: Layout, file: CadFile, pieces: readonly Piece[]): Bounds | undefined {
  if (pieces.length === 0) return undefined;
  const covered = boundsOf(pieces.flatMap(endsOf));
  const fits = (stored: Bounds) =>
    diagonalOf(stored) < MOST_TIMES_LARGER * diagonalOf(covered) &&
    pieces.every(({ x, y }) => x >= stored.left && x <= stored.right && y >= stored.bottom && y <= stored.top);
  const stored = storedCorners(layout, file).map((corners) => boundsOf(corners.filter((at) => at !== undefined)));
  return stored.find(fits) ?? covered;
}
