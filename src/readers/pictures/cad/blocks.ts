// The entities that show a block.

import { moved, placing } from "../../../common/matrix.js";
import { heading, turned } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import { insertion, ORIGIN, planeOf } from "../../dxf/transform.js";
import { type Brush, type Drawn, inset } from "./brush.js";

/** A plain insert is an array of one. Copies are made one at a time, since an array may hold millions. */
export function* insertShapes(insert: Entity, { file }: Brush): Generator<Drawn> {
  if (insert.children) yield inset(insert.children);
  const block = file.blocks.get(insert.name(2));
  if (!block) return;
  const [columns, rows] = [Math.max(1, insert.number(70) ?? 1), Math.max(1, insert.number(71) ?? 1)];
  const [across, up] = [insert.number(44) ?? 0, insert.number(45) ?? 0];
  for (let copy = 0; copy < columns * rows; copy++) {
    const offset = turned({ x: (copy % columns) * across, y: Math.floor(copy / columns) * up }, insert.rotation);
    yield inset(block.entities, insertion(insert, block, placing(moved(planeOf(insert), offset))));
  }
}

export function tableShapes(table: Entity, { file }: Brush): Drawn[] {
  const frame = placing(table.point(10) ?? ORIGIN, heading(ORIGIN, table.point(11) ?? ORIGIN));
  return [inset(file.blocks.get(table.name(2))?.entities ?? [], frame)];
}
