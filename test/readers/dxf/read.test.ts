import { describe, expect, test } from "vitest";
import { block, dimension, dxf, insert, leader, line, mtext, overrides, text } from "../../../scripts/samples/dxf.js";
import { plantDxf } from "../../../scripts/samples/plant-drawing.js";
import { binaryDxf } from "../../support/binary-dxf.js";
import { windows1251 } from "../../support/code-pages.js";
import { checked, flags, PLANT_FLAGS } from "../../support/drawings.js";
import { extracted, textsOf } from "../../support/extracted.js";

const texts = (parts) => textsOf(dxf(parts), "a.dxf");

test.each([
  ["text", dxf],
  ["CRLF", (parts) => dxf(parts, "\r\n")],
  ["binary", binaryDxf],
  ["binary R12", (parts) => binaryDxf(parts, { r12: true })],
])("the plant's drawing as %s DXF", async (_, write) => {
  expect(flags(await checked(write(plantDxf(false)), "export.bin"))).toEqual(PLANT_FLAGS);
  expect(await checked(write(plantDxf(true)), "export.bin")).toMatchObject({
    findings: [],
    unchecked: [],
    drawing: { number: "ЦН-200.00.000 СК", title: "Корпус насоса" },
  });
});

describe("a dimension's text", () => {
  const tables = [[0, "DIMSTYLE", 2, "Fine", 71, 1, 47, 0.1, 48, 0.1]];
  const blocks = [
    block("*D1", mtext(0, 0, "80")),
    block("*D2", mtext(0, 0, "%%c\\S30.015^30.002;k6")),
    block("*D3", mtext(0, 0, "%%c10 for pin\\S+0.058^ 0;")),
  ];
  test.each([
    ["an override beats the measurement", [1, "597", 42, 437], "597"],
    ["the block beats it too, and is no second note", [2, "*D1", 1, "%%c<>H7", 42, 79.7], "Ø80H7"],
    ["an imprecise measurement is rounded", [42, 79.996], "80"],
    ["without one, the geometry is measured", [42, -1, 70, 33, 13, 0, 23, 0, 14, 30, 24, 40], "50"],
    ["a diameter gets its sign", [42, -1, 70, 3, 10, -5, 20, 0, 15, 5, 25, 0], "Ø10"],
    ["an angle is in radians", [70, 2, 42, Math.PI / 4], "45°"],
    ["the style's tolerance", [3, "FINE", 42, 20], "20 ±0.1"],
    ["a positive lower tolerance is minus", [42, 20, ...overrides([71, 1], [47, 0], [48, 0.05])], "20 0/-0.05"],
    ["an override switches the style's off", [3, "Fine", 42, 20, ...overrides([71, 0])], "20"],
    ["a value of 47 is not the variable 47", [42, 20, ...overrides([77, 47], [71, 1], [48, 0.1])], "20 0/-0.1"],
    ["the scale", [42, 20, ...overrides([144, 2])], "40"],
    ["a scale that is applied already", [42, 40, 13, 0, 23, 0, 14, 20, 24, 0, ...overrides([144, 2])], "40"],
    [
      "limits beside a class keep the nominal",
      [2, "*D2", 1, "%%c<>k6", 42, 30, ...overrides([72, 1], [47, 0.015], [48, -0.002])],
      "Ø30k6 +0.015/+0.002",
    ],
    [
      "a tolerance drawn after words",
      [2, "*D3", 1, "%%c<> for pin", 42, 10, ...overrides([71, 1], [47, 0.058])],
      "Ø10 +0.058/0 for pin",
    ],
    ["a fit on three lines", [1, "H9\\P%%c<> {\\S  /;}\\Pd9", 42, 50], "Ø50 H9/d9"],
  ])("%s", async (_, tags, expected) => {
    expect(await texts({ tables, blocks, entities: [dimension(...tags)] })).toEqual([expected]);
  });
});

test("code pages: declared, wrongly declared, and UTF-8 cut inside a letter", async () => {
  const header = (page) => [9, "$DWGCODEPAGE", 3, page];
  const legacy = text(0, 0, Buffer.from(windows1251("Штифт")));
  const bytes = Buffer.from("Штифт");
  expect(await texts({ header: header("ANSI_1251"), entities: [legacy] })).toEqual(["Штифт"]);
  expect(await texts({ header: header("ANSI_1252"), entities: [legacy] })).toEqual(["Штифт"]);
  expect(
    await texts({
      header: header("ANSI_1251"),
      entities: [[0, "MTEXT", 3, bytes.subarray(0, 3), 1, bytes.subarray(3)]],
    }),
  ).toEqual(["Штифт"]);
});

test("nested blocks are put in place; unused ones and frozen layers are not shown", async () => {
  const blocks = [
    block("inner", text(1, 0, "Deep", 2)),
    block("outer", insert("INNER", 10, 0, 41, 2, 42, 2)),
    block("unused", text(0, 0, "Never")),
    block("*Paper_Space0", text(0, 0, "Layout")),
  ];
  const entities = [insert("outer", 100, 50), [0, "TEXT", 8, "Old", 1, "Frozen"]];
  const { annotations } = await extracted(dxf({ tables: [[0, "LAYER", 2, "OLD", 70, 1]], blocks, entities }), "a.dxf");
  expect(annotations).toMatchObject([
    { text: "Deep", x: 112, y: 52, height: 4, sheet: "Model" },
    { text: "Layout", sheet: "Paper space 2" },
  ]);
});

