// The straight lines that may rule a table or a title block.

import { InputError } from "../../common/errors.js";
import { composed, type Matrix, moved } from "../../common/matrix.js";
import type { Point, Segment } from "../../common/spatial.js";
import type { Entity } from "./entity.js";
import { planeOf } from "./transform.js";

const CLOSED = 1;

export const isStroke = ({ type }: Entity): boolean => type === "LINE" || type === "LWPOLYLINE" || type === "POLYLINE";

function cornersOf(entity: Entity): Point[] {
  if (entity.type === "LINE") return [entity.point(10), entity.point(11)].filter((point) => point !== undefined);
  const corners = entity.children?.flatMap((vertex) => vertex.point(10) ?? []) ?? entity.points(10);
  return (entity.number(70) ?? 0) & CLOSED ? [...corners, ...corners.slice(0, 1)] : corners;
}

/** The sides of a line or a polyline. An arc in it counts as its chord. */
export function strokesOf(entity: Entity, transform: Matrix): Segment[] {
  try {
    const toSheet = entity.type === "LINE" ? transform : composed(transform, planeOf(entity));
    const corners = cornersOf(entity).map((corner) => moved(toSheet, corner));
    return corners.slice(1).map((to, index) => ({ from: corners[index] as Point, to }));
  } catch (error) {
    // A line with a broken figure says nothing, so the file's texts are still checked.
    if (error instanceof InputError) return [];
    throw error;
  }
}
