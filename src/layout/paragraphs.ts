// Loose texts to lines, and lines to the notes that a reader of the sheet sees. Lengths are in letter heights.
import { scan } from "../callouts/scan.js";
import { groupBy } from "../common/collections.js";
import { Neighbourhood } from "../common/spatial.js";
import type { Cells } from "./cells.js";
import { FIGURE, hasWords, isWholeNumber, LIST_NUMBER, NUMBERED_NOTE } from "./notation.js";
import { centreOf, isLevel, joined, LINE_PITCH, linesOf, type Piece, rightOf, turnedPiece } from "./piece.js";
import { piecesToRows, reachOf, rowToText } from "./rows.js";

/** Texts that were placed by eye on one line are this near in height. */
const SAME_LINE = 0.3;
/** The share by which the heights of one note's texts may differ. */
const SAME_HEIGHT = 0.2;
/** Between the words of a line, whose widths may be estimates; and after a note's number, which a tab follows. */
const GAP = { words: 1.2, afterNumber: 6 };
/** From one line to the next. Lines further apart than `close` need a sign in their text that they belong together. */
const DROP = { least: 0.9, close: 2.1, most: 2.9 };
/** A note's first line may be indented, or hang out, by this much. */
const WIDEST_INDENT = 5;
/** Lines that CAD aligned are out by less than this. */
const ALIGNED = 0.5;
const MOST_LINES = 50;
/** Longer texts hold more than a roughness. */
const LONGEST_MARK = 20;
/** Of a long text only the end is searched. */
const TAIL = 9;

const endsWith = (piece: Piece, ending: RegExp): boolean => ending.test(piece.text.slice(-TAIL).trimEnd());
/** The stop after a count's word, as in `4 PLCS.`, only shortens it. */
const endsSentence = (piece: Piece): boolean => endsWith(piece, /[.:。：]$/) && !endsWith(piece, /\d ?\p{L}{2,5}\.$/u);
const isSameHeight = (a: Piece, b: Piece): boolean => Math.abs(b.height / a.height - 1) <= SAME_HEIGHT;

const isRoughnessMark = ({ text }: Piece): boolean =>
  text.length < LONGEST_MARK && scan(text, "mm")[0]?.kind === "roughness";

function followsOnLine(left: Piece, right: Piece): boolean {
  const gap = (right.x - rightOf(left)) / left.height;
  if (LIST_NUMBER.test(left.text)) return gap < GAP.afterNumber && (hasWords(right.text) || right.text.length > TAIL);
  // Inventor sets the diameter sign in a font of its own, at another height.
  if (left.text.trim() === "Ø") return gap < GAP.words && /^\s*\.?\d/.test(right.text);
  if (gap >= GAP.words || right.x <= left.x || !isSameHeight(left, right)) return false;
  if (NUMBERED_NOTE.test(right.text) || LIST_NUMBER.test(right.text)) return false;
  if (isRoughnessMark(left) || left.text.includes("\n")) return false;
  return hasWords(left.text) || hasWords(right.text) || /(?:Ø|^R[az])\s*$/.test(left.text);
}

function textsToLines(pieces: readonly Piece[], cells: Cells | undefined): Piece[] {
  return piecesToRows(pieces, SAME_LINE).flatMap((row) => {
    const lines: Piece[][] = [];
    for (const piece of row) {
      const last = lines.at(-1)?.at(-1);
      if (last && followsOnLine(last, piece) && !cells?.areApart(last, piece)) lines.at(-1)?.push(piece);
      else lines.push([piece]);
    }
    return lines.map((line) => {
      const [first, last] = [line[0] as Piece, line.at(-1) as Piece];
      return first === last ? first : { ...joined(line, rowToText(line)), width: rightOf(last) - first.x };
    });
  });
}

/** A leader's note is set flush to its leader's side, or centred. Only measured widths can show that. */
function isAligned(above: Piece, line: Piece): boolean {
  const offsets = [line.x - above.x];
  if (above.width && line.width) offsets.push(centreOf(line).x - centreOf(above).x, rightOf(line) - rightOf(above));
  return offsets.some((offset) => Math.abs(offset) < ALIGNED * line.height);
}

