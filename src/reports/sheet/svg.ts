// Writes a picture's shapes as SVG elements.

import { addTo } from "../../common/collections.js";
import { composed, type Matrix, scaleOf } from "../../common/matrix.js";
import { decimal } from "../../common/numbers.js";
import {
  boundsOfShape,
  CAPITAL_HEIGHT,
  type Clipped,
  type Contour,
  type Fill,
  type Glyphs,
  type Label,
  overlap,
  PAPER,
  type Pen,
  type Raster,
  type Shape,
  type Stroke,
} from "../../common/picture.js";
import type { Bounds } from "../../common/spatial.js";
import { escapeMarkup } from "../escape.js";
import { inkOf, isNearBlack, tintOf } from "./ink.js";
import { anticlockwise, PathData, pathData } from "./path-data.js";
import { pngAddress } from "./png.js";

const FONTS = "Arial,'Liberation Sans',Helvetica,sans-serif";
/** Texts are set at this size and scaled by their matrix, since browsers hint or refuse very small fonts. */
const FONT_SIZE = 100;
const GLYPH_GRID = 500;
/** Millimetres. A hairline is drawn this thick. */
const THINNEST_PEN = 0.13;
/** Millimetres. A fill no wider than this is an arrowhead, a letter or a band, and is inked like a line. */
const WIDEST_INKED_FILL = 8;
/** Millimetres. Finer dashes print as a solid line, and would take a browser long to draw. */
const FINEST_DASHES = 0.4;

export interface Canvas {
  /** From the picture's coordinates to the SVG's. */
  matrix: Matrix;
  extent: Bounds;
  /** A millimetre of paper, in the picture's units. */
  millimetre: number;
  idPrefix: string;
}

/** Shapes whose order does not show, so that all of one style can share an element. */
class Batch {
  private readonly paths = new Map<string, PathData>();
  private readonly groups = new Map<string, string[]>();

  constructor(private readonly matrix: Matrix) {}

  path(style: string): PathData {
    const data = this.paths.get(style) ?? new PathData(this.matrix);
    this.paths.set(style, data);
    return data;
  }

  addFilled(fill: string, element: string): void {
    addTo(this.groups, fill, element);
  }

  flush(): string {
    const paths = [...this.paths].map(([style, data]) => `<path ${style} d="${data}"/>`);
    const groups = [...this.groups].map(([fill, elements]) => `<g fill="${fill}">${elements.join("")}</g>`);
    this.paths.clear();
    this.groups.clear();
    return paths.join("") + groups.join("");
  }
}

class SvgWriter {
  private readonly definitions: string[] = [];
  private readonly glyphIds = new Map<Contour[], string>();
  private readonly scale: number;

  constructor(private readonly canvas: Canvas) {
    this.scale = scaleOf(canvas.matrix);
  }

  private define(element: (id: string) => string): string {
    const id = `${escapeMarkup(this.canvas.idPrefix)}${this.definitions.length.toString(36)}`;
    this.definitions.push(element(id));
    return id;
  }

  private length(value: number): string {
    return decimal(value * this.scale, 1);
  }

  private penStyle({ colour, weight, width = 0, dashes = [] }: Pen): string {
    const { millimetre } = this.canvas;
    const thickness = this.length(Math.max(width, Math.max(weight, THINNEST_PEN) * millimetre));
    const isDashed = dashes.reduce((sum, dash) => sum + dash, 0) >= FINEST_DASHES * millimetre;
    return [
      `stroke="${inkOf(colour)}" stroke-width="${thickness}"`,
      // The page may set --pixel to the size of a screen pixel, so that no line fades when the sheet is small.
      colour === PAPER ? "" : ` style="stroke-width:max(${thickness}px,var(--pixel,0px))"`,
      isDashed ? ` stroke-dasharray="${dashes.map((dash) => this.length(dash)).join(" ")}"` : "",
      width > 0 ? ' stroke-linecap="butt" stroke-linejoin="miter"' : "",
    ].join("");
  }

  private stroke({ pen, contours }: Stroke, batch: Batch): void {
    const data = batch.path(this.penStyle(pen));
    for (const contour of contours) data.add(contour, !pen.dashes?.length && !pen.width);
  }

  private isInked(fill: Fill, { left, bottom, right, top }: Bounds): boolean {
    const isSlender = Math.min(right - left, top - bottom) <= WIDEST_INKED_FILL * this.canvas.millimetre;
    return fill.opacity === undefined && (isNearBlack(fill.colour) || isSlender);
  }

  private area(fill: Fill, style = ""): string {
    const rule = fill.isEvenOdd ? ' fill-rule="evenodd"' : "";
    return `<path${style}${rule} d="${pathData(fill.contours, this.canvas.matrix)}"/>`;
  }

