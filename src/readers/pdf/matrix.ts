import type { Point } from "../../common/spatial.js";
import type { Matrix } from "./open.js";

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const matrixOf = (values: ArrayLike<number>): Matrix => [
  values[0] ?? 1,
  values[1] ?? 0,
  values[2] ?? 0,
  values[3] ?? 1,
  values[4] ?? 0,
  values[5] ?? 0,
];

export const applied = (m: Matrix, x: number, y: number): Point => ({
  x: m[0] * x + m[2] * y + m[4],
  y: m[1] * x + m[3] * y + m[5],
});

/** The transform that does `inner` first. */
export function composed(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const [p, q, r, s] = outer;
  const { x, y } = applied(outer, e, f);
  return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, x, y];
}

export const shifted = (matrix: Matrix, x: number, y: number): Matrix => composed(matrix, [1, 0, 0, 1, x, y]);
