// Sets each marker's number beside its text, as a balloon on a short leader, clear of the others.
import { distance, type Frame, Neighbourhood, type Point, turned } from "../../common/spatial.js";
import { type Region, type Size, uprightAround } from "./framing.js";

/** In screen pixels, since a balloon keeps its size as the sheet is zoomed. */
export const BALLOON_RADIUS = 11;
const SPACING = 2 * BALLOON_RADIUS + 3;
const LEADER_LENGTHS = [22, 48, 74];
/** Upper left first, where a reader looks for it. y runs downward. */
const DIRECTIONS: readonly Point[] = [
  { x: -1, y: -1 },
  { x: 1, y: -1 },
  { x: -1, y: 1 },
  { x: 1, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
];
/** Beyond so many marked texts a sheet is too crowded for balloons to avoid them. */
const MOST_TEXTS_AVOIDED = 200;

export interface Balloon {
  /** Where the leader meets the text, in the sheet's units. */
  anchor: Point;
  /** From there to the balloon's centre, in pixels. */
  offset: Point;
}

/** The leader starts at the corner or the side of the text that faces its way, however the text is turned. */
function balloonAt(text: Frame, direction: Point, length: number): Balloon {
  const scale = length / Math.hypot(direction.x, direction.y);
  const facing = turned(direction, -text.angle);
  const edge = { x: (Math.round(facing.x) * text.width) / 2, y: (Math.round(facing.y) * text.height) / 2 };
  const { x, y } = turned(edge, text.angle);
  return { anchor: { x: text.x + x, y: text.y + y }, offset: { x: direction.x * scale, y: direction.y * scale } };
}

const isWithin = (point: Point, region: Region, margin: number): boolean =>
  Math.abs(point.x - region.x) < region.width / 2 + margin && Math.abs(point.y - region.y) < region.height / 2 + margin;

/** Gives a function that places one balloon after another. `pixel` is a pixel in sheet units when all of it is seen. */
export function balloonPlacer(frames: readonly Frame[], sheet: Size, pixel: number): (frame: Frame) => Balloon {
  const texts = frames.slice(0, MOST_TEXTS_AVOIDED).map(uprightAround);
  const paper = { x: sheet.width / 2, y: sheet.height / 2, width: sheet.width, height: sheet.height };
  const radius = BALLOON_RADIUS * pixel;
  const taken = new Neighbourhood<Point>(SPACING * pixel);
  const centreOf = ({ anchor, offset }: Balloon) => ({
    x: anchor.x + offset.x * pixel,
    y: anchor.y + offset.y * pixel,
  });
  const isFree = (centre: Point) =>
    isWithin(centre, paper, -radius) &&
    taken.near(centre).every((other) => distance(centre, other) >= SPACING * pixel) &&
    !texts.some((text) => isWithin(centre, text, radius));
  return (frame) => {
    const choices = LEADER_LENGTHS.flatMap((length) => DIRECTIONS.map((way) => balloonAt(frame, way, length)));
    const balloon = choices.find((choice) => isFree(centreOf(choice))) ?? (choices[0] as Balloon);
    taken.add(centreOf(balloon), centreOf(balloon));
    return balloon;
  };
}
