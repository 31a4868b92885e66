// Puts together texts that CAD wrote as several entities.
import { stackedDeviations } from "../callouts/cad-codes.js";
import { scan } from "../callouts/scan.js";
import { nearest } from "../common/numbers.js";
import { median, Neighbourhood } from "../common/spatial.js";
import { NUMBERED_NOTE } from "./parts-list.js";
import { LINE_PITCH, linesOf, type Piece, rightOf } from "./piece.js";

const DEVIATION = /^\s*(?:[+\-−–±]\s?\d*[.,]?\d+|0(?:[.,]0+)?)\s*$/;
const LIST_NUMBER = /^\s*\d{1,2}\s?[.)]\s*$/;
const hasWords = (text: string): boolean => /\p{L}{3}/u.test(text);

const joined = (parts: Piece[], text: string): Piece => ({
  ...(parts[0] as Piece),
  text,
  parts: parts.flatMap((part) => part.parts ?? [part]),
});

/** Rows of pieces, top to bottom, each left to right. `chained` lets raised and lowered figures stay in their line. */
export function rowsOf(
  pieces: readonly Piece[],
  tolerance: number,
  chained = false,
  levelOf = (piece: Piece) => piece.y,
): Piece[][] {
  const rows: Piece[][] = [];
  for (const piece of pieces.toSorted((a, b) => levelOf(b) - levelOf(a))) {
    const row = rows.at(-1);
    const other = chained ? row?.at(-1) : row?.[0];
    if (row && other && levelOf(other) - levelOf(piece) <= tolerance * Math.max(other.height, piece.height))
      row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row) => row.sort((a, b) => a.x - b.x));
}

function lineText(row: readonly Piece[]): string {
  const words: string[] = [];
  for (let index = 0; index < row.length; index++) {
    const [piece, next] = [row[index] as Piece, row[index + 1]];
    let text = piece.text.trim();
    if (next && Math.abs(next.x - piece.x) < 2 * piece.height && Math.abs(next.y - piece.y) > piece.height / 2) {
      const [upper = "", lower = ""] = (piece.y > next.y ? [piece, next] : [next, piece]).map((one) => one.text.trim());
      const areClasses = [upper, lower].every((one) => /^\p{L}{1,2}\d{1,2}$/u.test(one));
      if (areClasses || (DEVIATION.test(upper) && DEVIATION.test(lower))) {
        text = areClasses ? `${upper}/${lower}` : stackedDeviations(upper, lower);
        index++;
      }
    }
    const isGlued = words.length === 0 || /[Ø±(]$/.test(words.at(-1) ?? "") || /^(?:[*)°]|[.,](?!\d))/.test(text);
    words.push(isGlued ? text : ` ${text}`);
  }
  return words.join("");
}

/** Fragments that are known to be one text: a SOLIDWORKS note, or a dimension's block. */
export function joinFragments(pieces: readonly Piece[]): Piece | undefined {
  const [first] = pieces;
  if (!first || pieces.length === 1) return first;
  const [cos, sin] = [Math.cos(first.angle), Math.sin(first.angle)];
  const upright = pieces.map((piece) => ({
    ...piece,
    x: piece.x * cos + piece.y * sin,
    y: piece.y * cos - piece.x * sin,
    parts: [piece],
  }));
  const rows = rowsOf(upright, 0.85, true);
  const parts = rows.flatMap((row) => row.flatMap((piece) => piece.parts ?? []));
  return joined(parts, rows.map(lineText).join("\n"));
}

export const reachOf = (pieces: readonly Piece[]): number => 12 * (median(pieces.map((piece) => piece.height)) ?? 1);

