// A printed page, which holds only letters and strokes, as a sheet of texts.
import { groupBy } from "../../common/collections.js";
import { nearest } from "../../common/numbers.js";
import { CAPITAL_HEIGHT } from "../../common/picture.js";
import { type Bounds, median, type Point, type Segment, turned } from "../../common/spatial.js";
import { type Piece, turnedPiece } from "../piece.js";
import { Ruling } from "../ruling.js";
import type { Sheet } from "../sheet.js";
import { findLeaders, strokesToArrowheads } from "./arrows.js";
import { addBrackets, addDiameterSigns, type Bow, crossedRings, type Ring } from "./drawn-signs.js";
import { lettersToWords, wordsToLines } from "./lines.js";
import { attachDeviations, joinStackedLines } from "./stacks.js";
import { centreOf, type Strip, textOf } from "./strip.js";

/** Its point is the start of its baseline. */
export interface Letter extends Point {
  text: string;
  /** Radians. */
  angle: number;
  /** The font's size. */
  size: number;
  width: number;
}

export interface Page {
  name: string;
  bounds: Bounds;
  letters: readonly Letter[];
  /** Texts that the file gives whole. */
  texts: readonly Piece[];
  strokes: Segment[];
  /** Small round shapes, which may be signs. */
  rounds: readonly Bounds[];
  bows: readonly Bow[];
}

/** Stands for a letter that the file does not name. */
export const UNKNOWN_LETTER = "\ufffd";

/** Radians. One text's letters differ by rounding alone. */
const SAME_DIRECTION = 0.005;
const QUARTER_TURN = Math.PI / 2;

/** The letters by the direction that they run in. */
function lettersToDirections(letters: readonly Letter[]): Letter[][] {
  // Counted from a direction that no text has, so that those on either side of a half turn stay together.
  const bearing = (angle: number) => (angle < SAME_DIRECTION - Math.PI ? angle + 2 * Math.PI : angle);
  const exact = [...groupBy(letters, ({ angle }) => bearing(angle))].sort(([a], [b]) => a - b);
  const directions: { last: number; groups: Letter[][] }[] = [];
  for (const [angle, group] of exact) {
    const open = directions.at(-1);
    if (open && angle - open.last < SAME_DIRECTION) open.groups.push(group);
    else directions.push({ last: angle, groups: [group] });
  }
  return directions.map(({ groups }) => groups.flat());
}

/** A sheet is often printed on its side. Its words tell which way is up, since its figures run both ways. */
function readingAngle({ letters, texts }: Page): number {
  const counts = [0, 0, 0, 0];
  for (const { text, angle } of [...letters, ...texts]) {
    const turn = (Math.round(angle / QUARTER_TURN) + 4) % 4;
    if (text > "9") counts[turn] = (counts[turn] ?? 0) + text.length;
  }
  const [level = 0] = counts;
  const most = nearest([0, 1, 2, 3], (turn) => -(counts[turn] ?? 0)) ?? 0;
  // A frame's margin alone holds many turned words.
  return (counts[most] ?? 0) > 1.5 * level ? most * QUARTER_TURN : 0;
}

function letterToStrip(letter: Letter, angle: number): Strip {
  const { text, size, width } = letter;
  const { x: left, y: base } = turned(letter, -angle);
  const right = left + width;
  return { signs: [{ text, left, right }], left, right, base, size, bottom: base, top: base + CAPITAL_HEIGHT * size };
}

/** An unknown sign between two figures may be ±, × or a digit. */
const HOLE_IN_FIGURE = new RegExp(`\\d ?${UNKNOWN_LETTER}+ ?[.,]?\\d|\\d[.,]${UNKNOWN_LETTER}`);

/** The piece stands on the upright sheet, and its one part where the page has it. */
function stripToPiece(strip: Strip, angle: number, upright: number): Piece {
  const { left, right, base, size, bottom, top } = strip;
  const text = textOf(strip);
  const [width, height] = [right - left, CAPITAL_HEIGHT * size];
  const onPage = turned({ x: left, y: (bottom + top) / 2 }, angle);
  const part = { text, x: onPage.x, y: onPage.y, width, height: top - bottom, angle, line: 1, handle: "" };
  const { x, y } = turned({ x: left, y: base + height / 2 }, angle - upright);
  const isDoubtful = strip.isDoubtful || HOLE_IN_FIGURE.test(text) || undefined;
  return { text, x, y, width, height, angle: angle - upright, line: 1, handle: "", isDoubtful, parts: [part] };
}

function ruledOffTest(strokes: readonly Segment[], angle: number): (upper: Strip, lower: Strip) => boolean {
  return (upper, lower) =>
    strokes.some((stroke) => {
      const [from, to] = [turned(stroke.from, -angle), turned(stroke.to, -angle)];
      const isBetween = ({ y }: Point) => y < upper.base && y > lower.base + lower.size / 2;
      return isBetween(from) && isBetween(to) && (from.x - centreOf(upper)) * (to.x - centreOf(upper)) < 0;
    });
}

interface Surroundings {
  strokes: readonly Segment[];
  rings: readonly Ring[];
  bows: readonly Bow[];
  ruling: Ruling;
  upright: number;
}

function directionToPieces(letters: readonly Letter[], surroundings: Surroundings): Piece[] {
  const { strokes, rings, bows, ruling, upright } = surroundings;
  const angle = median(letters.map((letter) => letter.angle)) ?? 0;
  const walls = Math.cos(angle - upright) > Math.cos(SAME_DIRECTION) ? ruling : undefined;
  const words = lettersToWords(letters.map((letter) => letterToStrip(letter, angle)));
  addDiameterSigns(words, rings, angle);
  const lines = joinStackedLines(wordsToLines(attachDeviations(words), walls), ruledOffTest(strokes, angle));
  // The sign of a pair of limits stands between their two levels.
  addDiameterSigns(lines, rings, angle);
  const whole = wordsToLines(lines, walls);
  addBrackets(whole, bows, angle);
  return whole.map((line) => stripToPiece(line, angle, upright));
}

/** The sheet is turned so that its text reads from left to right. Its marks stay where the page has them. */
export function pageToSheet(page: Page): Sheet {
  const upright = readingAngle(page);
  const turn = (point: Point) => turned(point, -upright);
  const turnLine = ({ from, to }: Segment) => ({ from: turn(from), to: turn(to) });
  const strokes = upright ? page.strokes.map(turnLine) : page.strokes;
  const arrowheads = strokesToArrowheads(strokes);
  const heights = [...page.letters.map(({ size }) => CAPITAL_HEIGHT * size), ...page.texts.map(({ height }) => height)];
  const ruling = new Ruling(strokes, median(heights) ?? 1);
  const rings = crossedRings(page.rounds, page.strokes);
  const surroundings = { strokes: page.strokes, rings, bows: page.bows, ruling, upright };
  const printed = lettersToDirections(page.letters).flatMap((letters) => directionToPieces(letters, surroundings));
  const loose = page.texts.map((text) => turnedPiece(text, -upright));
  return {
    name: page.name,
    bounds: page.bounds,
    whole: [],
    loose,
    printed,
    leaders: findLeaders(strokes, arrowheads),
    arrowheads,
    tableRows: [],
    strokes,
    ruling,
  };
}
