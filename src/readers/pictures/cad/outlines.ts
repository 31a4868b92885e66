// Lines, arcs, splines and flat faces.

import { composed, placing } from "../../../common/matrix.js";
import { type Contour, movedContours, PAPER, rectangle, type Shape } from "../../../common/picture.js";
import { boundsOf, distance, type Point } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import { ORIGIN } from "../../dxf/transform.js";
import { placeholder } from "../placeholder.js";
import { type Brush, filled, fromOwnPlane, hasFlag, numbersOf, solidPen, stroked } from "./brush.js";
import { arc, ellipseMatrix, radians, splineVertices, sweepBetween } from "./curves.js";

export function lineShapes(entity: Entity, { pen }: Brush): Shape[] {
  const [from, to] = [entity.point(10) ?? ORIGIN, entity.point(11) ?? ORIGIN];
  // CAD programs draw a line that is shorter than its pattern solid.
  const pattern = pen.dashes?.reduce((sum, dash) => sum + dash, 0) ?? 0;
  return [stroked(distance(from, to) < pattern ? solidPen(pen) : pen, { vertices: [from, to] })];
}

export function arcShapes(entity: Entity, { pen }: Brush): Shape[] {
  const circle = placing(entity.point(10) ?? ORIGIN, 0, entity.number(40) ?? 0);
  const [start, end] = [radians(entity.number(50) ?? 0), radians(entity.number(51) ?? 0)];
  return fromOwnPlane(entity, [stroked(pen, { vertices: arc(circle, start, sweepBetween(start, end)) })]);
}

export function ellipseShapes(entity: Entity, { pen }: Brush): Shape[] {
  // Its points are the drawing's own, but seen from below it runs the other way round.
  const ratio = (entity.number(40) ?? 1) * (entity.number(230) ?? 1);
  const ellipse = ellipseMatrix(entity.point(10) ?? ORIGIN, entity.point(11) ?? ORIGIN, ratio);
  const [start, end] = [entity.number(41) ?? 0, entity.number(42) ?? 0];
  // Rounded, a full turn may end just past its start.
  const sweep = end - start >= 2 * Math.PI ? undefined : sweepBetween(start, end);
  return [stroked(pen, { vertices: arc(ellipse, start, sweep) })];
}

export function splineShapes(entity: Entity, { pen }: Brush): Shape[] {
  const [knots, weights] = [numbersOf(entity, 40), numbersOf(entity, 41)];
  const spline = { degree: entity.number(71) ?? 3, knots, weights, controls: entity.points(10) };
  return [stroked(pen, { vertices: splineVertices(spline, entity.points(11)), isClosed: hasFlag(entity, 70, 1) })];
}

const cornersOf = (entity: Entity, codes: readonly number[]): Point[] =>
  codes.flatMap((code) => entity.point(code) ?? []);

/** The third and fourth corners of a SOLID are stored crosswise. */
export const solidShapes = (entity: Entity, { pen }: Brush): Shape[] =>
  fromOwnPlane(entity, [filled(pen, cornersOf(entity, [10, 11, 13, 12]))]);

export function faceShapes(entity: Entity, { pen }: Brush): Shape[] {
  const corners = cornersOf(entity, [10, 11, 12, 13]);
  const edges = corners.map((corner, index) => ({
    vertices: [corner, corners[(index + 1) % corners.length] ?? corner],
  }));
  return [stroked(pen, ...edges.filter((_, index) => !hasFlag(entity, 70, 1 << index)))];
}

/** The outline of an IMAGE or a WIPEOUT. Its boundary is in pixels, from the centre of the upper left one. */
function rasterOutline(entity: Entity): Contour[] {
  const [origin = ORIGIN, across = ORIGIN, up = ORIGIN, size = ORIGIN] = [10, 11, 12, 13].map((code) =>
    entity.point(code),
  );
  const matrix = composed([across.x, across.y, up.x, up.y, origin.x, origin.y], [1, 0, 0, -1, 0.5, size.y - 0.5]);
  const points = entity.points(14);
  const corners =
    points.length < 2
      ? [
          { x: -0.5, y: -0.5 },
          { x: size.x - 0.5, y: size.y - 0.5 },
        ]
      : points;
  return movedContours(matrix, [
    corners.length > 2 ? { vertices: corners, isClosed: true } : rectangle(boundsOf(corners)),
  ]);
}

export const wipeoutShapes = (entity: Entity): Shape[] => [
  { kind: "fill", colour: PAPER, contours: rasterOutline(entity) },
];

/** The image itself lies in another file. */
export const imageShapes = (entity: Entity): Shape[] => [placeholder(rasterOutline(entity))];
