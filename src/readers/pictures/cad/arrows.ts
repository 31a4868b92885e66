import { moved, placing } from "../../../common/matrix.js";
import type { Fill, Pen } from "../../../common/picture.js";
import { distance, heading, type Point } from "../../../common/spatial.js";
import { DimensionStyle } from "../../dxf/dimension-style.js";
import type { Entity } from "../../dxf/entity.js";
import type { Block, CadFile } from "../../dxf/file.js";
import { ORIGIN } from "../../dxf/transform.js";
import { type Drawn, filled, inset } from "./brush.js";

/** Half the width of AutoCAD's closed filled arrow, against its length. */
const HALF_WIDTH = 1 / 6;

export interface ArrowStyle {
  size: number;
  block: Block | undefined;
}

export function arrowhead(tip: Point, tail: Point, size: number, pen: Pen): Fill {
  const frame = placing(tip, heading(tip, tail), size);
  const corners = [ORIGIN, { x: 1, y: HALF_WIDTH }, { x: 1, y: -HALF_WIDTH }];
  return filled(
    pen,
    corners.map((corner) => moved(frame, corner)),
  );
}

/** A style names the block of any other arrowhead, such as the dot that ends a leader on a part. */
export function styledArrowhead(tip: Point, tail: Point, { size, block }: ArrowStyle, pen: Pen): Drawn[] {
  if (!(size > 0)) return [];
  if (block) return [inset(block.entities, placing(tip, heading(tail, tip), size))];
  // CAD programs leave out an arrow that the first leg has no room for.
  return distance(tip, tail) >= 2 * size ? [arrowhead(tip, tail, size, pen)] : [];
}

const ISO_25 = { DIMASZ: 2.5, DIMTXT: 2.5, DIMEXO: 0.625, DIMEXE: 1.25 };

/** The sizes that an entity's dimension style sets, in the drawing's units. */
export function dimensionSizes(entity: Entity, file: CadFile) {
  const style = new DimensionStyle(entity, file);
  const size = (name: keyof typeof ISO_25) => (style.number(name) ?? ISO_25[name]) * (style.number("DIMSCALE") || 1);
  return { arrow: size("DIMASZ"), text: size("DIMTXT"), offset: size("DIMEXO"), overshoot: size("DIMEXE") };
}
