// Which figure of a note is the pin's, and what it means.
import { describe, expect, test } from "vitest";
import { fieldOf, INCHES, PIN, row } from "../../support/sheets.js";

const STUB_PIN = row(7, "Taper pin ISO 8737 10x65", 2);
const INCH_PIN = "#4 X 1.50 TAPER PIN";

/** Each case is: why, the texts beside the pin's row, and the field's text. */
const casesOf = (field, cases, pin = [PIN]) =>
  test.each(cases)("%s", async (_, texts, expected) => {
    expect(await fieldOf(field, ...pin, ...[texts].flat())).toBe(expected);
  });

describe("whose an interference is", () => {
  casesOf("interference", [
    ["a clause takes over the owner before it", "Fit the pins, interference 0.01", "0.01"],
    ["or waits for the one after it", "Interference 0.01, then lock the pins", "0.01"],
    ["another part's clause is its own", "Fit the pins, bearing interference 0.01", undefined],
    ["a part that only says where does not take over", "Fit the pins, in the hub interference 0.01", "0.01"],
    ["nor does a second part under that preposition", "Fit the pins, in the shaft and hub interference 0.01", "0.01"],
    ["a later noun only describes the pins", "Штифти кришки підшипника: натяг 0,01", "0,01"],
    ["pins that only say when are not the owner", "Підшипник після штифтування встановити з натягом 0,01", undefined],
    [
      "a part that only the parts list names",
      [row(2, "Діафрагма"), "Штифти забити, діафрагму з натягом 0,01"],
      undefined,
    ],
    ["the same in Chinese", [row(2, "上隔板"), "打入圆锥销，隔板过盈0.01"], undefined],
    [
      "an unknown object after the pins",
      "After pinning mount the big blue flinger with interference 0.01",
      "undecided",
    ],
    ["a part right after the figure", "Fit the pins, interference 0.01 on the bushing", "undecided"],
    ["too large for a pin that its clause does not name", "Interference 0.15, then lock the pins", "undecided"],
    ["no owner at all", ["Deburr", "Interference 0.01"], "undecided"],
    ["an item that no list explains", ["Taper pin ISO 2339 6x30", "Deburr", "Item 4: interference 0.01"], "undecided"],
    ["a tapered joint that may be the pin's", ["Deburr", "Натяг у конічному з'єднанні 0,01"], "undecided"],
    ["a value in a table", "Pin interference per table 2", "undecided"],
  ]);
});

describe("what an interference's figure means", () => {
  // At 1:50 the diameter gains 0.02 mm for each millimetre.
  casesOf("interference", [
    ["the small figure, however far", "Interference of the 2 pins when quite cold or dry is always to be 0.01", "0.01"],
    ["a large one only beside the word", "Pin interference 15", "15"],
    ["one in the next clause", "Pin interference, mm: 0.015", "0.015"],
    ["a range in words", "Pin interference between 12 and 18 µm", "0.012…0.018 mm"],
    ["a radial one counts twice", "Pin interference 0.006 per side", "0.012 mm"],
    ["an axial one is a travel", "Штифти запресувати з осьовим натягом 0,75 мм", "0.015 mm"],
    ["so is each end of its range", "销的轴向过盈量0.5~0.8mm", "0.01…0.016 mm"],
    ["axial in a compound", "Stifte mit Axialübermaß 0,15", "0.003 mm"],
    ["axial in the next clause", "Pin interference, measured along the axis: 2 mm", "0.04 mm"],
    ["an axial pressing leaves it diametral", "Press the pins axially with an interference of 0.015", "0.015"],
    ["of both, the diametral one", "Pin interference 0.015 (axial 0.75)", "0.015"],
    ["a denied one is none", "Fit the pins without interference", "0"],
    ["a travel alone is none", "Drive the pins a further 0.75 mm", undefined],
    ["a travel's figure beside an unknown word is not taken", "Endlong interference of the pins 0.75 mm", undefined],
    ["nor one in an unknown unit", "Pin interference 12 whatsits", undefined],
    ["nor a ratio", "Pin interference 0.001 per mm", undefined],
  ]);
});

