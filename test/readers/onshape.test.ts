import { expect, test } from "vitest";
import { checked, findingOf, flags, PLANT_FLAGS } from "../support/drawings.js";
import { PLANT_ONSHAPE } from "../support/exports.js";
import { textsOf } from "../support/extracted.js";

test("a table, a hole callout, a symbol beside it and a dimension make the plant's joint", async () => {
  const result = await checked(PLANT_ONSHAPE, "a.json");
  expect([result.format, flags(result)]).toEqual(["onshape", PLANT_FLAGS]);
  expect(findingOf(result, "too-fine").message).toContain("Ra 1.6");
});

const sheetWith = (type, payload) =>
  JSON.stringify({ sheets: [{ annotations: [{ type: `Onshape::${type}`, payload }] }] });
const [LINEAR, DIAMETER] = ["Dimension::PointToPoint", "Dimension::Diametric"];
const centimetres = { unit: "Centimeters" };
const H10 = { type: "Fit", holeClass: "H10", shaftClass: "h9", activeParameter: "Hole" };

test.each([
  [
    "22.5 ±2",
    LINEAR,
    { displayedValue: "2.25", unit: centimetres, tolerance: { type: "Symmetrical", upperValue: 0.2 } },
  ],
  [
    "Ø10 H10",
    DIAMETER,
    { displayedValue: "1 cm", unit: { unit: "Drawing", insUnit: "kUnitsCentimeters" }, tolerance: H10 },
  ],
  ["2x Ø10 ↧30 FOR ITEM 7", "HoleCallout", { displayedValue: "2x Ø1 ↧3 FOR ITEM 7", unit: centimetres }],
  ["M10x1.5 ↧20", "HoleCallout", { displayedValue: "M10x1.5 ↧2", unit: centimetres }],
  ["5 X 45°", "Dimension::Chamfer", { displayedValue: "0.5 X 45°", unit: centimetres }],
  ["1250", LINEAR, { displayedValue: "1.25", unit: { unit: "Meters" } }],
  ["Ø10.05 MAX", DIAMETER, { displayedValue: "10.05", tolerance: { type: "MAX" } }],
  ["3 MIN", LINEAR, { displayedValue: "3 MIN", tolerance: { type: "MIN" } }],
  ["30 BASIC", LINEAR, { displayedValue: "30", tolerance: { type: "Basic" } }],
  ["Ø10 +0.058/0", DIAMETER, { displayedValue: "10", formatting: { dimtol: true, dimtp: 0.058, dimtm: 0 } }],
  ["30 +0.1/-0.3", LINEAR, { measurement: 30, formatting: { dimlim: true, dimtp: 0.1, dimtm: 0.3 } }],
  ["30", LINEAR, { displayedValue: "30", formatting: { dimtol: false, dimtp: 0.1, dimtm: 0.1 } }],
  [
    "2x Ø10 H10 ↧30",
    "HoleCallout",
    { holeCount: 2, holeDiameter: { value: 10, tolerance: H10 }, holeDepth: { value: 30 } },
  ],
  [
    "Ø9\n⌴ Ø15 ↧8",
    "HoleCallout",
    { holeDiameter: { value: 9 }, cBoreDiameter: { value: 15 }, cBoreDepth: { value: 8 } },
  ],
])("%j is read from a %s", async (text, type, payload) => {
  expect(await textsOf(sheetWith(type, payload), "a.json")).toEqual([text]);
});
