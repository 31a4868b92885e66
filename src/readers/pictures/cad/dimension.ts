// A dimension that comes without the block that draws it, as QCAD and LibreCAD write them.

import { placing } from "../../../common/matrix.js";
import type { Shape, Vertex } from "../../../common/picture.js";
import { distance, type Point, turned } from "../../../common/spatial.js";
import { dimensionPiece } from "../../dxf/dimension.js";
import type { Entity } from "../../dxf/entity.js";
import { arrowhead, dimensionSizes } from "./arrows.js";
import { type Brush, solidPen, stroked } from "./brush.js";
import { along, arc, heading, ORIGIN, sweepBetween } from "./curves.js";
import { letteringOf } from "./fonts.js";
import { mtextSetting } from "./text.js";
import { movedSetting, settingToShapes } from "./typeset.js";

const [ALIGNED, ANGULAR, DIAMETER, RADIUS, THREE_POINT_ANGULAR, ORDINATE] = [1, 2, 3, 4, 5, 6];
const MIDDLE_CENTRE = 5;

type Sizes = ReturnType<typeof dimensionSizes>;

interface Figure {
  lines: Vertex[][];
  /** Each arrow's tip, and a point that it comes from. */
  arrows: [Point, Point][];
  textAngle: number;
}

function extensionLine(from: Point, to: Point, { offset, overshoot }: Sizes): Vertex[] {
  const angle = heading(from, to);
  return distance(from, to) > offset ? [along(from, angle, offset), along(to, angle, overshoot)] : [];
}

function footOn(point: Point, onLine: Point, angle: number): Point {
  return along(onLine, angle, turned({ x: point.x - onLine.x, y: point.y - onLine.y }, -angle).x);
}

function linear(first: Point, second: Point, onLine: Point, angle: number, sizes: Sizes): Figure {
  const [start, end] = [footOn(first, onLine, angle), footOn(second, onLine, angle)];
  const lines = [[start, end], extensionLine(first, start, sizes), extensionLine(second, end, sizes)];
  return {
    lines,
    arrows: [
      [start, end],
      [end, start],
    ],
    textAngle: angle,
  };
}

function radial(from: Point, onCurve: Point, text: Point, isDiameter: boolean): Figure {
  const angle = heading(from, onCurve);
  const arrows: Figure["arrows"] = isDiameter
    ? [
        [onCurve, from],
        [from, onCurve],
      ]
    : [[onCurve, from]];
  return {
    lines: [
      [from, onCurve],
      [onCurve, footOn(text, from, angle)],
    ],
    arrows,
    textAngle: angle,
  };
}

/** The arc runs between the two sides that are next to its own point. */
function angular(centre: Point, sides: readonly number[], onArc: Point): Figure {
  const [radius, middle] = [distance(centre, onArc), heading(centre, onArc)];
  const start = middle - Math.min(...sides.map((side) => sweepBetween(side, middle)));
  const end = middle + Math.min(...sides.map((side) => sweepBetween(middle, side)));
  const [from, to] = [along(centre, start, radius), along(centre, end, radius)];
  return {
    lines: [arc(placing(centre, 0, radius), start, end - start), [centre, from], [centre, to]],
    arrows: [
      [from, along(from, start + Math.PI / 2, 1)],
      [to, along(to, end - Math.PI / 2, 1)],
    ],
    textAngle: middle + Math.PI / 2,
  };
}

function betweenLines(from: Point, first: number, other: Point, second: number, onArc: Point): Figure {
  const offset = turned({ x: other.x - from.x, y: other.y - from.y }, -second).y;
  const centre = along(from, first, offset / Math.sin(first - second));
  return angular(centre, [first, second, first + Math.PI, second + Math.PI], onArc);
}

function figureOf(entity: Entity, sizes: Sizes): Figure {
  const at = (code: number) => entity.point(code) ?? ORIGIN;
  const type = (entity.number(70) ?? 0) & 7;
  if (type === DIAMETER || type === RADIUS) return radial(at(10), at(15), at(11), type === DIAMETER);
  if (type === ANGULAR) return betweenLines(at(13), heading(at(13), at(14)), at(15), heading(at(15), at(10)), at(16));
  if (type === THREE_POINT_ANGULAR) return angular(at(15), [heading(at(15), at(13)), heading(at(15), at(14))], at(10));
  if (type === ORDINATE) return { lines: [[at(13), at(14)]], arrows: [], textAngle: heading(at(13), at(14)) };
  return linear(at(13), at(14), at(10), type === ALIGNED ? heading(at(13), at(14)) : entity.rotation, sizes);
}

/** Text reads from the bottom or from the right. */
function readable(angle: number): number {
  const slope = Math.atan(Math.tan(angle));
  return slope < -Math.PI / 2 + 1e-6 ? Math.PI / 2 : slope;
}

export function dimensionShapes(entity: Entity, { file, pen }: Brush): Shape[] {
  const sizes = dimensionSizes(entity, file);
  const { lines, arrows, textAngle } = figureOf(entity, sizes);
  const text = dimensionPiece(entity, file)?.text ?? "";
  const setting = mtextSetting(text, letteringOf(undefined, sizes.text), MIDDLE_CENTRE);
  const frame = placing(entity.point(11) ?? entity.point(10) ?? ORIGIN, readable(textAngle));
  return [
    stroked(solidPen(pen), ...lines.map((vertices) => ({ vertices }))),
    ...arrows.map(([tip, tail]) => arrowhead(tip, tail, sizes.arrow, pen)),
    ...settingToShapes(movedSetting(frame, setting), pen),
  ];
}
