// From the coordinates of a block, or of an entity's own plane, to those of the sheet.
import { composed, IDENTITY, type Matrix, moved, placing } from "../../common/matrix.js";
import { type Point, turned } from "../../common/spatial.js";
import { type Piece, widthOf } from "../../layout/piece.js";
import type { Entity } from "./entity.js";
import type { Block } from "./file.js";

const SEEN_FROM_BEHIND: Matrix = [-1, 0, 0, 1, 0, 0];
export const ORIGIN: Point = { x: 0, y: 0 };

/** Mirroring can leave an entity with its normal away from the viewer, and then its x runs leftward. */
export const planeOf = (entity: Entity): Matrix => ((entity.number(230) ?? 1) < 0 ? SEEN_FROM_BEHIND : IDENTITY);

/** Scales and turns a block about its base point, and puts that point at `at`. */
export function blockAt(block: Block, at: Point, scale: Point, angle: number): Matrix {
  const { x, y } = block.definition.point(10) ?? ORIGIN;
  return composed(placing(at, angle, scale.x, scale.y), placing({ x: -x, y: -y }));
}

export function insertion(insert: Entity, block: Block, outer: Matrix): Matrix {
  const scale = { x: insert.number(41) || 1, y: insert.number(42) || 1 };
  const own = blockAt(block, insert.point(10) ?? ORIGIN, scale, insert.rotation);
  return composed(composed(outer, planeOf(insert)), own);
}

/** A mirrored text covers the same ground as a readable one that starts at its other end. */
export function placed(piece: Piece, transform: Matrix): Piece {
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
