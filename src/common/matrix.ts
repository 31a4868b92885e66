import type { Point } from "./spatial.js";

/** x' = a·x + c·y + e, y' = b·x + d·y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const moved = ([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

/** The matrix that applies `inner` first. */
export function composed(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  const origin = moved(outer, { x, y });
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, origin.x, origin.y];
}

/** Scales, then turns anticlockwise, then moves the origin to a point. */
export function placing({ x, y }: Point, angle = 0, wide = 1, tall = wide): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [wide * cos, wide * sin, -tall * sin, tall * cos, x, y];
}

/** By how much lengths grow, on average over the directions. */
export const scaleOf = ([a, b, c, d]: Matrix): number => Math.sqrt(Math.abs(a * d - b * c));

export function matrixFrom(values: ArrayLike<number> | null | undefined): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from(values ?? []);
  return [a, b, c, d, e, f];
}

/** The matrix that undoes this one. */
export function inverted([a, b, c, d, e, f]: Matrix): Matrix {
  const size = a * d - b * c;
  return composed([d / size, -b / size, -c / size, a / size, 0, 0], [1, 0, 0, 1, -e, -f]);
}
