import { expect, test } from "vitest";
import { sheetPlace } from "../../src/reports/place.js";
import { drawlint } from "../support/command.js";

const A3 = { left: 0, bottom: 0, right: 420, top: 297 };
const at = (x, y) => ({ sheet: "2", frame: { x, y, width: 10, height: 3, angle: 0 }, within: A3 });

test.each([
  [at(30, 280), "en", "sheet 2, upper left"],
  [at(210, 150), "en", "sheet 2, centre"],
  [at(400, 20), "uk", "аркуш 2, унизу праворуч"],
  [at(-50, 400), "en", "sheet 2, upper left"],
  [{ ...at(0, 0), within: undefined }, "en", "sheet 2"],
])("a mark is placed by the ninth of its sheet: %#", (mark, lang, place) => {
  expect(sheetPlace(mark, lang)).toBe(place);
});

test.each(["dxf", "dwg", "pdf"])("a finding in a %s leads with the sheet, the part of it, and the text", (format) => {
  const { stdout } = drawlint([`samples/as-drawn/pump-casing.${format}`]);
  const place = /protrusion-toleranced.*\n *--> (.*)/.exec(stdout)[1];
  expect(place).toMatch(/^samples\/as-drawn\/pump-casing\.\w+, sheet \w+, [a-z ]+: ".*22,5 ?±2.*"$/);
});
