// A MULTILEADER ends in a text of its own, or in a block with fixed texts and attributes.
import { decodeMtext } from "../../callouts/cad-codes.js";
import { joinFragments } from "../../layout/fragments.js";
import type { Piece } from "../../layout/piece.js";
import type { Entity } from "./entity.js";
import type { CadFile } from "./file.js";
import { pieceAt, TOP_LEFT, textPiece } from "./piece.js";
import { asRoughness } from "./roughness.js";

const [TEXT, ATTRIBUTE, BLOCK_HANDLE] = [304, 302, 341];

/** The same codes also open the record's sections. */
const opens = (leader: Entity, code: number, section: string): number =>
  leader.tags.findIndex((tag) => tag.code === code && leader.textOf(tag).startsWith(section));

function blockContent(leader: Entity, content: Entity, file: CadFile): Piece {
  const block = file.blocks.get(file.blockNames.get(content.name(BLOCK_HANDLE)) ?? "");
  const fixed = joinFragments(block?.entities.flatMap((entity) => textPiece(entity, file) ?? []) ?? []);
  const attributes = leader.tags
    .filter((tag) => tag.code === ATTRIBUTE)
    .map((tag) => leader.textOf(tag))
    .filter((text) => !text.startsWith("LEADER{"));
  const text = [fixed?.text, ...attributes.map((one) => decodeMtext(one))].filter(Boolean).join(" ");
  const point = content.point(15) ?? content.point(10);
  return asRoughness(
    pieceAt(content, text, { point, anchor: TOP_LEFT, height: content.number(41) }),
    block?.name ?? "",
  );
}

function textContent(content: Entity): Piece {
  const direction = content.point(13);
  return pieceAt(content, decodeMtext(content.text(TEXT)), {
    point: content.point(12) ?? content.point(10),
    // Group 171 sets the text to the left of its point, about it, or to the right.
    anchor: { across: [0, 0, 0.5, 1][content.number(171) ?? 0] ?? 0, down: 0 },
    height: content.number(41),
    angle: direction && Math.atan2(direction.y, direction.x),
  });
}

export function multileaderPiece(leader: Entity, file: CadFile): Piece | undefined {
  const lineAt = opens(leader, TEXT, "LEADER_LINE");
  const content = lineAt < 0 ? leader : leader.slice(0, lineAt);
  const piece = content.text(TEXT) ? textContent(content) : blockContent(leader, content, file);
  if (lineAt >= 0) piece.leader = leader.slice(lineAt).point(10);
  return piece.text.trim() ? piece : undefined;
}
