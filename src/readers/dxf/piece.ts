// The texts of TEXT, MTEXT, ATTRIB and MULTILEADER entities, each with its place on the sheet.

import { decodeMtext, decodeSymbols } from "../../callouts/cad-codes.js";
import { type Point, textWidth } from "../../common/spatial.js";
import { LINE_PITCH, linesOf, type Piece } from "../../layout/piece.js";
import type { Entity } from "./entity.js";

const DEFAULT_HEIGHT = 2.5;

/** `across` and `down` say where in the text its point lies: 0 at the left or top, 1 at the right or bottom. */
export function pieceAt(
  entity: Entity,
  text: string,
  point: Point | undefined,
  across: number,
  down: number,
  height: number | undefined,
  angle = 0,
): Piece {
  const size = height && height > 0 ? height : DEFAULT_HEIGHT;
  const left = across * textWidth(text, size);
  const up = down * (size + (linesOf(text) - 1) * LINE_PITCH * size) - size / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    text,
    x: (point?.x ?? 0) - left * cos - up * sin,
    y: (point?.y ?? 0) - left * sin + up * cos,
    height: size,
    angle,
    line: (entity.tag(entity.type === "MTEXT" ? 3 : 304) ?? entity.tag(1))?.line ?? entity.line,
    handle: entity.text(5).trim(),
  };
}

export const chunkedText = (entity: Entity, chunkCode = 3, lastCode = 1): string =>
  decodeMtext(
    entity.file.decode([
      ...entity.tags.filter((tag) => tag.code === chunkCode),
      ...entity.tags.filter((tag) => tag.code === lastCode).slice(0, 1),
    ]),
  );

function multilineText(entity: Entity): Piece {
  const embedded = entity.tags.findIndex((tag) => tag.code === 101);
  const own = embedded < 0 ? entity : entity.slice(0, embedded);
  const attachment = Math.min(9, Math.max(1, own.number(71) ?? 1)) - 1;
  const direction = own.point(11);
  const angle = direction ? Math.atan2(direction.y, direction.x) : own.rotation;
  return pieceAt(
    own,
    chunkedText(own),
    own.point(10),
    (attachment % 3) / 2,
    Math.floor(attachment / 3) / 2,
    own.number(40),
    angle,
  );
}

function singleLineText(entity: Entity): Piece {
  const embedded = entity.tags.findIndex((tag) => tag.code === 101);
  const text = (embedded >= 0 && chunkedText(entity.slice(embedded))) || decodeSymbols(entity.text(1));
  const horizontal = entity.number(72) ?? 0;
  const vertical = horizontal === 4 ? 2 : (entity.number(entity.type === "TEXT" ? 73 : 74) ?? 0);
  const aligned = horizontal !== 3 && horizontal !== 5 && (horizontal || vertical) ? entity.point(11) : undefined;
  const across = aligned ? ([0, 0.5, 1, 0, 0.5][horizontal] ?? 0) : 0;
  const down = aligned ? ([1, 1, 0.5, 0][vertical] ?? 1) : 1;
  const piece = pieceAt(entity, text, aligned ?? entity.point(10), across, down, entity.number(40), entity.rotation);
  if (entity.type !== "TEXT") piece.tag = entity.text(2).trim();
  return piece;
}

function leaderText(entity: Entity): Piece {
  const isMarker = (index: number) =>
    entity.tags[index]?.code === 304 && entity.textOf(entity.tags[index]).startsWith("LEADER_LINE");
  const lineAt = entity.tags.findIndex((_, index) => isMarker(index));
  const context = entity.slice(0, lineAt < 0 ? undefined : lineAt);
  // Without text of its own, a leader ends in a block, whose attributes come last under code 302.
  const attributes = entity.tags
    .filter((tag) => tag.code === 302)
    .map((tag) => entity.textOf(tag))
    .filter((text) => !text.startsWith("LEADER{"));
  const text = decodeMtext(context.text(304) || attributes.join(" "));
  const piece = pieceAt(context, text, context.point(12) ?? context.point(10), 0, 0, context.number(41));
  piece.leader = lineAt < 0 ? undefined : entity.slice(lineAt).point(10);
  return piece;
}

/** The text that an entity shows, if it shows any. */
export function textPiece(entity: Entity): Piece | undefined {
  const flags = entity.type.startsWith("ATT") ? (entity.number(70) ?? 0) : 0;
  // An attribute's definition is printed only when it is constant.
  if (flags & 1 || (entity.type === "ATTDEF" && !(flags & 2))) return undefined;
  let piece: Piece | undefined;
  if (entity.type === "MTEXT") piece = multilineText(entity);
  else if (entity.type === "TEXT" || entity.type.startsWith("ATT")) piece = singleLineText(entity);
  else if (entity.type === "MULTILEADER" || entity.type === "MLEADER") piece = leaderText(entity);
  return piece?.text.trim() ? piece : undefined;
}
