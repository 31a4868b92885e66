import { expect, test } from "vitest";
import { cell, drawn, letters, printedTexts, text, textsOf, turnedBy } from "../support/layout.js";

const drawnTexts = (...items) => textsOf(drawn(...items).annotations);

test.each([
  ["flush left", 10],
  ["centred", 22.5],
  ["flush right", 35],
  ["placed by eye", 16],
])("a leader's note whose first line is %s is one text", (_, x) => {
  expect(printedTexts(letters("2X Ø10", x, 17), letters("TAPER REAM FOR 7", 10, 10))).toEqual([
    "2X Ø10\nTAPER REAM FOR 7",
  ]);
});

test("a note along an upright dimension line is one text too", () => {
  const heading = letters("A heading that keeps the sheet upright", 100, 200);
  expect(printedTexts(heading, turnedBy(90, letters("Ø10", 10, 17), letters("ream for pin", 10, 10)))).toContain(
    "Ø10\nream for pin",
  );
});

test("a sentence ends at its stop, but a count's abbreviation does not", () => {
  expect(printedTexts(letters("Paint it.", 10, 17), letters("Section A", 10, 10))).toHaveLength(2);
  expect(printedTexts(letters("Ø10 2 PLCS.", 10, 17), letters("TAPER REAM", 10, 10))).toHaveLength(1);
});

test("a figure goes on from an open sentence, but not a balloon's, and not from another figure", () => {
  expect(printedTexts(letters("Interference", 10, 17), letters("0.015", 10, 10))).toEqual(["Interference\n0.015"]);
  expect(printedTexts(letters("Interference", 10, 17), letters("15", 10, 10))).toHaveLength(2);
  expect(printedTexts(letters("Ø20H7", 10, 17), letters("Ø30H7", 10, 10))).toHaveLength(2);
});

test("each numbered note is its own text, with the number that a tab parts from it", () => {
  const notes = [
    letters("1.", 10, 24),
    letters("Ream the holes", 25, 24),
    letters("Together.", 25, 17),
    letters("2. Paint.", 10, 10),
  ];
  expect(printedTexts(notes)).toEqual(["1. Ream the holes\nTogether.", "2. Paint."]);
});

test("a heading in larger letters is no line of the note under it", () => {
  expect(drawnTexts(text("Notes", 10, 17, 5), text("ream the holes", 10, 10))).toHaveLength(2);
});

test("a long line of Chinese wraps within a word, and a short one is a label", () => {
  expect(drawnTexts(text("1.圆锥销装配后应保证过", 10, 16), text("盈量0.015", 10, 10))).toEqual([
    "1.圆锥销装配后应保证过盈量0.015",
  ]);
  expect(drawnTexts(text("审核", 10, 16), text("工艺", 10, 10))).toEqual(["审核\n工艺"]);
});

test("texts in two cells stay apart", () => {
  expect(drawnTexts(cell("Module", 0, 5, 30, 5), cell("teeth", 0, 0, 30, 5))).toEqual(["Module", "teeth"]);
});

test("a roughness does not take in the words after it, and a lone diameter sign takes its figure", () => {
  expect(drawnTexts(text("Ra 1.6", 10, 10), text("Section", 27, 10))).toHaveLength(2);
  expect(drawnTexts(text("Ø", 10, 10, 2.5), text("44.65", 13, 10))).toEqual(["Ø44.65"]);
});

test("deviations typed as texts of their own go to their size, but not a zero at full height", () => {
  expect(drawnTexts(text("Ø20", 10, 10), text("+0.1", 18, 11.5, 2), text("0", 18, 8.5, 2))).toEqual(["Ø20 +0.1/0"]);
  expect(drawnTexts(text("Ø20", 10, 10), text("0", 22, 10))).toEqual(["Ø20", "0"]);
});
