// Takes from a page's paths what layout needs: straight lines, and the small rings and arcs that may be signs.
import { type Matrix, moved } from "../../common/matrix.js";
import { type Bounds, boundsOf, distance, type Point, type Segment } from "../../common/spatial.js";
import type { Bow } from "../../layout/print/drawn-signs.js";

export interface Geometry {
  strokes: Segment[];
  rounds: Bounds[];
  bows: Bow[];
  /** Subpaths of any kind. */
  pathCount: number;
}

/** The codes in pdf.js's path data, and how many figures follow each. */
const [MOVE, LINE, CLOSE] = [0, 1, 4];
const FIGURES_AFTER = [2, 2, 6, 4, 0];

/** Millimetres. Shorter lines are pieces of curves and letters. */
const SHORTEST_LINE = 1.5;
/** Millimetres across: the diameter sign of a text from 1.5 to 10 mm high. */
const RING_SIZE = { least: 1, most: 10 };
/** A circle takes four curves, or many more lines. */
const RING_STEPS = { curves: 3, lines: 8 };
/** Millimetres between the ends of a bracket, around one line of text or two. */
const BOW_SIZE = { least: 2, most: 20 };
/** A bracket is drawn as a run of short lines. */
const LEAST_BOW_POINTS = 5;
/** Four corners, and the first again. */
const BOX_POINTS = 5;

interface Subpath {
  points: Point[];
  sides: Segment[];
  curves: number;
}

/** KOMPAS blanks out a box behind each dimension's text. A line that is drawn as a filled band has two short sides. */
function isBox({ points, sides }: Subpath): boolean {
  const [a, b, c, d] = points;
  if (!a || !b || !c || !d || points.length > BOX_POINTS || sides.length < 3) return false;
  return Math.abs(a.x + c.x - b.x - d.x) + Math.abs(a.y + c.y - b.y - d.y) < SHORTEST_LINE;
}

function bowOf({ points }: Subpath): Bow | undefined {
  const [from, middle, to] = [points[0], points[points.length >> 1], points.at(-1)];
  if (points.length < LEAST_BOW_POINTS || !from || !middle || !to) return undefined;
  const size = distance(from, to);
  return size > BOW_SIZE.least && size < BOW_SIZE.most ? { from, middle, to } : undefined;
}

function addSubpath(subpath: Subpath, isStroked: boolean, geometry: Geometry): void {
  const { points, sides, curves } = subpath;
  geometry.pathCount++;
  if (isStroked || !isBox(subpath)) for (const side of sides) geometry.strokes.push(side);
  const bow = isStroked && bowOf(subpath);
  if (bow) geometry.bows.push(bow);
  if (curves < RING_STEPS.curves && points.length <= RING_STEPS.lines) return;
  const bounds = boundsOf(points);
  const sizes = [bounds.right - bounds.left, bounds.top - bounds.bottom];
  if (sizes.every((size) => size > RING_SIZE.least && size < RING_SIZE.most)) geometry.rounds.push(bounds);
}

export function addPath(data: ArrayLike<number>, toSheet: Matrix, isStroked: boolean, geometry: Geometry): void {
  let open: Subpath | undefined;
  for (let at = 0; at < data.length; ) {
    const code = data[at] ?? CLOSE;
    at += 1 + (FIGURES_AFTER[code] ?? 0);
    const from = open?.points.at(-1);
    const to = code === CLOSE ? open?.points[0] : moved(toSheet, { x: data[at - 2] ?? 0, y: data[at - 1] ?? 0 });
    if (!to) continue;
    if (code === MOVE || !open || !from) {
      if (open) addSubpath(open, isStroked, geometry);
      open = { points: [], sides: [], curves: 0 };
    } else if (from.x === to.x && from.y === to.y) continue;
    else if (code !== LINE && code !== CLOSE) open.curves++;
    else if (Math.abs(from.x - to.x) + Math.abs(from.y - to.y) >= SHORTEST_LINE) open.sides.push({ from, to });
    open.points.push(to);
  }
  if (open) addSubpath(open, isStroked, geometry);
}
