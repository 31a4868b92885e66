// Sets words in lines, and lines in a block of text.

import { composed, type Matrix, placing } from "../../../common/matrix.js";
import { BLACK, type Contour, type Label, movedContours, type Pen, type Shape } from "../../../common/picture.js";
import type { Point } from "../../../common/spatial.js";
import { solidPen } from "./brush.js";
import { advanceOf, isSquare, type Lettering, sizeOf, slantOf } from "./fonts.js";
import type { Paragraph, Word } from "./mtext.js";

/** From baseline to baseline, in heights of the line. */
const LINE_PITCH = 5 / 3;
/** Widths are estimated, so a line may run over by this much before it wraps. It is then squeezed to fit. */
const OVERRUN = 1.12;
/** In heights of the lettering. */
const TAB_STOP = 4;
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

const isBlank = (word: Word): boolean => !word.stack && (word.text === " " || word.text === "\t");

function widthOf({ text, stack, lettering }: Word, at: number): number {
  const tab = TAB_STOP * lettering.height;
  if (text === "\t") return tab - (at % tab);
  return Math.max(advanceOf(text, lettering), advanceOf(stack?.lower ?? "", lettering));
}

function continues(last: Word, word: Word): boolean {
  const isPlain = (one: Word) => !one.stack && one.text !== "\t";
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
  line.labels.push(...labelAt({ x, y }, text, lettering));
  for (const level of lettering.rules) line.rules.push(rule({ x, y: y + level * lettering.height }, width));
}

/** One line, whose baseline starts at the origin. */
export function setLine(words: readonly Word[], heightIfEmpty: number): Line {
  const tallest = words.reduce((most, word) => (word.stack ? most : Math.max(most, word.lettering.height)), 0);
  const line: Line = { labels: [], rules: [], width: 0, height: tallest || heightIfEmpty, above: 0, below: 0 };
  for (const run of wordsToRuns(words)) {
    const width = widthOf(run, line.width);
    if (run.stack) addStack(line, run, width);
    else addRun(line, run, width);
    line.width += width;
  }
  return line;
}

function wrapped(words: readonly Word[], room: number): Word[][] {
  const lines: Word[][] = [];
  let [start, lastBreak, width, widthAtBreak] = [0, 0, 0, 0];
  const total = words.reduce((sum, word) => sum + widthOf(word, sum), 0);
  if (total <= room * OVERRUN) return [[...words]];
  for (const [index, word] of words.entries()) {
    const before = words[index - 1];
    const mayBreak = before && !isBlank(word) && (isBlank(before) || isSquare(before.text) || isSquare(word.text));
    if (mayBreak) [lastBreak, widthAtBreak] = [index, width];
    width += widthOf(word, width);
    if (width <= room || isBlank(word) || lastBreak === start) continue;
    lines.push(words.slice(start, lastBreak));
    [start, width] = [lastBreak, width - widthAtBreak];
  }
  return [...lines, words.slice(start)];
}

export const movedSetting = (matrix: Matrix, { labels, rules }: Setting): Setting => ({
  labels: labels.map((label) => ({ ...label, matrix: composed(matrix, label.matrix) })),
  rules: movedContours(matrix, rules),
});

export const joinedSettings = (settings: readonly Setting[]): Setting => ({
  labels: settings.flatMap((setting) => setting.labels),
  rules: settings.flatMap((setting) => setting.rules),
});

export interface TextBox {
  /** Zero where lines do not wrap. */
  width: number;
  height: number;
  spacing: number;
  /** Where in the text the origin lies: 0 at the left or top, 1 at the right or bottom. */
  across: number;
  down: number;
}

function paragraphToLines({ words, margin, indent, alignment }: Paragraph, box: TextBox) {
  const room = box.width > 0 ? box.width - margin * box.height : Infinity;
  return wrapped(words, room).map((part, index) => {
    const line = setLine(part.slice(0, part.findLastIndex((word) => !isBlank(word)) + 1), box.height);
    const squeeze = line.width > room && line.width <= room * OVERRUN ? room / line.width : 1;
    const inset = Math.max(0, margin + (index === 0 ? indent : 0)) * box.height;
    return { line, squeeze, inset, alignment: alignment ?? box.across };
  });
}

export function setParagraphs(paragraphs: readonly Paragraph[], box: TextBox): Setting {
  const rows = paragraphs.flatMap((paragraph) => paragraphToLines(paragraph, box));
  const width = box.width || rows.reduce((most, { line }) => Math.max(most, line.width), 0);
  let depth = 0;
  const settings = rows.map(({ line, squeeze, inset, alignment }, index) => {
    const baseline = depth + line.above + line.height * (index === 0 ? 1 : LINE_PITCH * box.spacing);
    depth = baseline + line.below;
    const x = inset + alignment * (width - inset - line.width * squeeze);
    return movedSetting([squeeze, 0, 0, 1, x, -baseline], line);
  });
  return movedSetting(placing({ x: -box.across * width, y: box.down * depth }), joinedSettings(settings));
}

export function settingToShapes({ labels, rules }: Setting, pen: Pen): Shape[] {
  const inked = labels.map((label) => ({ ...label, colour: pen.colour }));
  return rules.length > 0 ? [...inked, { kind: "stroke", pen: solidPen(pen), contours: rules }] : inked;
}
