// A page's text: the outlines of the fonts that the PDF embeds, and fitted labels for those that it only names.
import type { PDFPageProxy } from "unpdf/pdfjs";
import { composed, IDENTITY, type Matrix } from "../../../common/matrix.js";
import {
  type Allowance,
  CAPITAL_HEIGHT,
  type Colour,
  type Contour,
  type Label,
  pointCount,
  type Shape,
} from "../../../common/picture.js";
import { dataToContours } from "./path.js";

export interface PdfGlyph {
  unicode: string;
  originalCharCode: number;
  fontChar: string;
  width: number;
  isSpace: boolean;
  /** An embedded subset often lacks the space, whose outline is then the box for a missing letter. */
  isInFont: boolean;
  operatorListId?: string;
}

export interface Operators {
  fnArray: number[];
  argsArray: unknown[][];
}

export interface PdfFont {
  name?: string;
  loadedName?: string;
  fontMatrix?: number[];
  bold?: boolean;
  italic?: boolean;
  /** A Type 3 font draws each letter with operators. */
  charProcOperatorList?: Record<string, Operators | undefined>;
}

export interface TextStyle {
  font: PdfFont;
  size: number;
  letterSpacing: number;
  wordSpacing: number;
}

/** In ems from the start of the text. */
export interface PlacedGlyph {
  glyph: PdfGlyph;
  x: number;
  width: number;
}

/** In ems. Letters further apart are not fitted as one label. */
const WIDEST_KERNING = 0.15;
const ITALIC_SHEAR = 0.21;

export function placeGlyphs(
  items: readonly (PdfGlyph | number)[],
  { font, size, letterSpacing, wordSpacing }: TextStyle,
) {
  const placed: PlacedGlyph[] = [];
  let x = 0;
  for (const item of items) {
    if (typeof item === "number") {
      x -= item / 1000;
      continue;
    }
    const width = item.width * (font.fontMatrix?.[0] ?? 0.001);
    placed.push({ glyph: item, x, width });
    x += width + (letterSpacing + (item.isSpace ? wordSpacing : 0)) / size;
  }
  return { placed, advance: x };
}

function glyphsToLabels(placed: readonly PlacedGlyph[], font: PdfFont, matrix: Matrix, colour: Colour): Label[] {
  const words: { text: string; from: number; to: number }[] = [];
  for (const { glyph, x, width } of placed) {
    const text = glyph.unicode;
    const last = words.at(-1);
    if (text.trim() === "") continue;
    if (!last || Math.abs(x - last.to) > WIDEST_KERNING) words.push({ text, from: x, to: x + width });
    else [last.text, last.to] = [last.text + text, x + width];
  }
  const shear = font.italic ? ITALIC_SHEAR * CAPITAL_HEIGHT : 0;
  return words.map(({ text, from, to }) => ({
    kind: "label",
    text,
    matrix: composed(matrix, [CAPITAL_HEIGHT, 0, shear, CAPITAL_HEIGHT, from, 0]),
    width: Math.abs(to - from) / CAPITAL_HEIGHT,
    colour,
    isBold: font.bold,
  }));
}

export class Fonts {
  private readonly outlines = new Map<string, Contour[]>();

  constructor(
    private readonly objects: PDFPageProxy["commonObjs"],
    private readonly allowance: Allowance,
  ) {}

  named(id: string): PdfFont {
    // In place of a font that failed to load stands its error's message.
    const font: PdfFont | string = this.objects.has(id) ? this.objects.get(id) : "";
    return typeof font === "string" ? {} : font;
  }

  private outlineOf(font: PdfFont, glyph: PdfGlyph): Contour[] | undefined {
    const id = `${font.loadedName}_path_${glyph.fontChar}`;
    if (!this.outlines.has(id) && this.objects.has(id)) {
      const outline = dataToContours(this.objects.get(id).path ?? [], IDENTITY);
      this.allowance.take(pointCount(outline));
      this.outlines.set(id, outline);
    }
    return this.outlines.get(id);
  }

  /** The matrix takes ems to the sheet. */
  shapesOf(placed: readonly PlacedGlyph[], font: PdfFont, matrix: Matrix, colour: Colour): Shape[] {
    const glyphs = placed.flatMap(({ glyph, x }) => {
      const outline = this.outlineOf(font, glyph);
      return glyph.isInFont && outline?.length ? [{ outline, x }] : [];
    });
    const labels = glyphsToLabels(
      placed.filter(({ glyph }) => !this.outlineOf(font, glyph)),
      font,
      matrix,
      colour,
    );
    return glyphs.length > 0 ? [{ kind: "glyphs", matrix, glyphs, colour, text: "", width: 1 }, ...labels] : labels;
  }
}
