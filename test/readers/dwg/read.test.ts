import * as acad from "@node-projects/acad-ts";
import { describe, expect, test } from "vitest";
import { blockOf, dwg, made, overridden, sheetToDwg, xyz } from "../../../scripts/samples/dwg.js";
import { dxf } from "../../../scripts/samples/dxf.js";
import { plantDxf, plantSheet } from "../../../scripts/samples/plant-drawing.js";
import { GEOMETRY } from "../../../src/readers/dwg/geometry.js";
import { openDwg } from "../../../src/readers/dwg/open.js";
import { readDwg } from "../../../src/readers/dwg/read.js";
import { checked, flags, PLANT_FLAGS } from "../../support/drawings.js";
import { textsOf } from "../../support/extracted.js";

const { AC1014, AC1015, AC1018, AC1021, AC1024, AC1027, AC1032 } = acad.ACadVersion;
const VERSIONS = Object.entries({
  R14: AC1014,
  2000: AC1015,
  2004: AC1018,
  2007: AC1021,
  2010: AC1024,
  2013: AC1027,
  2018: AC1032,
});

const drawingWith = (entities, version?, prepare = (_document) => {}) =>
  dwg((document) => {
    prepare(document);
    for (const entity of entities) document.entities.add(entity);
  }, version);
const text = (value, at = [0, 0], more = {}) =>
  made(new acad.TextEntity(value), { insertPoint: xyz(at), height: 3.5, ...more });
const linear = (length, more = {}) =>
  made(new acad.DimensionLinear(), { firstPoint: xyz([0, 0]), secondPoint: xyz([length, 0]), ...more });
const texts = (bytes) => textsOf(bytes, "a.dwg");

test("the plant's drawing reads as its DXF does, and gets the same flags", async () => {
  const asDrawn = sheetToDwg(plantSheet(false));
  expect((await texts(asDrawn)).sort()).toEqual((await textsOf(dxf(plantDxf(false)), "a.dxf")).sort());
  expect(flags(await checked(asDrawn, "a.dwg"))).toEqual(PLANT_FLAGS);
  expect(await checked(sheetToDwg(plantSheet(true)), "a.dwg")).toMatchObject({
    findings: [],
    unchecked: [],
    drawing: { number: "ЦН-200.00.000 СК", title: "Корпус насоса" },
  });
});

test("the sample is written the same each time", () => {
  expect(sheetToDwg(plantSheet(false))).toEqual(sheetToDwg(plantSheet(false)));
});

test.each(VERSIONS)("AutoCAD %s: a text, a note and a dimension", async (_, version) => {
  const note = made(new acad.MText("Ream\\P{\\fArial;1:50}"), { insertPoint: xyz([0, 100]), height: 3.5 });
  const bytes = drawingWith([text("%%c10", [0, 50]), note, linear(40, { text: "%%c<>H7" })], version);
  expect((await texts(bytes)).sort()).toEqual(["Ream\n1:50", "Ø10", "Ø40H7"]);
});

test.each([
  ["ANSI_1251", "Штифт 10х70"],
  ["ANSI_1252", "Maß – 10"],
])("a text before 2007 is read in its code page, %s", async (codePage, value) => {
  const bytes = drawingWith([text(value)], AC1018, (document) => made(document.header, { codePage }));
  expect(await texts(bytes)).toEqual([value]);
});

describe("a dimension without a block", () => {
  const at = (x, y) => xyz([x, y]);
  test.each([
    ["turned", () => linear(0, { secondPoint: at(30, 40), rotation: Math.PI / 2 }), "40"],
    ["aligned", () => made(new acad.DimensionAligned(), { firstPoint: at(0, 0), secondPoint: at(30, 40) }), "50"],
    [
      "a diameter",
      () => made(new acad.DimensionDiameter(), { definitionPoint: at(-5, 0), angleVertex: at(5, 0) }),
      "Ø10",
    ],
    ["a radius", () => made(new acad.DimensionRadius(), { definitionPoint: at(1, 1), angleVertex: at(4, 5) }), "R5"],
    [
      "an angle",
      () =>
        made(new acad.DimensionAngular3Pt(), {
          angleVertex: at(0, 0),
          firstPoint: at(9, 0),
          secondPoint: at(9, 9),
          definitionPoint: at(9, 3),
        }),
      "45°",
    ],
    [
      "with deviations of its own",
      () =>
        overridden(
          linear(20),
          Object.entries({ 71: 1, 47: 0.1, 48: 0.05 }).map(([code, value]) => [+code, value]),
        ),
      "20 +0.1/-0.05",
    ],
  ])("%s", async (_, dimension, expected) => {
    expect(await texts(drawingWith([dimension()]))).toEqual([expected]);
  });
});

test("a typed size keeps what the geometry measures", async () => {
  const { annotations } = await readDwg(drawingWith([linear(437, { text: "597" })]));
  expect(annotations).toMatchObject([{ text: "597", measured: 437 }]);
});

