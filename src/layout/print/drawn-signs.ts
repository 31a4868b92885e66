// Signs that are drawn, not typed: the diameter's crossed ring, and the brackets of a reference size.
import { firstIndex } from "../../common/collections.js";
import { type Bounds, distance, Neighbourhood, type Point, type Segment, turned } from "../../common/spatial.js";
import { LEAST_SPACE, type Strip } from "./strip.js";

/** A crossed ring on the page. */
export interface Ring extends Point {
  diameter: number;
  /** The direction of its stroke, in radians. */
  slant: number;
}

/** A short open curve on the page. */
export interface Bow extends Segment {
  middle: Point;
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

/** A bow that stands across the text. Its point is midway between its ends. */
interface Bracket extends Point {
  height: number;
  opens: boolean;
}

/** In the bow's height: how far its ends are out of upright, and its middle out of line. A balloon's half is deeper. */
const BOW = { lean: 0.05, shallowest: 0.05, deepest: 0.3 };
/** In font sizes: a bracket's height, its gap from the text, and how far it may be off the text's middle, or unlike its twin. */
const BRACKET = { least: 0.8, most: 3, farthest: 1.2, offCentre: 0.4, unlike: 0.1 };

function bowToBracket(bow: Bow, angle: number): Bracket | undefined {
  const [from, to] = [turned(bow.from, -angle), turned(bow.to, -angle)];
  const height = Math.abs(to.y - from.y);
  if (Math.abs(to.x - from.x) > BOW.lean * height) return undefined;
  const centre = middleOf({ from, to });
  const depth = (turned(bow.middle, -angle).x - centre.x) / height;
  const isShallow = Math.abs(depth) > BOW.shallowest && Math.abs(depth) < BOW.deepest;
  return isShallow ? { ...centre, height, opens: depth < 0 } : undefined;
}

/** Puts brackets around each line of figures that stands between a pair. One alone may be an edge of the part. */
export function addBrackets(lines: readonly Strip[], bows: readonly Bow[], angle: number): void {
  const brackets = bows.flatMap((bow) => bowToBracket(bow, angle) ?? []).sort((a, b) => a.x - b.x);
  if (brackets.length < 2) return;
  for (const line of lines) {
    const { signs, left, right, bottom, top, size } = line;
    const around = (edge: number) =>
      brackets
        .slice(
          firstIndex(brackets, ({ x }) => x > edge - BRACKET.farthest * size),
          firstIndex(brackets, ({ x }) => x > edge + BRACKET.farthest * size),
        )
        .filter(({ y }) => Math.abs(y - (bottom + top) / 2) < BRACKET.offCentre * size)
        .filter(({ height }) => height > BRACKET.least * size && height < BRACKET.most * size);
    const opening = around(left).findLast(({ opens }) => opens);
    const closing = opening && around(right).find(({ opens }) => !opens);
    if (!closing || Math.abs(opening.height - closing.height) > BRACKET.unlike * size) continue;
    if (!signs.some(({ text }) => /\d/.test(text))) continue;
    signs.unshift({ text: "(", left: opening.x, right: signs[0]?.left ?? left });
    signs.push({ text: ")", left: signs.at(-1)?.right ?? right, right: closing.x });
    line.left = Math.min(left, opening.x);
    line.right = Math.max(right, closing.x);
  }
}
