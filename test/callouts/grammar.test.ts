import { describe, expect, test } from "vitest";
import { parseAngle } from "../../src/callouts/angle.js";
import { decodeMtext } from "../../src/callouts/cad-codes.js";
import { parseDesignation } from "../../src/callouts/designation.js";
import { parseRoughness } from "../../src/callouts/roughness.js";
import { deviationsOf, parseSize } from "../../src/callouts/size.js";
import { checked, findingOf, flags } from "../support/drawings.js";

describe("sizes", () => {
  test.each([
    "Ø10",
    "ø10",
    "⌀ 10",
    "∅10",
    "φ10",
    "Φ10",
    "Ф10",
    "DIA 10",
    "10 DIA",
    "Ш10",
    "2×Ø10",
    "2 отв. Ø10",
    "2 holes Ø10",
    "Ø10,0 мм",
  ])("%s is a diameter of 10", (text) => {
    expect(parseSize(text, "mm")).toMatchObject({ nominal: 10, diameter: true });
  });

  test.each([
    ["22,5±2", 22.5, 2, -2],
    ["22.5 +-2", 22.5, 2, -2],
    ["22.5\u00a0+/- 2", 22.5, 2, -2],
    ["10 +0.2/−0.1", 10, 0.2, -0.1],
    ["10 +0.2 –0.1", 10, 0.2, -0.1],
    ["10 -0.1/+0.2", 10, 0.2, -0.1],
    ["10+0.058", 10, 0.058, 0],
    ["10-0,1", 10, 0, -0.1],
    ["65 +0.059/+0.034", 65, 0.059, 0.034],
    ["9.6…10.4", 10, 0.4, -0.4],
    ["10Н7", 10, 0.015, 0],
    ["Ø10 +58 µm", 10, 0.058, 0],
    ['.250" ±.001', 6.35, 0.0254, -0.0254],
  ])("%s", (text, nominal, upper, lower) => {
    const size = parseSize(text, "mm");
    expect(size.nominal).toBe(nominal);
    expect(deviationsOf(size)).toMatchObject({ upper, lower });
  });

  test.each(["22.5*", "(22.5)", "22.5 REF"])("%s is a reference dimension", (text) => {
    expect(parseSize(text, "mm")).toMatchObject({ nominal: 22.5, reference: true });
  });

  test("a metric size converted to inches stays in its ISO 286 step", () => {
    expect(deviationsOf(parseSize("0.393701 H7", "in"))).toEqual({ upper: 0.015, lower: 0 });
  });
});

test.each([
  ["Ra1,6", 1.6],
  ["√Ra1.6", 1.6],
  ["Rz 12,5", 12.5],
  ["Ra 3.2…6.3", 6.3],
  ["N7", 1.6],
  ["63 µin", 1.6],
  ["125 μin", 3.2],
  ["▽6", 2.5],
  ["3.2", 3.2],
])("the roughness %s is %d µm", (text, microns) => {
  expect(parseRoughness(text, "mm").microns).toBe(microns);
});

test.each([`0°34'23" +2'27"/-27"`, "0°34′23″ +2′27″/−0′27″", "0º34’23” (+2’27” -27”)"])("the angle %s", (text) => {
  const { nominal, printed } = parseAngle(text);
  expect([nominal, printed.upper, printed.lower].map((minutes) => Math.round(minutes * 60))).toEqual([2063, 147, -27]);
});

test.each([
  ["Штифт 10×70 ГОСТ 9465-79", "GOST 9465", 10, 70],
  ["Штифт 2.10х70 ГОСТ 3129-70", "GOST 3129", 10, 70],
  ["Штифт 2.5х30 ГОСТ 3129-70", "GOST 3129", 2.5, 30],
  ["Штифт DIN 7978 6x 30 / ГОСТ 9464-79 исп. 1", "DIN 7978", 6, 30],
  ["Taper pin ISO 2339 - A - 6 x 30 - St", "ISO 2339", 6, 30],
  ["Kegelstift DIN 258 - 10 X 85", "DIN 258", 10, 85],
  ["DIN 1-10x50", "DIN 1", 10, 50],
  ["销A10x40 GB/T117-2000", "GB/T 117", 10, 40],
  ["#4 x 1 1/2 TAPER PIN", "ASME B18.8.2", 6.35, 38.1],
])("the pin %s", (text, standard, diameter, length) => {
  expect(parseDesignation(text, "mm")).toMatchObject({ standard, diameter, length });
});

test.each([
  ["{\\fArial|b0;%%c10}\\~H7\\P45%%d", "Ø10 H7\n45°"],
  ["\\A1;38.3\\S+0.2^ 0;", "38.3 +0.2/0"],
  ["60{\\H0.7x;\\S0.010^;}", "60 +0.010/0"],
  ["40{\\A1\\H0.7x;\\SH7/k6;}", "40 H7/k6"],
  ["\\S10.4^9.6;", "9.6…10.4"],
  ["1\\S1^ 2;", "1 1/2"],
  ["{\\Fgdt;n}10", "Ø10"],
  ["\\U+041D14^M^J\\M+5B1EA", "Н14\n标"],
])("the MTEXT %s", (raw, shown) => {
  expect(decodeMtext(raw)).toBe(shown);
});

test.each([
  ...[
    "M10-6H",
    "М10 - 6Н5",
    "M12×1.5-6g",
    "H14, h14, ±IT14/2",
    "Масштаб 1:50",
    "R30",
    "C1",
    "Q235",
    "40Cr",
    "40Х13",
    "Ø20 12Х18Н10Т",
  ],
  ...[
    "7207A",
    "A4",
    "Stud Ø8 A4-70",
    "Ø10 P20",
    "Ø17.5 M20",
    "Ø10x45",
    "Ø10 - 2 отв.",
    "Ø40 А3/Х3",
    "Ø20 H7/g6 (+0.021/0)/(-0.007/-0.020)",
  ],
])("%s raises nothing", async (text) => {
  expect(flags(await checked({ annotations: [text] }))).toEqual([]);
});

test.each([
  ["Ø10 H77", "unknown-class", "Ø10 H7"],
  ["Ø10 t6", "unknown-class", "Ø10 u6"],
  ["Ø40 h6/H7", "malformed-fit", "Ø40 H7/h6"],
  ["Ø40 H7M6", "malformed-fit", "Ø40 H7/m6"],
  ["50 H9 (+0.62)", "deviation-mismatch", "50 H9(+0.062/0)"],
  ["Ø20 H7/g6 (+0.021/0)/(-0.007/-0.2)", "deviation-mismatch", "Ø20 H7(+0.021/0)/g6(-0.007/-0.02)"],
  ["Ra 6.4", "nonstandard-roughness", "Ra 6.3"],
])("%s fails %s, and %s is suggested", async (text, rule, value) => {
  expect(findingOf(await checked({ annotations: [text] }), rule).fix.value).toBe(value);
});
