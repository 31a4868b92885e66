// What a spreadsheet's number format adds to a figure. The stored figure keeps all its digits.
import { plainNumber } from "../../common/numbers.js";

const MOST_CODE_LENGTH = 255;
const LITERALS = /"[^"]*"|\\.|[_*].|\[[^\]]*\]/g;
const TOKEN = /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(general|[0#?][0#?.,]*(?:e[+-]0+| ?[0#?]*\/[\d#?]+)?|\.[0#?]+|@)|(.)/gi;
/** The formats that every workbook has under these numbers, as far as they matter here. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [9, 10, "0%"],
  [14, 22, "d"],
  [27, 36, "d"],
  [45, 47, "s"],
  [50, 58, "d"],
];

export const builtInFormat = (id: number): string =>
  BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "";

export const showsDate = (code: string): boolean =>
  /[dmyhs]/i.test(code.slice(0, MOST_CODE_LENGTH).replace(LITERALS, ""));

interface Section {
  before: string;
  after: string;
  hasFigure: boolean;
  isPercent: boolean;
}

/** A format's sections, for positive and negative numbers and zero. */
function sectionsOf(code: string): Section[] {
  const empty = (): Section => ({ before: "", after: "", hasFigure: false, isPercent: false });
  let section = empty();
  const sections = [section];
  for (const [, quoted, escaped, figure, bare] of code.slice(0, MOST_CODE_LENGTH).matchAll(TOKEN)) {
    if (bare === ";") {
      section = empty();
      sections.push(section);
    } else if (figure) {
      section.hasFigure = true;
    } else {
      section[section.hasFigure ? "after" : "before"] += quoted ?? escaped ?? bare ?? "";
      section.isPercent ||= bare === "%";
    }
  }
  return sections;
}

/** A number with the signs that its cell shows around it: `-0.00` shows 0.05 as -0.05, and `"Ø"0` shows 10 as Ø10. */
export function shownNumber(value: number, code: string): string {
  const write = (figure: number) => plainNumber(Number(figure.toPrecision(12)));
  const sections = sectionsOf(code);
  const section = sections[value < 0 ? 1 : value === 0 ? 2 : 0] ?? sections[0];
  if (!section?.hasFigure) return write(value);
  // Accountants show a minus as brackets or as a colour; here it is always a minus.
  const [before = "", after = ""] = [section.before, section.after].map((signs) =>
    value < 0 ? signs.replace(/[()]/g, "") : signs,
  );
  const minus = value < 0 && !/[-−–]/.test(before) ? "-" : "";
  const lead = minus ? before.replace("+", "") : before;
  return `${lead}${minus}${write(Math.abs(value) * (section.isPercent ? 100 : 1))}${after}`.trim();
}
