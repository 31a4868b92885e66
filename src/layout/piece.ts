import { type AnnotationKind, type Place, whereIs } from "../common/drawing.js";
import { decimal } from "../common/numbers.js";
import { type Frame, frameAround, type Point, textWidth } from "../common/spatial.js";

/** A text whose point is the left end of its first line, at half the letters' height. */
export interface Piece extends Point {
  text: string;
  height: number;
  /** Set where the file measures it. */
  width?: number;
  /** Radians. */
  angle: number;
  /** Its line in the file; 1 in a format without lines. */
  line: number;
  /** The file's own name for it, or an empty text. */
  handle: string;
  kind?: AnnotationKind;
  leader?: Point;
  measured?: number;
  isDoubtful?: boolean;
  /** An attribute's tag. */
  tag?: string;
  /** The pieces that were joined into this one. */
  parts?: Piece[];
}

/** From one line of a text to the next, in heights of its letters. */
export const LINE_PITCH = 5 / 3;

export const widthOf = (piece: Piece): number => piece.width ?? textWidth(piece.text, piece.height);
export const rightOf = (piece: Piece): number => piece.x + widthOf(piece);
export const linesOf = (text: string): number => text.split("\n").length;

function cornersOf(piece: Piece): Point[] {
  const { x, y, height, angle, text } = piece;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const levels = [height / 2, -height / 2 - (linesOf(text) - 1) * LINE_PITCH * height];
  return [0, widthOf(piece)].flatMap((along) =>
    levels.map((up) => ({ x: x + along * cos - up * sin, y: y + along * sin + up * cos })),
  );
}

/** The rectangle that the piece, with all its parts, covers on the sheet. */
export const frameOf = (piece: Piece): Frame => frameAround((piece.parts ?? [piece]).flatMap(cornersOf), piece.angle);

/** Where the piece, or the part of it that holds the fragment, stands in the file and on the sheet. */
export function placeOf(piece: Piece, sheet: string, fragment?: string): Omit<Place, "excerpt"> {
  const { line, handle } = (fragment && piece.parts?.find((part) => part.text.includes(fragment))) || piece;
  const where = whereIs({ sheet, point: `(${decimal(piece.x, 1)}; ${decimal(piece.y, 1)})`, handle });
  return { line, column: 1, where, mark: { sheet, frame: frameOf(piece) } };
}
