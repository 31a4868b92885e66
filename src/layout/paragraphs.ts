// Loose texts to lines, and lines to the notes that a reader of the sheet sees. Lengths are in letter heights.
import { scan } from "../callouts/scan.js";
import { Neighbourhood } from "../common/spatial.js";
import type { Cells } from "./cells.js";
import { hasWords, LIST_NUMBER, NUMBERED_NOTE } from "./notation.js";
import { centreOf, isLevel, joined, LINE_PITCH, linesOf, type Piece, rightOf } from "./piece.js";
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
const isSameHeight = (a: Piece, b: Piece): boolean => Math.abs(b.height / a.height - 1) <= SAME_HEIGHT;

const isRoughnessMark = ({ text }: Piece): boolean =>
  text.length < LONGEST_MARK && scan(text, "mm")[0]?.kind === "roughness";

function followsOnLine(left: Piece, right: Piece): boolean {
  const gap = (right.x - rightOf(left)) / left.height;
  if (LIST_NUMBER.test(left.text)) return gap < GAP.afterNumber && (hasWords(right.text) || right.text.length > TAIL);
  if (gap >= GAP.words || right.x <= left.x || !isSameHeight(left, right)) return false;
  if (NUMBERED_NOTE.test(right.text) || LIST_NUMBER.test(right.text)) return false;
  if (isRoughnessMark(left) || left.text.includes("\n")) return false;
  return hasWords(left.text) || hasWords(right.text) || /(?:Ø|^R[az])\s*$/.test(left.text);
}

function textsToLines(pieces: readonly Piece[], cells: Cells): Piece[] {
  return piecesToRows(pieces, SAME_LINE).flatMap((row) => {
    const lines: Piece[][] = [];
    for (const piece of row) {
      const last = lines.at(-1)?.at(-1);
      if (last && followsOnLine(last, piece) && !cells.areApart(last, piece)) lines.at(-1)?.push(piece);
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

function continues(paragraph: readonly Piece[], line: Piece, cells: Cells): boolean {
  const [first, last] = [paragraph[0] as Piece, paragraph.at(-1) as Piece];
  const drop = (last.y - line.y) / last.height - (linesOf(last.text) - 1) * LINE_PITCH;
  if (drop < DROP.least || drop > DROP.most || !isSameHeight(last, line)) return false;
  if (NUMBERED_NOTE.test(line.text) || paragraph.length >= MOST_LINES) return false;
  if (cells.areApart(last, line)) return false;
  // A title block's box of tolerances is one note, however it is indented.
  if (cells.of(line) && cells.of(last) && drop < DROP.close && hasWords(last.text) && hasWords(line.text)) return true;
  const aligned = isAligned(first, line) || isAligned(last, line);
  if (!aligned && Math.abs(line.x - first.x) > WIDEST_INDENT * first.height) return false;
  if (NUMBERED_NOTE.test(first.text)) return hasWords(line.text) || !endsWith(last, /[.;。；]$/);
  const isClose = aligned && drop < DROP.close;
  if (hasWords(line.text)) return /^\s*\p{Ll}/u.test(line.text) || (isClose && !endsWith(last, /[.:。：]$/));
  // A figure alone goes on only from a sentence that is still open.
  return (
    endsWith(last, /,$/) ||
    (isClose && hasWords(last.text) && endsWith(last, /\p{L}$/u) && /\D[^.,\d]|\d[^.,\d]/.test(line.text))
  );
}

/** A long line of Chinese wraps in the middle of a word. */
const wrapsInWord = (above: string, line: string): boolean =>
  above.length > TAIL && /\p{sc=Han}{2}/u.test(above.slice(-1) + line.slice(0, 1));

const linesToText = (lines: readonly Piece[]): string =>
  lines.map(({ text }, index) => (index === 0 || wrapsInWord(lines[index - 1]?.text ?? "", text) ? text : `\n${text}`)).join("");

export function textsToParagraphs(pieces: readonly Piece[], cells: Cells): Piece[] {
  const lines = textsToLines(pieces.filter(isLevel), cells);
  const open = new Neighbourhood<Piece[]>(reachOf(lines) / 2);
  const paragraphs: Piece[][] = [];
  for (const line of lines) {
    const anchors = [line, centreOf(line), { x: rightOf(line), y: line.y }];
    const paragraph = anchors.flatMap((point) => open.near(point)).find((one) => continues(one, line, cells)) ?? [];
    if (paragraph.push(line) === 1) paragraphs.push(paragraph);
    for (const point of anchors) open.add(point, paragraph);
  }
  const texts = paragraphs.map((parts) => {
    const width = Math.max(...parts.map(rightOf)) - (parts[0] as Piece).x;
    return parts.length > 1 ? { ...joined(parts, linesToText(parts)), width } : (parts[0] as Piece);
  });
  return [...texts, ...pieces.filter((piece) => !isLevel(piece))];
}
