import { type AnnotationKind, type Place, whereIs } from "../common/drawing.js";
import { decimal } from "../common/numbers.js";
import { type Bounds, type Frame, frameAround, type Point, textWidth, turned } from "../common/spatial.js";

/** A text whose point is the left end of its first line, at half the letters' height. */
export interface Piece extends Point {
  text: string;
  height: number;
  /** Set where the file measures it. */
  width?: number;
  /** Where the file holds it along its width, from 0 at the left to 1 at the right. */
  alignment?: number;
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

export const partsOf = (piece: Piece): Piece[] => piece.parts ?? [piece];

/** The height of the middle of all its lines. */
export const middleOf = (piece: Piece): number => piece.y - ((linesOf(piece.text) - 1) * LINE_PITCH * piece.height) / 2;

function pointAlong(piece: Piece, along: number): Point {
  const { x, y } = turned({ x: along, y: middleOf(piece) - piece.y }, piece.angle);
  return { x: piece.x + x, y: piece.y + y };
}

export const centreOf = (piece: Piece): Point => pointAlong(piece, widthOf(piece) / 2);

/** In letter heights. */
const INSET = 1.5;

/** A point that is surely on the text. Where its width is a guess, or it wraps, that is near the point that holds it. */
export function pointOn(piece: Piece): Point {
  const { alignment = 0.5, height } = piece;
  const width = widthOf(piece);
  return pointAlong(piece, alignment * width + (1 - 2 * alignment) * Math.min(width / 2, INSET * height));
}

/** The sine of the steepest text that still counts as level: about a degree. */
const LEVEL = 0.02;

export const isLevel = ({ angle }: Piece): boolean => Math.abs(Math.sin(angle)) < LEVEL && Math.cos(angle) > 0;

/** The piece on a sheet that is turned by that angle. Its parts, and so its mark, stay where they were. */
export const turnedPiece = (piece: Piece, angle: number): Piece => ({
  ...piece,
  ...turned(piece, angle),
  angle: piece.angle + angle,
  parts: partsOf(piece),
});

/** One piece for several, standing where the first does. */
export const joined = (pieces: readonly Piece[], text: string): Piece => ({
  ...(pieces[0] as Piece),
  text,
  width: pieces.length > 1 ? undefined : pieces[0]?.width,
  alignment: pieces.length > 1 ? undefined : pieces[0]?.alignment,
  isDoubtful: pieces.some((piece) => piece.isDoubtful) || undefined,
  parts: pieces.flatMap(partsOf),
});

/** The rectangle that the piece, with all its parts, covers on the sheet. */
export function frameOf(piece: Piece): Frame {
  const parts = partsOf(piece);
  return frameAround(parts.flatMap(cornersOf), (parts[0] ?? piece).angle);
}

/** The sheet that a piece is on. */
export interface SheetName {
  name: string;
  bounds?: Bounds;
}

/** Where the piece, or the part of it that holds the fragment, stands in the file and on the sheet. */
export function placeOf(piece: Piece, { name: sheet, bounds }: SheetName, fragment?: string): Omit<Place, "excerpt"> {
  const { line, handle } = (fragment && piece.parts?.find((part) => part.text.includes(fragment))) || piece;
  const { x, y } = partsOf(piece)[0] ?? piece;
  const where = whereIs({ sheet, point: `(${decimal(x, 1)}; ${decimal(y, 1)})`, handle });
  return { line, column: 1, where, mark: { sheet, frame: frameOf(piece), within: bounds } };
}
