import { addTo } from "./collections.js";

export interface Point {
  x: number;
  y: number;
}

// Bounds the work on a sheet where thousands of texts lie on one spot.
const MOST_PER_CELL = 48;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** A rough width of the longest line, for want of the font. */
export const textWidth = (text: string, height: number): number =>
  text.split("\n").reduce((most, line) => Math.max(most, line.length), 0) * height * 0.72;

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Finds the things near a point without comparing every pair. */
export class Neighbourhood<T> {
  private readonly cells = new Map<string, T[]>();

  constructor(private readonly reach: number) {}

  add(point: Point, item: T): void {
    addTo(this.cells, `${Math.floor(point.x / this.reach)} ${Math.floor(point.y / this.reach)}`, item);
  }

  /** Everything within `reach` of the point, and some things further off. */
  near(point: Point): T[] {
    const [column, row] = [Math.floor(point.x / this.reach), Math.floor(point.y / this.reach)];
    const found: T[] = [];
    for (const across of [-1, 0, 1]) {
      for (const up of [-1, 0, 1])
        found.push(...(this.cells.get(`${column + across} ${row + up}`)?.slice(-MOST_PER_CELL) ?? []));
    }
    return found;
  }
}
