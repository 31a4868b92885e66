// The texts in a sheet's ruled cells.
import type { Bounds, Point } from "../common/spatial.js";
import { type Piece, pointOn } from "./piece.js";
import { piecesToRows } from "./rows.js";
import type { Ruling } from "./ruling.js";

export interface RuledCell extends Bounds {
  pieces: Piece[];
}

export type Side = "left" | "right" | "above" | "below";

/** In letter heights: past a wall, which may be drawn double, and short of the next. */
const PAST_WALL = 0.4;
/** In letter heights: the texts of one line in a cell. */
const SAME_LINE = 0.5;
/** In letter heights. A taller cell is a view's outline or the sheet's frame. */
const HIGHEST_CELL = 20;

export const inReadingOrder = (pieces: readonly Piece[]): Piece[] => piecesToRows(pieces, SAME_LINE).flat();

/** Lines stay lines, so that a word that is broken with a hyphen can be mended. */
export const piecesToText = (pieces: readonly Piece[]): string =>
  piecesToRows(pieces, SAME_LINE)
    .map((row) => row.map((piece) => piece.text.trim()).join(" "))
    .join("\n");

export class Cells {
  private readonly byBounds = new Map<Bounds, RuledCell>();
  private readonly byPiece = new Map<Piece, RuledCell | undefined>();

  constructor(
    pieces: readonly Piece[],
    readonly ruling: Ruling,
  ) {
    for (const piece of pieces) this.of(piece)?.pieces.push(piece);
  }

  /** Those that hold text. */
  get filled(): RuledCell[] {
    return [...this.byBounds.values()].filter(({ pieces }) => pieces.length > 0);
  }

  at(point: Point): RuledCell | undefined {
    const bounds = this.ruling.cellAround(point);
    if (!bounds || bounds.top - bounds.bottom > HIGHEST_CELL * this.ruling.letterHeight) return undefined;
    if (!this.byBounds.has(bounds)) this.byBounds.set(bounds, { ...bounds, pieces: [] });
    return this.byBounds.get(bounds);
  }

  of(piece: Piece): RuledCell | undefined {
    if (!this.byPiece.has(piece)) this.byPiece.set(piece, this.at(pointOn(piece)));
    return this.byPiece.get(piece);
  }

  beside({ left, bottom, right, top }: Bounds, side: Side): RuledCell | undefined {
    const step = PAST_WALL * this.ruling.letterHeight;
    // Off the middle, where a neighbour is often divided.
    const [x, y] = [left + 0.45 * (right - left), bottom + 0.55 * (top - bottom)];
    const points = {
      left: { x: left - step, y },
      right: { x: right + step, y },
      above: { x, y: top + step },
      below: { x, y: bottom - step },
    };
    return this.at(points[side]);
  }

  /** Whether each stands in a cell of its own. */
  areApart(a: Piece, b: Piece): boolean {
    const [first, second] = [this.of(a), this.of(b)];
    return first !== undefined && second !== undefined && first !== second;
  }
}
