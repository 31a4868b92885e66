// Sorts a DWG's objects into the tables, blocks and layouts that a DXF has.
import {
  type BlockRecord,
  type Entity as DwgEntity,
  Insert,
  type Layout,
  Polyline,
  ProxyEntity,
  UnknownEntity,
} from "@node-projects/acad-ts";
import type { Entity } from "../dxf/entity.js";
import { type Block, type CadFile, emptyFile, layoutsOf, PROXY_BLOCK } from "../dxf/file.js";
import { ANNOTATIONS } from "./annotations.js";
import { documentOf, isAnnotationType } from "./document.js";
import { GEOMETRY } from "./geometry.js";
import { type Group, handleOf, type Mappers, recordOf } from "./groups.js";
import { proxyRecords } from "./proxy.js";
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

/** Tables and title blocks are read by their lines. */
const RULING: Mappers = Object.fromEntries(
  Object.entries(GEOMETRY).filter(([type]) => /^(?:LINE|(?:LW)?POLYLINE|VERTEX)$/.test(type)),
);

class Translator {
  private readonly mappers: Mappers;

  constructor(
    private readonly file: CadFile,
    private readonly geometry: Mappers | undefined,
  ) {
    this.mappers = { ...ANNOTATIONS, ...RULING, ...geometry };
  }

  private record(type: string, entity: DwgEntity, groups: Group[]): Entity {
    return recordOf(type, common(entity).concat(this.geometry ? pen(entity) : [], groups));
  }

  /** An object of an add-on becomes an insert of the picture that was saved with it. */
  private standIn(entity: UnknownEntity | ProxyEntity): Entity | undefined {
    const type = (entity instanceof ProxyEntity && entity.dxfClass?.dxfName) || entity.objectName;
    if (entity.proxyGeometries.length === 0 && isAnnotationType(type)) this.file.unread.push(type);
    const entities = proxyRecords(entity, this.geometry !== undefined);
    if (entities.length === 0) return undefined;
    const name = `${PROXY_BLOCK}${type} ${handleOf(entity)}`.toUpperCase();
    this.file.blocks.set(name, { name, definition: recordOf("BLOCK", []), entities });
    return this.record("INSERT", entity, [[2, name]]);
  }

  private entity(entity: DwgEntity): Entity | undefined {
    if (entity instanceof UnknownEntity || entity instanceof ProxyEntity) return this.standIn(entity);
    const groups = this.mappers[entity.objectName]?.(entity as never);
    if (!groups) return undefined;
    const record = this.record(entity.objectName, entity, groups);
    if (entity instanceof Insert) record.children = this.entities(entity.attributes);
    if (entity instanceof Polyline) record.children = this.entities(entity.vertices);
    return record;
  }

  private entities(entities: Iterable<DwgEntity>): Entity[] {
    return Array.from(entities, (entity) => this.entity(entity)).filter((record) => record !== undefined);
  }

  block({ name, blockEntity, entities }: BlockRecord): Block {
    const definition = recordOf("BLOCK", [
      [10, blockEntity.basePoint],
      [70, blockEntity.flags],
    ]);
    return { name, definition, entities: this.entities(entities) };
  }
}

const layoutRecord = (layout: Layout): Entity =>
  recordOf("LAYOUT", [
    [1, layout.name],
    [71, layout.tabOrder],
    [10, layout.minLimits],
    [11, layout.maxLimits],
    [14, layout.minExtents],
    [15, layout.maxExtents],
    [330, handleOf(layout.associatedBlock)],
  ]);

/** `geometry` maps the entities to keep beside those of text, for drawing the sheet. */
export function openDwg(bytes: Uint8Array, geometry?: Mappers): CadFile {
  const { document, unread } = documentOf(bytes, geometry !== undefined);
  const file = { ...emptyFile(), ...tablesOf(document), unread };
  const translator = new Translator(file, geometry);
  for (const block of document.blockRecords ?? []) {
    const name = block.name.trim().toUpperCase();
    file.blocks.set(name, translator.block(block));
    file.blockNames.set(handleOf(block) ?? "", name);
  }
  file.layouts = layoutsOf(file, Array.from(document.layouts ?? [], layoutRecord));
  return file;
}
