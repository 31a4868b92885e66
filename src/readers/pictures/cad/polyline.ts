// Polylines, with their bulges and widths.

import type { Contour, Fill, Pen, Shape } from "../../../common/picture.js";
import { heading, type Point } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import { ORIGIN } from "../../dxf/transform.js";
import { type Brush, filled, fromOwnPlane, hasFlag, partsOf, stroked } from "./brush.js";
import { along, bulgedTo, flattened } from "./curves.js";

const [CLOSED, SPATIAL, MESH, POLYFACE] = [1, 8, 16, 64];
/** A vertex that only steers a fitted spline. */
const FRAME_VERTEX = 16;

interface Corner extends Point {
  bulge: number;
  startWidth: number;
  endWidth: number;
}

export function cornersFrom(vertices: readonly Entity[], startWidth = 0, endWidth = startWidth): Corner[] {
  return vertices.map((vertex) => ({
    ...(vertex.point(10) ?? ORIGIN),
    bulge: vertex.number(42) ?? 0,
    startWidth: vertex.number(40) || startWidth,
    endWidth: vertex.number(41) || endWidth,
  }));
}

function legsOf(corners: readonly Corner[], isClosed: boolean): [Corner, Corner][] {
  const ends = [...corners.slice(1), ...(isClosed ? corners.slice(0, 1) : [])];
  return ends.map((end, index) => [corners[index] ?? end, end]);
}

export function cornersToContour(corners: readonly Corner[], isClosed: boolean): Contour {
  const legs = legsOf(corners, isClosed).flatMap(([from, to]) => bulgedTo(from, to, from.bulge));
  return { vertices: [...corners.slice(0, 1), ...legs], isClosed };
}

/** A leg whose width changes, as an arrowhead's does. */
function taperedLeg(from: Corner, to: Corner, pen: Pen): Fill {
  const spine = flattened(cornersToContour([from, to], false));
  const side = (sign: number) =>
    spine.map((point, index) => {
      const width = from.startWidth + ((from.endWidth - from.startWidth) * index) / (spine.length - 1);
      const direction = heading(spine[index - 1] ?? point, spine[index + 1] ?? point);
      return along(point, direction + Math.PI / 2, (sign * width) / 2);
    });
  return filled(pen, [...side(1), ...side(-1).reverse()]);
}

function cornersToShapes(corners: readonly Corner[], isClosed: boolean, pen: Pen): Shape[] {
  const legs = legsOf(corners, isClosed);
  const width = corners[0]?.startWidth;
  if (legs.every(([from]) => from.startWidth === width && from.endWidth === width))
    return [stroked({ ...pen, width }, cornersToContour(corners, isClosed))];
  return legs.map(([from, to]) =>
    from.startWidth === from.endWidth
      ? stroked({ ...pen, width: from.startWidth }, cornersToContour([from, to], false))
      : taperedLeg(from, to, pen),
  );
}

export function lightPolylineShapes(entity: Entity, { pen }: Brush): Shape[] {
  const corners = cornersFrom(partsOf(entity, 10), entity.number(43));
  return fromOwnPlane(entity, cornersToShapes(corners, hasFlag(entity, 70, CLOSED), pen));
}

/** A face names its corners by number, and a negative number hides the edge that starts there. */
function polyfaceEdges(vertices: readonly Entity[]): Contour[] {
  const corner = (number: number) => vertices[Math.abs(number) - 1]?.point(10) ?? [];
  return vertices.flatMap((face) => {
    const numbers = [71, 72, 73, 74].flatMap((code) => face.number(code) || []);
    const edges = numbers.map((from, index) => [from, numbers[(index + 1) % numbers.length] ?? from]);
    return edges.filter(([from = 0]) => from > 0).map((ends) => ({ vertices: ends.flatMap(corner) }));
  });
}

export function polylineShapes(entity: Entity, { pen }: Brush): Shape[] {
  // From a DWG the vertices come inline.
  const vertices = entity.children ?? partsOf(entity, 10);
  if (hasFlag(entity, 70, POLYFACE)) return [{ kind: "stroke", pen, contours: polyfaceEdges(vertices) }];
  if (hasFlag(entity, 70, MESH)) return [];
  const drawn = vertices.filter((vertex) => !hasFlag(vertex, 70, FRAME_VERTEX));
  const corners = cornersFrom(drawn, entity.number(40), entity.number(41));
  const shapes = cornersToShapes(corners, hasFlag(entity, 70, CLOSED), pen);
  return hasFlag(entity, 70, SPATIAL) ? shapes : fromOwnPlane(entity, shapes);
}
