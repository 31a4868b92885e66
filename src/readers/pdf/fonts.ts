// What a glyph prints, where the PDF names it wrongly or not at all.
import { inFont } from "../../callouts/cad-codes.js";
import { groupBy } from "../../common/collections.js";
import { type Letter, UNKNOWN_LETTER } from "../../layout/print/page.js";
import { decodeAs } from "../code-pages.js";
import type { PlacedGlyph } from "./glyphs.js";

type Reading = (text: string) => string;
type Signs = Readonly<Record<string, string>>;

/** KOMPAS's Symbol_A and Symbol_B. Their letters are Greek. */
const KOMPAS_SIGNS: Signs = { Ç: "Ø", ñ: "Ø", Å: "°", í: "±", Ä: "·", ã: "↺", a: "α", b: "β", d: "δ", m: "µ" };
/** A printer driver drops a symbol font's name, and moves its codes to the private area. KOMPAS's and Symbol's do not clash. */
const PRIVATE_SIGNS: Signs = {
  "\uf0c7": "Ø",
  "\uf0f1": "Ø",
  "\uf0c6": "Ø",
  "\ue90d": "Ø",
  "\uf0c5": "°",
  "\uf0b0": "°",
  "\uf0ed": "±",
  "\uf0b1": "±",
  "\uf0b4": "×",
  "\uf020": " ",
};
const SYMBOL_AREA = 0xf000;
/** Inventor sometimes writes AIGDT's glyph numbers, which are this far below their codes: `P` for `n`. */
const AIGDT_OFFSET = 30;

/** Most TrueType fonts number their glyphs in the Macintosh order: ASCII from glyph 3, then its upper half. */
const ASCII_GLYPHS = { first: 3, last: 97, offset: 29 };
const UPPER_GLYPHS: Readonly<Record<number, string>> = {
  131: "°",
  145: "Ø",
  147: "±",
  151: "µ",
  161: "ø",
  171: "…",
  238: "×",
};
/** The glyph of the first Cyrillic capital, and of the numero sign. The alphabet follows in Unicode's order. */
const CYRILLIC_GLYPHS = [
  { font: /arial|times ?new/i, first: 570, numero: 668 },
  { font: /gost.?common/i, first: 457, numero: 556 },
];
/** ISOCPEUR's own diameter sign. */
const ISOCPEUR_DIAMETER = 588;
const CYRILLIC = { first: 0x410, count: 64, extraCount: 12 };

// biome-ignore lint/suspicious/noControlCharactersInRegex: glyph numbers show as control characters
const GLYPH_NUMBER = /[\x01-\x08\x0b\x0e-\x1f\u01c4-\u0217\u021c-\u02af]/;
const UNNAMED = /[\p{Cc}\p{Co}\ufffd]/u;
/** No Western word has four accented letters in a row, and nearly every Cyrillic word read as Western has. */
const CYRILLIC_AS_WESTERN = /(?:([À-ÖÙ-ÿ])(?!\1)){4}/;
/** Ligatures, and the radicals that some programs give for whole characters. */
const COMPATIBLE = /[\ufb00-\ufb06\u2f00-\u2fdf]/;

function byGlyphNumber(font: string): Reading {
  const cyrillic = CYRILLIC_GLYPHS.find((one) => one.font.test(font));
  return (text) => {
    const number = text.charCodeAt(0);
    if (number >= ASCII_GLYPHS.first && number <= ASCII_GLYPHS.last)
      return String.fromCharCode(number + ASCII_GLYPHS.offset);
    if (number === ISOCPEUR_DIAMETER && /isocpeur/i.test(font)) return "Ø";
    if (number === cyrillic?.numero) return "№";
    const index = number - (cyrillic?.first ?? Infinity);
    // The letters of other Cyrillic alphabets follow, but for the first of their block.
    if (index >= 0 && index < CYRILLIC.count + CYRILLIC.extraCount)
      return String.fromCharCode(CYRILLIC.first + index + Number(index >= CYRILLIC.count));
    return UPPER_GLYPHS[number] ?? UNKNOWN_LETTER;
  };
}

