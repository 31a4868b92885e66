// The control codes of DXF and Onshape texts, turned into what the sheet shows.
import { figureOf } from "./cursor.js";

const SYMBOLS: Readonly<Record<string, string>> = { c: "Ø", p: "±", d: "°", "%": "%", u: "", o: "", k: "" };
const MULTIBYTE_PAGES = ["shift_jis", "big5", "euc-kr", "euc-kr", "gbk"];
const FIGURE = /^[+\-−–]?\s*(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:°|['"′″\d])*$/;
const SIGNED = /^[+\-−–]/;
const CODES = new RegExp(
  [
    String.raw`\\S(?<stack>[^;]{0,200});`,
    String.raw`\\[Ff](?<font>[^;\\]{0,200});`,
    String.raw`\\p[^;\\]{0,200};`,
    // After a number the semicolon is optional.
    String.raw`\\(?:A[012]|[Cc]\d{1,10}|[HWTQ][+-]?[\d.]{1,24}(?:,\d+(?=x?;))?(?:[eE][+-]?\d+)?[xX]?);?`,
    String.raw`\\[ACHQTWc][\d\s]{0,9};`,
    String.raw`\\(?<escaped>[\s\S])`,
    "[{}]",
  ].join("|"),
  "g",
);
const ESCAPES: Readonly<Record<string, string>> = {
  P: "\n",
  N: "\n",
  X: "\n",
  "~": " ",
  "\\": "\\",
  "{": "{",
  "}": "}",
  L: "",
  l: "",
  O: "",
  o: "",
};
/** Enough of what precedes a stack to tell whether it follows a size and its unit. */
const LOOK_BACK = 40;

// The GD&T fonts of AutoCAD and Inventor put their signs on the letters a to z.
const GDT_SIGNS = "∠⟂⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂØ□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧◁◺";

/** What a run of text shows in that font. */
export function inFont(run: string, font: string): string {
  if (!/gdt/i.test(font)) return run;
  return run
    .replace(/[a-z]/g, (letter) => GDT_SIGNS.charAt(letter.charCodeAt(0) - 97))
    .replaceAll("`", "±")
    .replaceAll("~", "°");
}

function multibyte(page: string, hex: string): string {
  const code = Number.parseInt(hex, 16);
  return new TextDecoder(MULTIBYTE_PAGES[Number(page) - 1]).decode(Uint8Array.of(code >> 8, code & 255));
}

/** The codes that any text may hold: `%%c`, `\U+041D`, `\M+5B1EA`, `^J`. */
export function decodeSymbols(raw: string): string {
  if (!/[%\\^]/.test(raw)) return raw;
  return raw
    .replace(/\\U\+([0-9a-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\\M\+([1-5])([0-9a-f]{4})/gi, (_, page: string, hex: string) => multibyte(page, hex))
    .replace(/%%([cpd%uok])/gi, (_, code: string) => SYMBOLS[code.toLowerCase()] ?? "")
    .replace(/%%(\d{3})/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/\^M\^J|\^J(?![Ss]?\d{1,2};)/g, "\n")
    .replaceAll("^I", " ");
}

/** What a single-line TEXT says. `%%k` begins and ends text that is struck out. */
export const decodeLine = (raw: string, font: string): string =>
  inFont(decodeSymbols(raw.replace(/%%k.*?(?:%%k|$)/gi, "")), font);

/**
 * A pair of stacked deviations on one line. The caret stays only between a reversed pair, because
 * `-0.1/+0.2` is a harmless way to type, while a stack in that order is a fault of the drawing.
 */
export function stackedDeviations(upper: string, lower: string): string {
  const signed = (text: string) => (SIGNED.test(text) || !/[1-9]/.test(text) ? text || "0" : `+${text}`);
  const [top, bottom] = [signed(upper), signed(lower)];
  const comparable = !/['"°′″]/.test(top + bottom);
  return `${top}${comparable && figureOf(top) < figureOf(bottom) ? "^" : "/"}${bottom}`;
}

/** No deviation is half of its size, so such figures are the limits themselves, as in `40 H8 (40.039 over 40.000)`. */
function areLimitsOf(before: string, bottom: string): boolean {
  const size = /(\d*[.,]?\d+)\s?(?:\p{L}{1,2}\d{1,2})?[\s(]*$/u.exec(before)?.[1];
  return size !== undefined && Math.abs(figureOf(bottom) / figureOf(size) - 1) < 0.5;
}

function unstackPair(top: string, bar: string, bottom: string, before: string): string {
  const followsSize = /[\d*'"°][\s(]*$/.test(before) && !areLimitsOf(before, bottom);
  const areFigures = (top || bottom) !== "" && [top, bottom].every((part) => !part || FIGURE.test(part));
  const hasSign = SIGNED.test(top) || SIGNED.test(bottom);
  // Two whole numbers without signs are a fraction without its bar, unless they are limits a step apart.
  const isFraction = /^[1-9]\d*$/.test(top) && /^[1-9]\d*$/.test(bottom) && Number(top) < 0.97 * Number(bottom);
  if (areFigures && (hasSign || (bar === "^" && followsSize && !isFraction))) {
    return `${/\d$/.test(before) ? " " : ""}${stackedDeviations(top, bottom)}`;
  }
  if (!top || !bottom) return top + bottom;
  if (areFigures && bar === "^" && !isFraction) return `${bottom}${figureOf(top) < figureOf(bottom) ? "^" : "…"}${top}`;
  return `${/\d$/.test(before) ? " " : ""}${top}/${bottom}`;
}

/** A figure between a prefix and a suffix. A count, as in `2x Ø10`, belongs to the prefix. */
const AFFIXED = /^((?:\d+\s?[x×X-]\s?(?=\D))?[^\d.,+\-−–]*)([+\-−–]?\s*\d*[.,]?\d+)(.*)$/;

/** AutoCAD repeats a dimension's prefix and suffix on both of its limits, and the suffix on its deviations. */
function unstack(stack: string, before: string): string {
  const [, above = "", bar = "", below = ""] = /^([^^/#]*)([/^#])?([\s\S]*)$/.exec(stack) ?? [];
  const [top, bottom] = [above.trim(), below.trim()];
  const [, prefix = "", upper = "", suffix = ""] = AFFIXED.exec(top) ?? [];
  const [, lowerPrefix, lower = "", lowerSuffix] = AFFIXED.exec(bottom) ?? [];
  const isRepeated = prefix === lowerPrefix && suffix === lowerSuffix && !/^[a-z]{1,2}\d{1,2}$/i.test(top);
  if (bar !== "^" || !isRepeated || FIGURE.test(top)) return unstackPair(top, bar, bottom, before);
  if (suffix && before.trimEnd().endsWith(suffix.trim())) return ` ${stackedDeviations(upper, lower)}`;
  return prefix + unstackPair(upper, bar, lower, before + prefix) + suffix;
}

/** What a pair of braces restores when it closes. */
interface Format {
  font: string;
  isStruckOut: boolean;
}

/** What an MTEXT says: its content without the formatting, and without what is struck out. */
export function decodeMtext(raw: string, font = ""): string {
  const text = decodeSymbols(raw);
  const outer: Format[] = [];
  let format: Format = { font, isStruckOut: false };
  let shown = "";
  let tail = "";
  let from = 0;
  const show = (piece: string) => {
    const kept = format.isStruckOut ? piece.replace(/[^\n]/g, "") : piece;
    shown += kept;
    tail = (tail + kept).slice(-LOOK_BACK);
  };
  for (const match of text.matchAll(CODES)) {
    const [code] = match;
    const { stack, font: named, escaped } = match.groups ?? {};
    show(inFont(text.slice(from, match.index), format.font));
    from = match.index + code.length;
    if (stack !== undefined) show(unstack(stack, tail));
    else if (named !== undefined) format = { ...format, font: named };
    else if (escaped === "K" || escaped === "k") format = { ...format, isStruckOut: escaped === "K" };
    else if (escaped !== undefined) show(ESCAPES[escaped] ?? code);
    else if (code === "{") outer.push(format);
    else if (code === "}") format = outer.pop() ?? format;
  }
  show(inFont(text.slice(from), format.font));
  return shown;
}

/** For text that a person or a script typed: braces and backslashes stay, unless it was pasted from CAD. */
export const decodePasted = (raw: string): string =>
  /\\(?:[SAHf][^;\\]{0,200};|P(?![a-z]{3})|~)/.test(raw) ? decodeMtext(raw) : decodeSymbols(raw);
