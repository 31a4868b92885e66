// Walks a layout's entities, and the blocks that they insert.

import { MAX_DEPTH } from "../../../common/limits.js";
import { composed, type Matrix, moved, placing } from "../../../common/matrix.js";
import { type Allowance, boundsOfShape, costOf, overlap, type Shape } from "../../../common/picture.js";
import { type Bounds, turned } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import type { Block, CadFile } from "../../dxf/file.js";
import { insertion, planeOf } from "../../dxf/transform.js";
import { isShown } from "../../dxf/visibility.js";
import { movedShape } from "./brush.js";
import { heading, ORIGIN } from "./curves.js";
import { shapesOf } from "./entities.js";
import { PLAIN, type Properties, penOf, propertiesOf } from "./pen.js";

/** How one sheet, or one window on it, shows entities. */
export interface View {
  matrix: Matrix;
  /** From a line type's lengths to the sheet's. */
  dashScale: number;
  /** Shapes outside are left out. */
  bounds?: Bounds;
  frozenLayers?: ReadonlySet<string>;
}

/** The places of an array's copies, in the frame of the entity's owner. A plain insert has one. */
function* copiesOf(insert: Entity): Generator<Matrix> {
  const plane = planeOf(insert);
  for (let column = 0; column < (insert.number(70) || 1); column++) {
    for (let row = 0; row < Math.max(1, insert.number(71) ?? 1); row++) {
      const offset = turned(
        { x: column * (insert.number(44) ?? 0), y: row * (insert.number(45) ?? 0) },
        insert.rotation,
      );
      yield placing(moved(plane, offset));
    }
  }
}

class Painter {
  readonly shapes: Shape[] = [];
  private readonly open = new Set<Block>();

  constructor(
    private readonly file: CadFile,
    private readonly view: View,
    private readonly allowance: Allowance,
  ) {}

  private add(shapes: readonly Shape[], matrix: Matrix): void {
    const { bounds } = this.view;
    for (const shape of shapes) {
      if (!this.allowance.take(costOf(shape))) return;
      const placed = movedShape(matrix, shape);
      if (!bounds || overlap(bounds, boundsOfShape(placed))) this.shapes.push(placed);
    }
  }

  private block(block: Block, matrix: Matrix, properties: Properties): void {
    if (this.open.has(block) || this.open.size >= MAX_DEPTH) return;
    this.open.add(block);
    this.paintAll(block.entities, matrix, properties);
    this.open.delete(block);
  }

  private insert(entity: Entity, block: Block, matrix: Matrix, properties: Properties): void {
    for (const copy of copiesOf(entity)) {
      if (!this.allowance.take(1)) return;
      this.block(block, insertion(entity, block, composed(matrix, copy)), properties);
    }
  }

  private paint(entity: Entity, matrix: Matrix, inherited: Properties): void {
    const { file, view, allowance } = this;
    const properties = propertiesOf(entity, file, inherited);
    if (!isShown(entity, file, inherited.layer) || view.frozenLayers?.has(properties.layer)) return;
    const block = /^INSERT$|DIMENSION$|^ACAD_TABLE$/.test(entity.type) ? file.blocks.get(entity.name(2)) : undefined;
    if (!block?.entities.length) {
      const pen = penOf(properties, file, view.dashScale * (entity.number(48) || 1));
      this.add(shapesOf(entity, { file, pen, allowance }), matrix);
    } else if (entity.type === "INSERT") {
      this.insert(entity, block, matrix, properties);
    } else if (entity.type === "ACAD_TABLE") {
      const frame = placing(entity.point(10) ?? ORIGIN, heading(ORIGIN, entity.point(11) ?? ORIGIN));
      this.block(block, composed(matrix, frame), properties);
    } else {
      this.block(block, matrix, properties);
    }
    if (entity.type === "INSERT") this.paintAll(entity.children ?? [], matrix, properties);
  }

  paintAll(entities: readonly Entity[], matrix: Matrix, inherited: Properties): void {
    for (const entity of entities) {
      // An entity that draws nothing still takes time to read.
      if (!this.allowance.take(entity.tags.length / 32 + 0.25)) return;
      this.paint(entity, matrix, inherited);
    }
  }
}

export function paint(entities: readonly Entity[], file: CadFile, view: View, allowance: Allowance): Shape[] {
  const painter = new Painter(file, view, allowance);
  painter.paintAll(entities, view.matrix, PLAIN);
  return painter.shapes;
}
