// The loops that bound a HATCH.

import { type Matrix, placing } from "../../../common/matrix.js";
import type { Contour, Vertex } from "../../../common/picture.js";
import { distance } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import { ORIGIN } from "../../dxf/transform.js";
import { hasFlag, numbersOf, partBetween, partsOf } from "./brush.js";
import { arc, ellipseMatrix, flattened, radians, splineVertices, sweepBetween } from "./curves.js";
import { cornersFrom, cornersToContour } from "./polyline.js";

const POLYLINE_LOOP = 2;
const [LINE, ARC, ELLIPSE] = [1, 2, 3];

/** A clockwise edge stores its angles as if seen in a mirror. */
function arcEdge(edge: Entity, matrix: Matrix, toParameter = (angle: number) => angle): Vertex[] {
  const [from, to] = [edge.number(50) ?? 0, edge.number(51) ?? 0];
  const [start, end] = [toParameter(radians(from)), toParameter(radians(to))];
  const sweep = Math.abs(to - from) >= 360 ? 2 * Math.PI : sweepBetween(start, end);
  return edge.number(73) === 0 ? arc(matrix, -start, -sweep) : arc(matrix, start, sweep);
}

function edgeVertices(edge: Entity): Vertex[] {
  const type = edge.number(72);
  const [first, second] = [edge.point(10) ?? ORIGIN, edge.point(11) ?? ORIGIN];
  if (type === LINE) return [first, second];
  const size = edge.number(40) ?? 1;
  if (type === ARC) return arcEdge(edge, placing(first, 0, size));
  if (type === ELLIPSE) {
    const toParameter = (angle: number) => Math.atan2(Math.sin(angle) / size, Math.cos(angle));
    return arcEdge(edge, ellipseMatrix(first, second, size), toParameter);
  }
  const [knots, weights] = [numbersOf(edge, 40), numbersOf(edge, 42)];
  return splineVertices({ degree: edge.number(94) ?? 3, knots, weights, controls: edge.points(10) }, edge.points(11));
}

/** Some programs store an edge against the direction of its loop. */
function edgesToContour(edges: readonly Vertex[][]): Contour {
  const vertices: Vertex[] = [];
  for (const edge of edges) {
    const [end, first, last] = [vertices.at(-1), edge[0], edge.at(-1)];
    const isReversed = end && first && last && distance(end, last) < distance(end, first) / 100;
    for (const vertex of isReversed ? flattened({ vertices: edge }).reverse() : edge) vertices.push(vertex);
  }
  return { vertices, isClosed: true };
}

export function hatchLoops(hatch: Entity): Contour[] {
  return partsOf(partBetween(hatch, 91, 75, 98), 92).map((loop) =>
    hasFlag(loop, 92, POLYLINE_LOOP)
      ? cornersToContour(cornersFrom(partsOf(loop, 10)), true)
      : edgesToContour(partsOf(loop, 72).map(edgeVertices)),
  );
}
