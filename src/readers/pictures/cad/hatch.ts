// Fills a HATCH: solid, or with its pattern's lines cut to the boundary.

import { addTo } from "../../../common/collections.js";
import { composed, type Matrix, moved, placing } from "../../../common/matrix.js";
import type { Allowance, Contour, Fill, Shape } from "../../../common/picture.js";
import { type Point, turned } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import { ORIGIN } from "../../dxf/transform.js";
import { type Brush, fromOwnPlane, hasFlag, numbersOf, partBetween, partsOf, solidPen } from "./brush.js";
import { flattened, radians } from "./curves.js";
import { hatchLoops } from "./hatch-boundary.js";

/** More lines or dashes than these in one family read as a tint, and are drawn as one. */
const MOST_LINES = 1500;
const MOST_DASHES = 8000;
const TINT_OPACITY = 0.4;

/** Parallel lines, in a frame where they run along x and the first passes through the origin. */
interface Family {
  toHatch: Matrix;
  fromHatch: Matrix;
  /** From each line's pattern to the next one's. */
  step: Point;
  /** Negative lengths are gaps, and zeros are dots. */
  dashes: number[];
}

type Span = [from: number, to: number];

function familyOf(line: Entity): Family {
  const angle = radians(line.number(53) ?? 0);
  const base = { x: line.number(43) ?? 0, y: line.number(44) ?? 0 };
  return {
    toHatch: placing(base, angle),
    fromHatch: composed(placing(ORIGIN, -angle), placing({ x: -base.x, y: -base.y })),
    step: turned({ x: line.number(45) ?? 0, y: line.number(46) ?? 0 }, -angle),
    dashes: numbersOf(line, 49),
  };
}

/** Where each line, by its number, crosses the loops. Undefined where the lines are too many. */
function crossingsOf(
  loops: readonly Point[][],
  family: Family,
  allowance: Allowance,
): Map<number, number[]> | undefined {
  const crossings = new Map<number, number[]>();
  for (const loop of loops) {
    const corners = loop.map((point) => moved(family.fromHatch, point));
    for (const [index, from] of corners.entries()) {
      const to = corners[(index + 1) % corners.length] ?? from;
      const [start, end] = [from.y / family.step.y, to.y / family.step.y];
      const first = Math.ceil(Math.min(start, end));
      const count = Math.ceil(Math.max(start, end)) - first;
      if (!(count <= MOST_LINES) || crossings.size > MOST_LINES || !allowance.take(count / 2 + 0.1)) return undefined;
      for (let step = 0; step < count; step++)
        addTo(crossings, first + step, from.x + ((to.x - from.x) * (first + step - start)) / (end - start));
    }
  }
  return crossings;
}

function insideSpans(crossings: readonly number[]): Span[] {
  const sorted = crossings.toSorted((a, b) => a - b);
  return sorted.flatMap((to, index): Span[] => (index % 2 === 1 ? [[sorted[index - 1] ?? to, to]] : []));
}

const periodOf = (dashes: readonly number[]): number => dashes.reduce((sum, dash) => sum + Math.abs(dash), 0);

function dashedSpans([from, to]: Span, dashes: readonly number[], phase: number): Span[] {
  const period = periodOf(dashes);
  if (period === 0) return [[from, to]];
  const spans: Span[] = [];
  let at = phase + Math.floor((from - phase) / period) * period;
  for (let repeat = 0; repeat <= (to - from) / period + 1; repeat++) {
    for (const dash of dashes) {
      if (dash >= 0 && at + dash >= from && at <= to) spans.push([Math.max(at, from), Math.min(at + dash, to)]);
      at += Math.abs(dash);
    }
  }
  return spans;
}

function familyLines(loops: readonly Point[][], family: Family, allowance: Allowance): Contour[] | undefined {
  const crossings = crossingsOf(loops, family, allowance);
  if (!crossings) return undefined;
  const { dashes, step, toHatch } = family;
  const spans = [...crossings]
    .sort(([a], [b]) => a - b)
    .flatMap(([line, places]) => insideSpans(places).map((span) => ({ line, span })));
  const periods = spans.reduce((sum, { span }) => sum + (span[1] - span[0]) / (periodOf(dashes) || Infinity) + 1, 0);
  if (periods * dashes.length > 2 * MOST_DASHES || !allowance.take((periods * dashes.length) / 2)) return undefined;
  return spans.flatMap(({ line, span }) =>
    dashedSpans(span, dashes, line * step.x).map((ends) => ({
      vertices: ends.map((x) => moved(toHatch, { x, y: line * step.y })),
    })),
  );
}

export function hatchShapes(entity: Entity, { pen, allowance }: Brush): Shape[] {
  const contours = hatchLoops(entity);
  const fill: Fill = { kind: "fill", colour: pen.colour, contours, isEvenOdd: true };
  if (hasFlag(entity, 70, 1)) return fromOwnPlane(entity, [fill]);
  const loops = contours.map(flattened);
  const families: Contour[][] = [];
  for (const line of partsOf(partBetween(entity, 78, 98), 53)) {
    const lines = familyLines(loops, familyOf(line), allowance);
    if (!lines) return fromOwnPlane(entity, [{ ...fill, opacity: TINT_OPACITY }]);
    families.push(lines);
  }
  return fromOwnPlane(entity, [{ kind: "stroke", pen: solidPen(pen), contours: families.flat() }]);
}
