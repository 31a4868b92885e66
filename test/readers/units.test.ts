import { describe, expect, test } from "vitest";
import { drawlint, folderWith } from "../support/command.js";
import { checked, flags, uncheckedRules } from "../support/drawings.js";
import { extracted } from "../support/extracted.js";

const unitsOf = async (...annotations) => (await extracted(JSON.stringify({ annotations }), "a.json")).drawing.units;

describe("a note", () => {
  test.each([
    ["UNLESS OTHERWISE SPECIFIED DIMENSIONS ARE IN INCHES", "in"],
    ["ALL DIMS IN IN.", "in"],
    ["Розміри в дюймах", "in"],
    ["Alle Maße in Zoll", "in"],
    ["尺寸单位：英寸", "in"],
    ["DIMENSIONS ARE IN INCHES [MM]", "in"],
    ["DIMENSIONS IN MILLIMETERS (INCHES)", "mm"],
    ["DIMENSIONS IN BRACKETS ARE IN INCHES", "mm"],
    ["Размеры трубной резьбы в дюймах", "mm"],
    ["Size of the hose: 2 inches", "mm"],
    ["DIMENSIONS IN MM/INCHES", "mm"],
  ])("%s gives %s", async (note, units) => expect(await unitsOf(note)).toBe(units));
});

describe("without a note, the content", () => {
  test.each([
    [["Ø.7500 ±.0005", "1/4-20 UNC"], "in"],
    [["Ø40 H7", "1/4-20 UNC"], "mm"],
    [["Taper pin DIN 1 B 8x50", "drill Ø8 H9, ream .250 TPF"], "mm"],
    [["Ø25 H7 (+0.021)", ".250 THICK"], "mm"],
  ])("%j gives %s", async (texts, units) => expect(await unitsOf(...texts)).toBe(units));
});

test("a drawing file's own units win over its content", async () => {
  const file = { drawing: { units: "mm" }, annotations: ["Ø.7500 ±.0005"] };
  expect((await extracted(JSON.stringify(file), "a.json")).drawing.units).toBe("mm");
});

describe("where the evidence conflicts", () => {
  // 0.0005 in is 0.0127 mm, which suits this pin; 0.0005 mm is far too little.
  const file = {
    drawing: { units: "mm" },
    joints: [{ type: "taper-pin", pin: "10x70 GOST 9465", hole: { kind: "blind" }, interference: 0.0005 }],
    annotations: ["DIMENSIONS ARE IN INCHES"],
  };

  test("a rule that fails in only one of the units is unchecked, and quotes both", async () => {
    const inMillimetres = flags(await checked({ ...file, annotations: [] }));
    const [rule] = inMillimetres.filter((id) => id.includes("interference"));
    const result = await checked(file);
    expect([flags(result).includes(rule), uncheckedRules(result).includes(rule)]).toEqual([false, true]);
    expect(result.unchecked.find((one) => one.rule === rule).reason).toMatch(/units: mm.*ARE IN INCHES/);
  });

  test("nothing is fixed", () => {
    const folder = folderWith({ "a.json": file });
    const before = folder.read("a.json");
    folder.run("a.json", "--fix");
    expect(folder.read("a.json")).toBe(before);
  });
});

test("--verbose says what decided them", () => {
  const input = JSON.stringify({ annotations: ["DIMENSIONS ARE IN INCHES"] });
  expect(drawlint(["-", "--verbose"], { input }).stdout).toContain('inches, by a note: "DIMENSIONS ARE IN INCHES"');
});
