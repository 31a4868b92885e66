// The diameter sign that is drawn, not typed: a ring with a stroke through it.
import { type Bounds, distance, Neighbourhood, type Point, type Segment, turned } from "../../common/spatial.js";
import { LEAST_SPACE, type Strip } from "./strip.js";

/** A crossed ring on the page. */
export interface Ring extends Point {
  diameter: number;
  /** The direction of its stroke, in radians. */
  slant: number;
}

/** In the ring's diameters. The stroke is about as long as the ring is wide, or sticks out a little. */
const STROKE = { least: 0.9, most: 2, offCentre: 0.2 };
/** In font sizes: the ring's width, and where its centre is from the start of the figure's baseline. */
const SIGN = { least: 0.4, most: 1.1, farthest: 1.3, lowest: 0.1, highest: 0.65 };
/** The sine of twice the stroke's angle to the text. A small hole's centre mark is level or upright. */
const LEAST_SLANT = 0.4;

const middleOf = ({ from, to }: Segment): Point => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });

export function crossedRings(rounds: readonly Bounds[], strokes: readonly Segment[]): Ring[] {
  const widest = rounds.reduce((most, { left, right }) => Math.max(most, right - left), 0);
  const rings = new Neighbourhood<Omit<Ring, "slant">>(widest * STROKE.offCentre);
  for (const { left, bottom, right, top } of rounds) {
    const centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
    rings.add(centre, { ...centre, diameter: Math.max(right - left, top - bottom) });
  }
  return strokes.flatMap((stroke) => {
    const { from, to } = stroke;
    const length = distance(from, to);
    if (length > STROKE.most * widest) return [];
    const middle = middleOf(stroke);
    const crosses = (ring: Omit<Ring, "slant">) =>
      distance(ring, middle) < STROKE.offCentre * ring.diameter &&
      length > STROKE.least * ring.diameter &&
      length < STROKE.most * ring.diameter;
    const ring = rings.near(middle).find(crosses);
    return ring ? [{ ...ring, slant: Math.atan2(to.y - from.y, to.x - from.x) }] : [];
  });
}

/** Puts Ø before each figure that has such a ring before it. The strips run at `angle` on the page. */
export function addDiameterSigns(strips: readonly Strip[], rings: readonly Ring[], angle: number): void {
  const signs = rings
    .filter(({ slant }) => Math.sin(2 * (slant - angle)) > LEAST_SLANT)
    .map((ring) => ({ ...turned(ring, -angle), diameter: ring.diameter }));
  if (signs.length === 0) return;
  for (const strip of strips) {
    const { left, base, size, bottom, top } = strip;
    const ring = signs.find(
      ({ x, y, diameter }) =>
        x < left &&
        left - x < SIGN.farthest * size &&
        y > bottom + SIGN.lowest * size &&
        y < Math.max(base + SIGN.highest * size, top - SIGN.lowest * size) &&
        diameter > SIGN.least * size &&
        diameter < SIGN.most * size,
    );
    if (!ring || !/^[\d.,]/.test(strip.signs[0]?.text ?? "")) continue;
    strip.left = ring.x - ring.diameter / 2 - LEAST_SPACE * size;
    strip.signs.unshift({ text: "Ø", left: strip.left, right: left });
  }
}
