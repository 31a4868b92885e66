// What a DIMENSION measures.
import { distance, heading, turned } from "../../common/spatial.js";
import type { DimensionStyle } from "./dimension-style.js";
import type { Entity } from "./entity.js";

/** By the low three bits of group 70. */
const KINDS = ["linear", "aligned", "two-line angle", "diameter", "radius", "three-point angle", "ordinate"] as const;
type Kind = (typeof KINDS)[number] | "arc";

const FULL_TURN = 2 * Math.PI;
const ORDINATE_ALONG_X = 64;
/** How far a stored measurement may lie from the geometry's, as a share of it, and still be the same. */
const STORED_NOISE = 1e-3;

export function kindOf(dimension: Entity): Kind {
  if (dimension.type === "ARC_DIMENSION") return "arc";
  if (dimension.type === "LARGE_RADIAL_DIMENSION") return "radius";
  return KINDS[(dimension.number(70) ?? 0) & 7] ?? "linear";
}

export const isAngular = (dimension: Entity): boolean => kindOf(dimension).endsWith("angle");

const within = (angle: number, period: number): number => ((angle % period) + period) % period;

/** Two directions part the period into two angles. The dimension's arc is drawn in the one that is meant. */
function angleHolding(arc: number, first: number, second: number, period: number): number {
  const sweep = within(second - first, period);
  return within(arc - first, period) <= sweep ? sweep : period - sweep;
}

function threePointAngle(dimension: Entity): number | undefined {
  const [onArc, first, second, vertex] = [10, 13, 14, 15].map((code) => dimension.point(code));
  if (!first || !second || !vertex) return undefined;
  const [from, to] = [heading(vertex, first), heading(vertex, second)];
  return onArc ? angleHolding(heading(vertex, onArc), from, to, FULL_TURN) : Math.acos(Math.cos(from - to));
}

function twoLineAngle(dimension: Entity): number | undefined {
  const [otherEnd, start, end, otherStart, onArc] = [10, 13, 14, 15, 16].map((code) => dimension.point(code));
  if (!start || !end || !otherStart || !otherEnd) return undefined;
  const [from, to] = [heading(start, end), heading(otherStart, otherEnd)];
  if (!onArc) return Math.acos(Math.cos(from - to));
  const aside = turned({ x: otherStart.x - start.x, y: otherStart.y - start.y }, -to).y;
  const toVertex = turned({ x: aside / Math.sin(from - to), y: 0 }, from);
  const vertex = { x: start.x + toVertex.x, y: start.y + toVertex.y };
  return angleHolding(heading(vertex, onArc), from, to, Math.PI);
}

function geometricSize(dimension: Entity): number | undefined {
  const [origin, first, second, onCurve] = [10, 13, 14, 15].map((code) => dimension.point(code));
  switch (kindOf(dimension)) {
    case "diameter":
    case "radius":
      return origin && onCurve && distance(origin, onCurve);
    case "ordinate": {
      const axis = (dimension.number(70) ?? 0) & ORDINATE_ALONG_X ? "x" : "y";
      return origin && first && Math.abs(first[axis] - origin[axis]);
    }
    case "three-point angle":
      return threePointAngle(dimension);
    case "two-line angle":
      return twoLineAngle(dimension);
    case "arc":
      return first && onCurve && distance(first, onCurve) * (threePointAngle(dimension) ?? Number.NaN);
    case "aligned":
      return first && second && distance(first, second);
    case "linear":
      return (
        first && second && Math.abs(turned({ x: second.x - first.x, y: second.y - first.y }, -dimension.rotation).x)
      );
  }
}

/** An angle in degrees, or a length scaled as the dimension would print it. */
export function measurementOf(dimension: Entity, style: DimensionStyle): number | undefined {
  const stored = dimension.number(42) ?? -1;
  const geometric = geometricSize(dimension);
  const size = stored > 0 ? stored : geometric;
  if (size === undefined || !Number.isFinite(size)) return undefined;
  if (isAngular(dimension)) return (size * 180) / Math.PI;
  // Some programs store the measurement with the scale already applied, which the geometry shows.
  const isScaled = stored > 0 && Math.abs(stored - (geometric ?? 0) * style.lengthFactor) < STORED_NOISE * stored;
  return isScaled ? size : size * style.lengthFactor;
}
