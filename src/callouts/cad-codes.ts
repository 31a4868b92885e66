// The control codes of DXF and Onshape texts, turned into what the sheet shows.
import { figureOf } from "./cursor.js";

const SYMBOLS: Readonly<Record<string, string>> = { c: "Ø", p: "±", d: "°", "%": "%", u: "", o: "", k: "" };
const MULTIBYTE_PAGES = ["shift_jis", "big5", "euc-kr", "euc-kr", "gbk"];
const FIGURE = /^[+\-−–]?\s*(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:°|['"′″\d])*$/;
const SIGNED = /^[+\-−–]/;
const CODES = /\\S([^;]{0,200});|\\[ACFHQTWcfp][^;\\]{0,200};|\\A[012]|\\([\s\S])|[{}]/g;

// The GD&T fonts of AutoCAD and Inventor put their signs on letters.
const SYMBOL_FONT: Readonly<Record<string, string>> = { n: "Ø", x: "↧", v: "⌴", w: "⌵", y: "◁", "`": "±" };
const SYMBOL_FONT_RUN = /(\\f(?:a[im])?gdt[^;\\]{0,60};(?:\\[hwc][^;\\]{0,20};){0,3})([^\\{}]*)/gi;

function multibyte(page: string, hex: string): string {
  const code = Number.parseInt(hex, 16);
  return new TextDecoder(MULTIBYTE_PAGES[Number(page) - 1]).decode(Uint8Array.of(code >> 8, code & 255));
}

/** The codes of a single-line TEXT: `%%c`, `\U+041D`, `\M+5B1EA`, `^J`. */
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

function unstack(stack: string, before: string): string {
  const [, above = "", bar, below = ""] = /^([^^/#]*)([/^#])?([\s\S]*)$/.exec(stack) ?? [];
  const [top, bottom] = [above.trim(), below.trim()];
  const followsSize = /[\d*'"°][\s(]*$/.test(before);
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

/** An MTEXT's content without its formatting. */
export function decodeMtext(raw: string): string {
  const text = decodeSymbols(raw).replace(
    SYMBOL_FONT_RUN,
    (_, font: string, run: string) => font + run.replace(/[nxvwy`]/g, (key) => SYMBOL_FONT[key] ?? key),
  );
  let shown = "";
  let tail = "";
  let from = 0;
  for (const match of text.matchAll(CODES)) {
    const [code, stack, escaped] = match;
    let piece = text.slice(from, match.index);
    if (stack !== undefined) piece += unstack(stack, (tail + piece).slice(-8));
    else if (escaped === "P" || escaped === "N" || escaped === "X") piece += "\n";
    else if (escaped === "~") piece += " ";
    else if (escaped && !"LlOoKk".includes(escaped)) piece += "\\{}".includes(escaped) ? escaped : code;
    shown += piece;
    tail = (tail + piece).slice(-8);
    from = match.index + code.length;
  }
  return shown + text.slice(from);
}

/** For text that a person or a script typed: braces and backslashes stay, unless it was pasted from CAD. */
export const decodePasted = (raw: string): string =>
  /\\(?:[SAHf][^;\\]{0,200};|P(?![a-z]{3})|~)/.test(raw) ? decodeMtext(raw) : decodeSymbols(raw);
