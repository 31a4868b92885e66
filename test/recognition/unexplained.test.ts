// A "missing" error needs there to be no candidate for the value, and nothing is passed over in silence.
import { describe, expect, test } from "vitest";
import { notUnderstoodIn, PIN, row, verdictOf } from "../support/sheets.js";

/** `open` has texts with what the reason must quote; `missing` has texts whose figures are accounted for. */
function guards(rule, sheet, { open, missing }) {
  describe(rule, () => {
    test.each(open)("is unchecked beside %s", async (texts, quote) => {
      const verdict = await verdictOf(rule, ...sheet, ...[texts].flat());
      expect(verdict).toMatch(/^unchecked/);
      expect(verdict).toContain(quote);
    });
    test.each(missing)("fails beside %s", async (...texts) => {
      expect(await verdictOf(rule, ...sheet, ...texts)).toBe("fails");
    });
  });
}

guards("taper-pin/interference-missing", [PIN], {
  open: [
    ["Pins to have 0.012 nip", "0.012 nip"],
    ["Anzug der Stifte 0,7 mm", "0,7 mm"],
    ["Pins 1 thou snug", "1 thou"],
    ["Pin interference 0.0012d", "0.0012d"],
    ["Натяг штифтів, мкм: 12", "12"],
    ["Натяг штифта дві сотки", "сотки"],
    ["Pin interference: see the manual", "see the manual"],
    ["Press the pins in to H7/m6", "H7/m6"],
    [["Deburr", "N = 0.012"], "N = 0.012"],
    ["Preload 0.012", "Preload 0.012"],
    ["圆锥销预紧量0.012", "预紧量0.012"],
  ],
  missing: [
    ["Fit the pins with interference"],
    ["Pins 0.5 below the face"],
    ["Pin holes: reaming allowance 0.2"],
    ["Drive the pins 0.8 mm further"],
    ["Cool the pins to 40 °C for 0.5 h"],
    ["Pins: contact area 70%"],
    ["Fit the pins; bearing preload 0.012"],
    ["Backlash 0.04"],
    ["Soft foot 0.04 max"],
    ["Deburr", "Preload 0.012"],
  ],
});

guards("taper-pin/predrill-tolerance-missing", [PIN], {
  open: [
    ["Drill Ø10 for pins to IT9", "IT9"],
    ["Holes Ø10 for pins, tolerance 0.05", "0.05"],
    ["Pin holes Ø10, before reaming +0.05", "+0.05"],
    ["Drill Ø8 H9 for item 7", "Ø8 H9"],
    ["Ø4 knock-out hole for pins", "Ø4"],
    ["Drill Ø8H9 for taper pins", "Ø8H9"],
    ["DRILL 1/2 FOR PINS", "DRILL 1/2"],
    ["10 +0.05/0", "10 +0.05/0"],
    [["Ø10 for pins", "H9"], "H9"],
  ],
  missing: [
    ["Drill Ø10 for pins, 40 ±0.5 deep"],
    ["Pin holes Ø10 at 120 ±0.1"],
    ["10 ±0.1"],
    ["Ø3 vent hole for pins"],
    ["Ø80 H7"],
  ],
});

guards("cone-fit/interference-missing", ["Press the hub on the 1:50 taper"], {
  open: [
    ["Hub interference 1.5‰ of the diameter", "1.5‰"],
    ["Before pressing, the gap is 2.5 mm", "2.5 mm"],
    ["Drive-up according to the graph", "graph"],
    ["Send it home by 3.5 mm", "3.5 mm"],
  ],
  missing: [["Oil pressure 12.5 MPa"], ["Bearing end float 0.1"], ["Heat the hub for 1.5 h"]],
});

guards("rope-clamp/fit-missing", [row(1, "Rope clamp pin"), row(2, "Rope clamp bushing")], {
  open: [
    ["Ø12 +0.165/+0.095", "Ø12 +0.165"],
    ["Bushing: running fit RC9", "RC9"],
    ["Clearance between pin and bushing 0.1…0.2", "0.1…0.2"],
  ],
  missing: [["Ø12"], ["Bearing Ø30 k6"], ["45 ±0.2"]],
});

describe("input/not-understood", () => {
  const SHEAVE = [row(2, "Bushing"), row(3, "Wire rope"), "Ø12 H7/h6"];
  test.each([
    ["a tolerance that the grammar cannot read", [], "1 +0,2/-0,3x45"],
    ["a slip in a deviation", [], "Ø30 +0.0x/-0.02"],
    ["a letter for a zero", [], "25 ±O.1"],
    ["a deviation cut short", [], "Ø30 H7 +0,021 -"],
    ["a dimension that lost its size", [], { kind: "dimension", text: "+0.021" }],
    ["a text that can be read in two ways", [], { text: "25 0.1 0.2", doubtful: true }],
    ["a toleranced figure of the pin's in unknown words", [PIN], "Pins jut 12 ±2"],
    ["a pin that may be tapered", [], row(1, "Pin 8x40 STP 14")],
    ["a hub that is pressed beside a taper", ["◁1:10"], "Press the hub on the shaft"],
    ["a hub's cone with a figure in unknown words", [], "Hub on taper 1:50, snug by 0.05"],
    ["a pin, a bushing and a fit beside a rope", SHEAVE, row(1, "Pin")],
  ])("lists %s", async (_, others, text) => {
    expect(await notUnderstoodIn(...others, text)).toEqual([text.text ?? text]);
  });

  test.each([
    ["a callout that is read", ["Ø25 H7 (+0.021/0)", "45° ±30'"]],
    ["a table of general tolerances", ["±0.1", "X.XX ±0.05"]],
    ["a pin's note that is understood", [PIN, "Drill Ø10H9 for pins, ream Ra 3.2, interference 15 microns"]],
    ["a cylindrical pin", [row(1, "Pin 8x40 ISO 8734")]],
    ["a torque", ["Tighten to 40±5Nm"]],
  ])("does not list %s", async (_, sheet) => expect(await notUnderstoodIn(...sheet)).toEqual([]));
});
