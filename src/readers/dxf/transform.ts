// From the coordinates of a block, or of an entity's own plane, to those of the sheet.
import { type Point, turned } from "../../common/spatial.js";
import { type Piece, widthOf } from "../../layout/piece.js";
import type { Entity } from "./entity.js";
import type { Block } from "./file.js";

/** x' = a·x + c·y + e, y' = b·x + d·y + f. */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];
const SEEN_FROM_BEHIND: Transform = [-1, 0, 0, 1, 0, 0];
export const ORIGIN: Point = { x: 0, y: 0 };

export const moved = ([a, b, c, d, e, f]: Transform, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

/** First `inner`, then `outer`. */
export function composed(outer: Transform, inner: Transform): Transform {
  if (inner === IDENTITY) return outer;
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  const origin = moved(outer, { x, y });
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, origin.x, origin.y];
}

/** Mirroring can leave an entity with its normal away from the viewer, and then its x runs leftward. */
export const planeOf = (entity: Entity): Transform => ((entity.number(230) ?? 1) < 0 ? SEEN_FROM_BEHIND : IDENTITY);

/** Scales and turns a block about its base point, and puts that point at `at`. */
export function blockAt(block: Block, at: Point, scale: Point, angle: number): Transform {
  const across = turned({ x: scale.x, y: 0 }, angle);
  const up = turned({ x: 0, y: scale.y }, angle);
  const base = moved([across.x, across.y, up.x, up.y, 0, 0], block.definition.point(10) ?? ORIGIN);
  return [across.x, across.y, up.x, up.y, at.x - base.x, at.y - base.y];
}

export function insertion(insert: Entity, block: Block, outer: Transform): Transform {
  const scale = { x: insert.number(41) || 1, y: insert.number(42) || 1 };
  const own = blockAt(block, insert.point(10) ?? ORIGIN, scale, insert.rotation);
  return composed(composed(outer, planeOf(insert)), own);
}

/** A mirrored text covers the same ground as a readable one that starts at its other end. */
export function placed(piece: Piece, transform: Transform): Piece {
  if (transform === IDENTITY) return piece;
  const [a, b, c, d] = transform;
  const stretched = (vector: Point) => moved([a, b, c, d, 0, 0], turned(vector, piece.angle));
  const along = stretched({ x: 1, y: 0 });
  const up = stretched({ x: 0, y: 1 });
  const start = moved(transform, piece);
  const isMirrored = a * d < b * c;
  const shift = isMirrored ? widthOf(piece) : 0;
  return {
    ...piece,
    x: start.x + shift * along.x,
    y: start.y + shift * along.y,
    height: piece.height * (Math.hypot(up.x, up.y) || 1),
    width: piece.width && piece.width * Math.hypot(along.x, along.y),
    angle: isMirrored ? Math.atan2(-along.y, -along.x) : Math.atan2(along.y, along.x),
    leader: piece.leader && moved(transform, piece.leader),
    parts: piece.parts?.map((part) => placed(part, transform)),
  };
}
