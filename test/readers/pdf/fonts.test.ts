import { expect, test } from "vitest";
import { glyphsToLetters } from "../../../src/readers/pdf/fonts.js";

/** As pdf.js gives them: without a table of names, a glyph's text is its code. */
function printedIn(name, given) {
  const font = { name: `ABCDEF+${name}` };
  const glyphs = [...given].map((text) => ({ text, code: text.codePointAt(0), font }));
  return glyphsToLetters(glyphs)
    .map(({ text }) => text)
    .join("");
}

test.each([
  ["Symbol_A", "ÇñÅí", "ØØ°±"],
  ["Symbol_A", "Ë", "\ufffd"],
  ["CIDFont+F2", "\uf0c7\uf0c5\uf0ed", "Ø°±"],
  ["AIGDT", "nPQX", "ØØ□⌴"],
  ["Tahoma", "\ue90d6", "Ø6"],
  ["Tahoma", "n6", "n6"],
  ["Solid Edge ISO1 Symbols", "O", "Ø"],
  ["Symbol_ISO", "⌀O", "⌀O"],
  ["GOSTTypeA", "10•70•a", "10×70•a"],
  ["GOSTTypeA", "Øòèôò¹7", "Штифт№7"],
  ["Arial", "GrößeØØØØ", "GrößeØØØØ"],
  ["ArialMT", "\x91\x15\x13\x03\x93\x13\x11\x14", "Ø20±0.1"],
  ["ArialMT", "\u0269\u027f\u025e", "під"],
  ["GOSTCommonItalic", "ǝǷǹǵǩǻ", "Формат"],
  ["Unknown", "\x01\x02\x03\x04", "\ufffd".repeat(4)],
  ["Unknown", "\u0269\u027f", "\ufffd".repeat(2)],
  ["PingFang", "⽔ﬁ", "水fi"],
])("%s: %j prints %s", (font, given, expected) => {
  expect(printedIn(font, given)).toBe(expected);
});
