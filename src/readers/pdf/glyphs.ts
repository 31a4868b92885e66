// Places the glyphs of one text-showing operator (ISO 32000-1, 9.4.4).
import { composed, type Matrix, moved } from "../../common/matrix.js";
import type { Letter } from "../../layout/print/page.js";

export interface Glyph {
  unicode: string;
  originalCharCode: number;
  width: number;
  isSpace: boolean;
}

export interface Font {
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

/** The glyphs that the operator shows, and how far it moves the text's point. */
export function showText(
  items: readonly (Glyph | number)[],
  state: TextState,
  textToSheet: Matrix,
): { glyphs: PlacedGlyph[]; advance: number } {
  const { font, letterSpacing, wordSpacing, isInvisible } = state;
  const toSheet = composed(textToSheet, [state.stretch, 0, 0, 1, 0, state.rise]);
  const [a, b, c, d] = toSheet;
  const along = Math.hypot(a, b);
  // Measured square to the baseline, since italics are often made by shearing.
  const size = Math.abs((state.size * (a * d - b * c)) / along);
  const angle = Math.atan2(b * state.size, a * state.size);
  const tracking = letterSpacing < WIDEST_TRACKING * Math.abs(state.size) ? letterSpacing : 0;
  const glyphs: PlacedGlyph[] = [];
  let at = 0;
  for (const item of items) {
    if (typeof item === "number") {
      at -= (item / 1000) * state.size;
      continue;
    }
    const own = item.width * font.unit * state.size;
    const { x, y } = moved(toSheet, { x: at, y: 0 });
    const width = Math.abs(own + tracking) * along;
    if (size > 0 && Number.isFinite(size + x + y + width))
      glyphs.push({ text: item.unicode, code: item.originalCharCode, font, isInvisible, x, y, angle, size, width });
    at += own + letterSpacing + (item.isSpace ? wordSpacing : 0);
  }
  return { glyphs, advance: at * state.stretch };
}
