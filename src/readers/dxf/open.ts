// Sorts a DXF file's records into its header, tables, blocks and layouts.
import { checkCount } from "../../common/limits.js";
import { decodeAs, utf16Of } from "../decode.js";
import { DxfBytes } from "./bytes.js";
import { Entity } from "./entity.js";
import { type CadFile, emptyFile, layoutsOf, TABLES } from "./file.js";
import { tagStream } from "./tags.js";

/** The records that can hold text, or say where and whether it prints. The rest is passed over unread. */
const TEXT_RECORDS = [
  ...["TEXT", "MTEXT", "ATTDEF", "ATTRIB", "INSERT", "LEADER", "MULTILEADER", "MLEADER", "ACAD_TABLE"],
  ...["DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"],
  ...["SECTION", "BLOCK", "ENDBLK", "BLOCK_RECORD", "LAYOUT", "DIMSTYLE", "LAYER", "STYLE"],
];
/** Lines rule tables. Of these only the layer, the space, the ends and the flags are kept. */
const RULING_RECORDS = new Set(["LINE", "LWPOLYLINE", "POLYLINE", "VERTEX"]);
const RULING_CODES = new Set([8, 10, 11, 20, 21, 60, 67, 70, 230]);
/** About 80,000 lines. Later ones are passed over, and their tables are read by the places of their texts. */
const MOST_RULING_GROUPS = 500_000;
const OWNER_OF: Readonly<Record<string, string>> = { ATTRIB: "INSERT", VERTEX: "POLYLINE" };
const PROXY_GRAPHICS = 310;
const IN_PAPER_SPACE = 67;

function* keptRecords(bytes: DxfBytes, kept: ReadonlySet<string>): Generator<Entity> {
  const tags = tagStream(bytes.bytes);
  const place = () => ({ line: tags.line, column: 1 });
  let entity: Entity | undefined;
  let [isRuling, held, ruled] = [false, 0, 0];
  for (;;) {
    tags.next();
    const { code, start, end, number, line } = tags;
    if (entity && (isRuling ? code === 0 || RULING_CODES.has(code) : code !== PROXY_GRAPHICS)) {
      if (isRuling) ruled++;
      else checkCount("dxfGroups", ++held, place);
      if (code !== 0) entity.tags.push({ code, start, end, number, line });
    }
    if (code !== 0) continue;
    if (entity) yield entity;
    const type = bytes.ascii(start, end);
    if (type.startsWith("EOF")) return;
    isRuling = !kept.has(type) && ruled < MOST_RULING_GROUPS && RULING_RECORDS.has(type);
    entity = isRuling || kept.has(type) ? new Entity(type, line, [], bytes) : undefined;
  }
}

function headerVariables(section: Entity): Map<string, Entity> {
  const starts = section.tags.flatMap((tag, index) => (tag.code === 9 ? [index] : []));
  return new Map(
    starts.map((start, index) => [
      section.textOf(section.tags[start]).trim(),
      section.slice(start + 1, starts[index + 1]),
    ]),
  );
}

function append(entities: Entity[], entity: Entity): void {
  const last = entities.at(-1);
  if (last && last.type === OWNER_OF[entity.type]) {
    last.children ??= [];
    last.children.push(entity);
  } else {
    entities.push(entity);
  }
}

/** The ENTITIES section holds what belongs to the blocks of model space and of the current paper layout. */
function moveToSpaces(entities: readonly Entity[], file: CadFile, bytes: DxfBytes): void {
  for (const name of ["*MODEL_SPACE", "*PAPER_SPACE"]) {
    const own = entities.filter((entity) => (entity.number(IN_PAPER_SPACE) === 1) === (name === "*PAPER_SPACE"));
    const block = file.blocks.get(name) ?? { name, definition: new Entity("BLOCK", 1, [], bytes), entities: [] };
    if (own.length > 0) file.blocks.set(name, { ...block, entities: own.concat(block.entities) });
  }
}

/** `moreTypes` names the records to keep beside those of text, for drawing the sheet. */
export function openDxf(content: Uint8Array, moreTypes: Iterable<string> = []): CadFile {
  const utf16 = utf16Of(content);
  const bytes = new DxfBytes(utf16 ? new TextEncoder().encode(decodeAs(content, utf16)) : content);
  const file = emptyFile();
  const entities: Entity[] = [];
  const layouts: Entity[] = [];
  let target: Entity[] | undefined;
  for (const record of keptRecords(bytes, new Set([...TEXT_RECORDS, ...moreTypes]))) {
    const table = TABLES[record.type];
    if (table) {
      file[table].set(record.name(2), record);
    } else if (record.type === "SECTION") {
      target = record.name(2) === "ENTITIES" ? entities : undefined;
      if (record.name(2) !== "HEADER") continue;
      file.header = headerVariables(record);
      bytes.declareCodePage(file.header.get("$DWGCODEPAGE")?.name(3) ?? "");
    } else if (record.type === "BLOCK") {
      target = [];
      file.blocks.set(record.name(2), { name: record.text(2).trim(), definition: record, entities: target });
    } else if (record.type === "ENDBLK") {
      target = undefined;
    } else if (record.type === "BLOCK_RECORD") {
      file.blockNames.set(record.name(5), record.name(2));
    } else if (record.type === "LAYOUT") {
      layouts.push(record);
    } else if (target) {
      append(target, record);
    }
  }
  moveToSpaces(entities, file, bytes);
  file.layouts = layoutsOf(file, layouts);
  return file;
}
