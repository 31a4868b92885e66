// The texts of TEXT, MTEXT and ATTRIB entities, each with its place on the sheet.

import { decodeLine, decodeMtext } from "../../callouts/cad-codes.js";
import { type Point, textWidth, turned } from "../../common/spatial.js";
import { LINE_PITCH, linesOf, type Piece } from "../../layout/piece.js";
import type { Entity } from "./entity.js";
import type { CadFile } from "./file.js";
import { ORIGIN, placed, planeOf } from "./transform.js";

const DEFAULT_HEIGHT = 2.5;
const EMBEDDED_OBJECT = 101;
const [INVISIBLE, CONSTANT] = [1, 2];
const [ALIGNED, MIDDLE, FITTED] = [3, 4, 5];

/** Where in a text its point lies: 0 at the left or top, 1 at the right or bottom. */
interface Anchor {
  across: number;
  down: number;
}

export const TOP_LEFT: Anchor = { across: 0, down: 0 };
export const CENTRE: Anchor = { across: 0.5, down: 0.5 };
const BASELINE_START: Anchor = { across: 0, down: 1 };

interface Setting {
  point: Point | undefined;
  anchor: Anchor;
  height: number | undefined;
  /** Radians. */
  angle?: number;
}

export function pieceAt(entity: Entity, text: string, { point = ORIGIN, anchor, height, angle = 0 }: Setting): Piece {
  const size = height && height > 0 ? height : DEFAULT_HEIGHT;
  const left = anchor.across * textWidth(text, size);
  const up = anchor.down * (size + (linesOf(text) - 1) * LINE_PITCH * size) - size / 2;
  const toStart = turned({ x: -left, y: up }, angle);
  return {
    text,
    x: point.x + toStart.x,
    y: point.y + toStart.y,
    height: size,
    alignment: anchor.across,
    angle,
    line: (entity.tag(entity.type === "MTEXT" ? 3 : 304) ?? entity.tag(1))?.line ?? entity.line,
    handle: entity.handle,
  };
}

/** A long text, with its codes: the chunks, and then its end. */
export const chunkedText = (entity: Entity, chunkCode = 3, lastCode = 1): string =>
  entity.values.decode([
    ...entity.tags.filter((tag) => tag.code === chunkCode),
    ...entity.tags.filter((tag) => tag.code === lastCode).slice(0, 1),
  ]);

const fontOf = (entity: Entity, file: CadFile): string =>
  file.textStyles.get(entity.name(7) || "STANDARD")?.text(3) ?? "";

const embeddedAt = (entity: Entity): number => entity.tags.findIndex((tag) => tag.code === EMBEDDED_OBJECT);

function multilineText(entity: Entity, font: string): Piece {
  const embedded = embeddedAt(entity);
  const own = embedded < 0 ? entity : entity.slice(0, embedded);
  const attachment = Math.min(9, Math.max(1, own.number(71) ?? 1)) - 1;
  const direction = own.point(11);
  return pieceAt(own, decodeMtext(chunkedText(own), font), {
    point: own.point(10),
    anchor: { across: (attachment % 3) / 2, down: Math.floor(attachment / 3) / 2 },
    height: own.number(40),
    angle: direction ? Math.atan2(direction.y, direction.x) : own.rotation,
  });
}

function alignmentOf(entity: Entity): Pick<Setting, "point" | "anchor"> {
  const horizontal = entity.number(72) ?? 0;
  const vertical = entity.number(entity.type === "TEXT" ? 73 : 74) ?? 0;
  const point = entity.point(11);
  const isFromStart = horizontal === ALIGNED || horizontal === FITTED || (horizontal === 0 && vertical === 0);
  if (!point || isFromStart) return { point: entity.point(10), anchor: BASELINE_START };
  if (horizontal === MIDDLE) return { point, anchor: CENTRE };
  return { point, anchor: { across: [0, 0.5, 1][horizontal] ?? 0, down: [1, 1, 0.5, 0][vertical] ?? 1 } };
}

function singleLineText(entity: Entity, font: string): Piece {
  const embedded = embeddedAt(entity);
  const multiline = embedded < 0 ? "" : decodeMtext(chunkedText(entity.slice(embedded)), font);
  const text = multiline || decodeLine(entity.text(1), font);
  const piece = pieceAt(entity, text, { ...alignmentOf(entity), height: entity.number(40), angle: entity.rotation });
  if (entity.type !== "TEXT") piece.tag = entity.text(2).trim();
  return placed(piece, planeOf(entity));
}

function isPrintedLine(entity: Entity): boolean {
  if (entity.type !== "ATTRIB" && entity.type !== "ATTDEF") return entity.type === "TEXT";
  const flags = entity.number(70) ?? 0;
  // An attribute's definition is printed only when it is constant.
  return !(flags & INVISIBLE) && (entity.type === "ATTRIB" || (flags & CONSTANT) !== 0);
}

/** The text that an entity shows, if it shows any. */
export function textPiece(entity: Entity, file: CadFile): Piece | undefined {
  const isMultiline = entity.type === "MTEXT";
  if (!isMultiline && !isPrintedLine(entity)) return undefined;
  const piece = (isMultiline ? multilineText : singleLineText)(entity, fontOf(entity, file));
  return piece.text.trim() ? piece : undefined;
}
