// Gathers what each sheet shows, with inserted blocks put in their places.
import { MAX_DEPTH, tooDeep } from "../../common/limits.js";
import type { Units } from "../../common/numbers.js";
import type { Point } from "../../common/spatial.js";
import { joinFragments } from "../../layout/fragments.js";
import type { Piece } from "../../layout/piece.js";
import type { Sheet } from "../../layout/sheet.js";
import { dimensionPiece } from "./dimension.js";
import type { Entity } from "./entity.js";
import { textPiece } from "./piece.js";
import type { Block, DxfFile } from "./sections.js";
import { tableAnnotations } from "./table.js";

/** x' = a·x + c·y + e, y' = b·x + d·y + f. */
type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];
const ROUGHNESS_BLOCK = /rough|surf|finish|^r[az](?![a-z])|шорстк|шерох|rauh/i;
const FRAGMENTED_BLOCK = /^SW_(?:NOTE|HOLECALLOUT|SFSYMBOL)/i;

const moved = ([a, b, c, d, e, f]: Transform, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

function placed(piece: Piece, transform: Transform): Piece {
  if (transform === IDENTITY) return piece;
  const [a, b, c, d] = transform;
  const leader = piece.leader && moved(transform, piece.leader);
  return {
    ...piece,
    ...moved(transform, piece),
    leader,
    height: piece.height * (Math.hypot(c, d) || 1),
    angle: piece.angle + Math.atan2(b, a),
  };
}

function insertion(insert: Entity, block: Block, [a, b, c, d, e, f]: Transform): Transform {
  const angle = insert.rotation;
  const [wide, tall] = [insert.number(41) || 1, insert.number(42) || 1];
  const [p, q, r, s] = [
    wide * Math.cos(angle),
    wide * Math.sin(angle),
    -tall * Math.sin(angle),
    tall * Math.cos(angle),
  ];
  const base = moved([p, q, r, s, 0, 0], block.definition.point(10) ?? { x: 0, y: 0 });
  const at = insert.point(10) ?? { x: 0, y: 0 };
  const origin = moved([a, b, c, d, e, f], { x: at.x - base.x, y: at.y - base.y });
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, origin.x, origin.y];
}

/** A roughness symbol's block often holds the bare figure. */
function asRoughness(piece: Piece, blockName: string): Piece {
  const isMark =
    /^\s*\d{1,3}(?:[.,]\d+)?\s*$/.test(piece.text) &&
    (ROUGHNESS_BLOCK.test(blockName) || ROUGHNESS_BLOCK.test(piece.tag ?? "") || /^SW_SF/i.test(blockName));
  return isMark
    ? { ...piece, text: `${/^rz/i.test(piece.tag ?? "") ? "Rz" : "Ra"} ${piece.text.trim()}`, kind: "roughness" }
    : piece;
}

class Gatherer {
  private readonly sheets = new Map<string, Sheet>();
  private readonly open = new Set<Block>();
  private readonly shown = new Set<Block>();
  /** Blocks within blocks multiply, so repeats stop here. A repeat adds a place, never a new text. */
  private repeatsLeft: number;

  constructor(
    private readonly file: DxfFile,
    private readonly units: Units,
  ) {
    this.repeatsLeft = 20_000 + 4 * file.entities.length;
  }

  private sheet(name: string): Sheet {
    const sheet = this.sheets.get(name) ?? { name, whole: [], loose: [], leaders: [], tableRows: [] };
    this.sheets.set(name, sheet);
    return sheet;
  }

  private insert(entity: Entity, sheet: Sheet, outer: Transform): void {
    const block = this.file.blocks.get(entity.name(2));
    for (const attribute of entity.attributes ?? []) this.add(attribute, sheet, outer, entity.text(2));
    if (!block || this.open.has(block)) return;
    if (this.shown.has(block)) {
      this.repeatsLeft -= 1 + block.entities.reduce((sum, one) => sum + 1 + (one.tags.length >> 6), 0);
      if (this.repeatsLeft < 0) return;
    }
    if (this.open.size >= MAX_DEPTH) throw tooDeep({ line: entity.line, column: 1 });
    this.shown.add(block);
    this.open.add(block);
    const transform = insertion(entity, block, outer);
    const first = sheet.loose.length;
    for (const inner of block.entities) this.add(inner, sheet, transform, block.name);
    const note = FRAGMENTED_BLOCK.test(block.name) ? joinFragments(sheet.loose.splice(first)) : undefined;
    if (note) sheet.whole.push(note);
    this.open.delete(block);
  }

  private add(entity: Entity, sheet: Sheet, transform: Transform, blockName = ""): void {
    const { file } = this;
    // Inside a block, layer 0 takes the layer of the insertion.
    const isHidden =
      file.hiddenLayers.size > 0 && file.hiddenLayers.has(entity.name(8)) && !(blockName && entity.name(8) === "0");
    if (isHidden || entity.number(60) === 1) return;
    if (entity.type === "INSERT") {
      this.insert(entity, sheet, transform);
    } else if (entity.type === "ACAD_TABLE") {
      const rows = tableAnnotations(entity, sheet.name);
      if (rows) for (const row of rows) sheet.tableRows.push(row);
      else this.insert(entity, sheet, transform);
    } else if (entity.type === "LEADER") {
      const points = entity.points(10).map((point) => moved(transform, point));
      const [tip, tail] = [points[0], points.at(-1)];
      if (tip && tail) sheet.leaders.push({ tip, tail, handle: entity.text(340).trim() });
    } else {
      const found = entity.type.endsWith("DIMENSION") ? dimensionPiece(entity, file, this.units) : textPiece(entity);
      const piece = found && placed(blockName && !found.kind ? asRoughness(found, blockName) : found, transform);
      if (piece) (piece.kind || piece.leader ? sheet.whole : sheet.loose).push(piece);
    }
  }

  gather(): Sheet[] {
    for (const entity of this.file.entities)
      this.add(entity, this.sheet(entity.number(67) === 1 ? "Paper space" : "Model"), IDENTITY);
    for (const [name, block] of this.file.blocks) {
      const [, space, number] = /^[*$](PAPER|MODEL)_SPACE(\d*)$/.exec(name) ?? [];
      const sheetName = space === "MODEL" ? "Model" : `Paper space ${number ? Number(number) + 2 : ""}`.trim();
      if (space) for (const entity of block.entities) this.add(entity, this.sheet(sheetName), IDENTITY);
    }
    return [...this.sheets.values()];
  }
}

export const gatherSheets = (file: DxfFile, units: Units): Sheet[] => new Gatherer(file, units).gather();
