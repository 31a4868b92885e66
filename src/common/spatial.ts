import { addTo } from "./collections.js";

export interface Point {
  x: number;
  y: number;
}

/** A straight line between two points. */
export interface Segment {
  from: Point;
  to: Point;
}

/** An upright rectangle. */
export interface Bounds {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** A rectangle by its centre, turned anticlockwise by `angle` radians. */
export interface Frame extends Point {
  width: number;
  height: number;
  angle: number;
}

export function boundsOf(points: Iterable<Point>): Bounds {
  const bounds = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const { x, y } of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.min(bounds.bottom, y);
    bounds.top = Math.max(bounds.top, y);
  }
  return bounds;
}

/** Turns a point anticlockwise about the origin. */
export const turned = ({ x, y }: Point, angle: number): Point => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
});

/** The smallest frame at that angle that holds the points. */
export function frameAround(points: readonly Point[], angle: number): Frame {
  const { left, bottom, right, top } = boundsOf(points.map((point) => turned(point, -angle)));
  const centre = turned({ x: (left + right) / 2, y: (bottom + top) / 2 }, angle);
  return { ...centre, width: right - left, height: top - bottom, angle };
}

// Bounds the work on a sheet where thousands of texts lie on one spot.
const MOST_PER_CELL = 48;

/** The direction from one point to another, in radians. */
export const heading = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** A rough width of the longest line, for want of the font. */
export const textWidth = (text: string, height: number): number =>
  text.split("\n").reduce((most, line) => Math.max(most, line.length), 0) * height * 0.72;

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Finds the things near a point without comparing every pair. */
export class Neighbourhood<T> {
  private readonly columns = new Map<number, Map<number, T[]>>();

  constructor(private readonly reach: number) {}

  add({ x, y }: Point, item: T): void {
    const column = Math.floor(x / this.reach);
    const cells = this.columns.get(column) ?? new Map<number, T[]>();
    this.columns.set(column, cells);
    addTo(cells, Math.floor(y / this.reach), item);
  }

  /** Everything within `reach` of the point, and some things further off. */
  near({ x, y }: Point): T[] {
    const [column, row] = [Math.floor(x / this.reach), Math.floor(y / this.reach)];
    const found: T[] = [];
    for (let across = -1; across <= 1; across++) {
      const cells = this.columns.get(column + across);
      for (let up = -1; cells && up <= 1; up++) {
        const items = cells.get(row + up);
        if (items) found.push(...items.slice(-MOST_PER_CELL));
      }
    }
    return found;
  }
}
