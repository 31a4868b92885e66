import { expect, test } from "vitest";
import { box, letters, line, printed, printedTexts, turnedBy } from "../../support/layout.js";

test("letters make words and lines by their places, whatever their order", () => {
  const backwards = { letters: letters("Ream Ø10 H7", 10, 10).letters.toReversed() };
  expect(printedTexts(backwards, letters("25", 60, 10))).toEqual(["Ream Ø10 H7", "25"]);
});

test("a text that is printed twice, a hair apart, counts once", () => {
  expect(printedTexts(letters("Ø100", 10, 10), letters("Ø100", 10.1, 10))).toEqual(["Ø100"]);
});

test("two figures in one place are doubtful", () => {
  expect(printed(letters("20", 10, 10), letters("35", 10, 10))[0].isDoubtful).toBe(true);
});

test("a sign in a larger font stays with its figure, and an index with its letter", () => {
  expect(printedTexts(letters("Ø", 7, 10, 6), letters("83", 10, 10))).toEqual(["Ø83"]);
  expect(printedTexts(letters("40 mm", 10, 10), letters("2", 22.5, 12, 3))).toEqual(["40 mm2"]);
});

test("crowded dimensions stay apart, but a note keeps its figures", () => {
  expect(printedTexts(letters("Ø68 Ø62", 10, 10))).toEqual(["Ø68", "Ø62"]);
  expect(printedTexts(letters("ISO 2339 6", 10, 10))).toEqual(["ISO 2339 6"]);
});

test("a cell's wall parts a quantity from a steel, but a centre line does not part a size from its class", () => {
  const cells = [box(5, 8, 16, 16), box(16, 8, 40, 16)];
  expect(printedTexts(letters("12 C45", 10, 10), cells)).toEqual(["12", "C45"]);
  expect(printedTexts(letters("Ø35 k6", 7.5, 10), cells)).toEqual(["Ø35 k6"]);
  expect(printedTexts(letters("12 C45", 10, 10), line([16, 0], [16, 30]))).toEqual(["12 C45"]);
});

test("an unknown sign between figures makes them doubtful, and one before them does not", () => {
  expect(printedTexts(letters("20\ufffd0.1", 10, 10), letters("\ufffd20H7", 10, 50))).toEqual([
    "\ufffd20H7",
    "20\ufffd0.1 ?",
  ]);
});

test("a ring is a diameter sign only with a slanted stroke through it", () => {
  const ring = { rounds: [{ left: 6, bottom: 10, right: 9.4, top: 13.4 }] };
  expect(printedTexts(letters("12", 10, 10), ring, line([6.2, 9.5], [9.2, 13.9]))).toEqual(["Ø12"]);
  expect(printedTexts(letters("12", 10, 10), ring, line([5.5, 11.7], [9.9, 11.7]))).toEqual(["12"]);
});

/** An arc over an upright chord at `x`, whose middle stands `depth` to the right. */
const bow = (x, depth, height = 6) => ({
  bows: [{ from: { x, y: 12 - height / 2 }, middle: { x: x + depth, y: 12 }, to: { x, y: 12 + height / 2 } }],
});

test.each([
  ["a pair of shallow bows", [bow(8, -0.7), bow(17, 0.7)], "(12)"],
  ["one bow", [bow(8, -0.7), bow(60, 0.7)], "12"],
  ["bows that face away", [bow(8, 0.7), bow(17, -0.7)], "12"],
  ["bows of two heights", [bow(8, -0.7), bow(17, 0.7, 9)], "12"],
  ["a balloon's halves", [bow(12.5, -4, 8), bow(12.5, 4, 8)], "12"],
  ["a slot's round ends", [bow(8, -3), bow(17, 3)], "12"],
])("a figure with %s", (_, bows, expected) => {
  expect(printedTexts(letters("12", 10, 10), bows)).toEqual([expected]);
});

test("a sheet on its side is read upright, and marked where it lies", () => {
  const [note] = printed(turnedBy(90, letters("1. Ream both holes", 20, -50), letters("together.", 20, -57)));
  expect(note.text).toBe("1. Ream both holes\ntogether.");
  const { x, y, width, angle } = note.locate().mark.frame;
  expect([x, y, width, angle].map((value) => Number(value.toFixed(1)))).toEqual([51.7, 42.5, 45, 1.6]);
});
