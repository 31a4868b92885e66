// Sorts a DWG's objects into the tables, blocks and layouts that a DXF has.
import { type BlockRecord, type Entity as DwgEntity, Insert, type Layout, Polyline } from "@node-projects/acad-ts";
import type { Entity } from "../dxf/entity.js";
import { type Block, type CadFile, emptyFile, layoutsOf } from "../dxf/file.js";
import { ANNOTATIONS } from "./annotations.js";
import { documentOf } from "./document.js";
import { type Group, handleOf, type Mappers, recordOf } from "./groups.js";
import { colour, tablesOf } from "./tables.js";

const common = (entity: DwgEntity): Group[] => [
  [5, handleOf(entity)],
  [8, entity.layer.name],
  [60, entity.isInvisible],
];

const pen = (entity: DwgEntity): Group[] => [
  [6, entity.lineType.name],
  [48, entity.lineTypeScale],
  ...colour(entity.color),
  [370, entity.lineWeight],
];

class Translator {
  private readonly mappers: Mappers;

  constructor(private readonly geometry: Mappers | undefined) {
    this.mappers = { ...ANNOTATIONS, ...geometry };
  }

  private entities(entities: Iterable<DwgEntity>): Entity[] {
    const records: Entity[] = [];
    for (const entity of entities) {
      const groups = this.mappers[entity.objectName]?.(entity as never);
      if (!groups) continue;
      const record = recordOf(entity.objectName, common(entity).concat(this.geometry ? pen(entity) : [], groups));
      if (entity instanceof Insert) record.children = this.entities(entity.attributes);
      if (entity instanceof Polyline) record.children = this.entities(entity.vertices);
      records.push(record);
    }
    return records;
  }

  block({ name, blockEntity, entities }: BlockRecord): Block {
    return { name, definition: recordOf("BLOCK", [[10, blockEntity.basePoint]]), entities: this.entities(entities) };
  }
}

const layoutRecord = (layout: Layout, block: BlockRecord): Entity =>
  recordOf("LAYOUT", [
    [1, layout.name],
    [71, layout.tabOrder],
    [10, layout.minLimits],
    [11, layout.maxLimits],
    [14, layout.minExtents],
    [15, layout.maxExtents],
    [330, handleOf(block)],
  ]);

/** `geometry` maps the entities to keep beside those of text, for drawing the sheet. */
export function openDwg(bytes: Uint8Array, geometry?: Mappers): CadFile {
  const document = documentOf(bytes);
  const file = { ...emptyFile(), ...tablesOf(document) };
  const translator = new Translator(geometry);
  const layouts: Entity[] = [];
  for (const block of document.blockRecords ?? []) {
    const name = block.name.trim().toUpperCase();
    file.blocks.set(name, translator.block(block));
    file.blockNames.set(handleOf(block) ?? "", name);
    if (block.layout) layouts.push(layoutRecord(block.layout, block));
  }
  file.layouts = layoutsOf(file, layouts);
  return file;
}