/** Glyph numbers can be undone only in the usual order. A subset that was numbered anew starts from 1. */
function withoutNames(font: string, glyphs: readonly PlacedGlyph[]): Reading {
  const digits = glyphs.filter(({ code }) => /\d/.test(String.fromCharCode(code + ASCII_GLYPHS.offset)));
  const codes = new Set(glyphs.map(({ code }) => code));
  const isRenumbered =
    codes.has(1) ||
    codes.has(2) ||
    (codes.size > 1 && Math.max(...codes) - Math.min(...codes) < codes.size && digits.length < glyphs.length);
  return isRenumbered ? () => UNKNOWN_LETTER : byGlyphNumber(font);
}

const fromSymbolArea = (text: string): string =>
  text >= "\uf020" && text <= "\uf0ff" ? String.fromCharCode(text.charCodeAt(0) - SYMBOL_AREA) : text;

const fromAigdtNumber = (text: string): string =>
  /^[B-\\]$/.test(text) ? String.fromCharCode(text.charCodeAt(0) + AIGDT_OFFSET) : text;

/** How to read a font that is known by its name to hold signs in place of letters. */
export function symbolReading(font: string): Reading | undefined {
  if (/symbol[_ ]?[ab](?![a-z])/i.test(font))
    return (text) => KOMPAS_SIGNS[fromSymbolArea(text)] ?? (/^[\s\d.,+-]$/.test(text) ? text : UNKNOWN_LETTER);
  if (/aigdt/i.test(font)) return (text) => inFont(fromAigdtNumber(fromSymbolArea(text)), font);
  if (/gdt/i.test(font)) return (text) => inFont(fromSymbolArea(text), font);
  // Solid Edge's diameter. Creo's Symbol_ISO and Symbol_ASME name their signs rightly.
  if (/symbol(?!_)/i.test(font)) return (text) => (text === "O" ? "Ø" : text);
  return undefined;
}

function readingOf(font: string, glyphs: readonly PlacedGlyph[]): Reading | undefined {
  const symbols = symbolReading(font);
  if (symbols) return symbols;
  const all = glyphs.map(({ text }) => text).join("");
  if (GLYPH_NUMBER.test(all) && glyphs.every(({ text, code }) => text.charCodeAt(0) === code))
    return withoutNames(font, glyphs);
  if (!CYRILLIC_AS_WESTERN.test(all)) return undefined;
  return (text) => (/^[¡-ÿ]$/.test(text) ? decodeAs(Uint8Array.of(text.charCodeAt(0)), "windows-1251") : text);
}

function named(text: string): string {
  if (text > " " && text < "\x7f") return text;
  if (COMPATIBLE.test(text)) return text.normalize("NFKC");
  return PRIVATE_SIGNS[text] ?? (text.trim() && UNNAMED.test(text) ? UNKNOWN_LETTER : text);
}

/** GOST's fonts have the times sign in the bullet's place. */
const isTimes = (glyphs: readonly Letter[], index: number): boolean =>
  glyphs[index]?.text === "•" && /\d/.test(glyphs[index - 1]?.text ?? "") && /\d/.test(glyphs[index + 1]?.text ?? "");

/** Renames the glyphs, and leaves out the blank ones. A font is judged by all that it shows on the page. */
export function glyphsToLetters(glyphs: readonly PlacedGlyph[]): PlacedGlyph[] {
  for (const [font, own] of groupBy(glyphs, (glyph) => glyph.font)) {
    const reading = readingOf(font.name, own);
    for (const glyph of own) glyph.text = named(reading ? reading(glyph.text) : glyph.text);
  }
  const letters = glyphs.filter(({ text }) => text.trim() !== "");
  for (const [index, letter] of letters.entries()) if (isTimes(letters, index)) letter.text = "×";
  return letters;
}
