// Leaders and multileaders.

import { type Contour, cornersOfLabel, type Pen } from "../../../common/picture.js";
import { heading, type Point, turned } from "../../../common/spatial.js";
import { DimensionStyle } from "../../dxf/dimension-style.js";
import { Entity } from "../../dxf/entity.js";
import type { Block, CadFile } from "../../dxf/file.js";
import { blockAt, ORIGIN } from "../../dxf/transform.js";
import { type ArrowStyle, dimensionSizes, styledArrowhead } from "./arrows.js";
import { type Brush, blockByHandle, type Drawn, hasFlag, inset, partBetween, partsOf, stroked } from "./brush.js";
import { along, curveThrough } from "./curves.js";
import { textShapes } from "./text.js";

const CURVED_LEADER = 1;
const CONSTANT_ATTRIBUTE = 2;
const [INVISIBLE_LINES, CURVED_LINES] = [0, 2];
/** From the third on, a multileader's text attachments underline the text, which the line then runs on beneath. */
const UNDERLINING = [3, 6, 7, 8];

function leaderLine(points: readonly Point[], isCurved: boolean, arrow: ArrowStyle, pen: Pen): Drawn[] {
  const [tip, next] = points;
  if (!tip || !next) return [];
  const line = stroked(pen, { vertices: isCurved ? curveThrough(points) : [...points] });
  return [line, ...styledArrowhead(tip, next, arrow, pen)];
}

export function leaderShapes(entity: Entity, { file, pen }: Brush): Drawn[] {
  const size = entity.number(71) === 0 ? 0 : dimensionSizes(entity, file).arrow;
  const block = blockByHandle(file, new DimensionStyle(entity, file).text("DIMLDRBLK"));
  return leaderLine(entity.points(10), entity.number(72) === CURVED_LEADER, { size, block }, pen);
}

function underline(from: Point, direction: number, text: readonly Point[]): Contour {
  const reach = text.reduce(
    (most, { x, y }) => Math.max(most, turned({ x: x - from.x, y: y - from.y }, -direction).x),
    0,
  );
  return { vertices: [from, along(from, direction, reach)] };
}

/** A block's attribute definitions, filled in their order with the multileader's values. */
function attributesOf(block: Block, common: Entity): Entity[] {
  const values = common.tags.filter((tag) => tag.code === 302);
  const definitions = block.entities.filter((one) => one.type === "ATTDEF" && !hasFlag(one, 70, CONSTANT_ATTRIBUTE));
  return definitions.flatMap(({ line, tags, values: file }, index) => {
    const value = values[index];
    return value
      ? [
          new Entity(
            "ATTRIB",
            line,
            tags.map((tag) => (tag.code === 1 ? { ...value, code: 1 } : tag)),
            file,
          ),
        ]
      : [];
  });
}

/** What a multileader ends in when it has no text of its own, such as an item's balloon. */
function blockContent(content: Entity, common: Entity, file: CadFile): Drawn[] {
  const block = blockByHandle(file, content.text(341));
  const at = content.point(15);
  if (!block || !at) return [];
  const matrix = blockAt(block, at, content.point(16) ?? { x: 1, y: 1 }, content.number(46) ?? 0);
  return [inset(block.entities, matrix), inset(attributesOf(block, common), matrix)];
}

export function multileaderShapes(entity: Entity, brush: Brush): Drawn[] {
  const { file, pen } = brush;
  const [context, common] = [partBetween(entity, 300, 301), partBetween(entity, 301)];
  const lineKind = common.number(170);
  const arrow = { size: context.number(140) ?? 0, block: blockByHandle(file, common.text(342)) };
  const text = textShapes(entity, brush);
  const corners = text.flatMap((shape) => (shape.kind === "label" ? cornersOfLabel(shape) : []));
  const lines = (lineKind === INVISIBLE_LINES ? [] : partsOf(context, 302)).flatMap((root) => {
    const head = partBetween(root, 302, 304);
    const joint = head.point(10);
    const branches = partsOf(root, 304).flatMap((line) =>
      leaderLine(line.points(10).concat(joint ?? []), lineKind === CURVED_LINES, arrow, pen),
    );
    if (!joint) return branches;
    const direction = heading(ORIGIN, head.point(11) ?? ORIGIN);
    const landing = along(joint, direction, common.number(291) === 0 ? 0 : (head.number(40) ?? 0));
    const isUnderlined = UNDERLINING.includes(context.number(Math.cos(direction) > 0 ? 174 : 175) ?? 0);
    const shelf = underline(landing, direction, isUnderlined ? corners : []);
    return [...branches, stroked(pen, { vertices: [joint, landing] }, shelf)];
  });
  return [...lines, ...text, ...blockContent(partBetween(entity, 300, 302, 301), common, file)];
}