test("blocks that insert each other, or multiply, give every text and a bounded number of repeats", async () => {
  const blocks = Array.from({ length: 40 }, (_, level) =>
    block(
      `B${level}`,
      text(0, 0, `T${level}`),
      ...[0, 1, 2].map((copy) => insert(`B${(level + 1) % 40}`, 100 * copy, 100)),
    ),
  );
  const found = await texts({ blocks, entities: [insert("B0")] });
  expect(new Set(found).size).toBe(40);
  expect(found.length).toBeLessThan(30_000);
});

test("fragments and loose lines are joined into notes", async () => {
  const blocks = [
    block(
      "SW_NOTE_1",
      mtext(0, 0, "Ream"),
      mtext(-6, 0, "1."),
      mtext(14, 0, "%%c"),
      mtext(18, 0, "10"),
      mtext(25, 2, "+0.058", 2.5),
      mtext(25, -1, "0", 2.5),
    ),
  ];
  const entities = [
    insert("SW_NOTE_1"),
    text(0, 100, "2."),
    text(6, 100, "Drive the pins to an"),
    text(6, 94, "interference of 0.015."),
    text(0, 88, "3. Paint."),
  ];
  expect(await texts({ blocks, entities })).toEqual([
    "1. Ream Ø10 +0.058/0",
    "2. Drive the pins to an\ninterference of 0.015.",
    "3. Paint.",
  ]);
});

test("a GOST parts list with turned headings, a heading row and a wrapped name", async () => {
  const header = [
    text(8, 100, "Зона", 3.5, 50, 90),
    text(16, 100, "Поз.", 3.5, 50, 90),
    text(40, 100, "Обозначение"),
    text(105, 100, "Наименование"),
    text(160, 100, "Кол.", 3.5, 50, 90),
  ];
  const rows = [
    text(92, 88, "Штифты ГОСТ 3129-70"),
    text(13, 80, "4"),
    text(92, 80, "8х28"),
    text(157, 80, "2"),
    text(13, 72, "5"),
    text(92, 72, "Штифт 10х70"),
    text(92, 64, "ГОСТ 9465-79"),
    text(157, 64, "4"),
  ];
  const { drawing, annotations } = await extracted(dxf({ entities: [...header, ...rows] }), "a.dxf");
  expect(drawing.kind).toBe("parts-list");
  expect(annotations.filter(({ kind }) => kind === "item")).toMatchObject([
    { position: 4, quantity: 2, text: "Штифты ГОСТ 3129-70 8х28" },
    { position: 5, quantity: 4, text: "Штифт 10х70 ГОСТ 9465-79" },
  ]);
});

test("a row without a header, with its size and standard in different cells", async () => {
  const { joints } = await extracted(
    dxf({ entities: [text(0, 0, "17"), text(18, 0, "销A10x40"), text(58, 0, "2"), text(100, 0, "GB/T117-2000")] }),
    "a.dxf",
  );
  expect(joints).toMatchObject([{ pin: { standard: "GB/T 117", diameter: 10, length: 40 } }]);
});

test("an ACAD_TABLE, and marks tied by the tips of leaders", async () => {
  const cells = ["ITEM", "DESCRIPTION", "7", "Taper pin ISO 8736 10x50"].flatMap((value) => [
    171,
    1,
    91,
    0,
    301,
    "CELL_VALUE",
    1,
    value,
    302,
    value,
  ]);
  const callout = [
    0,
    "MULTILEADER",
    300,
    "CONTEXT_DATA{",
    41,
    3.5,
    304,
    "%%c10H10 FOR ITEM 7",
    12,
    200,
    22,
    200,
    302,
    "LEADER{",
    304,
    "LEADER_LINE{",
    10,
    50,
    20,
    50,
  ];
  const entities = [
    [0, "ACAD_TABLE", 92, 900, 91, 2, 92, 2, ...cells],
    callout,
    text(0, 120, "Ra 1.6"),
    leader([
      [52, 48],
      [0, 119],
    ]),
  ];
  expect(flags(await checked(dxf({ entities }), "a.dxf"))).toEqual([
    "taper-pin/interference-missing",
    "taper-pin/roughness-too-fine",
  ]);
});

test.each([
  [1, "Paint.", "in"],
  [0, "Paint.", "mm"],
  [0, "DIMENSIONS ARE IN INCHES", "in"],
  [1, "Болт М12 ГОСТ 7798-70", "mm"],
])("$INSUNITS %d with the text %s is %s", async (code, note, units) => {
  expect(
    (await extracted(dxf({ header: [9, "$INSUNITS", 70, code], entities: [text(0, 0, note)] }), "a.dxf")).drawing.units,
  ).toBe(units);
});

test("a drawing of lines alone is not passed in silence", async () => {
  expect(flags(await checked(dxf({ entities: [line(0, 0, 1, 1)] }), "a.dxf"))).toEqual(["input/nothing-found"]);
});

test("a broken group code is named by its line", async () => {
  expect((await checked("0\nSECTION\n2\nENTITIES\nLINE\n", "a.dxf")).error).toMatchObject({
    line: 5,
    message: expect.stringMatching(/group code/),
  });
});
