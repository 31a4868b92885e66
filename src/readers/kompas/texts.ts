// The texts and dimensions in one stream of a drawing, found by their markers.
import { Cursor } from "./cursor.js";
import { hasUnknownFigure, printedSpan, signOf } from "./printed.js";
import { MODIFIER, readModifier, readSpan, type Span } from "./span.js";

export interface SheetText {
  lines: string[];
  isDimension: boolean;
  isDoubtful: boolean;
}

const LINE = [0x02, 0x00, 0x50, 0x78];
const DIMENSION = [0x02, 0x00, 0x03, 0x7a];
/** Four floats stand before a line's span, and four floats and a zero after it. */
const BYTES_BEFORE_SPAN = 16;
const BYTES_AFTER_SPAN = 17;
const DIMENSION_SETTINGS_BYTES = 28;
const NUMBERED = 1;

/** Which parts a dimension prints. It also stores a class and deviations that it does not print. */
const HAS = { prefix: 1, value: 2, tolerance: 4, unit: 8, sign: 16, signEnd: 32, ownSign: 64 };
const ALL_PARTS = 127;

/** Reads a dimension's parts in their stored order. After one that cannot be read, the rest are unknown. */
class DimensionParts {
  isWhole: boolean;
  private readonly flags: number;

  constructor(private readonly cursor: Cursor) {
    this.flags = cursor.number(3);
    this.isWhole = this.flags <= ALL_PARTS;
  }

  span(flag: number): string {
    if (!(this.flags & flag)) return "";
    const span = this.cursor.takes([0x01]) ? readSpan(this.cursor) : undefined;
    this.isWhole &&= span?.isWhole === true && this.cursor.takes([0x00]);
    return span ? printedSpan(span) : "";
  }

  sign(flag: number): string {
    if (!(this.flags & flag)) return "";
    const modifier = readModifier(this.cursor);
    this.isWhole &&= modifier !== undefined;
    return modifier?.type === MODIFIER.sign ? signOf(modifier.value) : "";
  }
}

/** A dimension is a line whose own span is the text after the value. */
function readDimension(cursor: Cursor, suffix: Span): SheetText {
  if (!suffix.isWhole) return { lines: [printedSpan(suffix)], isDimension: true, isDoubtful: true };
  const parts = new DimensionParts(cursor);
  const [prefix, ...size] = [HAS.prefix, HAS.value, HAS.tolerance, HAS.unit].map((flag) => parts.span(flag));
  const sign = parts.sign(HAS.sign) + parts.sign(HAS.signEnd);
  cursor.skip(DIMENSION_SETTINGS_BYTES);
  const text = [prefix, sign, parts.span(HAS.ownSign), ...size, printedSpan(suffix)].join("");
  return { lines: [text], isDimension: true, isDoubtful: !parts.isWhole };
}

const isNumbered = ({ modifiers }: Span) =>
  modifiers.some(({ type, value }) => type === MODIFIER.paragraph && value === NUMBERED);

/** The lines of one text follow each other without a gap. The numbers of a list's items are not stored. */
function readText(cursor: Cursor): SheetText {
  let text: SheetText = { lines: [], isDimension: false, isDoubtful: false };
  let item = 0;
  for (let isDimension = cursor.takes(DIMENSION); isDimension || cursor.takes(LINE); isDimension = false) {
    cursor.skip(BYTES_BEFORE_SPAN);
    const span = readSpan(cursor);
    if (!span) break;
    if (span.isWhole) cursor.skip(BYTES_AFTER_SPAN);
    if (isDimension) text = readDimension(cursor, span);
    else text.lines.push((isNumbered(span) && span.text.trim() ? `${++item}. ` : "") + printedSpan(span));
  }
  return { ...text, isDoubtful: text.isDoubtful || text.lines.some(hasUnknownFigure) };
}

export function* textsIn(stream: Uint8Array): Generator<SheetText> {
  const cursor = new Cursor(stream, 0);
  const [markerStart = 0] = LINE;
  for (let at = stream.indexOf(markerStart); at >= 0; at = stream.indexOf(markerStart, Math.max(cursor.at, at + 1))) {
    cursor.at = at;
    if (cursor.sees(LINE) || cursor.sees(DIMENSION)) yield readText(cursor);
  }
}
