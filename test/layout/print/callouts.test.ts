import { expect, test } from "vitest";
import { genreOf } from "../../../src/layout/print/genre.js";
import { A3, arrow, box, dimensionLine, letters, line, printed, printedPage } from "../../support/layout.js";

const kindOf = (...items) => printed(...items)[0].kind;

test.each([
  ["Ø4H7x8", "dimension"],
  ["2x Ø6 THRU ALL", "dimension"],
  ["22.5±2", "dimension"],
  ["R5", "dimension"],
  ["2024-2025", undefined],
  ["3. Ø10H7 after welding", undefined],
  ["Ø10H7 reamed with the cover bolted down", undefined],
])("%s is of the kind %s", (text, kind) => {
  expect(kindOf(letters(text, 10, 10))).toBe(kind);
});

test("a diameter in a tolerance frame is no size", () => {
  expect(kindOf(letters("Ø0.1", 10, 10), box(8, 8, 22, 15))).toBe("text");
});

test("a bare figure is a dimension between two arrowheads, and a balloon on a leader", () => {
  expect(kindOf(letters("45", 30, 11), dimensionLine([10, 10], [55, 10]))).toBe("dimension");
  expect(kindOf(letters("45", 30, 30), dimensionLine([32, 10], [32, 55]))).toBe("dimension");
  expect(kindOf(letters("45", 30, 40), dimensionLine([10, 10], [55, 10]))).toBeUndefined();
  expect(kindOf(letters("7", 30, 11), line([10, 10], [36, 10]), arrow([10, 10], [36, 10]))).toBeUndefined();
});

test("a leader's tip goes to the text on its shelf", () => {
  const leader = [line([10, 10], [30, 40], [60, 40]), arrow([10, 10], [30, 40])];
  expect(printed(letters("Ream Ø10", 32, 41), leader)[0].leader).toEqual({ x: 10, y: 10 });
});

const PROSE = Array.from({ length: 9 }, (_, row) =>
  letters("The shaft is checked for fatigue at every shoulder.", 30, 250 - 7 * row),
);
const NOTES = Array.from({ length: 9 }, (_, row) =>
  letters(`${row + 1}. Break all sharp edges, and remove every burr from the part.`, 30, 250 - 7 * row),
);
const VIEW = [0, 20].map((up) => [letters("Ø20", 230, 101 + up), dimensionLine([200, 100 + up], [260, 100 + up])]);
const A4 = { ...A3, right: 210 };
const FRAME = box(20, 5, 415, 292);

test.each([
  ["a frame around dimensioned views", "sheet", [FRAME, VIEW]],
  ["the same with many numbered notes", "sheet", [FRAME, VIEW, NOTES]],
  ["dimensioned views on a large page, whatever its text", "sheet", [PROSE, VIEW]],
  ["callouts alone", "bare", [letters("22.5±2", 10, 10)]],
  ["running text with a figure", "prose", [PROSE, VIEW], A4],
  ["running text in a frame, as a report to GOST has", "prose", [FRAME, PROSE]],
  ["a title page", "other", [letters("Annual report", 100, 200)]],
])("%s is %s", (_, genre, items, ...[bounds = A3]) => {
  const page = printedPage(items);
  expect(genreOf({ ...page, sheet: { ...page.sheet, bounds } })).toBe(genre);
});
