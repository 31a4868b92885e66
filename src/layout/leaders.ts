import { nearest } from "../common/numbers.js";
import { Neighbourhood, type Point } from "../common/spatial.js";
import { LINE_PITCH, linesOf, type Piece, partsOf, rightOf } from "./piece.js";
import { reachOf } from "./rows.js";

export interface Leader {
  tip: Point;
  tail: Point;
  /** The handle of the text that it belongs to, where the file says. */
  handle: string;
}

/** In letter heights, from a leader's tail to its text, whose width may be an estimate. */
const TAIL_GAP = 2.5;

function gapTo(piece: Piece, { x, y }: Point): number {
  const bottom = piece.y - (linesOf(piece.text) - 1) * LINE_PITCH * piece.height;
  return Math.hypot(Math.max(piece.x - x, 0, x - rightOf(piece)), Math.max(bottom - y, 0, y - piece.y));
}

/** Gives each leader's tip to the text that it names, or that stands at its tail. */
export function attachLeaders(pieces: readonly Piece[], leaders: readonly Leader[]): void {
  if (leaders.length === 0) return;
  const byHandle = new Map(pieces.flatMap((piece) => partsOf(piece).map((part) => [part.handle, piece] as const)));
  const ends = new Neighbourhood<Piece>(reachOf(pieces));
  for (const piece of pieces)
    for (const x of [piece.x, rightOf(piece)]) if (piece.kind !== "dimension") ends.add({ x, y: piece.y }, piece);
  for (const { tip, tail, handle } of leaders) {
    const atTail = () =>
      nearest(
        ends.near(tail).filter((piece) => gapTo(piece, tail) < TAIL_GAP * piece.height),
        (piece) => gapTo(piece, tail),
      );
    const piece = (handle ? byHandle.get(handle) : undefined) ?? atTail();
    if (piece) piece.leader ??= tip;
  }
}
