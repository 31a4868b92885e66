// Some programs write a note or a dimension as a block of fragments: a sign, a figure, each deviation.
import { figureOf } from "../../callouts/cursor.js";
import { type Bounds, turned } from "../../common/spatial.js";
import { joinFragments } from "../../layout/fragments.js";
import { LINE_PITCH, linesOf, type Piece, widthOf } from "../../layout/piece.js";
import { PROXY_BLOCK } from "./file.js";

/** SOLIDWORKS says in the name what a block is. */
const NAMED_CALLOUT = /^SW_(?:NOTE|HOLECALLOUT|SFSYMBOL)/i;
/** Inventor does not: its dimensions, frames, title blocks and parts lists are all numbered alike. */
const INVENTOR_BLOCK = /^\*I\d+$/i;
/** A hole's callout with two stacks has about fifteen. */
const MOST_FRAGMENTS = 40;
/** In letter heights. A callout's fragments and lines lie closer, and the cells of a table further apart. */
const GAP = { along: 1.2, across: 1.2 };
const SIGN = /^\s*[+\-−–]\s*$/;
const LIMIT = /^\d*[.,]\d+$/;
/** Two limits differ by less than this share. */
const WIDEST_LIMITS = 0.1;
const SIZE = /^[(\s]*(?:\d+\s?[x×X]\s?)?(?:[ØM□]|S?R)?\s?\d*[.,]?\d/;
/** A balloon, a scale, a date, a sheet's number or a numbered note. */
const OTHER_FIGURE = /^\d{1,2}$|^\d+ ?[:/] ?\d+$|^\d+[./-]\d+[./-]\d+$|^\d+[.)]\s/;

/** What a fragment covers, seen along the callout's line. */
function boxOf(piece: Piece, angle: number): Bounds {
  const { x, y } = turned(piece, -angle);
  const top = y + piece.height / 2;
  const bottom = top - piece.height * (1 + (linesOf(piece.text) - 1) * LINE_PITCH);
  return { left: x, right: x + widthOf(piece), bottom, top };
}

/** Whether each fragment can be reached from the first through those that it nearly touches. */
function isOneCluster(pieces: readonly Piece[]): boolean {
  const [first] = pieces;
  if (!first || pieces.length > MOST_FRAGMENTS) return false;
  const [along, across] = [GAP.along * first.height, GAP.across * first.height];
  const touch = (a: Bounds, b: Bounds) =>
    Math.max(a.left - b.right, b.left - a.right) < along && Math.max(a.bottom - b.top, b.bottom - a.top) < across;
  const boxes = pieces.map((piece) => boxOf(piece, first.angle));
  const reached = new Set(boxes.slice(0, 1));
  for (const box of reached) for (const other of boxes) if (touch(box, other)) reached.add(other);
  return reached.size === boxes.length;
}

/** A deviation's sign is a fragment of its own, and would be sorted beside the other deviation's sign. */
function withSignsAttached(pieces: readonly Piece[]): Piece[] {
  const rest = new Set(pieces);
  for (const sign of pieces.filter(({ text }) => SIGN.test(text))) {
    const figure = [...rest].find((piece) => {
      const { x, y } = turned({ x: piece.x - sign.x, y: piece.y - sign.y }, -sign.angle);
      return /^\s*[\d.,]/.test(piece.text) && x > 0 && x < 2 * sign.height && Math.abs(y) < sign.height / 3;
    });
    if (!figure) continue;
    rest.delete(sign);
    rest.delete(figure);
    rest.add({ ...figure, text: sign.text.trim() + figure.text.trim() });
  }
  return [...rest];
}

/** Two figures, one right above the other, that differ as little as a size's limits do. */
function areLimits(upper: Piece, lower: Piece): boolean {
  const [top, bottom] = [upper.text.trim(), lower.text.trim()];
  if (!LIMIT.test(top) || !LIMIT.test(bottom)) return false;
  const { x, y } = turned({ x: upper.x - lower.x, y: upper.y - lower.y }, -upper.angle);
  const spread = figureOf(top) / figureOf(bottom) - 1;
  return Math.abs(x) < upper.height && y > 0 && y < 2 * upper.height && spread > 0 && spread < WIDEST_LIMITS;
}

function withLimitsJoined(pieces: readonly Piece[]): Piece[] {
  for (const upper of pieces) {
    const lower = pieces.find((piece) => areLimits(upper, piece));
    if (!lower) continue;
    const middle = { x: (upper.x + lower.x) / 2, y: (upper.y + lower.y) / 2 };
    const limits = { ...upper, ...middle, text: `${lower.text.trim()}…${upper.text.trim()}` };
    return [...pieces.filter((piece) => piece !== upper && piece !== lower), limits];
  }
  return [...pieces];
}

/** The text of fragments that are known to be one callout. */
export const joinCallout = (pieces: readonly Piece[]): Piece | undefined =>
  joinFragments(pieces.length > MOST_FRAGMENTS ? pieces : withLimitsJoined(withSignsAttached(pieces)));

function unnamedCallout(pieces: readonly Piece[]): Piece | undefined {
  const callout = isOneCluster(pieces) ? joinCallout(pieces) : undefined;
  if (!callout) return undefined;
  const text = callout.text.trim();
  if (SIZE.test(text) && !OTHER_FIGURE.test(text)) return { ...callout, kind: "dimension" };
  return pieces.length > 1 ? callout : undefined;
}

export const mayBeCallout = (blockName: string): boolean =>
  NAMED_CALLOUT.test(blockName) || INVENTOR_BLOCK.test(blockName) || blockName.startsWith(PROXY_BLOCK);

/** The one text that a block's fragments make, or undefined where they are texts of their own. */
export function calloutOf(blockName: string, pieces: readonly Piece[]): Piece | undefined {
  return NAMED_CALLOUT.test(blockName) ? joinCallout(pieces) : unnamedCallout(pieces);
}
