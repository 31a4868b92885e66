// Takes from a page's paths what layout needs: straight lines, and the small round shapes that may be signs.
import { type Matrix, moved } from "../../common/matrix.js";
import { type Bounds, boundsOf, distance, type Point, type Segment } from "../../common/spatial.js";

export interface Geometry {
  strokes: Segment[];
  rounds: Bounds[];
  /** Subpaths of any kind. */
  pathCount: number;
}

/** The codes in pdf.js's path data, by how many figures follow each. */
const [MOVE, LINE, CLOSE] = [0, 1, 4];
const FIGURES_AFTER = [2, 2, 6, 4, 0];

/** Millimetres. Shorter lines are pieces of curves, letters and arrowheads. */
const SHORTEST_LINE = 1.5;
/** Millimetres across: the diameter sign of a text from 1.5 to 10 mm high. */
const RING_SIZE = { least: 1, most: 10 };
/** A circle takes four curves, or many more lines. */
const RING_STEPS = { curves: 3, lines: 8 };

function addRing(points: readonly Point[], curves: number, geometry: Geometry): void {
  if (curves < RING_STEPS.curves && points.length <= RING_STEPS.lines) return;
  const bounds = boundsOf(points);
  const sides = [bounds.right - bounds.left, bounds.top - bounds.bottom];
  if (sides.every((side) => side > RING_SIZE.least && side < RING_SIZE.most)) geometry.rounds.push(bounds);
}

export function addPath(data: ArrayLike<number>, toSheet: Matrix, geometry: Geometry): void {
  let points: Point[] = [];
  let curves = 0;
  for (let at = 0; at < data.length; ) {
    const code = data[at] ?? CLOSE;
    at += 1 + (FIGURES_AFTER[code] ?? 0);
    const from = points.at(-1);
    const to = code === CLOSE ? points[0] : moved(toSheet, { x: data[at - 2] ?? 0, y: data[at - 1] ?? 0 });
    if (!to) continue;
    if (code === MOVE || !from) {
      addRing(points, curves, geometry);
      [points, curves] = [[], 0];
      geometry.pathCount++;
    } else if (code !== LINE && code !== CLOSE) curves++;
    else if (distance(from, to) >= SHORTEST_LINE) geometry.strokes.push({ from, to });
    points.push(to);
  }
  addRing(points, curves, geometry);
}
