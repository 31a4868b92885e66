// Groups a page's shapes under the clipping paths that cut them.
import {
  type Area,
  boundsOfContours,
  boundsOfShape,
  type Clipped,
  encloses,
  type Fill,
  overlap,
  rectangle,
  type Shape,
  widened,
} from "../../../common/picture.js";
import { type Bounds, distance } from "../../../common/spatial.js";
import { extendRun } from "./text.js";

/** A clipping path within those that were in force before it. */
export interface Clip {
  area: Area;
  bounds: Bounds;
  isRectangle: boolean;
  outer: Clip | undefined;
  depth: number;
}

/** Each is a nested element, and browsers refuse to nest without end. */
const DEEPEST = 16;
/** Millimetres that a shape may stick out of a rectangle without being cut. */
const SLACK = 0.2;

function isRectangle({ contours: [only, ...others] }: Area, bounds: Bounds): boolean {
  if (!only || others.length > 0 || only.vertices.length > 5) return false;
  const corners = rectangle(bounds).vertices;
  return corners.every((corner) => only.vertices.some((vertex) => distance(vertex, corner) < SLACK / 10));
}

export function clipWithin(outer: Clip | undefined, area: Area): Clip {
  if (outer && outer.depth >= DEEPEST) return outer;
  const bounds = boundsOfContours(area.contours);
  return { area, bounds, isRectangle: isRectangle(area, bounds), outer, depth: (outer?.depth ?? 0) + 1 };
}

/** Printer drivers fill a shape by clipping to it and painting the rectangle around it. */
const floods = (fill: Fill, bounds: Bounds, clip: Clip): boolean =>
  encloses(widened(bounds, SLACK / 10), clip.bounds) && isRectangle(fill, bounds);

export class ClippedShapes {
  readonly shapes: Shape[] = [];

  /** Most clips are a page's or a view's rectangle and cut nothing. Leaving those out lets paths merge. */
  add(shape: Shape, innermost: Clip | undefined): void {
    const bounds = innermost && boundsOfShape(shape);
    if (shape.kind === "fill" && innermost && bounds && floods(shape, bounds, innermost)) {
      const { contours, isEvenOdd } = innermost.area;
      this.add({ ...shape, contours, isEvenOdd }, innermost.outer);
      return;
    }
    const cutting: Clip[] = [];
    for (let clip = innermost; clip && bounds; clip = clip.outer) {
      if (!overlap(clip.bounds, bounds)) return;
      if (!clip.isRectangle || !encloses(widened(clip.bounds, SLACK), bounds)) cutting.unshift(clip);
    }
    let target = this.shapes;
    for (const { area } of cutting) {
      const last = target.at(-1);
      const group: Clipped =
        last?.kind === "clipped" && last.clip === area ? last : { kind: "clipped", clip: area, shapes: [] };
      if (group !== last) target.push(group);
      target = group.shapes;
    }
    const last = target.at(-1);
    if (shape.kind !== "glyphs" || last?.kind !== "glyphs" || !extendRun(last, shape)) target.push(shape);
  }
}