test("an attribute stays where the file puts it, and a block's text moves with its insert", async () => {
  const block = blockOf("MARK", [text("fixed", [1, 1])]);
  const insert = made(new acad.Insert(), { block, insertPoint: xyz([100, 200]), xScale: 2, yScale: 2 });
  insert.attributes.push(
    made(new acad.AttributeEntity(), { value: "Ra 3.2", tag: "RA", insertPoint: xyz([105, 260]), height: 4 }),
  );
  const { annotations } = await readDwg(drawingWith([insert]));
  expect(annotations.toSorted((a, b) => a.x - b.x)).toMatchObject([
    { text: "fixed", x: 102, height: 7 },
    { text: "Ra 3.2", x: 105, y: 262, height: 4 },
  ]);
});

test("a place is a layout, a point and a handle, with a mark on that sheet", async () => {
  const note = text("Ø40 H7", [30, 20]);
  const layout = made(new acad.Layout("Sheet 2"), { associatedBlock: blockOf("*Paper_Space0", [note]) });
  const bytes = dwg((document) => {
    document.layouts.add(layout);
    document.blockRecords.tryAdd(layout.associatedBlock);
  });
  const { where, mark } = (await readDwg(bytes)).annotations[0].locate();
  expect(where.en).toBe(`sheet Sheet 2, at (30; 21.8), handle ${note.handle.toString(16).toUpperCase()}`);
  expect(mark).toMatchObject({ sheet: "Sheet 2", frame: { y: 21.75, height: 3.5, angle: 0 }, within: { left: 30 } });
});

test("what lies on a frozen or an unplotted layer is not read", async () => {
  const frozen = made(new acad.Layer("old"), { layerFlags: acad.LayerFlags.Frozen });
  const unplotted = made(new acad.Layer("aids"), { plotFlag: false });
  const entities = [
    text("shown"),
    text("frozen", [0, 50], { layer: frozen }),
    text("aid", [0, 99], { layer: unplotted }),
  ];
  expect(await texts(drawingWith(entities))).toEqual(["shown"]);
});

test("a multileader's text is tied to the point of its arrow", async () => {
  const leader = new acad.MultiLeader();
  const line = made(new acad.LeaderLine(), { points: [xyz([5, 6])] });
  made(leader.contextData, {
    hasTextContents: true,
    textLabel: "2 holes %%c10",
    textLocation: xyz([40, 50]),
    leaderRoots: [made(new acad.LeaderRoot(), { lines: [line] })],
  });
  const { annotations } = await readDwg(drawingWith([leader]));
  expect(annotations).toMatchObject([{ text: "2 holes Ø10", x: 40, leader: { x: 5, y: 6 } }]);
});

test("curves are read only for drawing the sheet", () => {
  const bytes = drawingWith([text("A"), made(new acad.Circle(), { radius: 5 })]);
  const types = (file) => file.layouts[0].entities.map(({ type }) => type);
  expect(types(openDwg(bytes))).toEqual(["TEXT"]);
  expect(types(openDwg(bytes, GEOMETRY))).toEqual(["TEXT", "CIRCLE"]);
});

test("the library is left as it was for a program that shares it", async () => {
  await readDwg(drawingWith([text("A")]));
  const document = acad.DwgReader.readFromStream(drawingWith([new acad.Circle()]).buffer);
  expect([...document.entities].map(({ objectName }) => objectName)).toEqual(["CIRCLE"]);
});

describe("what cannot be read", () => {
  const errorOf = async (bytes) => (await checked(bytes, "a.dwg")).error?.message;

  test.each([
    ["AC1009", /R12 or older cannot be read\. Save the drawing as DWG 2000/],
    ["AC2.10", /R12 or older/],
    ["AC1040", /newer than 2018 \(AC1040\)/],
    ["\x89PNG\r\n", /no DWG file/],
  ])("a file that begins with %j", async (mark, message) => {
    expect(await errorOf(Buffer.concat([Buffer.from(mark, "latin1"), Buffer.alloc(2000)]))).toMatch(message);
  });

  test("a file of lines alone", async () => {
    expect(await errorOf(drawingWith([new acad.Circle()]))).toMatch(/no text or dimension .* export it as PDF or DXF/);
  });

  test("a file under a password", async () => {
    const securityFlags = 0x18;
    expect(await errorOf(drawingWith([text("A")]).with(securityFlags, 1))).toMatch(/with a password/);
  });

  test.each(VERSIONS)("AutoCAD %s, cut short", async (_, version) => {
    const bytes = drawingWith([text("A")], version);
    for (const length of [7, 200, bytes.length >> 1, bytes.length - 600])
      expect(await errorOf(bytes.slice(0, length))).toMatch(/damaged or cut short/);
  });

  test.each(Object.entries({ 2000: AC1015, 2007: AC1021, 2018: AC1032 }))(
    "AutoCAD %s: no changed byte changes a figure",
    async (_, version) => {
      const drawn = "1234567890".repeat(30);
      const bytes = drawingWith([text(drawn)], version);
      const outcomes = new Set();
      for (let at = 20; at < bytes.length; at += 97) {
        const read = readDwg(bytes.with(at, bytes[at] ^ 0x10));
        outcomes.add(
          await read.then(
            ({ annotations }) => annotations[0].text,
            ({ message }) => message.slice(0, 23),
          ),
        );
      }
      expect(outcomes).toEqual(new Set([drawn, "the DWG file is damaged"]));
    },
  );
});
