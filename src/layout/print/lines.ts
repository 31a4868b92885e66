// Letters to words, and words to lines. Lengths are in font sizes.
import { hasWords } from "../notation.js";
import type { Ruling } from "../ruling.js";
import { centreOf, chain, extend, LEAST_SPACE, type Strip, textOf } from "./strip.js";

/** A word's letters share a font. Files round their figures, so a little is allowed. */
const WORD = { baseline: 0.06, sizeRatio: 1.04 };
/** A symbol's font is up to a quarter larger or smaller than its figure's, and may sit off the baseline. */
const LINE = { baseline: 0.22, sizeRatio: 1.3 };
/** A typewriter's space is 0.6, and SOLIDWORKS leaves 0.85 before an unsigned deviation. */
const WIDEST_SPACE = 1;
/** Wider than a proportional font's space. */
const CALLOUT_GAP = 0.4;
/** An index or a power touches its letter, and is off the baseline by no more than this. */
const INDEX_OFFSET = 0.6;
/** Of a letter's width. Bold is often made by printing twice, a hair apart. */
const REPEAT_OFFSET = 0.3;
/** A table's row is no higher than this. A view's outline closes larger cells around its dimensions. */
const HIGHEST_ROW = 3;

const DIAMETER = /^[Ø⌀∅]/;

const sizeRatio = (a: Strip, b: Strip): number => Math.max(a.size / b.size, b.size / a.size);

export const isInLine = (a: Strip, b: Strip, limits = LINE): boolean =>
  Math.abs(a.base - b.base) <= limits.baseline * a.size && sizeRatio(a, b) <= limits.sizeRatio;

/** A letter printed again in its place counts once. Two figures in one place cannot both be meant. */
function addLetter(word: Strip, letter: Strip): void {
  const [last, sign] = [word.signs.at(-1), letter.signs[0]];
  if (last && sign && Math.abs(sign.left - last.left) < REPEAT_OFFSET * (last.right - last.left)) {
    if (sign.text === last.text) return;
    word.isDoubtful ||= /\d/.test(last.text) && /\d/.test(sign.text);
  }
  extend(word, letter);
}

export const lettersToWords = (letters: Strip[]): Strip[] =>
  chain(letters, { reach: LEAST_SPACE, follows: (word, letter) => isInLine(word, letter, WORD), add: addLetter });

/** The `2` of `mm²` and of `d₂`. Beside a figure it would change the figure. */
const isIndex = (line: Strip, word: Strip): boolean =>
  word.size < line.size &&
  Math.abs(word.left - line.right) < LEAST_SPACE * line.size &&
  Math.abs(word.base - line.base) < INDEX_OFFSET * line.size &&
  /\p{L}$/u.test(line.signs.at(-1)?.text ?? "");

/** Dimensions crowd each other. After a figure with no words before it, another size is another callout. */
function isNextCallout(line: Strip, word: Strip): boolean {
  if (word.left - line.right < CALLOUT_GAP * line.size || !/\d/.test(line.signs.at(-1)?.text ?? "")) return false;
  return !hasWords(textOf(line)) && /^(?:[Ø⌀∅]|[RM]?\d[\d.,]*$)/.test(textOf(word));
}

const BEGINS_TOLERANCE = /^(?:[±+]|\p{L}{1,2}\d{1,2}(?!\d))/u;

/** Whether a cell's wall stands between them. A centre line through a dimension's text is none. */
function isWalledOff(line: Strip, word: Strip, ruling: Ruling): boolean {
  const y = line.base + line.size / 3;
  const [last = line, first = word] = [line.signs.at(-1), word.signs[0]];
  if (ruling.uprightsAcross(y, centreOf(last), centreOf(first)).length === 0) return false;
  const [own, next] = [ruling.cellAround({ x: centreOf(last), y }), ruling.cellAround({ x: centreOf(first), y })];
  if (!own || !next || own === next) return false;
  const text = textOf(line);
  if (!/\d$/.test(text) || !BEGINS_TOLERANCE.test(textOf(word).trim())) return !/^[Ø⌀∅]$/.test(text);
  return !DIAMETER.test(text) && own.top - own.bottom < HIGHEST_ROW * line.size;
}

/** Text that is not level has no `ruling`. */
export function wordsToLines(words: Strip[], ruling: Ruling | undefined): Strip[] {
  const follows = (line: Strip, word: Strip) =>
    word.left > centreOf(line.signs.at(-1) ?? line) &&
    (isInLine(line, word) || isIndex(line, word)) &&
    !isNextCallout(line, word) &&
    !(ruling && isWalledOff(line, word, ruling));
  return chain(words, { reach: WIDEST_SPACE, follows });
}
