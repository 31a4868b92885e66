// Arrowheads, and what they show: which figures are dimensions, and where leaders point.
import { distance, Neighbourhood, type Point, type Segment } from "../../common/spatial.js";
import type { Leader } from "../leaders.js";
import { centreOf, type Piece, widthOf } from "../piece.js";

/** Millimetres. */
const LONGEST_BARB = 12;
const SHORTEST_SHELF = 2.5;
const MOST_SIDES = 4;
/** These bound the work on a sheet of knurls, threads or dense hatching. */
const MOST_ARROWHEADS = 3000;
const MOST_IN_LINE = 60;
/** Of its length. GOST's arrowhead opens by 20°, and ISO's by 30°. */
const HALF_WIDTH = { least: 0.05, most: 0.45 };
/** In letter heights from a text's middle: its dimension line passes through it, or just under it. */
const DIMENSION_LINE = { above: 0.6, below: 1.9 };
/** In letter heights: a figure that does not fit between its arrowheads stands no further from them. */
const FARTHEST_OUTSIDE = 8;
/** The sine of the angle within which two directions are one. */
const PARALLEL = 0.03;
/** Millimetres by which two lines may miss each other and still meet. */
const MEETING = 0.4;

/** Both barbs start at the tip. */
function barbsToArrowhead(tip: Point, left: Point, right: Point): Segment | undefined {
  const base = { x: (left.x + right.x) / 2, y: (left.y + right.y) / 2 };
  const [length, halfWidth] = [distance(base, tip), distance(base, left)];
  const isEven = Math.abs(distance(left, tip) - distance(right, tip)) < halfWidth / 2;
  const isSlender = halfWidth > HALF_WIDTH.least * length && halfWidth < HALF_WIDTH.most * length;
  return isEven && isSlender ? { from: base, to: tip } : undefined;
}

const isAt = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < MEETING / 4;

function arrowheadOf(a: Segment, b: Segment): Segment | undefined {
  if (isAt(a.to, b.from)) return barbsToArrowhead(a.to, a.from, b.to);
  if (isAt(a.from, b.to)) return barbsToArrowhead(a.from, a.to, b.from);
  if (isAt(a.from, b.from)) return barbsToArrowhead(a.from, a.to, b.to);
  return isAt(a.to, b.to) ? barbsToArrowhead(a.to, a.from, b.from) : undefined;
}

/** Each from its base to its tip, whether it is open, closed or notched. Its sides are drawn one after another. */
export function strokesToArrowheads(strokes: readonly Segment[]): Segment[] {
  const short = strokes.filter(({ from, to }) => Math.abs(from.x - to.x) + Math.abs(from.y - to.y) < LONGEST_BARB);
  const arrowheads: Segment[] = [];
  for (let index = 0; index < short.length && arrowheads.length < MOST_ARROWHEADS; index++) {
    for (let other = index + 1; other < Math.min(short.length, index + MOST_SIDES); other++) {
      const arrowhead = arrowheadOf(short[index] as Segment, short[other] as Segment);
      if (arrowhead) arrowheads.push(arrowhead);
    }
  }
  return arrowheads;
}

interface Tip {
  /** Along the line from the text's middle, in letter heights. */
  at: number;
  offset: number;
  points: number;
}

/** The arrowheads that lie along the text's direction, or square to it. */
function tipsAlong(piece: Piece, angle: number, arrowheads: readonly Segment[]): Tip[] {
  const [centre, cos, sin] = [centreOf(piece), Math.cos(angle), Math.sin(angle)];
  const along = (from: Point, to: Point) => ((to.x - from.x) * cos + (to.y - from.y) * sin) / piece.height;
  const across = (from: Point, to: Point) => ((to.y - from.y) * cos - (to.x - from.x) * sin) / piece.height;
  return arrowheads
    .filter(({ from, to }) => Math.abs(across(from, to)) <= PARALLEL * Math.abs(along(from, to)))
    .map(({ from, to }) => ({ at: along(centre, to), offset: across(centre, to), points: Math.sign(along(from, to)) }));
}

function haveOnePair(all: readonly Tip[], outside: number): boolean {
  const tips = all.slice(0, MOST_IN_LINE);
  const face = (a: Tip, b: Tip) => a.points !== b.points && Math.abs(a.offset - b.offset) < PARALLEL * FARTHEST_OUTSIDE;
  return tips.some((a) => tips.some((b) => face(a, b) && (a.at * b.at < 0 || Math.abs(a.at) < outside)));
}

/** A balloon's figure stands on a shelf too, but only a dimension's line has two arrowheads. */
export function isOnDimensionLine(piece: Piece, arrowheads: readonly Segment[]): boolean {
  const half = widthOf(piece) / piece.height / 2;
  const along = tipsAlong(piece, piece.angle, arrowheads).filter(
    ({ offset }) => offset < DIMENSION_LINE.above && offset > -DIMENSION_LINE.below,
  );
  if (haveOnePair(along, half + FARTHEST_OUTSIDE)) return true;
  // To ASME, every figure is level, and an upright line is broken for it.
  const across = tipsAlong(piece, piece.angle + Math.PI / 2, arrowheads).filter(
    ({ offset }) => Math.abs(offset) < half,
  );
  return haveOnePair(across, 0);
}

const slopeOf = ({ from, to }: Segment): number => Math.atan2(to.y - from.y, to.x - from.x);
const isLevelLine = (line: Segment): boolean => Math.abs(Math.sin(slopeOf(line))) < PARALLEL;

/** A leader is a slanted line from an arrowhead to a shelf. Its text stands at either end of the shelf. */
export function findLeaders(strokes: readonly Segment[], arrowheads: readonly Segment[]): Leader[] {
  const slanted = arrowheads.filter((arrowhead) => !isLevelLine(arrowhead));
  if (slanted.length === 0) return [];
  const ends = new Neighbourhood<Segment>(MEETING);
  for (const { from, to } of strokes) {
    if (Math.abs(from.x - to.x) + Math.abs(from.y - to.y) < SHORTEST_SHELF) continue;
    ends.add(from, { from, to });
    ends.add(to, { from: to, to: from });
  }
  const leaving = (point: Point) => ends.near(point).filter(({ from }) => distance(from, point) < MEETING);
  return slanted.flatMap((arrowhead) => {
    const backward = slopeOf(arrowhead) + Math.PI;
    const line = [arrowhead.to, arrowhead.from]
      .flatMap(leaving)
      .find((one) => Math.cos(slopeOf(one) - backward) > Math.cos(PARALLEL));
    const shelf = line && leaving(line.to).find(isLevelLine);
    const isDimensionLine =
      line && slanted.some((other) => other !== arrowhead && distance(other.to, line.to) < MEETING);
    return shelf && !isDimensionLine
      ? [shelf.from, shelf.to].map((tail) => ({ tip: arrowhead.to, tail, handle: "" }))
      : [];
  });
}
