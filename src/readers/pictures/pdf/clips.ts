// Groups a page's shapes under the clipping paths that cut them.
import {
  type Area,
  boundsOfContours,
  boundsOfShape,
  type Clipped,
  encloses,
  overlap,
  type Shape,
  widened,
} from "../../../common/picture.js";
import type { Bounds, Point } from "../../../common/spatial.js";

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

export function clipWithin(outer: Clip | undefined, area: Area): Clip {
  if (outer && outer.depth >= DEEPEST) return outer;
  const bounds = boundsOfContours(area.contours);
  const isCorner = ({ x, y }: Point) =>
    Math.min(x - bounds.left, bounds.right - x) + Math.min(y - bounds.bottom, bounds.top - y) < SLACK / 10;
  const [only, ...others] = area.contours;
  const corners = new Set(only?.vertices.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`));
  const isRectangle = others.length === 0 && corners.size === 4 && (only?.vertices.every(isCorner) ?? false);
  return { area, bounds, isRectangle, outer, depth: (outer?.depth ?? 0) + 1 };
}

export class ClippedShapes {
  readonly shapes: Shape[] = [];

  /** Most clips are a page's or a view's rectangle and cut nothing. Leaving those out lets paths merge. */
  add(shape: Shape, innermost: Clip | undefined): void {
    const bounds = innermost && boundsOfShape(shape);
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
    target.push(shape);
  }
}
