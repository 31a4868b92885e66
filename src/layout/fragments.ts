// Puts together the callouts that CAD wrote as several texts. Lengths are in letter heights.
import { nearest } from "../common/numbers.js";
import { Neighbourhood, turned } from "../common/spatial.js";
import { DEVIATION, SIGNED } from "./notation.js";
import { isLevel, joined, type Piece, rightOf } from "./piece.js";
import { piecesToRows, reachOf, rowToText } from "./rows.js";

/** A stack's levels are each less than this from their size, and the next line is further. */
const WITHIN_LINE = 0.85;
/** From a size's end, which is only estimated, to its deviation. */
const DEVIATION_GAP = 2.5;
/** Of a long text only the end is searched. */
const TAIL = 9;

/** Fragments that are known to be one text: a SOLIDWORKS note, or a dimension's block. */
export function joinFragments(pieces: readonly Piece[]): Piece | undefined {
  const [first] = pieces;
  if (!first || pieces.length === 1) return first;
  const upright = pieces.map((piece) => ({ ...piece, ...turned(piece, -first.angle), parts: [piece] }));
  const rows = piecesToRows(upright, WITHIN_LINE, { isChained: true });
  const parts = rows.flatMap((row) => row.flatMap((piece) => piece.parts ?? []));
  return joined(parts, rows.map(rowToText).join("\n"));
}

function sizeBefore(deviation: Piece, sizes: Neighbourhood<Piece>): Piece | undefined {
  const gapTo = (size: Piece) => Math.abs(deviation.x - rightOf(size));
  const isBefore = (size: Piece) =>
    deviation.x > size.x && gapTo(size) < DEVIATION_GAP * size.height && Math.abs(deviation.y - size.y) < size.height;
  const size = nearest(sizes.near(deviation).filter(isBefore), gapTo);
  // A zero at full height is a figure of its own.
  return size && (deviation.height < size.height || SIGNED.test(deviation.text)) ? size : undefined;
}

/** Deviations typed as small texts of their own go back to the size on their left. */
export function attachTypedDeviations(pieces: readonly Piece[]): Piece[] {
  const level = pieces.filter(isLevel);
  const deviations = level.filter((piece) => DEVIATION.test(piece.text));
  if (deviations.length === 0) return [...pieces];
  const sizes = new Neighbourhood<Piece>(reachOf(level));
  for (const piece of level) {
    if (/[\d(]\s*$/.test(piece.text.slice(-TAIL)) && !DEVIATION.test(piece.text))
      sizes.add({ x: rightOf(piece), y: piece.y }, piece);
  }
  const attached = new Map<Piece, Piece[]>();
  for (const deviation of deviations) {
    const size = sizeBefore(deviation, sizes);
    const earlier = (size && attached.get(size)) ?? [];
    if (size && earlier.length < 2) attached.set(size, [...earlier, deviation]);
  }
  const used = new Set([...attached.values()].flat());
  return pieces.flatMap((piece) => {
    const own = attached.get(piece)?.sort((a, b) => a.x - b.x);
    return used.has(piece) ? [] : [own ? joined([piece, ...own], `${piece.text.trim()} ${rowToText(own)}`) : piece];
  });
}