describe("the hole's roughness", () => {
  const REAM = "1. Ream for the pins.\n";
  casesOf("hole.roughness", [
    ["not the pin's own", "Pins Ra 0.8", undefined],
    ["not a counterbore's", "Holes for pins, counterbore Ra 12.5", undefined],
    ["not the drilled surface's", "Drill for pins Ra 12.5, ream Ra 3.2", "Ra 3.2"],
    ["nor in one clause with both", "For pins drill Ra 12.5 ream Ra 3.2", "Ra 3.2"],
    ["not that of a part named after it", "Holes for pins, Ra 0.8 on the bearing", undefined],
    ["after its sampling lengths", "Ream for the pins, Rz1max 16", "Rz1max 16"],
    ["and before further words", "Ream for the pins Rz1 16 after alignment", "Rz1 16"],
    ["two parameters are no range", "Ream for the pins, Ra 3.2/Rz 12.5", "undecided"],
    ["in the next sentence", "Ream for the pins. Finish Ra 1.6.", "Ra 1.6"],
    ["in the next note, of the holes", `${REAM}2. Roughness of the holes Ra 1.6.`, "Ra 1.6"],
    ["in the next note, of no surface", `${REAM}2. Roughness Ra 1.6.`, "undecided"],
    ["in the next note, of an unknown part", `${REAM}2. Roughness of trunnions Ra 1.6.`, undefined],
    ["in the next note, of another diameter", `${REAM}2. Holes Ø80H7 Ra 1.6.`, undefined],
    ["in a note that cites the pin's", `${REAM}2. Paint.\n3. Surfaces of note 1: Ra 1.6.`, "Ra 1.6"],
    ["in a note that the pin's cites", "1. Ream for the pins, see note 3.\n2. Paint.\n3. Ra 1.6.", "Ra 1.6"],
    ["in a note that has a letter", ["Ream for the pins per note B", "Deburr", "NOTE B: Ra 1.6"], "Ra 1.6"],
    ["lent by another part's note", "1. Bearing seats Ra 1.6.\n2. Pin holes: finish per note 1.", "Ra 1.6"],
    ["of the only reamed holes", ["Deburr", "Reamed holes Ra 1.6"], "Ra 1.6"],
    [
      "of reamed holes, beside another pin",
      [row(9, "Pin ISO 8734 6x20"), "Deburr", "Reamed holes Ra 1.6"],
      "undecided",
    ],
    ["a bare figure after the word", "Отвори під штифти: шорсткість 1,25", "1,25"],
    ["a class in words", "Отв. под штифт, чистота по 8 классу", "▽8"],
    [
      "not the sheet's general mark",
      [
        { text: "Ø10H9 for pin", x: 0, y: 0 },
        { text: "Ra 1.6 (√)", x: 5, y: 4 },
      ],
      undefined,
    ],
  ]);
});

describe("the pre-drilled hole", () => {
  casesOf(
    "hole.preDrill",
    [
      ["the drilled size, not the reamed one", "Drill Ø9.8 +0.1, ream Ø10H7 for pins", "Ø9.8 +0.1"],
      ["not a counterbore", "Counterbore Ø10.5 for pins", undefined],
      ["a figure with no sign beside the word", "DRILL 9.8 FOR PINS", "9.8"],
      ["the hole's half of a fit", "Ø10 H7/m6 hole for pins", "Ø10 H7"],
      ["a dimension beats a size that only names the hole", ["1. Ream the Ø10 holes for pins.", "Ø10H9"], "Ø10H9"],
      ["a bare diameter of the pin's size", "Ø10H9", "Ø10H9"],
      ["of two, the one with the pins' count", ["Ø10H7", "2×Ø10H9"], "Ø10H9"],
      ["not more holes than pins", "8×Ø10H9", undefined],
      ["not one for something else", "Ø10H9 for sensor", undefined],
      ["not one with a thread", "Ø10H9 M12", undefined],
      ["perhaps one with an unknown word", "Ø10H9 lifting", "undecided"],
      ["perhaps one a little undersize", "Ø9.8 +0.05", "undecided"],
      ["not by a class of the OST system", "Отв. під штифт Ø10А3", "undecided"],
      ["not from a text that can be read in two ways", { text: "Ø10 +0.05 for pins", doubtful: true }, "undecided"],
    ],
    [STUB_PIN],
  );
  casesOf(
    "hole.preDrill",
    [
      ["a number drill", "#3 DRILL, REAM FOR TAPER PIN", "Ø0.213"],
      ["a letter drill", "LETTER A DRILL, REAM FOR TAPER PIN", "Ø0.234"],
    ],
    [INCHES, INCH_PIN],
  );
});

describe("the protrusion, whose nominal is 22.5", () => {
  casesOf(
    "protrusion",
    [
      ["by its word", "Pins stand out 30 ±1", "30 ±1"],
      ["by its letter", "Pins: h = 30 ±1", "30 ±1"],
      ["not a limit", "Pins protrude not more than 2 mm", "undecided"],
      ["a bare length of the nominal", "22.5 ±0.1", "22.5 ±0.1"],
      ["off the nominal, with a wide tolerance", "23 ±2", "23 ±2"],
      ["not off it with a narrow one", "23 ±0.1", undefined],
      ["not one with no tolerance", "22.5", undefined],
    ],
    [STUB_PIN],
  );
});

describe("the extraction nut", () => {
  casesOf("extractionNut", [
    ["stays", "Nut for extracting the pins", "true"],
    ["goes to the spares", "Nut for extracting the pins is in the spares", "false"],
    ["is taken off", "Remove nuts from the pins", "false"],
  ]);
});

describe("the kind of hole", () => {
  casesOf("hole.kind", [["blind, though it says through", "Pin holes: do not break through", "blind"]]);
});
