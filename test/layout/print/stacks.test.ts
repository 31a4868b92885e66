import { expect, test } from "vitest";
import { letters, line, printed, printedTexts, turnedBy } from "../../support/layout.js";

// The size ends at x = 17.5.
const SIZE = letters("Ø20", 10, 10);
const small = (text, y, x = 17.5) => letters(text, x, y, 3.5);

test.each([
  ["small, the lower on the baseline", [small("+0.03", 13.3), small("-0.01", 10)], "Ø20 +0.03/-0.01"],
  ["at full height, about the baseline", [letters("+0.05", 17.5, 13), letters("+0.01", 17.5, 7)], "Ø20 +0.05/+0.01"],
  ["with a line left empty between them", [letters("+0.5", 20, 13), letters("-0.5", 20.5, 2)], "Ø20 +0.5/-0.5"],
  ["a short upper one that overlaps the size", [small("+0", 13.3, 17.4), small("-0.043", 10)], "Ø20 +0/-0.043"],
  ["a zero that touches the size", [letters("+0.1", 17.5, 15), letters("0", 17.5, 10)], "Ø20 +0.1/0"],
  ["an indented zero", [letters("+0.02", 19, 15), letters("0.00", 21.5, 10)], "Ø20 +0.02/0.00"],
  [
    "a minus that stays on the size",
    [letters("0.00", 21, 15), letters("-", 17.5, 10), letters("0.20", 21, 10)],
    "Ø20 0.00/-0.20",
  ],
  ["the upper alone", [small("+0,1", 13)], "Ø20 +0,1"],
  ["the lower alone", [small("-0,1", 9)], "Ø20 -0,1"],
  ["the wrong way up", [small("-0.1", 13.3), small("+0.2", 10)], "Ø20 -0.1^+0.2"],
  ["a fit without a bar", [letters("H7", 19, 15), letters("k6", 19, 10)], "Ø20 H7/k6"],
  ["a fit that touches the size", [letters("H7", 17.5, 15), letters("k6", 17.5, 10)], "Ø20 H7/k6"],
  [
    "a fit with its deviations",
    [letters("H7(+0.021)", 19, 14), letters("h6(-0.013)", 19, 7)],
    "Ø20 H7(+0.021)/h6(-0.013)",
  ],
  [
    "in tall brackets after a class",
    [
      letters("h7", 20, 10),
      letters("(", 25.5, 7, 12),
      letters("0", 34, 13),
      letters("-0.02", 31.5, 7),
      letters(")", 44.5, 7, 12),
    ],
    "Ø20 h7(0/-0.02)",
  ],
])("a stack: %s", (_, levels, expected) => {
  expect(printedTexts(SIZE, levels)).toEqual([expected]);
});

test.each([30, 90, 180, -45])("a stack turned by %d°", (degrees) => {
  expect(printedTexts(turnedBy(degrees, SIZE, small("+0.03", 13.3), small("-0.01", 10)))).toEqual(["Ø20 +0.03/-0.01"]);
});

test.each([
  ["the lower has lost its sign", [small("+0.5", 13.3), small("0.5", 10, 19.2)]],
  ["the upper has lost its sign", [small("0.5", 13.3, 19.2), small("-0.5", 10)]],
  ["the lower is garbled", [small("+0.5", 13.3), small("\ufffd\ufffd", 10)]],
  ["the upper is garbled", [small("\ufffd\ufffd", 13.3), small("-0.5", 10)]],
  ["a raised minus has nothing under it", [small("-0.5", 13.3)]],
  ["a dropped plus has nothing over it", [small("+0.5", 8)]],
  ["a hole's class has nothing under it", [letters("H7", 19, 14)]],
])("a stack is doubtful where %s", (_, levels) => {
  expect(printed(SIZE, levels).find(({ text }) => text.startsWith("Ø20")).isDoubtful).toBe(true);
});

test("a stack within a note keeps the words after it, and leaves the next line alone", () => {
  const note = [letters("Drill Ø10", 10, 20), small("+0.1", 23, 32.5), letters("deep, and", 42, 20)];
  expect(printedTexts(note, letters("ream both parts", 10, 13))).toEqual(["Drill Ø10 +0.1 deep, and\nream both parts"]);
});

test("deviations that each follow their own size are no stack", () => {
  expect(printedTexts(letters("20 +0.1", 10, 16), letters("30 -0.2", 10, 10))).toEqual(["20 +0.1", "30 -0.2"]);
});

test("a power of ten is no deviation, and two radii are no fit", () => {
  expect(printedTexts(letters("10", 10, 10), small("-3", 13, 15)).sort()).toEqual(["-3", "10"]);
  expect(printedTexts(SIZE, letters("R5", 23, 14), letters("R8", 23, 7)).sort()).toEqual(["R5", "R8", "Ø20"]);
});

test("two limits are one size, unless they differ too much or each has its own line", () => {
  const limits = [letters("10.02", 20, 15), letters("9.98", 22.5, 10)];
  expect(printedTexts(limits)).toEqual(["10.02/9.98"]);
  expect(printedTexts(letters("Ø", 17, 12.5), limits)).toEqual(["Ø10.02/9.98"]);
  expect(printedTexts(limits, line([0, 14.3], [60, 14.3]))).toEqual(["10.02", "9.98"]);
  expect(printedTexts(letters("175.0", 20, 15), letters("160.1", 20, 10))).toEqual(["175.0", "160.1"]);
});

test("the mark covers the size with both levels", () => {
  const { frame } = printed(SIZE, letters("+0.05", 17.5, 13), letters("+0.01", 17.5, 7))[0].locate().mark;
  expect([frame.x - frame.width / 2, frame.x + frame.width / 2]).toEqual([10, 30]);
  expect(frame.y - frame.height / 2).toBeCloseTo(7);
  expect(frame.y + frame.height / 2).toBeCloseTo(16.58);
});
