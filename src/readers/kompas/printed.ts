// From spans to the text that the sheet shows.
import { stackedDeviations } from "../../callouts/cad-codes.js";
import { MODIFIER, type Span } from "./span.js";

const SIGNS: Readonly<Record<number, string>> = { 1: "°", 2: "Ø", 3: "±", 4: "×", 77: "R", 81: "M" };
const UNKNOWN_SIGN = "\ufffd";
const PLACEHOLDER = "\u0001";
const SOFT_BREAK = "\u0002";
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
const ENDS_IN_WORD = /\p{L}{3}\s?$/u;
const LOOK_BACK = 4;
const [FIGURES, RAISED, LOWERED] = ["0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"];

export const signOf = (code: number): string => SIGNS[code] ?? UNKNOWN_SIGN;

/** A text of the XML parts, which spell a sign as `@2~`, a line break as `@/` and a joint in a designation as `$|`. */
export const decodeSigns = (raw: string): string =>
  raw
    .replaceAll("$|", "")
    .replace(/@(\d{1,3})~|@\//g, (_, code?: string) => SIGNS[Number(code)] ?? " ")
    .trim();

/** In small figures, so that d₃ is not read as a class, nor 10³ as 103. */
const asIndex = (text: string, small: string): string =>
  text.replace(/[\d+-]/g, (figure) => small.charAt(FIGURES.indexOf(figure)));

/** Deviations go on one line. Anything else in a stack is an index or an exponent. */
function unstacked(upper: string, lower: string, before: string): string {
  const [top = "", bottom = ""] = [upper, lower].map((part) => part.replace(/[()]/g, "").trim());
  const areDeviations = DEVIATION.test(top) && DEVIATION.test(bottom) && /[1-9]/.test(top + bottom);
  const isExponent = !bottom && /^[-−–]\d$/.test(top);
  if (areDeviations && !isExponent && !ENDS_IN_WORD.test(before)) {
    const deviations = stackedDeviations(top, bottom);
    return (upper + lower).includes("(") ? `(${deviations})` : ` ${deviations}`;
  }
  // Figures such as 0,1 without a sign may be deviations too, so they are marked as not known.
  if (/\d[.,]\d/.test(top + bottom)) return UNKNOWN_SIGN + [top, bottom].join(" ").trim();
  return asIndex(top, RAISED) + asIndex(bottom, LOWERED);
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
    .replaceAll(SOFT_BREAK, " ")
    .replaceAll(PLACEHOLDER, isWhole ? "" : UNKNOWN_SIGN)
    .replace(STACK, (_, upper: string, lower: string, at: number, all: string) =>
      unstacked(upper, lower, all.slice(Math.max(0, at - LOOK_BACK), at)),
    )
    .replace(/[\ue001-\ue003]/g, UNKNOWN_SIGN);
}

/** Whether a sign that has no known meaning stands where it would change a figure. */
export const hasUnknownFigure = (text: string): boolean => /\d\s?\ufffd+\s?[\d+±-]/.test(text);
