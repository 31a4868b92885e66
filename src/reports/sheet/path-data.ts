// Contours as SVG path data: whole numbers, each relative to the last.

import { type Matrix, moved } from "../../common/matrix.js";
import type { Contour, Vertex } from "../../common/picture.js";
import type { Point } from "../../common/spatial.js";

/** Browsers keep coordinates as 32-bit floats, and drop a path that overflows them. */
const FARTHEST = 1e8;

const whole = (value: number): number => Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, value))) || 0;

export class PathData {
  private readonly parts: string[] = [];
  private at: Point = { x: 0, y: 0 };
  private command = "";

  constructor(private readonly matrix: Matrix) {}

  get steps(): number {
    return this.parts.length;
  }

  private onGrid(point: Point): Point {
    const { x, y } = moved(this.matrix, point);
    return { x: whole(x), y: whole(y) };
  }

  private write(command: string, numbers: readonly number[]): void {
    const isImplied = command === this.command && command !== "m";
    this.parts.push(`${isImplied ? " " : command}${numbers.join(" ")}`.replaceAll(" -", "-"));
    this.command = command;
  }

  private drawTo(vertex: Vertex, isOnlyStep: boolean): void {
    const to = this.onGrid(vertex);
    const offset = ({ x, y }: Point) => [x - this.at.x, y - this.at.y];
    const [dx = 0, dy = 0] = offset(to);
    if (vertex.controls) this.write("c", [...vertex.controls.flatMap((one) => offset(this.onGrid(one))), dx, dy]);
    else if (dx !== 0 && dy !== 0) this.write("l", [dx, dy]);
    else if (dy !== 0) this.write("v", [dy]);
    else if (dx !== 0 || isOnlyStep) this.write("h", [dx]);
    this.at = to;
  }

  /** With `mayJoin`, an open contour that starts where the last one ended goes on without a move. */
  add({ vertices, isClosed }: Contour, mayJoin = false): void {
    const [first, ...rest] = vertices;
    if (!first || rest.length === 0) return;
    const start = this.onGrid(first);
    const [dx, dy] = [start.x - this.at.x, start.y - this.at.y];
    const goesOn = mayJoin && !isClosed && this.parts.length > 0 && dx === 0 && dy === 0;
    if (!goesOn) this.write("m", [dx, dy]);
    this.at = start;
    for (const vertex of rest) this.drawTo(vertex, rest.length === 1 && !goesOn);
    if (!isClosed) return;
    this.write("z", []);
    this.at = start;
  }

  toString(): string {
    return this.parts.join("");
  }
}

export function pathData(contours: readonly Contour[], matrix: Matrix): string {
  const data = new PathData(matrix);
  for (const contour of contours) data.add(contour);
  return data.toString();
}
