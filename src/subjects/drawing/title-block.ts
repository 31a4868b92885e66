import type { DrawingInfo, TitleBlock } from "../../common/drawing.js";
import { foldText } from "../../words/fold.js";
import { findWords } from "../../words/index.js";

export type TitleField = keyof TitleBlock;

const MASKS = [
  /\*\*|\?\?|##/,
  // `<title>`, `[Title]`, and a link to a property that was never set.
  /^<.*>$|^\[.*\]$|^\{.*\}$|^\$a|^%</,
  // `XXX`, `XX-XX-00`, `00.00.000`.
  /^[x×0\W_]*(?:[x×]{2}|0\W?0\W?0)[x×0\W_]*$/,
  // `AB 000000.00.000`: the six digits of an ESKD class, and all the others, left at zero.
  /^[^1-9]*0{6}[^1-9]*$/,
  // `AB.XXXXXX.001`. A family of parts rightly ends in such a run: `4711-XXX`.
  /(?<!a)[x×]{3,}(?=[\s._-])/,
];
const LONGEST_PLACEHOLDER = 60;

const isBlank = (text: string): boolean => !/[\p{L}\d*?#×]/u.test(text);

/** Nothing is left of it but the cell's own name: "(Title)", "Enter title here", "Part1". */
function isTemplateText(text: string): boolean {
  const names = findWords(text, "templateText");
  const rest = [...names, ...findWords(text, "prompt")].reduce(
    (left, { start, end }) => left.slice(0, start) + " ".repeat(end - start) + left.slice(end),
    text.replace(/(?<=\p{L})1$/u, ""),
  );
  return names.length === 1 && !/[\p{L}\d]/u.test(rest);
}

export function isPlaceholder(text: string): boolean {
  if (text.length > LONGEST_PLACEHOLDER) return false;
  // \W takes in the letters of other scripts, so all but x become a Latin one.
  const shape = foldText(text)
    .trim()
    .replace(/[^\P{L}x]/gu, "a");
  return MASKS.some((mask) => mask.test(shape)) || isTemplateText(text.trim());
}

/** A field as printed; "" for an empty cell, and undefined where none was found. */
export function titleField(info: DrawingInfo, field: TitleField): string | undefined {
  const isInInfo = field === "number" || field === "title" || field === "revision";
  const printed = (isInInfo ? info[field] : undefined) ?? info.titleBlock?.[field];
  return printed !== undefined && isBlank(printed) ? "" : printed;
}
