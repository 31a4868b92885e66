import { decodeAs, utf16Of } from "../decode.js";
import { DxfBytes, Entity } from "./entity.js";
import { tagStream } from "./tags.js";

export interface Block {
  name: string;
  definition: Entity;
  entities: Entity[];
}

/** The parts of a DXF file that can hold text. Geometry is passed over unread. */
export interface DxfFile {
  header: Map<string, Entity>;
  dimensionStyles: Map<string, Entity>;
  /** Frozen or switched off, so not printed. */
  hiddenLayers: Set<string>;
  blocks: Map<string, Block>;
  entities: Entity[];
}

const DRAWN = new Set([
  "TEXT",
  "MTEXT",
  "ATTDEF",
  "INSERT",
  "DIMENSION",
  "ARC_DIMENSION",
  "LARGE_RADIAL_DIMENSION",
  "LEADER",
  "MULTILEADER",
  "MLEADER",
  "ACAD_TABLE",
]);
const KEPT = new Set([...DRAWN, "SECTION", "BLOCK", "ENDBLK", "ATTRIB", "DIMSTYLE", "LAYER"]);
const PROXY_GRAPHICS = 310;

function* keptEntities(file: DxfBytes): Generator<Entity> {
  const tags = tagStream(file.bytes);
  let entity: Entity | undefined;
  for (;;) {
    tags.next();
    const { code, start, end, number, line } = tags;
    if (code !== 0) {
      if (entity && code !== PROXY_GRAPHICS) entity.tags.push({ code, start, end, number, line });
      continue;
    }
    if (entity) yield entity;
    const type = file.ascii(start, end);
    if (type.startsWith("EOF")) return;
    entity = KEPT.has(type) ? new Entity(type, line, [], file) : undefined;
  }
}

function headerVariables(section: Entity): Map<string, Entity> {
  const variables = new Map<string, Entity>();
  for (const [index, tag] of section.tags.entries()) {
    if (tag.code === 9) variables.set(section.textOf(tag).trim(), section.slice(index + 1, index + 2));
  }
  return variables;
}

function hiddenAmong(layers: readonly Entity[]): Set<string> {
  const isOff = (layer: Entity) => (layer.number(62) ?? 0) < 0;
  // LibreDWG writes every layer as switched off, which no drawing is.
  const offMeansOff = layers.some((layer) => layer.name(2) === "0" && !isOff(layer));
  return new Set(
    layers
      .filter((layer) => (layer.number(70) ?? 0) & 1 || (offMeansOff && isOff(layer)))
      .map((layer) => layer.name(2)),
  );
}

export function readSections(content: Uint8Array): DxfFile {
  const utf16 = utf16Of(content);
  const bytes = new DxfBytes(utf16 ? new TextEncoder().encode(decodeAs(content, utf16)) : content);
  const file: DxfFile = {
    header: new Map(),
    dimensionStyles: new Map(),
    hiddenLayers: new Set(),
    blocks: new Map(),
    entities: [],
  };
  const layers: Entity[] = [];
  let target: Entity[] | undefined;
  for (const entity of keptEntities(bytes)) {
    if (DRAWN.has(entity.type)) {
      target?.push(entity);
    } else if (entity.type === "ATTRIB") {
      const owner = target?.at(-1);
      if (owner?.type !== "INSERT") target?.push(entity);
      else if (owner.attributes) owner.attributes.push(entity);
      else owner.attributes = [entity];
    } else if (entity.type === "SECTION") {
      target = entity.name(2) === "ENTITIES" ? file.entities : undefined;
      if (entity.name(2) !== "HEADER") continue;
      file.header = headerVariables(entity);
      bytes.declareCodePage(file.header.get("$DWGCODEPAGE")?.name(3) ?? "");
    } else if (entity.type === "BLOCK") {
      target = [];
      file.blocks.set(entity.name(2), { name: entity.text(2).trim(), definition: entity, entities: target });
    } else if (entity.type === "ENDBLK") {
      target = undefined;
    } else if (entity.type === "DIMSTYLE") {
      file.dimensionStyles.set(entity.name(2), entity);
    } else {
      layers.push(entity);
    }
  }
  file.hiddenLayers = hiddenAmong(layers);
  return file;
}
