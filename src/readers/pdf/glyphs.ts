// Places the glyphs of one text-showing operator (ISO 32000-1, 9.4.4).
import { type Matrix, moved } from "../../common/matrix.js";
import type { Letter } from "../../layout/print/page.js";

export interface Glyph {
  unicode: string;
  originalCharCode: number;
  width: number;
  isSpace: boolean;
  /** Names its outline in an embedded font. */
  fontChar: string;
  /** An embedded subset often lacks the space, whose outline is then the box for a missing letter. */
  isInFont: boolean;
  /** Names the operators that draw it in a Type 3 font. */
  operatorListId?: string;
}

export interface Font {
  /** What pdf.js keeps it under. */
  id: string;
  name: string;
  /** The part of the font's size that one unit of a glyph's width is. */
  unit: number;
}

export interface TextState {
  font: Font;
  size: number;
  letterSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  isInvisible: boolean;
}

/** In millimetres on the sheet. Its text is what pdf.js takes it for. */
export interface PlacedGlyph extends Letter {
  code: number;
  font: Font;
  isInvisible: boolean;
}

/** In font sizes. Spacing up to this spreads a word's letters; more is how some printer drivers reach the next cell. */
const WIDEST_TRACKING = 0.2;

/** Along the baseline from the text's start, in the units of the font's size. */
export interface SpacedGlyph {
  glyph: Glyph;
  at: number;
  width: number;
}

/** The glyphs that the operator shows, and how far it moves the text's point. */
export function spaceGlyphs(
  items: readonly (Glyph | number)[],
  { font, size, letterSpacing, wordSpacing }: TextState,
): { glyphs: SpacedGlyph[]; advance: number } {
  const glyphs: SpacedGlyph[] = [];
  let at = 0;
  for (const item of items) {
    if (typeof item === "number") {
      at -= (item / 1000) * size;
      continue;
    }
    const width = item.width * font.unit * size;
    glyphs.push({ glyph: item, at, width });
    at += width + letterSpacing + (item.isSpace ? wordSpacing : 0);
  }
  return { glyphs, advance: at };
}

export function placeGlyphs(spaced: readonly SpacedGlyph[], state: TextState, toSheet: Matrix): PlacedGlyph[] {
  const { font, letterSpacing, isInvisible } = state;
  const [a, b, c, d] = toSheet;
  const along = Math.hypot(a, b);
  // Measured square to the baseline, since italics are often made by shearing.
  const size = Math.abs((state.size * (a * d - b * c)) / along);
  const angle = Math.atan2(b * state.size, a * state.size);
  const tracking = letterSpacing < WIDEST_TRACKING * Math.abs(state.size) ? letterSpacing : 0;
  const glyphs: PlacedGlyph[] = [];
  for (const { glyph, at, width: own } of spaced) {
    const { x, y } = moved(toSheet, { x: at, y: 0 });
    const width = Math.abs(own + tracking) * along;
    if (size > 0 && Number.isFinite(size + x + y + width))
      glyphs.push({ text: glyph.unicode, code: glyph.originalCharCode, font, isInvisible, x, y, angle, size, width });
  }
  return glyphs;
}
