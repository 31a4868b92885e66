// From spans to the text that the sheet shows.
import { stackedDeviations } from "../../callouts/cad-codes.js";
import { MODIFIER, type Span } from "./span.js";

const SIGNS: Readonly<Record<number, string>> = { 1: "°", 2: "Ø", 3: "±", 4: "×", 77: "R", 81: "M" };
const UNKNOWN_SIGN = "\ufffd";
const PLACEHOLDER = "\u0001";
/** The font Symbol type A has its signs on these letters, or on their twins in the private use area. */
const SYMBOL_FONT: Readonly<Record<string, string>> = { Ç: "Ø", "\uf0c7": "Ø", Å: "°", "\uf0c5": "°" };

// Private stand-ins for the parts of a stack, until it is written on one line.
const [UPPER, LOWER, STACK_END] = ["\ue001", "\ue002", "\ue003"];
const STACK = /\ue001([^\ue001-\ue003]*)\ue002([^\ue001-\ue003]*)\ue003/g;
const STRUCTURE: Readonly<Record<number, string>> = {
  [MODIFIER.upper]: UPPER,
  [MODIFIER.lower]: LOWER,
  [MODIFIER.stackEnd]: STACK_END,
  [MODIFIER.numerator]: " ",
  [MODIFIER.denominator]: "/",
  [MODIFIER.fractionEnd]: " ",
};
const DEVIATION = /^(?:[+\-−–]\s?\d[\d.,°'"]*|0?)$/;

export const signOf = (code: number): string => SIGNS[code] ?? UNKNOWN_SIGN;

/** A text of the XML parts, which spell a sign as `@2~` and a line break as `@/`. */
export const decodeSigns = (raw: string): string =>
  raw.replace(/@(\d{1,3})~|@\//g, (_, code?: string) => SIGNS[Number(code)] ?? " ").trim();

/** Deviations go on one line. Anything else in a stack is an index, and is kept apart from the figures around it. */
function unstacked(upper: string, lower: string): string {
  const [top = "", bottom = ""] = [upper, lower].map((part) => part.replace(/[()]/g, "").trim());
  if (!top && !bottom) return "";
  if (!DEVIATION.test(top) || !DEVIATION.test(bottom)) {
    return /^[\d.,+-]/.test(top || bottom) ? UNKNOWN_SIGN + [top, bottom].join(" ").trim() : top + bottom;
  }
  const deviations = stackedDeviations(top, bottom);
  return (upper + lower).includes("(") ? `(${deviations})` : ` ${deviations}`;
}

export function printedSpan({ text, modifiers, isWhole }: Span): string {
  const signs = text.split("").map((sign) => SYMBOL_FONT[sign] ?? sign);
  for (const { type, position, value } of modifiers) {
    if (text[position] !== PLACEHOLDER) continue;
    if (type === MODIFIER.sign) signs[position] = signOf(value);
    else signs[position] = STRUCTURE[type] ?? signs[position] ?? "";
  }
  return signs
    .join("")
    .replaceAll(PLACEHOLDER, isWhole ? "" : UNKNOWN_SIGN)
    .replace(STACK, (_, upper: string, lower: string) => unstacked(upper, lower))
    .replace(/[\ue001-\ue003]/g, UNKNOWN_SIGN);
}

/** Whether a sign that has no known meaning stands where it would change a figure. */
export const hasUnknownFigure = (text: string): boolean => /\d\s?\ufffd+\s?[\d+±-]/.test(text);
