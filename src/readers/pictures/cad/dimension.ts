// A dimension: its block, or where it has none, as from QCAD and LibreCAD, lines made from its points.

import { placing } from "../../../common/matrix.js";
import type { Vertex } from "../../../common/picture.js";
import { distance, heading, type Point, turned } from "../../../common/spatial.js";
import { dimensionPiece } from "../../dxf/dimension.js";
import type { Entity } from "../../dxf/entity.js";
import { kindOf } from "../../dxf/measure.js";
import { ORIGIN } from "../../dxf/transform.js";
import { arrowhead, dimensionSizes } from "./arrows.js";
import { type Brush, type Drawn, inset, solidPen, stroked } from "./brush.js";
import { along, arc, sweepBetween } from "./curves.js";
import { letteringOf } from "./fonts.js";
import { mtextSetting } from "./text.js";
import { movedSetting, settingToShapes } from "./typeset.js";

/** In arrows' lengths. On a shorter dimension line the arrows stand outside. */
const ROOM_FOR_ARROWS = 2.5;
/** From the dimension line to the middle of a text that has no point of its own, in the text's heights. */
const TEXT_LIFT = 0.9;
const MIDDLE_CENTRE = 5;

type Sizes = ReturnType<typeof dimensionSizes>;

interface Figure {
  lines: Vertex[][];
  /** Each arrow's tip, and a point that it comes from. */
  arrows: [Point, Point][];
  textAngle: number;
  /** The middle of the dimension line. */
  middle: Point;
}

function extensionLine(from: Point, to: Point, { offset, overshoot }: Sizes): Vertex[] {
  const angle = heading(from, to);
  return distance(from, to) > offset ? [along(from, angle, offset), along(to, angle, overshoot)] : [];
}

function footOn(point: Point, onLine: Point, angle: number): Point {
  return along(onLine, angle, turned({ x: point.x - onLine.x, y: point.y - onLine.y }, -angle).x);
}

const halfway = (from: Point, to: Point): Point => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });

function linear(first: Point, second: Point, onLine: Point, angle: number, sizes: Sizes): Figure {
  const [start, end] = [footOn(first, onLine, angle), footOn(second, onLine, angle)];
  const isTight = distance(start, end) < ROOM_FOR_ARROWS * sizes.arrow;
  const tailOf = (tip: Point, other: Point) => (isTight ? along(tip, heading(other, tip), 2 * sizes.arrow) : other);
  const tails = [tailOf(start, end), tailOf(end, start)] as const;
  return {
    lines: [isTight ? [...tails] : [start, end], extensionLine(first, start, sizes), extensionLine(second, end, sizes)],
    arrows: [
      [start, tails[0]],
      [end, tails[1]],
    ],
    textAngle: angle,
    middle: halfway(start, end),
  };
}

function radial(from: Point, onCurve: Point, text: Point | undefined, isDiameter: boolean): Figure {
  const angle = heading(from, onCurve);
  const arrows: Figure["arrows"] = [[onCurve, from]];
  if (isDiameter) arrows.push([from, onCurve]);
  const toText = text ? [onCurve, footOn(text, from, angle)] : [];
  return { lines: [[from, onCurve], toText], arrows, textAngle: angle, middle: halfway(from, onCurve) };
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
    middle: onArc,
  };
}

function betweenLines(from: Point, first: number, other: Point, second: number, onArc: Point): Figure {
  const offset = turned({ x: other.x - from.x, y: other.y - from.y }, -second).y;
  const centre = along(from, first, offset / Math.sin(first - second));
  return angular(centre, [first, second, first + Math.PI, second + Math.PI], onArc);
}

function figureOf(entity: Entity, text: Point | undefined, sizes: Sizes): Figure {
  const at = (code: number) => entity.point(code) ?? ORIGIN;
  const kind = kindOf(entity);
  const span = heading(at(13), at(14));
  switch (kind) {
    case "diameter":
    case "radius":
      return radial(at(10), at(15), text, kind === "diameter");
    case "two-line angle":
      return betweenLines(at(13), span, at(15), heading(at(15), at(10)), at(16));
    case "three-point angle":
    case "arc":
      return angular(at(15), [heading(at(15), at(13)), heading(at(15), at(14))], at(10));
    case "ordinate":
      return { lines: [[at(13), at(14)]], arrows: [], textAngle: span, middle: at(14) };
    case "aligned":
    case "linear":
      return linear(at(13), at(14), at(10), kind === "aligned" ? span : entity.rotation, sizes);
  }
}

/** Text reads from the bottom or from the right. */
function readable(angle: number): number {
  const slope = Math.atan(Math.tan(angle));
  return slope < -Math.PI / 2 + 1e-6 ? Math.PI / 2 : slope;
}

const DEVIATIONS = / ?((?<= )0|[+\-−][\d.,]+)[/^](0(?![\d.,])|[+\-−][\d.,]+)/;

/** The reader's text as an MTEXT's, with its deviations stacked again. */
const asMtext = (text: string): string => text.replace(/[\\{}]/g, "\\$&").replace(DEVIATIONS, "{\\H0.7x;\\S$1^ $2;}");

/** Programs that leave the text's place to the viewer write no point, or the origin. */
function textPoint(entity: Entity): Point | undefined {
  const point = entity.point(11);
  return point && distance(point, ORIGIN) > 0 ? point : undefined;
}

export function dimensionShapes(entity: Entity, { file, pen }: Brush): Drawn[] {
  const block = file.blocks.get(entity.name(2));
  if (block?.entities.length) return [inset(block.entities)];
  const sizes = dimensionSizes(entity, file);
  const point = textPoint(entity);
  const { lines, arrows, textAngle, middle } = figureOf(entity, point, sizes);
  const text = asMtext(dimensionPiece(entity, file)?.text ?? "");
  const setting = mtextSetting(text, letteringOf(undefined, sizes.text), MIDDLE_CENTRE);
  const angle = readable(textAngle);
  const frame = placing(point ?? along(middle, angle + Math.PI / 2, TEXT_LIFT * sizes.text), angle);
  return [
    stroked(solidPen(pen), ...lines.map((vertices) => ({ vertices }))),
    ...arrows.map(([tip, tail]) => arrowhead(tip, tail, sizes.arrow, pen)),
    ...settingToShapes(movedSetting(frame, setting), pen),
  ];
}
