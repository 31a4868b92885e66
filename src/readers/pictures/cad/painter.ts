// Walks a layout's entities, and the blocks that they insert.

import { MAX_DEPTH } from "../../../common/limits.js";
import { composed, IDENTITY, type Matrix } from "../../../common/matrix.js";
import type { Allowance, Shape } from "../../../common/picture.js";
import type { Entity } from "../../dxf/entity.js";
import type { CadFile } from "../../dxf/file.js";
import { pieceOf } from "../../dxf/sheets.js";
import { placed } from "../../dxf/transform.js";
import { isShown } from "../../dxf/visibility.js";
import { movedShape } from "../moved.js";
import { type DrawnText, drawnText } from "./drawn-text.js";
import { shapesOf } from "./entities.js";
import { PLAIN, type Properties, penOf, propertiesOf } from "./pen.js";

/** In points. An entity or a block that draws nothing still takes time. */
const COST = { ofEntity: 0.25, ofGroup: 1 / 64, ofInset: 2 };

export interface Painting {
  shapes: Shape[];
  texts: DrawnText[];
}

class Painter implements Painting {
  readonly shapes: Shape[] = [];
  readonly texts: DrawnText[] = [];
  private readonly open = new Set<readonly Entity[]>();
  private readonly dashScale: number;

  constructor(
    private readonly file: CadFile,
    private readonly allowance: Allowance,
    private readonly frozenLayers: ReadonlySet<string>,
  ) {
    this.dashScale = file.header.get("$LTSCALE")?.number(40) || 1;
  }

  private paint(entity: Entity, matrix: Matrix, inherited: Properties): void {
    const { file, allowance, shapes } = this;
    const properties = propertiesOf(entity, file, inherited);
    if (!isShown(entity, file, inherited.layer) || this.frozenLayers.has(properties.layer)) return;
    const pen = penOf(properties, file, this.dashScale * (entity.number(48) || 1));
    const first = shapes.length;
    for (const drawn of shapesOf(entity, { file, pen, allowance })) {
      if (allowance.isSpent) break;
      if (drawn.kind === "inset") this.paintAll(drawn.entities, composed(matrix, drawn.matrix), properties);
      else if (allowance.admits(drawn)) shapes.push(movedShape(matrix, drawn));
    }
    const piece = shapes.length > first && pieceOf(entity, file);
    if (piece) this.texts.push(...drawnText(placed(piece, matrix), shapes.slice(first)));
  }

  paintAll(entities: readonly Entity[], matrix: Matrix, inherited: Properties): void {
    if (!this.allowance.take(COST.ofInset) || this.open.has(entities) || this.open.size >= MAX_DEPTH) return;
    this.open.add(entities);
    for (const entity of entities) {
      if (!this.allowance.take(COST.ofEntity + COST.ofGroup * entity.tags.length)) break;
      this.paint(entity, matrix, inherited);
    }
    this.open.delete(entities);
  }
}

/** `frozenLayers` are hidden besides those that the file hides everywhere. */
export function paint(
  entities: readonly Entity[],
  file: CadFile,
  allowance: Allowance,
  frozenLayers = new Set<string>(),
): Painting {
  const painter = new Painter(file, allowance, frozenLayers);
  painter.paintAll(entities, IDENTITY, PLAIN);
  return { shapes: painter.shapes, texts: painter.texts };
}
