import { describe, expect, test } from "vitest";
import { checked, flags } from "../../support/drawings.js";
import { fieldOf, PIN, row, typesOf, verdictOf } from "../../support/sheets.js";

const INTERFERENCE = "Pin interference 0.012 mm";
const flagsOf = async (...annotations) => flags(await checked({ annotations }));

describe("a hole of the wrong size for the only pin", () => {
  test.each([
    ["2 отв. Ø5 під штифти", "input/unreadable-value"],
    ["Für Kegelstifte Ø3H9 vorbohren", "input/unreadable-value"],
    ["Drill Ø14H9 for the taper pins", "taper-pin/predrill-tolerance-too-wide"],
  ])("%s is its fault", async (hole, rule) => expect(await flagsOf(PIN, hole, INTERFERENCE)).toEqual([rule]));

  test("is another pin's where the listed one has its own", async () => {
    expect(await typesOf(PIN, "Ø10H9", "Drill Ø6H9 for taper pins")).toEqual(["taper-pin", "taper-pin"]);
  });

  test("may be a cylindrical pin's", async () => {
    const sheet = [PIN, row(8, "Parallel pin ISO 2338 5x20"), "2 holes Ø5 for pins"];
    expect(await flagsOf(...sheet)).not.toContain("input/unreadable-value");
  });
});

test.each([
  ["DRILL 1/2 AND REAM FOR TAPER PINS", 12, "Ø0.5 in"],
  ["1/4 DRILL, REAM FOR TAPER PIN", 6, "Ø0.25 in"],
  ["DRILL Ø3/4 THRU FOR PINS", 20, "Ø0.75 in"],
  ["Свердлити 1/2 під штифти", 12, "Ø0.5 in"],
  ["#2 DRILL, REAM FOR TAPER PIN", 6, "Ø0.221 in"],
  ["Drill 3/4 of the depth for the pins", 20, undefined],
])("an inch drill on a metric drawing: %s", async (note, diameter, hole) => {
  expect(await fieldOf("hole.preDrill", `Taper pin ISO 2339 ${diameter}x80`, note)).toBe(hole);
});

test("an inch drill of the pin's size that names no pin may be its hole", async () => {
  const verdict = await verdictOf("taper-pin/predrill-tolerance-missing", "Taper pin ISO 2339 6x40", "DRILL 1/4 THRU");
  expect(verdict).toMatch(/^unchecked.*DRILL 1\/4/);
});

test.each([
  ["Bolt the halves together, then drill Ø10H9 and ream for the taper pins.", "Ø10H9"],
  ["Після затягування болтів свердлити Ø10H9 та розгорнути під штифти.", "Ø10H9"],
  ["Collar: drill Ø10H9, ream for taper pin", "Ø10H9"],
  ["Drill Ø10.5 for the bolts and ream for the taper pins", undefined],
  ["Bolt holes drill Ø10.5, ream for the taper pins", undefined],
])("a drilling before the pin's reaming: %s", async (note, hole) => {
  expect(await fieldOf("hole.preDrill", PIN, note)).toBe(hole);
});
