// Breaks paragraphs into lines, and sets the lines as a block of text.

import { placing } from "../../../common/matrix.js";
import { LINE_PITCH } from "../../../layout/piece.js";
import { isSquare } from "./fonts.js";
import type { Paragraph, Word } from "./mtext.js";
import { isBlank, joinedSettings, movedSetting, type Setting, setLine, widthOf } from "./typeset.js";

/** Widths are estimated, so a paragraph may run over by this much before it wraps. It is then squeezed to fit. */
const OVERRUN = 1.12;
/** Between the stops that a paragraph does not set, in heights of the text. */
const TAB_STEP = 4;

export interface TextBox {
  /** Zero where lines do not wrap. */
  width: number;
  height: number;
  spacing: number;
  /** Where in the text the origin lies: 0 at the left or top, 1 at the right or bottom. */
  across: number;
  down: number;
}

/** A word as it is set at that distance from the box's left edge. A hanging paragraph's margin is a tab stop too. */
function wordAt(word: Word, at: number, { margin, tabs }: Paragraph, box: TextBox): Word {
  if (word.text !== "\t") return word;
  const step = TAB_STEP * box.height;
  const stops = [margin, ...tabs].filter((stop) => stop > at);
  return { ...word, advance: stops.length > 0 ? Math.min(...stops) - at : step - (at % step) };
}

const mayBreak = (before: Word, word: Word): boolean =>
  !isBlank(word) && (isBlank(before) || isSquare(before.text) || isSquare(word.text));

/** The words from `first` on that fill a line between two edges. */
function lineFrom(first: number, left: number, right: number, paragraph: Paragraph, box: TextBox): Word[] {
  const line: Word[] = [];
  let [at, lastBreak] = [left, 0];
  for (let next = paragraph.words[first]; next; next = paragraph.words[first + line.length]) {
    const [before, word] = [line.at(-1), wordAt(next, at, paragraph, box)];
    if (before && mayBreak(before, word)) lastBreak = line.length;
    at += widthOf(word);
    if (at > right && !isBlank(word) && lastBreak > 0) return line.slice(0, lastBreak);
    line.push(word);
  }
  return line;
}

function paragraphToRows(paragraph: Paragraph, box: TextBox) {
  const { words, margin, indent, alignment = box.across } = paragraph;
  const leftOf = (index: number) => Math.max(0, index === 0 ? margin + indent : margin);
  const right = box.width > 0 ? box.width : Infinity;
  const overrunning = lineFrom(0, leftOf(0), right * OVERRUN, paragraph, box);
  const lines = overrunning.length === words.length ? [overrunning] : [];
  for (let first = lines[0]?.length ?? 0; first < words.length; first += lines.at(-1)?.length ?? 0)
    lines.push(lineFrom(first, leftOf(lines.length), right, paragraph, box));
  return lines.map((part, index) => {
    const line = setLine(part.slice(0, part.findLastIndex((word) => !isBlank(word)) + 1), box.height);
    const fit = (right - leftOf(index)) / line.width;
    return { line, squeeze: fit < 1 && fit * OVERRUN >= 1 ? fit : 1, left: leftOf(index), alignment };
  });
}

export function setParagraphs(paragraphs: readonly Paragraph[], box: TextBox): Setting {
  const rows = paragraphs.flatMap((paragraph) => paragraphToRows(paragraph, box));
  const width = box.width || rows.reduce((most, { line }) => Math.max(most, line.width), 0);
  let depth = 0;
  const settings = rows.map(({ line, squeeze, left, alignment }, index) => {
    const baseline = depth + line.above + line.height * (index === 0 ? 1 : LINE_PITCH * box.spacing);
    depth = baseline + line.below;
    const x = left + alignment * (width - left - line.width * squeeze);
    return movedSetting([squeeze, 0, 0, 1, x, -baseline], line);
  });
  return movedSetting(placing({ x: -box.across * width, y: box.down * depth }), joinedSettings(settings));
}
