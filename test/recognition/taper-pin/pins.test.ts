// Which pins a sheet has, and which of them a note means.
import { expect, test } from "vitest";
import { fieldIn, fieldOf, INCHES, jointsOf, PIN, row, typesOf } from "../../support/sheets.js";

test.each([
  ["a taper pin's standard", ["Штифт 10×70 ГОСТ 9465-79"]],
  ["a Chinese standard with no word of tapering", [row(1, "销 A8×35 GB117-86")]],
  ["a Japanese standard", [row(1, "Pin 8x60 JIS B 1352")]],
  ["the word apart from its noun, in a row", [row(1, "PIN, STEEL, SOFT, TAPER")]],
  ["a pin's taper instead of the word", ["Hole for pin, 1:50"]],
  ["a tapered hole for a pin", ["Taper ream for pin"]],
  ["the papers' abbreviation", ["ШКЗ Ø12"]],
  ["a guide pin that is tapered", ["Taper guide pin 8x40"]],
  ["a row of no shape that a note calls tapered", [row(3, "Pin 10x40"), "Taper pins item 3"]],
  ["a number that is no denial", [INCHES, "TAPER REAM FOR NO. 4 PIN"]],
  ["a fault that is ruled out, not the pin", ["Taper pin protrusion is not allowed"]],
  ["a row, a hole and a note about one pin", [PIN, "Ø10H9 for taper pin", "Taper pins to be flush"]],
])("one pin: %s", async (_, sheet) => expect(await typesOf(...sheet)).toEqual(["taper-pin"]));

test.each([
  ["a cylindrical pin's standard", ["Штифт 8×30 ГОСТ 3128-70"]],
  ["the inch standard alone, which has straight pins too", ["PIN .25 X 1 ASME B18.8.2"]],
  ["a tapered bearing beside the pin", ["Pin the tapered roller bearing"]],
  ["a tapered end", ["Insert the dowel pins tapered end first"]],
  ["a tapered something of the pin's", ["Pins with tapered crown"]],
  ["a tapered part that is pinned", ["Pin the tapered handle"]],
  ["a denial", ["No taper pins"]],
  ["a cancellation", ["Kegelstift DIN 1 8x50 entfällt"]],
  ["an accessory's row", [row(1, "Sleeve for taper pin")]],
  ["a row that says cylindrical, whatever a note says", [row(3, "Cylindrical pin 10x40"), "Taper pins item 3"]],
  ["a clevis pin, whose Chinese name holds the character for a pin", ["圆锥销轴 20×60"]],
])("no pin: %s", async (_, sheet) => expect(await typesOf(...sheet)).toEqual([]));

test.each([
  ["in one phrase", ["штифт конический 8х40 ГОСТ 3128-70"]],
  ["with the standard after a comma", ["Taper pin 8x40, GOST 3128"]],
  ["with the standard in the row", [row(3, "Штифт 8х40 ГОСТ 3128-70"), "Конічні штифти поз. 3"]],
])("a pin that is called tapered keeps a cylindrical pin's standard: %s", async (_, sheet) => {
  expect(await fieldOf("pin.standard", ...sheet)).toBe("GOST 3128");
});

test.each([
  ["a hole's depth is no pin's length", ["2 отв. Ø10×45 під конічний штифт"], "pin.length", undefined],
  ["an undersize drill gives the next standard size", ["Drill Ø9.8 for taper pin"], "pin.diameter", "10"],
  ["a drill's number is not the pin's", [INCHES, "#3 DRILL, REAM FOR #4 TAPER PIN"], "pin.diameter", "6.35 mm"],
  ["in Cyrillic a number is no inch size", ["Штифт конічний No. 4"], "pin.diameter", undefined],
  ["nor is a size on a metric sheet", ["Taper pin size 4"], "pin.diameter", undefined],
])("designation: %s", async (_, sheet, field, expected) => expect(await fieldOf(field, ...sheet)).toBe(expected));

const SECOND = row(8, "Taper pin ISO 8736 16x80");
const DOWEL = row(9, "Dowel pin ISO 8734 10x30");

test.each([
  ["by its item number", [SECOND, "Item 8: interference 0.02"], [undefined, "0.02"]],
  ["by its size", [SECOND, "Pin 16x80: interference 0.02"], [undefined, "0.02"]],
  ["by its hole", [SECOND, "Drill Ø15.8, pin interference 0.02"], [undefined, "0.02"]],
  ["by its hole's letter", [SECOND, "Holes B for item 8", "Holes B: interference 0.02"], [undefined, "0.02"]],
  ["all of them", [SECOND, "All pins: interference 0.015"], ["0.015", "0.015"]],
  ["each in its own clause", [SECOND, "Interference: 0.01 for item 7, 0.02 for item 8"], ["0.01", "0.02"]],
  ["in the order of their numbers", [SECOND, "Items 7 and 8: interference 0.01 and 0.02"], ["0.01", "0.02"]],
  ["not by the number of the part that it is in", ["Pins in item 2: interference 0.01"], ["0.01"]],
  ["perhaps not, beside a cylindrical pin", [DOWEL, "Pin interference 0.01"], ["undecided"]],
  ["surely, where it is called tapered", [DOWEL, "Taper pin interference 0.01"], ["0.01"]],
  ["not by the cylindrical pin's number", [DOWEL, "Pin item 9: interference 0.01"], [undefined]],
])("a note means a pin %s", async (_, sheet, expected) => {
  expect((await jointsOf(PIN, ...sheet)).map((joint) => fieldIn(joint, "interference"))).toEqual(expected);
});