  private inkedFill(fill: Fill, batch: Batch): void {
    const [only, ...others] = fill.contours;
    const isPolygon = only && others.length === 0 && only.vertices.every((vertex) => !vertex.controls);
    if (isPolygon && !fill.isEvenOdd) batch.path(`fill="${inkOf(fill.colour)}"`).add(anticlockwise(only));
    else batch.addFilled(inkOf(fill.colour), this.area(fill));
  }

  private tintedFill(fill: Fill): string {
    const opacity = fill.opacity === undefined ? "" : ` fill-opacity="${decimal(fill.opacity, 2)}"`;
    return this.area(fill, ` fill="${tintOf(fill.colour)}"${opacity}`);
  }

  /** For content in a frame with y downward, where `size` units are one of the shape's. */
  private transform(matrix: Matrix, size: number): string {
    const [a, b, c, d, e, f] = composed(this.canvas.matrix, composed(matrix, [1 / size, 0, 0, -1 / size, 0, 0]));
    const linear = [a, b, c, d].map((value) => decimal(value, 4));
    return `transform="matrix(${linear.join(" ")} ${decimal(e, 0)} ${decimal(f, 0)})"`;
  }

  private label({ text, matrix, width, isBold }: Label): string {
    const size = FONT_SIZE * CAPITAL_HEIGHT;
    const fit = `textLength="${decimal(width * size, 0)}" lengthAdjust="spacingAndGlyphs"`;
    // Runs of plain spaces would collapse into one.
    const content = escapeMarkup(text).replaceAll("  ", " \u00a0");
    return `<text ${this.transform(matrix, size)} ${fit}${isBold ? ' font-weight="bold"' : ""}>${content}</text>`;
  }

  private glyphId(outline: Contour[]): string {
    const id =
      this.glyphIds.get(outline) ??
      this.define((id) => `<path id="${id}" d="${pathData(outline, [GLYPH_GRID, 0, 0, -GLYPH_GRID, 0, 0])}"/>`);
    this.glyphIds.set(outline, id);
    return id;
  }

  private glyphs({ glyphs, matrix }: Glyphs): string {
    const uses = glyphs.map(({ outline, x }) => {
      const offset = x === 0 ? "" : ` x="${decimal(x * GLYPH_GRID, 0)}"`;
      return `<use href="#${this.glyphId(outline)}"${offset}/>`;
    });
    return `<g ${this.transform(matrix, GLYPH_GRID)}>${uses.join("")}</g>`;
  }

  private clipped({ clip, shapes }: Clipped): string {
    const rule = clip.isEvenOdd ? ' clip-rule="evenodd"' : "";
    const outline = `<path${rule} d="${pathData(clip.contours, this.canvas.matrix)}"/>`;
    const id = this.define((id) => `<clipPath id="${id}">${outline}</clipPath>`);
    return `<g clip-path="url(#${id})">${this.elements(shapes)}</g>`;
  }

  private raster(raster: Raster): string {
    const size = Math.max(raster.width, raster.height, 100);
    const box = `y="${-size}" width="${size}" height="${size}" preserveAspectRatio="none"`;
    return `<image ${this.transform(raster.matrix, size)} ${box} href="${pngAddress(raster)}"/>`;
  }

  private add(shape: Exclude<Shape, Clipped | Raster>, batch: Batch): void {
    if (shape.kind === "stroke") this.stroke(shape, batch);
    else if (shape.kind === "fill") this.inkedFill(shape, batch);
    else batch.addFilled(inkOf(shape.colour), shape.kind === "label" ? this.label(shape) : this.glyphs(shape));
  }

  private elements(shapes: readonly Shape[]): string {
    const parts: string[] = [];
    const batch = new Batch(this.canvas.matrix);
    let wasCovering = false;
    for (const shape of shapes) {
      const bounds = boundsOfShape(shape);
      if (!overlap(bounds, this.canvas.extent)) continue;
      if (shape.kind === "clipped") {
        parts.push(batch.flush(), this.clipped(shape));
      } else if (shape.kind === "raster") {
        parts.push(batch.flush(), this.raster(shape));
      } else if (shape.kind === "fill" && !this.isInked(shape, bounds)) {
        parts.push(batch.flush(), this.tintedFill(shape));
      } else {
        const isCovering = (shape.kind === "stroke" ? shape.pen : shape).colour === PAPER;
        if (isCovering !== wasCovering) parts.push(batch.flush());
        wasCovering = isCovering;
        this.add(shape, batch);
      }
    }
    return parts.join("") + batch.flush();
  }

  markup(shapes: readonly Shape[]): string {
    const content = this.elements(shapes);
    const definitions = this.definitions.length > 0 ? `<defs>${this.definitions.join("")}</defs>` : "";
    const style = `fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="${FONTS}" font-size="${FONT_SIZE}"`;
    return `${definitions}<g ${style} text-rendering="geometricPrecision">${content}</g>`;
  }
}

export const svgMarkup = (shapes: readonly Shape[], canvas: Canvas): string => new SvgWriter(canvas).markup(shapes);
