import { firstIndex } from "../common/collections.js";
import { excerptOf, type Place } from "../common/drawing.js";

/** A replacement of one span of a text. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** A typed array stays outside the heap, however many lines there are. */
function lineStarts(text: string): Uint32Array {
  let starts = new Uint32Array(16);
  let count = 1;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); starts[count++] = lineEnd.lastIndex) {
    if (count < starts.length) continue;
    const full = starts;
    starts = new Uint32Array(4 * count);
    starts.set(full);
  }
  return starts.subarray(0, count);
}

/** A file's text, with lines and columns worked out on demand. */
export class SourceText {
  private starts: Uint32Array | undefined;

  constructor(readonly text: string) {}

  private lineOf(offset: number): { line: number; start: number } {
    this.starts ??= lineStarts(this.text);
    const line = firstIndex(this.starts, (start) => start > offset);
    return { line, start: this.starts[line - 1] ?? 0 };
  }

  /** The place of a span, or of a fragment within it where the file spells that fragment out. */
  place(start: number, end = start, fragment?: string): Place {
    const found = fragment ? this.text.slice(start, end).indexOf(fragment) : -1;
    if (fragment && found >= 0) return this.place(start + found, start + found + fragment.length);
    const line = this.lineOf(start);
    return { line: line.line, column: start - line.start + 1, excerpt: excerptOf(this.text, start, end) };
  }

  /** The line end and indentation before an offset that begins its line; otherwise undefined. */
  breakBefore(offset: number): string | undefined {
    const { start } = this.lineOf(offset);
    if (start === 0 || offset - start > 400 || /[^ \t]/.test(this.text.slice(start, offset))) return undefined;
    return this.text.slice(this.text.startsWith("\r\n", start - 2) ? start - 2 : start - 1, offset);
  }
}

/** The line and column of one offset, without keeping an index: for errors in files of any size. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  const lineEnd = text.includes("\n") ? "\n" : "\r";
  for (let end = text.indexOf(lineEnd); end >= 0 && end < offset; end = text.indexOf(lineEnd, start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}
