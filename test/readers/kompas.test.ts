import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { zip } from "../../scripts/samples/xlsx.js";
import { checked, flags, uncheckedRules } from "../support/drawings.js";
import { extracted, textsOf } from "../support/extracted.js";
import {
  cdw,
  dimension,
  link,
  numberedNotes,
  PLANT_CDW,
  sign,
  spw,
  stack,
  text,
  unknownModifier,
} from "../support/kompas.js";

test("a wrapped heading is carried into the sizes printed below it", async () => {
  const file = spw([
    ["", "Штифт по"],
    ["", "ГОСТ 3129-70"],
    ["4", "8@4~28", "2"],
    ["", "Штифт по ГОСТ 3128-70"],
    ["5", "4m6@4~12", "1"],
  ]);
  const result = await checked(file, "a.spw");
  expect(result.joints).toMatchObject([{ facts: { diameter: 8, pinLength: 28, family: "plain" } }]);
  expect(flags(result)).toEqual([]);
  expect(uncheckedRules(result)).toContain("taper-pin/interference-missing");
});

test("a drawing's faults are flagged, and what it may print elsewhere is unchecked", async () => {
  const result = await checked(PLANT_CDW, "a.cdw");
  expect(flags(result)).toEqual([
    "callout/deviation-mismatch",
    "taper-pin/protrusion-toleranced",
    "taper-pin/roughness-too-fine",
  ]);
  expect(uncheckedRules(result)).toContain("taper-pin/interference-missing");
  expect(result.coverage.partial).toBe(true);
});

test("the title block's cells are read, and one that was never filled in is empty", async () => {
  expect((await extracted(PLANT_CDW, "a.cdw")).drawing.titleBlock).toEqual({
    number: "ЦН.01.000 СБ",
    title: "Корпус насоса",
    scale: "1:2",
    material: "",
    mass: "",
  });
});

test.each([
  ["R1", dimension({ signCode: 77, value: "1" })],
  ["Ø30 +0,2/-0,1", dimension({ signCode: 2, value: "30", tolerance: stack("+0,2", "-0,1") })],
  ["5 0/-0,1", dimension({ value: "5", tolerance: stack("", "-0,1") })],
  ["300 мин⁻¹", text(["300 мин", stack("-1", "")])],
  ["d₃", text(["d", stack("", "3")])],
  ["Штифт поз. 7 развернуть", text(["Штифт поз. ", link("7"), " развернуть"])],
  ["А (2:1)", text([link(link("А")), " (2:1)"])],
  ["Ø10\n2 отв.", text([sign(2), "10"], "2 отв.")],
  ["1. HB 200\n2. Острые кромки притупить", numberedNotes("HB 200", "Острые кромки притупить")],
])("%j is read as printed", async (printed, object) => {
  expect(await textsOf(cdw([object]), "a.cdw")).toEqual([printed]);
});

test("a dimension with a part of unknown meaning gives no value", async () => {
  const file = cdw([dimension({ value: "10", tolerance: [unknownModifier, "+0,1"] })]);
  const [annotation] = (await extracted(file, "a.cdw")).annotations;
  expect([annotation.doubtful, annotation.value]).toEqual([true, undefined]);
});

test.each(["FileType=1", "FileTypeName=Kompas.tdem_slave\nFileType=1", "FileTypeName=\nFileType=2"])(
  "a file that says %j is a drawing",
  async (fileInfo) => {
    expect(await textsOf(cdw([text("Ra 3,2")], { fileInfo }), "a.cdw")).toEqual(["Ra 3,2"]);
  },
);

const members = unzipSync(PLANT_CDW);

test.each([
  ["a model", cdw([], { fileInfo: "FileType=4" }), /Check its drawing/],
  ["a drawing without text", cdw([]), /no text.*PDF or DXF/],
  ["a drawing that is cut inside", zip({ ...members, Contents: members.Contents.subarray(0, 60) }), /damaged/],
])("%s is refused", async (_, bytes, cause) => {
  expect((await checked(bytes, "a.cdw")).error.message).toMatch(cause);
});

test("a specification whose rows are in binary only is marked as partly read", async () => {
  const result = await checked(zip({ FileInfo: "FileType=5", MetaInfo: "<document/>" }), "a.spw");
  expect([flags(result), result.coverage.partial]).toEqual([["input/nothing-found"], true]);
});
