// Leaders and multileaders.

import type { Contour, Pen, Shape } from "../../../common/picture.js";
import { distance, type Point, turned } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import { arrowhead, dimensionSizes } from "./arrows.js";
import { type Brush, partBetween, partsOf, stroked } from "./brush.js";
import { along, curveThrough, heading, ORIGIN } from "./curves.js";
import { textCorners, textShapes } from "./text.js";

const CURVED_LEADER = 1;
const [INVISIBLE_LINES, CURVED_LINES] = [0, 2];
/** From the third on, a multileader's text attachments underline the text, which the line then runs on beneath. */
const UNDERLINING = [3, 6, 7, 8];

function leaderLine(points: readonly Point[], isCurved: boolean, arrowSize: number, pen: Pen): Shape[] {
  const [tip, next] = points;
  if (!tip || !next) return [];
  const line = stroked(pen, { vertices: isCurved ? curveThrough(points) : [...points] });
  // CAD programs leave out an arrow that the first leg has no room for.
  return arrowSize > 0 && distance(tip, next) >= 2 * arrowSize ? [line, arrowhead(tip, next, arrowSize, pen)] : [line];
}

export function leaderShapes(entity: Entity, { file, pen }: Brush): Shape[] {
  const arrowSize = entity.number(71) === 0 ? 0 : dimensionSizes(entity, file).arrow;
  return leaderLine(entity.points(10), entity.number(72) === CURVED_LEADER, arrowSize, pen);
}

function underline(from: Point, direction: number, text: readonly Point[]): Contour {
  const reach = text.reduce(
    (most, { x, y }) => Math.max(most, turned({ x: x - from.x, y: y - from.y }, -direction).x),
    0,
  );
  return { vertices: [from, along(from, direction, reach)] };
}

export function multileaderShapes(entity: Entity, brush: Brush): Shape[] {
  const { file, pen } = brush;
  const context = partBetween(entity, 300, 301);
  const common = partBetween(entity, 301);
  const lineKind = common.number(170);
  const roots = lineKind === INVISIBLE_LINES ? [] : partsOf(context, 302);
  const text = textCorners(entity, file);
  const lines = roots.flatMap((root) => {
    const head = partBetween(root, 302, 304);
    const joint = head.point(10);
    const direction = heading(ORIGIN, head.point(11) ?? ORIGIN);
    const branches = partsOf(root, 304).flatMap((line) =>
      leaderLine(line.points(10).concat(joint ?? []), lineKind === CURVED_LINES, context.number(140) ?? 0, pen),
    );
    if (!joint) return branches;
    const landing = along(joint, direction, common.number(291) === 0 ? 0 : (head.number(40) ?? 0));
    const isUnderlined = UNDERLINING.includes(context.number(Math.cos(direction) > 0 ? 174 : 175) ?? 0);
    return [
      ...branches,
      stroked(pen, { vertices: [joint, landing] }, underline(landing, direction, isUnderlined ? text : [])),
    ];
  });
  return [...lines, ...textShapes(entity, brush)];
}
