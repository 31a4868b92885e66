// A span is a string and a list of modifiers. Signs, stacks and fractions stand in the string as U+0001,
// and the modifier at that position says which they are. Worked out from real files; KOMPAS documents none of it.
import { MAX_TEXT } from "../../common/limits.js";
import type { Cursor } from "./cursor.js";

export const MODIFIER = {
  fontName: 1,
  colour: 2,
  paragraph: 8,
  upper: 9,
  lower: 10,
  stackEnd: 11,
  numerator: 12,
  denominator: 13,
  fractionEnd: 14,
  sign: 22,
  link: 24,
  language: 27,
} as const;

export interface Modifier {
  type: number;
  position: number;
  /** A sign's code; for a paragraph, 1 where it is numbered. */
  value: number;
}

export interface Span {
  text: string;
  modifiers: Modifier[];
  /** False where a modifier of an unknown type hid those after it, and the span's end. */
  isWhole: boolean;
}

const OBJECT_START = [0x02, 0x00];
const LIST_START = [0x01];
const CLASS_BYTES = 2;
const COUNT_BYTES = 8;
/** Types up to this one hold 16 bits, unless `skipRest` knows better. */
const LAST_KNOWN_TYPE = 29;
const PARAGRAPH_BYTES_BEFORE_FONT = 46;
const PARAGRAPH_END = [0xff, 0xff, 0xff, 0xff];
const LINK_BYTES_BEFORE_TEXT = 12;
const LINK_END = [...PARAGRAPH_END, ...PARAGRAPH_END];
/** How far the end of a paragraph's or a link's settings is looked for. */
const MOST_SETTINGS_BYTES = 64;
/** A view's caption links to its arrow's letter, which is a link itself. */
const MOST_NESTED_LINKS = 4;

/** A link holds a copy of the text that it shows. */
function skipLink(cursor: Cursor, depth: number): boolean {
  if (depth >= MOST_NESTED_LINKS) return false;
  cursor.skip(LINK_BYTES_BEFORE_TEXT);
  cursor.takes([0x01]);
  const isWhole = readSpan(cursor, depth + 1)?.isWhole === true && cursor.finds(LINK_END, MOST_SETTINGS_BYTES);
  cursor.takes([0x00]);
  return isWhole;
}

/** Moves past what a modifier holds after its first 16 bits. False where that is not known. */
function skipRest(cursor: Cursor, type: number, depth: number): boolean {
  if (type === MODIFIER.link) return skipLink(cursor, depth);
  if (type === MODIFIER.paragraph) {
    cursor.skip(PARAGRAPH_BYTES_BEFORE_FONT);
    return cursor.string() !== undefined && cursor.finds(PARAGRAPH_END, MOST_SETTINGS_BYTES);
  }
  if (type === MODIFIER.fontName) {
    const hasName = cursor.string() !== undefined;
    cursor.skip(8);
    return hasName;
  }
  if (type === MODIFIER.colour || type === MODIFIER.language) cursor.skip(4);
  return type > 0 && type <= LAST_KNOWN_TYPE;
}

export function readModifier(cursor: Cursor, depth = 0): Modifier | undefined {
  if (!cursor.takes(OBJECT_START)) return undefined;
  cursor.skip(CLASS_BYTES);
  const modifier = { position: cursor.number(2), type: cursor.number(1), value: cursor.number(2) };
  return skipRest(cursor, modifier.type, depth) ? modifier : undefined;
}

/** The length of the list that starts here. */
export const readCount = (cursor: Cursor): number | undefined =>
  cursor.takes(LIST_START) ? cursor.number(COUNT_BYTES) : undefined;

export function readSpan(cursor: Cursor, depth = 0): Span | undefined {
  const text = cursor.string();
  if (text === undefined) return undefined;
  const count = readCount(cursor);
  const modifiers: Modifier[] = [];
  while (modifiers.length < Math.min(count ?? 0, MAX_TEXT)) {
    const modifier = readModifier(cursor, depth);
    if (!modifier) break;
    modifiers.push(modifier);
  }
  return { text, modifiers, isWhole: modifiers.length === count };
}
