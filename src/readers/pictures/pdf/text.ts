// A page's text: the outlines of the fonts that the PDF embeds, and fitted labels for those that it only names.
import type { PDFPageProxy } from "unpdf/pdfjs";
import { composed, IDENTITY, inverted, type Matrix } from "../../../common/matrix.js";
import {
  type Allowance,
  CAPITAL_HEIGHT,
  type Colour,
  type Contour,
  type Glyphs,
  type Label,
  pointCount,
  type Shape,
} from "../../../common/picture.js";
import { symbolReading } from "../../pdf/fonts.js";
import type { Glyph, SpacedGlyph } from "../../pdf/glyphs.js";
import type { Operators } from "../../pdf/walker.js";
import { dataToContours } from "./path.js";

export interface PdfFont {
  name?: string;
  loadedName?: string;
  fontMatrix?: number[];
  bold?: boolean;
  italic?: boolean;
  /** A Type 3 font draws each letter with operators. */
  charProcOperatorList?: Record<string, Operators | undefined>;
}

/** In ems. Letters further apart are not fitted as one label. */
const WIDEST_KERNING = 0.15;
const ITALIC_SHEAR = 0.21;

const printed = ({ unicode }: Glyph, { name = "" }: PdfFont): string => symbolReading(name)?.(unicode) ?? unicode;

function glyphsToLabels(placed: readonly SpacedGlyph[], font: PdfFont, matrix: Matrix, colour: Colour): Label[] {
  const words: { text: string; from: number; to: number }[] = [];
  for (const { glyph, at: x, width } of placed) {
    const text = printed(glyph, font);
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

/** In ems. A run goes on over a gap up to a space's width, and over the slight overlap of a kerned pair. */
const RUN_GAP = { least: -0.3, most: 0.6 };
/** In ems: what rounding may move a baseline by. */
const BASELINE_SLACK = 0.01;

/** Many programs show each letter by itself. Joined, the letters are words that can be found, in a smaller file. */
export function extendRun(run: Glyphs, next: Glyphs): boolean {
  const [a, b, c, d, x, y] = composed(inverted(run.matrix), next.matrix);
  const gap = x - run.width;
  const isInLine = Math.hypot(a - 1, b, c, d - 1, y) < BASELINE_SLACK;
  if (!isInLine || run.colour !== next.colour || gap < RUN_GAP.least || gap > RUN_GAP.most) return false;
  for (const glyph of next.glyphs) run.glyphs.push({ ...glyph, x: x + glyph.x });
  run.text += (gap > WIDEST_KERNING ? " " : "") + next.text;
  run.width = x + next.width;
  return true;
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

  private outlineOf(font: PdfFont, glyph: Glyph): Contour[] | undefined {
    const id = `${font.loadedName}_path_${glyph.fontChar}`;
    if (!this.outlines.has(id) && this.objects.has(id)) {
      const outline = dataToContours(this.objects.get(id).path ?? [], IDENTITY);
      this.allowance.take(pointCount(outline));
      this.outlines.set(id, outline);
    }
    return this.outlines.get(id);
  }

  /** The glyphs are spaced in ems, which the matrix takes to the sheet. */
  shapesOf(placed: readonly SpacedGlyph[], font: PdfFont, matrix: Matrix, colour: Colour): Shape[] {
    const glyphs = placed.flatMap(({ glyph, at: x }) => {
      const outline = this.outlineOf(font, glyph);
      return glyph.isInFont && outline?.length ? [{ outline, x }] : [];
    });
    const labels = glyphsToLabels(
      placed.filter(({ glyph }) => !this.outlineOf(font, glyph)),
      font,
      matrix,
      colour,
    );
    if (glyphs.length === 0) return labels;
    const text = placed.map(({ glyph }) => printed(glyph, font)).join("");
    const width = placed.reduce((end, { at, width }) => Math.max(end, at + width), 0);
    return [{ kind: "glyphs", matrix, glyphs, text, width, colour }, ...labels];
  }
}