/** Deviations typed as small texts of their own go back to the size on their left. */
function attachDeviations(pieces: readonly Piece[]): Piece[] {
  const deviations = pieces.filter((piece) => DEVIATION.test(piece.text));
  if (deviations.length === 0) return [...pieces];
  const sizes = new Neighbourhood<Piece>(reachOf(pieces));
  for (const piece of pieces) {
    if (/[\d(]\s*$/.test(piece.text.slice(-9)) && !DEVIATION.test(piece.text))
      sizes.add({ x: rightOf(piece), y: piece.y }, piece);
  }
  const attached = new Map<Piece, Piece[]>();
  const used = new Set<Piece>();
  for (const deviation of deviations) {
    const beside = (size: Piece) =>
      deviation.x > size.x &&
      Math.abs(deviation.x - rightOf(size)) < 2.5 * size.height &&
      Math.abs(deviation.y - size.y) < size.height;
    const size = nearest(sizes.near(deviation).filter(beside), (one) => Math.abs(deviation.x - rightOf(one)));
    const earlier = size ? (attached.get(size) ?? []) : [];
    if (!size || earlier.length >= 2 || (deviation.height >= size.height && !/[+\-−–±]/.test(deviation.text))) continue;
    attached.set(size, [...earlier, deviation]);
    used.add(deviation);
  }
  return pieces.flatMap((piece) => {
    const own = attached.get(piece)?.sort((a, b) => a.x - b.x);
    return used.has(piece) ? [] : [own ? joined([piece, ...own], `${piece.text.trim()} ${lineText(own)}`) : piece];
  });
}

const isRoughnessMark = (piece: Piece): boolean =>
  piece.text.length < 20 && scan(piece.text, "mm")[0]?.kind === "roughness";

function followsOnLine(left: Piece, right: Piece): boolean {
  const gap = (right.x - rightOf(left)) / left.height;
  if (LIST_NUMBER.test(left.text)) return gap < 6 && hasWords(right.text);
  if (Math.abs(right.height / left.height - 1) > 0.2 || NUMBERED_NOTE.test(right.text) || LIST_NUMBER.test(right.text))
    return false;
  if (isRoughnessMark(left) || left.text.includes("\n") || right.x <= left.x) return false;
  return gap < 1.2 && (hasWords(left.text) || hasWords(right.text) || /(?:Ø|^R[az])\s*$/.test(left.text));
}

function joinLines(pieces: readonly Piece[]): Piece[] {
  return rowsOf(pieces, 0.3).flatMap((row) => {
    const runs: Piece[][] = [];
    for (const piece of row) {
      const last = runs.at(-1)?.at(-1);
      if (last && followsOnLine(last, piece)) runs.at(-1)?.push(piece);
      else runs.push([piece]);
    }
    return runs.map((run) => (run.length > 1 ? joined(run, lineText(run)) : (run[0] as Piece)));
  });
}

function continues(paragraph: readonly Piece[], line: Piece): boolean {
  const [first, last] = [paragraph[0] as Piece, paragraph.at(-1) as Piece];
  const drop = (last.y - line.y) / last.height - (linesOf(last.text) - 1) * LINE_PITCH;
  const indent = (line.x - first.x) / first.height;
  if (drop < 0.9 || drop > 2.8 || Math.abs(indent) > 5 || Math.abs(line.height / last.height - 1) > 0.2) return false;
  if (NUMBERED_NOTE.test(line.text) || paragraph.length >= 50) return false;
  if (NUMBERED_NOTE.test(first.text)) return hasWords(line.text) || !/[.;]\s*$/.test(last.text.slice(-9));
  if (!hasWords(line.text)) return /,\s*$/.test(last.text.slice(-9));
  return (
    /^\s*\p{Ll}/u.test(line.text) || (Math.abs(indent) < 0.5 && drop < 2.1 && !/[.:]\s*$/.test(last.text.slice(-9)))
  );
}

/** Loose single-line texts, joined into the notes and callouts that a reader of the sheet sees. */
export function joinLooseText(pieces: readonly Piece[]): Piece[] {
  const isLevel = (piece: Piece) => Math.abs(Math.sin(piece.angle)) < 0.02 && Math.cos(piece.angle) > 0;
  const lines = joinLines(attachDeviations(pieces.filter(isLevel)));
  const open = new Neighbourhood<Piece[]>(reachOf(lines) / 2);
  const paragraphs: Piece[][] = [];
  for (const line of lines) {
    const paragraph = open.near(line).find((one) => continues(one, line)) ?? [];
    if (paragraph.push(line) === 1) paragraphs.push(paragraph);
    open.add(line, paragraph);
  }
  const texts = paragraphs.map((parts) =>
    parts.length > 1 ? joined(parts, parts.map((part) => part.text).join("\n")) : (parts[0] as Piece),
  );
  return [...texts, ...pieces.filter((piece) => !isLevel(piece))];
}
