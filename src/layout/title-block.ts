import { nearest } from "../common/numbers.js";
import { distance } from "../common/spatial.js";
import { type Concept, isLabel } from "../words/index.js";
import { type Piece, rightOf } from "./piece.js";

const isFilledIn = (piece: Piece): boolean => /[\p{L}\d]{2}/u.test(piece.text) && piece.text.length < 120;
const oneLine = (piece: Piece | undefined): string | undefined => piece?.text.replace(/\s+/g, " ").trim();

/** An attribute with that tag, or the larger text just under or after that label. */
function labelled(pieces: readonly Piece[], concept: Concept): Piece | undefined {
  const tagged = pieces.find((piece) => piece.tag && isLabel(piece.tag, concept) && isFilledIn(piece));
  const label = tagged ? undefined : pieces.find((piece) => isLabel(piece.text, concept));
  if (!label) return tagged;
  const { x, y, height } = label;
  const isValue = (piece: Piece) =>
    piece.height > 1.2 * height &&
    isFilledIn(piece) &&
    piece.x > x - 2 * height &&
    piece.x < x + 25 * height &&
    piece.y < y + height &&
    piece.y > y - 7 * height;
  return nearest(pieces.filter(isValue), (piece) => distance(piece, label));
}

/** GOST 2.104 has no labels for these two, but fixes their places around the heading "Маса". */
function gostFields(pieces: readonly Piece[]): { number?: Piece; title?: Piece } {
  const mass = pieces.find((piece) => isLabel(piece.text, "massLabel"));
  if (!mass) return {};
  const unit = mass.height / 2.5;
  const within = (left: number, right: number, below: number, above: number) =>
    pieces.filter((piece) => {
      const [across, up] = [((piece.x + rightOf(piece)) / 2 - mass.x) / unit, (piece.y - mass.y) / unit];
      return (
        across > left &&
        across < right &&
        up > below &&
        up < above &&
        piece.height > 1.15 * mass.height &&
        isFilledIn(piece)
      );
    });
  const tallest = (found: Piece[]) => nearest(found, (piece) => -piece.height);
  return {
    number: tallest(within(-88, 35, 3, 18).filter((piece) => /\d/.test(piece.text))),
    title: tallest(within(-88, -18, -22, 3)),
  };
}

/** The drawing's number and name, where they can be told. */
export function readTitleBlock(pieces: readonly Piece[]): { number?: string; title?: string } {
  const gost = gostFields(pieces);
  return {
    number: oneLine(gost.number ?? labelled(pieces, "numberLabel")),
    title: oneLine(gost.title ?? labelled(pieces, "titleLabel")),
  };
}
