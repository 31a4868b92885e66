// Gathers what each sheet shows, with inserted blocks put in their places.
import { MAX_DEPTH, tooDeep } from "../../common/limits.js";
import { IDENTITY, type Matrix, moved } from "../../common/matrix.js";
import type { Piece } from "../../layout/piece.js";
import type { Sheet } from "../../layout/sheet.js";
import { calloutOf, mayBeCallout } from "./callout-blocks.js";
import { dimensionPiece } from "./dimension.js";
import type { Entity } from "./entity.js";
import { extentsOf } from "./extents.js";
import type { Block, CadFile, Layout } from "./file.js";
import { multileaderPiece } from "./multileader.js";
import { textPiece } from "./piece.js";
import { asRoughness } from "./roughness.js";
import { isStroke, strokesOf } from "./strokes.js";
import { tableAnnotations } from "./table.js";
import { insertion, placed } from "./transform.js";
import { isShown, layerOf } from "./visibility.js";

const EXTERNAL_REFERENCE = 4;
/** Blocks within blocks multiply, so repeats are limited. A repeat adds a place, never a new text. */
const REPEATS = { always: 20_000, perEntity: 4 };

/** Where the entities being read stand. */
interface Setting {
  sheet: Sheet;
  transform: Matrix;
  /** The layer that layer 0 stands for. */
  layer: string;
  blockName: string;
}

/** The text that an entity prints, if any, in the coordinates of its block or layout. */
export function pieceOf(entity: Entity, file: CadFile, blockName = ""): Piece | undefined {
  if (entity.type.endsWith("DIMENSION")) return dimensionPiece(entity, file);
  if (entity.type.endsWith("LEADER")) return multileaderPiece(entity, file);
  const piece = textPiece(entity, file);
  return piece && blockName ? asRoughness(piece, blockName) : piece;
}

class Gatherer {
  /** The names of the other files that the sheets show. */
  readonly references = new Set<string>();
  private readonly open = new Set<Block>();
  private readonly shown = new Map<Block, "ofLines" | "ofTexts">();
  /** Counted apart, so that a thousand bolts leave room for the roughness marks. */
  private readonly repeatsLeft: { ofLines: number; ofTexts: number };

  constructor(private readonly file: CadFile) {
    const count = file.layouts.reduce((sum, { entities }) => sum + entities.length, 0);
    const repeats = REPEATS.always + REPEATS.perEntity * count;
    this.repeatsLeft = { ofLines: repeats, ofTexts: repeats };
  }

  sheetOf(layout: Layout): Sheet {
    const { name, entities } = layout;
    const sheet: Sheet = { name, whole: [], loose: [], leaders: [], tableRows: [], strokes: [] };
    for (const entity of entities) this.add(entity, { sheet, transform: IDENTITY, layer: "0", blockName: "" });
    sheet.bounds = extentsOf(layout, this.file, sheet.whole.concat(sheet.loose));
    return sheet;
  }

  private mayShow(block: Block): boolean {
    if (this.open.has(block)) return false;
    const kind = this.shown.get(block);
    if (!kind) return true;
    if (this.repeatsLeft[kind] < 0) return false;
    this.repeatsLeft[kind] -= 1 + block.entities.reduce((sum, one) => sum + 1 + (one.tags.length >> 6), 0);
    return this.repeatsLeft[kind] >= 0;
  }

  private insert(entity: Entity, outer: Setting): void {
    const inner = { ...outer, layer: layerOf(entity, outer.layer), blockName: entity.text(2) };
    for (const attribute of entity.children ?? []) this.add(attribute, inner);
    const block = this.file.blocks.get(entity.name(2));
    if (!block || !this.mayShow(block)) return;
    if (this.open.size >= MAX_DEPTH) throw tooDeep({ line: entity.line, column: 1 });
    if ((block.definition.number(70) ?? 0) & EXTERNAL_REFERENCE) this.references.add(block.name);
    if (!this.shown.has(block)) this.shown.set(block, block.entities.every(isStroke) ? "ofLines" : "ofTexts");
    this.open.add(block);
    const { sheet } = outer;
    const first = sheet.loose.length;
    const transform = insertion(entity, block, outer.transform);
    for (const one of block.entities) this.add(one, { ...inner, transform });
    const callout = mayBeCallout(block.name) ? calloutOf(block.name, sheet.loose.slice(first)) : undefined;
    if (callout) {
      sheet.loose.length = first;
      sheet.whole.push(callout);
    }
    this.open.delete(block);
  }

  private add(entity: Entity, setting: Setting): void {
    const { sheet, transform } = setting;
    if (!isShown(entity, this.file, setting.layer)) return;
    if (entity.type === "INSERT") {
      this.insert(entity, setting);
    } else if (entity.type === "ACAD_TABLE") {
      const rows = tableAnnotations(entity, sheet, transform);
      if (rows) for (const row of rows) sheet.tableRows.push(row);
      else this.insert(entity, setting);
    } else if (entity.type === "LEADER") {
      const points = entity.points(10).map((point) => moved(transform, point));
      const [tip, tail] = [points[0], points.at(-1)];
      if (tip && tail) sheet.leaders.push({ tip, tail, handle: entity.text(340).trim() });
    } else if (isStroke(entity)) {
      for (const stroke of strokesOf(entity, transform)) sheet.strokes?.push(stroke);
    } else {
      const piece = pieceOf(entity, this.file, setting.blockName);
      if (piece) (piece.kind || piece.leader ? sheet.whole : sheet.loose).push(placed(piece, transform));
    }
  }
}

export function gatherSheets(file: CadFile): { sheets: Sheet[]; references: ReadonlySet<string> } {
  const gatherer = new Gatherer(file);
  const sheets = file.layouts.filter(({ entities }) => entities.length > 0).map((layout) => gatherer.sheetOf(layout));
  return { sheets, references: gatherer.references };
}
