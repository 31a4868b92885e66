// What a sheet shows, in a few primitives that know no file format. Coordinates are the sheet's own, with y upward.
import type { Mark } from "./drawing.js";
import { type Matrix, moved, placing } from "./matrix.js";
import { type Bounds, boundsOf, type Frame, type Point } from "./spatial.js";

/** A point of a contour, reached by a straight line or, with `controls`, by a cubic Bézier curve. */
export interface Vertex extends Point {
  controls?: readonly [Point, Point];
}

export interface Contour {
  vertices: Vertex[];
  isClosed?: boolean;
}

/** 0xRRGGBB. White is the paper: it covers what was drawn before. */
export type Colour = number;
export const [BLACK, PAPER] = [0, 0xffffff];

export interface Pen {
  colour: Colour;
  /** Millimetres on paper, whatever the sheet's scale. */
  weight: number;
  /** In the sheet's units. Where it is set, the line is a band with square ends. */
  width?: number;
  /** Dash, gap, dash, … in the sheet's units. */
  dashes?: readonly number[];
}

export interface Stroke {
  kind: "stroke";
  contours: Contour[];
  pen: Pen;
}

export interface Area {
  contours: Contour[];
  isEvenOdd?: boolean;
}

export interface Fill extends Area {
  kind: "fill";
  colour: Colour;
  opacity?: number;
}

/** In ems, as in Arial. */
export const CAPITAL_HEIGHT = 0.716;

/** One line of text. Its matrix takes the baseline's start to the sheet, in units of a capital's height. */
export interface Label {
  kind: "label";
  text: string;
  matrix: Matrix;
  /** In capitals' heights. The text is fitted to it, since the reader's fonts are not the designer's. */
  width: number;
  colour: Colour;
  isBold?: boolean;
}

/** Letters of a font that the file holds. Outlines are one em high, and the same array wherever a letter recurs. */
export interface Glyphs {
  kind: "glyphs";
  matrix: Matrix;
  glyphs: { outline: Contour[]; x: number }[];
  /** What they spell, and how many ems that takes. */
  text: string;
  width: number;
  colour: Colour;
}

/** An image, which its matrix takes from the unit square to the sheet. */
export interface Raster {
  kind: "raster";
  matrix: Matrix;
  width: number;
  height: number;
  /** Lightness and opacity of each pixel, from the top left. */
  pixels: Uint8Array;
}

export interface Clipped {
  kind: "clipped";
  clip: Area;
  shapes: Shape[];
}

export type Shape = Stroke | Fill | Label | Glyphs | Raster | Clipped;

/** A window through which another sheet is seen. */
export interface Viewport {
  sheet: string;
  matrix: Matrix;
  bounds: Bounds;
  /** Where it hides part of that sheet: the middles of the texts that it shows. */
  texts?: Point[];
}

export interface Picture {
  name: string;
  shapes: Shape[];
  /** The page in millimetres, where the format has one. */
  page?: Bounds;
  viewports: Viewport[];
  /** The file holds more than the allowance let through. */
  isCut: boolean;
  /** Where a mark's text is drawn, for formats whose reader can only estimate that. */
  drawnFrame?(mark: Mark): Frame;
}

/** The most points drawn for one file, which make an SVG of about 5 MB. */
export const MOST_POINTS = 600_000;
/** Once the lines are cut, texts go on for this share of the allowance more, since the findings lie on them. */
const TEXT_RESERVE = 0.5;

/** Bounds the work on one file, since blocks, arrays and hatches multiply. */
export class Allowance {
  private used = 0;

  constructor(private readonly points = MOST_POINTS) {}

  /** No more lines are drawn. */
  get isCut(): boolean {
    return this.used > this.points;
  }

  /** Nothing more is drawn. */
  get isSpent(): boolean {
    return this.used > this.points * (1 + TEXT_RESERVE);
  }

  /** Counts work that is worth so many points, and tells whether to go on. */
  take(points: number): boolean {
    this.used += points;
    return !this.isSpent;
  }

  admits(shape: Shape): boolean {
    const isText = shape.kind === "label" || shape.kind === "glyphs";
    return (isText || !this.isCut) && this.take(costOf(shape));
  }
}

export function movedContours(matrix: Matrix, contours: readonly Contour[]): Contour[] {
  const move = (vertex: Vertex): Vertex => {
    const { controls } = vertex;
    const point = moved(matrix, vertex);
    return controls ? { ...point, controls: [moved(matrix, controls[0]), moved(matrix, controls[1])] } : point;
  };
  return contours.map(({ vertices, isClosed }) => ({ vertices: vertices.map(move), isClosed }));
}

export const rectangle = ({ left, bottom, right, top }: Bounds): Contour => ({
  vertices: [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ],
  isClosed: true,
});

export const pointCount = (contours: readonly Contour[]): number =>
  contours.reduce((sum, contour) => sum + contour.vertices.length, 0);

export const UNIT_SQUARE = rectangle({ left: 0, bottom: 0, right: 1, top: 1 });

const CLIP_COST = 12;

/** What a shape takes of the allowance: about as many points as would make an SVG of its size. */
function costOf(shape: Shape): number {
  if (shape.kind === "clipped")
    return shape.shapes.reduce((sum, inner) => sum + costOf(inner), CLIP_COST + pointCount(shape.clip.contours));
  if (shape.kind === "stroke" || shape.kind === "fill") return pointCount(shape.contours);
  if (shape.kind === "raster") return 50 + (shape.width * shape.height) / 16;
  return shape.kind === "label" ? 15 + shape.text.length / 4 : 20 + 4 * shape.glyphs.length;
}

function* hullOf(contours: readonly Contour[]): Generator<Point> {
  for (const { vertices } of contours) {
    for (const vertex of vertices) {
      yield vertex;
      if (vertex.controls) yield* vertex.controls;
    }
  }
}

export const boundsOfContours = (contours: readonly Contour[]): Bounds => boundsOf(hullOf(contours));

export function boundsOfShape(shape: Shape): Bounds {
  if (shape.kind === "clipped") return boundsOfContours(shape.clip.contours);
  if (shape.kind === "stroke" || shape.kind === "fill") return boundsOfContours(shape.contours);
  if (shape.kind === "raster") return boundsOfContours(movedContours(shape.matrix, [UNIT_SQUARE]));
  return boundsOf(cornersOfLabel(shape));
}

/** The corners of a text's line of capitals. */
export const cornersOfLabel = ({ matrix, width }: Label | Glyphs): Point[] =>
  rectangle({ left: 0, bottom: 0, right: width, top: 1 }).vertices.map((corner) => moved(matrix, corner));

export function cornersOfFrame(frame: Frame): Point[] {
  const [right, top] = [frame.width / 2, frame.height / 2];
  const toSheet = placing(frame, frame.angle);
  return rectangle({ left: -right, bottom: -top, right, top }).vertices.map((corner) => moved(toSheet, corner));
}

export const overlap = (a: Bounds, b: Bounds): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;

export const encloses = (outer: Bounds, inner: Bounds): boolean =>
  outer.left <= inner.left && inner.right <= outer.right && outer.bottom <= inner.bottom && inner.top <= outer.top;

export const longerSide = ({ left, bottom, right, top }: Bounds): number => Math.max(right - left, top - bottom);

export const widened = ({ left, bottom, right, top }: Bounds, by: number): Bounds => ({
  left: left - by,
  bottom: bottom - by,
  right: right + by,
  top: top + by,
});
