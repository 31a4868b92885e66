// Arcs and splines as the vertices of a contour.

import { type Matrix, moved, placing } from "../../../common/matrix.js";
import type { Contour, Vertex } from "../../../common/picture.js";
import { distance, heading, type Point, turned } from "../../../common/spatial.js";

const FULL_TURN = 2 * Math.PI;
/** One Bézier curve follows a quarter of a circle to within 0.03 % of its radius. */
const LONGEST_ARC = Math.PI / 2 + 1e-9;
const FLATTEST_BULGE = 1e-6;
const HIGHEST_DEGREE = 11;
const SAMPLES_PER_SPAN = 8;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const along = (from: Point, angle: number, length: number): Point => ({
  x: from.x + length * Math.cos(angle),
  y: from.y + length * Math.sin(angle),
});

const mixed = (weights: readonly number[], points: readonly Point[]): Point => ({
  x: points.reduce((sum, point, index) => sum + point.x * (weights[index] ?? 0), 0),
  y: points.reduce((sum, point, index) => sum + point.y * (weights[index] ?? 0), 0),
});

/** The anticlockwise turn from one angle to another. Equal angles make a full turn. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep < 1e-9 ? FULL_TURN : sweep;
}

/** An arc of the unit circle under a matrix, which makes it any circle's or ellipse's. */
export function arc(matrix: Matrix, start = 0, sweep = FULL_TURN): Vertex[] {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / LONGEST_ARC));
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const at = (angle: number, ahead = 0) => moved(matrix, turned({ x: 1, y: ahead }, angle));
  const vertices: Vertex[] = [at(start)];
  for (let index = 1; index <= count; index++) {
    const angle = start + index * step;
    vertices.push({ ...at(angle), controls: [at(angle - step, handle), at(angle, -handle)] });
  }
  return vertices;
}

export const ellipseMatrix = (centre: Point, major: Point, ratio: number): Matrix => [
  major.x,
  major.y,
  -major.y * ratio,
  major.x * ratio,
  centre.x,
  centre.y,
];

/** The way to a point, without its start. A bulge is the tangent of a quarter of the arc's angle. */
export function bulgedTo(from: Point, to: Point, bulge: number): Vertex[] {
  const chord = distance(from, to);
  if (Math.abs(bulge) < FLATTEST_BULGE || chord === 0) return [{ x: to.x, y: to.y }];
  const sweep = 4 * Math.atan(bulge);
  const radius = chord / (2 * Math.sin(sweep / 2));
  const centre = along(from, heading(from, to) + (Math.PI - sweep) / 2, radius);
  return arc(placing(centre, 0, Math.abs(radius)), heading(centre, from), sweep).slice(1);
}

/** A smooth curve through the points. Each tangent is scaled by its own chord, so that uneven points make no loops. */
export function curveThrough(points: readonly Point[]): Vertex[] {
  const tangent = (index: number, point: Point) => heading(points[index - 1] ?? point, points[index + 1] ?? point);
  return points.map((point, index) => {
    const before = points[index - 1];
    if (!before) return point;
    const handle = distance(before, point) / 3;
    const controls = [
      along(before, tangent(index - 1, before), handle),
      along(point, tangent(index, point), -handle),
    ] as const;
    return { ...point, controls };
  });
}

export interface Nurbs {
  degree: number;
  knots: readonly number[];
  controls: readonly Point[];
  weights: readonly number[];
}

/** De Boor's algorithm, in homogeneous coordinates. */
function pointOnSpan({ degree, knots, controls, weights }: Nurbs, span: number, share: number): Point {
  const knot = (index: number) => knots[index] ?? 0;
  const parameter = knot(span) + share * (knot(span + 1) - knot(span));
  let points = controls.slice(span - degree, span + 1).map(({ x, y }, index) => {
    const w = weights[span - degree + index] ?? 1;
    return { x: x * w, y: y * w, w };
  });
  for (let level = degree; level > 0; level--) {
    const above = points;
    points = above.slice(1).map((next, index) => {
      const last = above[index] ?? next;
      const from = knot(span - level + 1 + index);
      const part = (parameter - from) / (knot(span + 1 + index) - from);
      return { ...mixed([1 - part, part], [last, next]), w: last.w + part * (next.w - last.w) };
    });
  }
  const [{ x, y, w } = { x: 0, y: 0, w: 1 }] = points;
  return { x: x / w, y: y / w };
}

/** A span of degree three or less without weights is one Bézier curve, which four of its points fix. */
function spanToVertices(spline: Nurbs, span: number, isCubic: boolean): Vertex[] {
  const at = (share: number) => pointOnSpan(spline, span, share);
  if (spline.degree === 1) return [at(1)];
  if (!isCubic) return Array.from({ length: SAMPLES_PER_SPAN }, (_, index) => at((index + 1) / SAMPLES_PER_SPAN));
  const points = [0, 1 / 3, 2 / 3, 1].map(at);
  return [{ ...at(1), controls: [mixed([-5 / 6, 3, -1.5, 1 / 3], points), mixed([1 / 3, -1.5, 3, -5 / 6], points)] }];
}

export function splineVertices(spline: Nurbs, fitPoints: readonly Point[]): Vertex[] {
  const { degree, knots, controls, weights } = spline;
  const isSound = degree >= 1 && degree <= HIGHEST_DEGREE && knots.length === controls.length + degree + 1;
  if (!isSound || controls.length <= degree) return curveThrough(fitPoints.length > 1 ? fitPoints : controls);
  const isCubic = degree <= 3 && weights.every((weight) => weight === weights[0]);
  const vertices: Vertex[] = [];
  for (let span = degree; span < controls.length; span++) {
    if ((knots[span + 1] ?? 0) <= (knots[span] ?? 0)) continue;
    if (vertices.length === 0) vertices.push(pointOnSpan(spline, span, 0));
    vertices.push(...spanToVertices(spline, span, isCubic));
  }
  return vertices;
}

/** A contour's corners, with each curve cut into straight steps. */
export function flattened({ vertices }: Contour): Point[] {
  return vertices.flatMap((vertex, index) => {
    const from = vertices[index - 1];
    if (!from || !vertex.controls) return [vertex];
    const hull = [from, ...vertex.controls, vertex];
    return Array.from({ length: SAMPLES_PER_SPAN }, (_, step) => {
      const t = (step + 1) / SAMPLES_PER_SPAN;
      return mixed([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3], hull);
    });
  });
}
