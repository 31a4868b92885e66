// Places the glyphs of one text-showing operator (ISO 32000-1, 9.4.4).
import { applied, composed } from "./matrix.js";
import type { Matrix } from "./open.js";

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

/** Glyphs that touch each other, in millimetres on the sheet. The point is the start of their baseline. */
export interface Run {
  glyphs: Glyph[];
  font: string;
  x: number;
  y: number;
  angle: number;
  /** The font's size. */
  size: number;
  width: number;
  isInvisible: boolean;
}

/** In font sizes. Kerning is less than this, and the narrowest space is more. */
const LEAST_WORD_GAP = 0.15;

interface Span {
  glyphs: Glyph[];
  from: number;
  to: number;
}

const isBlank = ({ unicode }: Glyph): boolean => unicode === " " || unicode === "\u00a0";

/** One operator may set a table's whole row, so it is cut at every gap, and layout joins what belongs together. */
function glyphsToSpans(items: readonly (Glyph | number)[], state: TextState): { spans: Span[]; advance: number } {
  const { font, size, letterSpacing, wordSpacing } = state;
  const spans: Span[] = [];
  let open: Span | undefined;
  let at = 0;
  for (const item of items) {
    if (typeof item === "number") {
      at -= (item / 1000) * size;
      continue;
    }
    const end = at + item.width * font.unit * size;
    if (isBlank(item)) open = undefined;
    else if (open && Math.abs(at - open.to) < 2 * LEAST_WORD_GAP * Math.abs(size)) {
      open.glyphs.push(item);
      open.to = end;
    } else {
      open = { glyphs: [item], from: at, to: end };
      spans.push(open);
    }
    at = end + letterSpacing + (item.isSpace ? wordSpacing : 0);
  }
  return { spans, advance: at * state.stretch };
}

/** The runs that the operator shows, and how far it moves the text's point. */
export function showText(
  items: readonly (Glyph | number)[],
  state: TextState,
  textToSheet: Matrix,
): { runs: Run[]; advance: number } {
  const { spans, advance } = glyphsToSpans(items, state);
  const toSheet = composed(textToSheet, [state.stretch, 0, 0, 1, 0, state.rise]);
  const [a, b, c, d] = toSheet;
  const along = Math.hypot(a, b);
  const direction = Math.sign(state.size);
  // Measured square to the baseline, since italics are often made by shearing.
  const size = Math.abs((state.size * (a * d - b * c)) / along);
  if (!(size > 0 && Number.isFinite(size))) return { runs: [], advance };
  const runs = spans.map(({ glyphs, from, to }) => ({
    glyphs,
    font: state.font.name,
    ...applied(toSheet, from, 0),
    angle: Math.atan2(b * direction, a * direction),
    size,
    width: Math.abs(to - from) * along,
    isInvisible: state.isInvisible,
  }));
  return { runs, advance };
}
