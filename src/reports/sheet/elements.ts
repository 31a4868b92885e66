// Single shapes as SVG elements and attributes, with the definitions that they refer to.
import { composed, type Matrix, scaleOf } from "../../common/matrix.js";
import { decimal } from "../../common/numbers.js";
import {
  type Area,
  CAPITAL_HEIGHT,
  type Colour,
  type Contour,
  type Fill,
  type Glyphs,
  type Label,
  PAPER,
  type Pen,
  type Raster,
} from "../../common/picture.js";
import type { Bounds } from "../../common/spatial.js";
import { escapeMarkup } from "../escape.js";
import { tintOf } from "./ink.js";
import { pathData } from "./path-data.js";
import { pngAddress } from "./png.js";

const FONTS = "Arial,'Liberation Sans',Helvetica,sans-serif";
/** Texts are set at this size and scaled by their matrix, since browsers hint or refuse very small fonts. */
const FONT_SIZE = 100;
/** Millimetres. A hairline is drawn this thick. */
const THINNEST_PEN = 0.13;
/** Millimetres. Finer dashes print as a solid line, and would take a browser long to draw. */
const FINEST_DASHES = 0.4;
/** Steps to an em in a letter's outline. */
const GLYPH_GRID = 500;

export interface Canvas {
  /** From the picture's coordinates to the SVG's. */
  matrix: Matrix;
  extent: Bounds;
  /** A millimetre of paper, in the picture's units. */
  millimetre: number;
  idPrefix: string;
  ink(colour: Colour): string;
}

/** Runs of plain spaces would collapse into one. */
const textContent = (text: string): string => escapeMarkup(text).replaceAll("  ", " \u00a0");
const fittedTo = (width: number): string => `textLength="${decimal(width, 0)}" lengthAdjust="spacingAndGlyphs"`;

export class Elements {
  private readonly definitions: string[] = [];
  private readonly glyphIds = new Map<Contour[], string>();
  private readonly penStyles = new Map<string, string>();

  constructor(private readonly canvas: Canvas) {}

  private define(element: (id: string) => string): string {
    const id = `${escapeMarkup(this.canvas.idPrefix)}${this.definitions.length.toString(36)}`;
    this.definitions.push(element(id));
    return id;
  }

  private length(value: number): string {
    return decimal(value * scaleOf(this.canvas.matrix), 1);
  }

  private newPenStyle({ colour, weight, width = 0, dashes = [] }: Pen): string {
    const { millimetre } = this.canvas;
    const thickness = this.length(Math.max(width, Math.max(weight, THINNEST_PEN) * millimetre));
    const isDashed = dashes.reduce((sum, dash) => sum + dash, 0) >= FINEST_DASHES * millimetre;
    return [
      `stroke="${this.canvas.ink(colour)}" stroke-width="${thickness}"`,
      // The page may set --pixel to the size of a screen pixel, so that no line fades when the sheet is small.
      colour === PAPER ? "" : ` style="stroke-width:max(${thickness}px,var(--pixel,0px))"`,
      isDashed ? ` stroke-dasharray="${dashes.map((dash) => this.length(dash)).join(" ")}"` : "",
      width > 0 ? ' stroke-linecap="butt" stroke-linejoin="miter"' : "",
    ].join("");
  }

  penStyle(pen: Pen): string {
    const key = `${pen.colour} ${pen.weight} ${pen.width} ${pen.dashes}`;
    const style = this.penStyles.get(key) ?? this.newPenStyle(pen);
    this.penStyles.set(key, style);
    return style;
  }

  area(fill: Fill, style = ""): string {
    const rule = fill.isEvenOdd ? ' fill-rule="evenodd"' : "";
    return `<path${style}${rule} d="${pathData(fill.contours, this.canvas.matrix)}"/>`;
  }

  tintedFill(fill: Fill): string {
    const opacity = fill.opacity === undefined ? "" : ` fill-opacity="${decimal(fill.opacity, 2)}"`;
    return this.area(fill, ` fill="${tintOf(fill.colour)}"${opacity}`);
  }

  /** For content in a frame with y downward, where `size` units are one of the shape's. */
  private transform(matrix: Matrix, size: number): string {
    const [a, b, c, d, e, f] = composed(this.canvas.matrix, composed(matrix, [1 / size, 0, 0, -1 / size, 0, 0]));
    const linear = [a, b, c, d].map((value) => decimal(value, 4));
    return `transform="matrix(${linear.join(" ")} ${decimal(e, 0)} ${decimal(f, 0)})"`;
  }

  label({ text, matrix, width, isBold }: Label): string {
    const size = FONT_SIZE * CAPITAL_HEIGHT;
    const weight = isBold ? ' font-weight="bold"' : "";
    return `<text ${this.transform(matrix, size)} ${fittedTo(width * size)}${weight}>${textContent(text)}</text>`;
  }

  private glyphId(outline: Contour[]): string {
    const id =
      this.glyphIds.get(outline) ??
      this.define((id) => `<path id="${id}" d="${pathData(outline, [GLYPH_GRID, 0, 0, -GLYPH_GRID, 0, 0])}"/>`);
    this.glyphIds.set(outline, id);
    return id;
  }

  /** Over the outlines lies their text, unpainted, for the browser to find. */
  glyphs({ glyphs, matrix, text, width }: Glyphs): string {
    const uses = glyphs.map(({ outline, x }) => {
      const offset = x === 0 ? "" : ` x="${decimal(x * GLYPH_GRID, 0)}"`;
      return `<use href="#${this.glyphId(outline)}"${offset}/>`;
    });
    const style = `fill="none" font-size="${GLYPH_GRID}" ${fittedTo(width * GLYPH_GRID)}`;
    const findable = text.trim() && `<text ${style}>${textContent(text)}</text>`;
    return `<g ${this.transform(matrix, GLYPH_GRID)}>${uses.join("")}${findable}</g>`;
  }

  clipped(clip: Area, content: string): string {
    const rule = clip.isEvenOdd ? ' clip-rule="evenodd"' : "";
    const outline = `<path${rule} d="${pathData(clip.contours, this.canvas.matrix)}"/>`;
    const id = this.define((id) => `<clipPath id="${id}">${outline}</clipPath>`);
    return `<g clip-path="url(#${id})">${content}</g>`;
  }

  raster(raster: Raster): string {
    const size = Math.max(raster.width, raster.height, 100);
    const box = `y="${-size}" width="${size}" height="${size}" preserveAspectRatio="none"`;
    return `<image ${this.transform(raster.matrix, size)} ${box} href="${pngAddress(raster)}"/>`;
  }

  sheet(content: string): string {
    const definitions = this.definitions.length > 0 ? `<defs>${this.definitions.join("")}</defs>` : "";
    const style = `fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="${FONTS}" font-size="${FONT_SIZE}"`;
    return `${definitions}<g ${style} text-rendering="geometricPrecision">${content}</g>`;
  }
}
