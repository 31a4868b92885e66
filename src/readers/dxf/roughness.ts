import type { Piece } from "../../layout/piece.js";
import { mentions } from "../../words/index.js";

/** Also `Ra` and `Rz`, and the name that SOLIDWORKS gives the symbol. */
const namesRoughness = (name: string): boolean =>
  /^(?:r[az](?![a-z])|SW_SF)/i.test(name) || mentions(name, "roughnessBlock");

/** A roughness symbol's block often holds the bare figure. */
export function asRoughness(piece: Piece, blockName: string): Piece {
  const figure = piece.text.trim();
  const tag = piece.tag ?? "";
  if (!/^\d{1,3}(?:[.,]\d+)?$/.test(figure) || !(namesRoughness(blockName) || namesRoughness(tag))) return piece;
  return { ...piece, text: `${/^rz/i.test(tag) ? "Rz" : "Ra"} ${figure}`, kind: "roughness" };
}
