import { expect, test } from "vitest";
import { block, dxf, insert, mtext } from "../../../scripts/samples/dxf.js";
import { readDxf } from "../../../src/readers/dxf/read.js";

/** The texts of one of Inventor's blocks, each with its kind. */
const inventor = (...fragments) =>
  readDxf(dxf({ blocks: [block("*I7", ...fragments)], entities: [insert("*I7")] })).annotations.map(
    ({ text, kind }) => [text, kind],
  );
const DIAMETER = "\\fAIGDT|b0|i0;n";

test("a sign, a size and deviations whose signs stand apart are one dimension", () => {
  const deviations = [
    mtext(15, 2, "+", 3),
    mtext(18, 2, ".05", 3),
    mtext(18, -2.3, ".10", 3),
    mtext(15.6, -2.2, "-", 3),
  ];
  expect(inventor(...deviations, mtext(0, 0.6, DIAMETER, 3), mtext(3.5, 0, "52.80", 3))).toEqual([
    ["Ø52.80 +.05/-.10", "dimension"],
  ]);
});

test("an upright dimension is read along its own line", () => {
  const upright = (x, y, text) => mtext(x, y, text, 3.5, 11, 0, 21, 1);
  expect(inventor(upright(0, 0, "150,00"), upright(-0.7, -4.2, DIAMETER), upright(0, 14.4, "H7/k6"))).toEqual([
    ["Ø150,00 H7/k6", "dimension"],
  ]);
});

test("limits one above the other are one size", () => {
  const limits = [mtext(4, 2.2, "10.02", 3), mtext(4, -2.2, "10.00", 3)];
  expect(inventor(mtext(0, 0, DIAMETER, 3), ...limits)).toEqual([["Ø10.00…10.02", "dimension"]]);
});

test("texts that stand apart stay apart, as a section's two letters do", () => {
  expect(inventor(mtext(0, 0, "A"), mtext(0, 160, "A")).map(([text]) => text)).toEqual(["A", "A"]);
});

test.each(["7", "1 : 2", "14/11/2023", "1. Remove burrs"])("%s is no dimension", (text) => {
  expect(inventor(mtext(0, 0, text))).not.toEqual([[text, "dimension"]]);
});