/** Over and under a shelf the lines are placed by eye, and the shorter lies within the longer. */
const isWithin = (a: Piece, b: Piece): boolean =>
  a.width !== undefined && b.width !== undefined && a.x > b.x === rightOf(a) < rightOf(b);

/** Whether the wording goes on in a line that stands right for it. */
function readsOn(last: Piece, line: Piece, isClose: boolean): boolean {
  if (hasWords(line.text)) return /^\s*\p{Ll}/u.test(line.text) || (isClose && !endsSentence(last));
  // A figure goes on only from a sentence that is still open. A whole number alone is a balloon.
  if (endsWith(last, /,$/)) return true;
  return (
    isClose && hasWords(last.text) && endsWith(last, /[\p{L}:=]$/u) && /\d/.test(line.text) && !isWholeNumber(line.text)
  );
}

function continues(paragraph: readonly Piece[], line: Piece, cells: Cells | undefined): boolean {
  const [first, last] = [paragraph[0] as Piece, paragraph.at(-1) as Piece];
  const drop = (last.y - line.y) / last.height - (linesOf(last.text) - 1) * LINE_PITCH;
  if (drop < DROP.least || drop > DROP.most || !isSameHeight(last, line)) return false;
  if (NUMBERED_NOTE.test(line.text) || paragraph.length >= MOST_LINES || cells?.areApart(last, line)) return false;
  // A title block's box of tolerances is one note, however it is indented.
  if (cells?.of(line) && cells.of(last) && drop < DROP.close && hasWords(last.text) && hasWords(line.text)) return true;
  const aligned = isAligned(first, line) || isAligned(last, line);
  if (!aligned && Math.abs(line.x - first.x) > WIDEST_INDENT * first.height) return false;
  if (NUMBERED_NOTE.test(first.text)) return hasWords(line.text) || !endsWith(last, /[.;。；]$/);
  return readsOn(last, line, drop < DROP.close && (aligned || (isWithin(last, line) && !FIGURE.test(last.text))));
}

/** A long line of Chinese wraps in the middle of a word. */
const wrapsInWord = (above: string, line: string): boolean =>
  above.length > TAIL && /\p{sc=Han}{2}/u.test(above.slice(-1) + line.slice(0, 1));

const linesToText = (lines: readonly Piece[]): string =>
  lines
    .map(({ text }, index) => (index === 0 || wrapsInWord(lines[index - 1]?.text ?? "", text) ? text : `\n${text}`))
    .join("");

function levelTextsToParagraphs(pieces: readonly Piece[], cells?: Cells): Piece[] {
  const lines = textsToLines(pieces, cells);
  const open = new Neighbourhood<Piece[]>(reachOf(lines) / 2);
  const paragraphs: Piece[][] = [];
  for (const line of lines) {
    const anchors = [line, centreOf(line), { x: rightOf(line), y: line.y }];
    const near = new Set(anchors.flatMap((point) => open.near(point)));
    const paragraph = [...near].find((one) => continues(one, line, cells)) ?? [];
    if (paragraph.push(line) === 1) paragraphs.push(paragraph);
    for (const point of anchors) open.add(point, paragraph);
  }
  return paragraphs.map((parts) => {
    const first = parts[0] as Piece;
    return parts.length > 1
      ? { ...joined(parts, linesToText(parts)), width: Math.max(...parts.map(rightOf)) - first.x }
      : first;
  });
}

/** A note along an upright or a slanted dimension line is read in its own direction. */
function turnedTextsToParagraphs(pieces: readonly Piece[]): Piece[] {
  const { angle } = pieces[0] as Piece;
  const level = pieces.map((piece) => turnedPiece(piece, -angle));
  return levelTextsToParagraphs(level).map((piece) => turnedPiece(piece, angle));
}

export function textsToParagraphs(pieces: readonly Piece[], cells: Cells): Piece[] {
  const byDegrees = groupBy(
    pieces.filter((piece) => !isLevel(piece)),
    ({ angle }) => Math.round((angle * 180) / Math.PI),
  );
  return [
    ...levelTextsToParagraphs(pieces.filter(isLevel), cells),
    ...[...byDegrees.values()].flatMap(turnedTextsToParagraphs),
  ];
}
