import { describe, expect, test } from "vitest";
import { scan } from "../../src/callouts/scan.js";
import { parseSize } from "../../src/callouts/size.js";

const sizesIn = (text, units = "mm") => scan(text, units).flatMap((token) => (token.kind === "size" ? token.size : []));

function figuresOf({ nominal, printed, hole, shaft }) {
  const { upper, lower } = printed ?? (hole ?? shaft).printed;
  return [nominal, upper, lower];
}

describe("a text holds one toleranced size", () => {
  test.each([
    ["R1.5 +0.01/0", 1.5, 0.01, 0],
    ["R0,4±0,1", 0.4, 0.1, -0.1],
    ["SR12 0/-0.2", 12, 0, -0.2],
    ["4x R5 ±0.1", 5, 0.1, -0.1],
    ["C1.5±0.2", 1.5, 0.2, -0.2],
    ["h22,5±2", 22.5, 2, -2],
    ["L100±0.5", 100, 0.5, -0.5],
    ["6X35±0.1", 35, 0.1, -0.1],
    ["2 x 12.5 +0.1/0", 12.5, 0.1, 0],
    ["100-1", 100, 0, -1],
    ["Ø25 H7 +21/0 µm", 25, 0.021, 0],
    ["Ø25 H7 (+21/0 мкм)", 25, 0.021, 0],
    ["Ø25 g6 (-7/-20) µm", 25, -0.007, -0.02],
    ["Ø25 H7 (+21/0)", 25, 0.021, 0],
    ["20 ±50 µm", 20, 0.05, -0.05],
    ["80 ±10 µm", 80, 0.01, -0.01],
    ["20 +0.1 mm/-50 µm", 20, 0.1, -0.05],
    ["натяг 15±3 мкм", 0.015, 0.003, -0.003],
    ["Ø40 H8 (+40.039/+40.000)", 40, 0.039, 0],
    ["Ø40 f7 (39.950-39.975)", 40, -0.025, -0.05],
    ["Ø40 H8 40.000…40.039", 40, 0.039, 0],
    ["25 H7 (0.033/0)", 25, 0.033, 0],
    ["Ø25 k6 (0,015/0,002)", 25, 0.015, 0.002],
    ["Ø25 +0.033/0 H7", 25, 0.033, 0],
    ["Ø25 -0.007/-0.020 (g6)", 25, -0.007, -0.02],
    ["Ø40 x8 (+0.119/+0.080)", 40, 0.119, 0.08],
    ["Ø40X7 -0.071/-0.096", 40, -0.071, -0.096],
    ["Ø6.00 - Ø6.04", 6.02, 0.02, -0.02],
    ["Ø6.04/Ø6.00", 6.02, 0.02, -0.02],
    ["6.04-6.00", 6.02, 0.02, -0.02],
  ])("%s", (text, ...figures) => {
    expect(sizesIn(text).map(figuresOf)).toEqual([figures]);
  });

  test.each([
    ["1 1/2 ±1/64", 38.1, 0.396875, -0.396875],
    ["3/4 +1/32 -0", 19.05, 0.79375, 0],
    ["2-1/2 +0-1/16", 63.5, 0, -1.5875],
    ["Ø25 H7 (+0.021/0) mm", 25, 0.021, 0],
    ["10 ±0.1 mm", 10, 0.1, -0.1],
  ])("%s on an inch drawing", (text, ...figures) => {
    expect(sizesIn(text, "in").map(figuresOf)).toEqual([figures]);
  });
});

test.each([
  ["Ø.9843 [25 H7 +0.021/0]", "in", 25, "mm"],
  ["25.4 [1.000 ±.002]", "mm", 25.4, "in"],
  ["Ø.500 [2 ±.01]", "in", 50.8, undefined],
])("the brackets of %s are in the other units only if they repeat the size", (text, drawing, nominal, units) => {
  const second = sizesIn(text, drawing)[1];
  expect([second.nominal, second.units]).toEqual([nominal, units]);
});

test.each(["R14", "R1.5", "SR8", "C2", "C0.5", "7200-0203", "1361-73", "333-79", "12-345-67", "AB1.5"])(
  "%s holds no toleranced size and no class",
  (text) => {
    expect(sizesIn(text)).toEqual([]);
  },
);

test.each(["Ø10 X8 -0.2", "22.5±2 N7", "Ø10 +0.1 R5", "Ø8.5 ±0.1 M8", "Ø10 ±0.1 C1", "Ø10 (A3)"])(
  "%s has no class",
  (text) => {
    expect(sizesIn(text)[0]).not.toHaveProperty("hole");
  },
);

test.each(["Ø6 - Ø8", "Ø10/Ø12.5"])("%s is two sizes", (text) => {
  expect(sizesIn(text)).toHaveLength(2);
});

test("on a metric drawing a fraction is an inch size or none, and never its numerator", () => {
  expect(sizesIn("DRILL 11/32")).toMatchObject([{ nominal: 8.73125, units: "in" }]);
  expect(sizesIn("DRILL 3/8")).toMatchObject([{ nominal: 9.525, units: "in" }]);
  expect([...sizesIn("Ø9/16"), ...sizesIn("DRILL 1/2")]).toEqual([]);
});

test("a bearing's ring stands in a fit, but is no class of ISO 286", () => {
  expect(parseSize("Ø35 L0/k6", "mm")).toMatchObject({ ring: { name: "L0" }, shaft: { name: "k6" } });
  expect(parseSize("Ø35 L0/k6", "mm")).not.toHaveProperty("hole");
  expect(parseSize("Ø80 Н7/l6", "mm")).toMatchObject({ hole: { name: "H7" }, ring: { name: "l6" } });
});
