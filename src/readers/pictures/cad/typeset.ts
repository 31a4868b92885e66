// Sets words in a line.

import { composed, type Matrix, placing } from "../../../common/matrix.js";
import { BLACK, type Contour, type Label, movedContours, type Pen, type Shape } from "../../../common/picture.js";
import type { Point } from "../../../common/spatial.js";
import { solidPen } from "./brush.js";
import { advanceOf, isSquare, type Lettering, sizeOf, slantOf } from "./fonts.js";
import type { Word } from "./mtext.js";
import { SIGN_WIDTH, signStrokes } from "./signs.js";

/** In heights of the lettering. */
const STACK_GAP = 0.4;

/** Text in a frame of its own, with the rules that go with it. */
export interface Setting {
  labels: Label[];
  rules: Contour[];
}

export interface Line extends Setting {
  width: number;
  height: number;
  /** How far stacks reach above the line's height and below its baseline. */
  above: number;
  below: number;
}

export const isBlank = (word: Word): boolean => !word.stack && (word.text === " " || word.text === "\t");

export function widthOf({ text, stack, lettering, advance }: Word): number {
  if (signStrokes(text)) return SIGN_WIDTH * lettering.height;
  return advance ?? Math.max(advanceOf(text, lettering), advanceOf(stack?.lower ?? "", lettering));
}

function continues(last: Word, word: Word): boolean {
  const isPlain = (one: Word) => !one.stack && one.text !== "\t" && !signStrokes(one.text);
  const isAlike = last.lettering === word.lettering && isSquare(last.text.slice(0, 2)) === isSquare(word.text);
  return isAlike && isPlain(last) && isPlain(word);
}

function wordsToRuns(words: readonly Word[]): Word[] {
  const runs: Word[] = [];
  for (const word of words) {
    const last = runs.at(-1);
    if (last && continues(last, word)) last.text += word.text;
    else runs.push({ ...word });
  }
  return runs;
}

const rule = ({ x, y }: Point, width: number): Contour => ({
  vertices: [
    { x, y },
    { x: x + width, y },
  ],
});

function labelAt({ x, y }: Point, run: string, lettering: Lettering): Label[] {
  const text = run.trim();
  if (!text) return [];
  const lead = advanceOf(run.slice(0, run.indexOf(text)), lettering);
  const size = sizeOf(text, lettering);
  const shear = Math.tan(slantOf(text, lettering));
  const matrix: Matrix = [size, 0, shear * size, size, x + lead, y + (lettering.height - size) / 2];
  return [
    { kind: "label", text, matrix, width: advanceOf(text, lettering) / size, colour: BLACK, isBold: lettering.isBold },
  ];
}

function addStack(line: Line, { text, stack, lettering, lift }: Word, width: number): void {
  const { height } = lettering;
  const gap = STACK_GAP * height;
  const middle = lift === 0 ? height + gap / 2 : line.height / 2;
  const left = (part: string) => line.width + (stack?.hasBar ? (width - advanceOf(part, lettering)) / 2 : 0);
  const [lower, top, bottom] = [stack?.lower ?? "", middle + gap / 2, middle - gap / 2 - height];
  line.labels.push(...labelAt({ x: left(text), y: top }, text, lettering));
  line.labels.push(...labelAt({ x: left(lower), y: bottom }, lower, lettering));
  if (stack?.hasBar) line.rules.push(rule({ x: line.width, y: middle }, width));
  if (text) line.above = Math.max(line.above, top + height - line.height);
  if (lower) line.below = Math.max(line.below, -bottom);
}

function addRun(line: Line, { text, lettering, lift = 0 }: Word, width: number): void {
  const [x, y] = [line.width, lift * (line.height - lettering.height)];
  const sign = signStrokes(text);
  if (sign) line.rules.push(...movedContours(placing({ x, y }, 0, lettering.height), sign));
  else line.labels.push(...labelAt({ x, y }, text, lettering));
  for (const level of lettering.rules) line.rules.push(rule({ x, y: y + level * lettering.height }, width));
}

/** One line, whose baseline starts at the origin. */
export function setLine(words: readonly Word[], heightIfEmpty: number): Line {
  const tallest = words.reduce((most, word) => (word.stack ? most : Math.max(most, word.lettering.height)), 0);
  const line: Line = { labels: [], rules: [], width: 0, height: tallest || heightIfEmpty, above: 0, below: 0 };
  for (const run of wordsToRuns(words)) {
    const width = widthOf(run);
    if (run.stack) addStack(line, run, width);
    else addRun(line, run, width);
    line.width += width;
  }
  return line;
}

export const movedSetting = (matrix: Matrix, { labels, rules }: Setting): Setting => ({
  labels: labels.map((label) => ({ ...label, matrix: composed(matrix, label.matrix) })),
  rules: movedContours(matrix, rules),
});

export const joinedSettings = (settings: readonly Setting[]): Setting => ({
  labels: settings.flatMap((setting) => setting.labels),
  rules: settings.flatMap((setting) => setting.rules),
});

export function settingToShapes({ labels, rules }: Setting, pen: Pen): Shape[] {
  const inked = labels.map((label) => ({ ...label, colour: pen.colour }));
  return rules.length > 0 ? [...inked, { kind: "stroke", pen: solidPen(pen), contours: rules }] : inked;
}
