import type { DrawingInfo, TitleBlock } from "../../common/drawing.js";
import { foldText } from "../../words/fold.js";
import { isLabel } from "../../words/index.js";

export type TitleField = keyof TitleBlock;

/** `***-**-00`, `XXX`, `AB.XXXXXX.001`, `<title>`. A family of parts rightly ends in one: `4711-XXX`. */
const MASKED = /\*\*|\?\?|##|^<.*>$|^[x×\W_0]*[x×]{2}[x×\W_0]*$|(?<!\p{L})[x×]{3,}(?=[\s._-])/u;
const LONGEST_PLACEHOLDER = 60;

export const isBlank = (text: string): boolean => !/[\p{L}\d*?#×]/u.test(text);

export function isPlaceholder(text: string): boolean {
  if (text.length > LONGEST_PLACEHOLDER) return false;
  const folded = foldText(text).trim();
  // \W takes in the letters of other scripts, so those are ruled out first.
  const masked = MASKED.test(folded.replace(/[^\P{L}x]/gu, "a"));
  return masked || isLabel(text.replace(/[()（）“”"«»]/g, ""), "templateText");
}

/** A field as printed; "" for an empty cell, and undefined where none was found. */
export function titleField(info: DrawingInfo, field: TitleField): string | undefined {
  const isInInfo = field === "number" || field === "title" || field === "revision";
  const printed = (isInInfo ? info[field] : undefined) ?? info.titleBlock?.[field];
  return printed !== undefined && isBlank(printed) ? "" : printed;
}
