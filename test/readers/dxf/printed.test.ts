import { describe, expect, test } from "vitest";
import { block, dimension, dxf, insert, line, mtext, overrides, text } from "../../../scripts/samples/dxf.js";
import { readDxf } from "../../../src/readers/dxf/read.js";
import { checked, flags } from "../../support/drawings.js";
import { extracted } from "../../support/extracted.js";

const read = (parts) => readDxf(dxf(parts));
const texts = (parts) => read(parts).annotations.map((annotation) => annotation.text);

describe("a dimension", () => {
  const style = (...variables) => [[0, "DIMSTYLE", 2, "Standard", ...variables]];
  test.each([
    ["has a count in its style's prefix", style(3, "2x %%c<>", 71, 1, 47, 0.1, 48, 0), "2x %%c10", [], "2x Ø10 +0.1/0"],
    ["repeats its prefix on both limits", style(3, "%%c<>", 72, 1), "\\S%%c10.05^%%c9.95;", [], "Ø9.95…10.05"],
    ["repeats its suffix on deviations", style(3, "<> mm"), "10 mm\\S+0.1 mm^-0.2 mm;", [], "10 mm +0.1/-0.2"],
    [
      "prints a typed class after its deviations",
      style(71, 1, 47, 0.033, 48, 0),
      "10\\S+0.033^0; H7",
      [1, "<> H7"],
      "10 H7 +0.033/0",
    ],
    [
      "carries SOLIDWORKS' marks of size",
      style(),
      "10\\P<stack size=5>6 отв.",
      [1, "<>\\P<stack size=5>6 отв."],
      "10\n6 отв.",
    ],
  ])("%s", (_, tables, drawn, own, expected) => {
    const blocks = [block("*D1", mtext(0, 0, drawn))];
    expect(texts({ tables, blocks, entities: [dimension(2, "*D1", 42, 10, ...own)] })).toEqual([expected]);
  });

  test("without a block stands along its line", () => {
    const [upright] = read({ entities: [dimension(42, 10, 50, 270, 11, 5, 21, 5)] }).annotations;
    expect(upright.locate().mark.frame.angle).toBeCloseTo(Math.PI / 2);
  });
});

test.each([
  ["%%c40 H8 (\\S40.039^40.000;)", "Ø40 H8 (40.000…40.039)"],
  ["%%c40 H8 (\\S0.039^0;)", "Ø40 H8 (+0.039/0)"],
  ["1.5\\S0.2^0.1;", "1.5 +0.2/+0.1"],
])("a stack without signs is limits only near its size: %s", (raw, expected) => {
  expect(texts({ entities: [mtext(0, 0, raw)] })).toEqual([expected]);
});

test.each([
  ["centimetres, printed in millimetres", 5, 10, 4, 40],
  ["metres, printed in millimetres", 6, 1000, 0.04, 40],
  ["feet, printed in inches", 2, 12, 0.25, 76.2],
  ["inches, printed in millimetres", 1, 25.4, 2, 50.8],
])("a model in %s", async (_, code, factor, length, millimetres) => {
  const entities = [dimension(13, 0, 23, 0, 14, length, 24, 0, ...overrides([144, factor]))];
  const { annotations } = await extracted(dxf({ header: [9, "$INSUNITS", 70, code], entities }), "a.dxf");
  expect(annotations[0].value.nominal).toBeCloseTo(millimetres);
});

test.each([
  ["a negative scale", [41, -1], 100],
  ["a normal that points away", [230, -1], -100],
])("a block that is mirrored by %s shows its text on the other side", (_, mirror, origin) => {
  const parts = { blocks: [block("B", text(10, 0, "Ø8"))], entities: [insert("B", 100, 0, ...mirror)] };
  const { frame } = read(parts).annotations[0].locate().mark;
  expect(frame.x + frame.width / 2).toBeCloseTo(origin - 10);
  expect(frame.angle).toBeCloseTo(0);
});

test("a group code that DXF does not define is passed over", () => {
  expect(texts({ entities: [text(0, 0, "Ø10", 3.5, 5005, "anything", 2001, 7)] })).toEqual(["Ø10"]);
});

test("an external reference makes the reading partial, so nothing is called missing", async () => {
  const reference = [0, "BLOCK", 2, "notes", 70, 4, 1, "notes.dwg", 0, "ENDBLK"];
  const pin = text(0, 0, "Штифт 10×70 ГОСТ 3129-70");
  const withReference = { blocks: [reference], entities: [pin, insert("notes")] };
  expect(read(withReference).partial.en).toContain("external references (notes)");
  expect(flags(await checked(dxf(withReference), "a.dxf"))).toEqual([]);
  expect(read({ blocks: [reference], entities: [pin] }).partial).toBeUndefined();
});

describe("a mark's sheet", () => {
  const entities = [text(30, 40, "Ø10"), text(350, 20, "Ø20")];
  const withinOf = (right, top) =>
    read({ header: [9, "$EXTMIN", 10, 0, 20, 0, 9, "$EXTMAX", 10, right, 20, top], entities }).annotations[0].locate()
      .mark.within;

  test("has the extents that the file stores", () => {
    expect(withinOf(420, 297)).toEqual({ left: 0, bottom: 0, right: 420, top: 297 });
  });

  test.each([
    ["too small", 100],
    ["far too large", 1e6],
  ])("is what the texts cover, where those are %s", (_, size) => {
    expect(withinOf(size, size)).toMatchObject({ left: 30, bottom: 20, top: 43.5 });
  });
});

test("a table's row is marked across its columns", () => {
  const cells = ["Item", "Name", "Qty", "7", "Taper pin ISO 2339 6x30", "2"].flatMap((cell) => [171, 1, 302, cell]);
  const table = [0, "ACAD_TABLE", 10, 100, 20, 50, 91, 2, 92, 3, 141, 10, 141, 8, 142, 15, 142, 70, 142, 15, ...cells];
  const [row] = read({ entities: [table] }).annotations;
  expect(row.locate().mark.frame).toEqual({ x: 150, y: 36, width: 100, height: 8, angle: 0 });
});

test("repeats of a block of lines do not use up those of a block of text", () => {
  const bolt = block("BOLT", ...Array.from({ length: 500 }, (_, x) => line(x, 0, x, 1)));
  const bolts = Array.from({ length: 60 }, () => insert("BOLT"));
  const entities = [...bolts, insert("MARK", 0, 100), insert("MARK", 0, 200)];
  expect(texts({ blocks: [bolt, block("MARK", text(0, 0, "Ra 3.2"))], entities })).toEqual(["Ra 3.2", "Ra 3.2"]);
});

test.each([
  [["85.0000", "110.0000", "0.1250", "6.7500"], "", "in"],
  [["85.0000", "110.0000", "R2.8000", "13.5000"], "", "mm"],
  [["10", "1.25", "0.375", "36", "20", "15"], "", "in"],
  [["10", "4"], "", "in"],
  [["10", "4"], "Неуказанные радиусы", "mm"],
  [[".250", ".375"], "技术要求", "in"],
  [["85", "110", "40"], "DIMENSIONS ARE IN INCHES", "in"],
])("under a header of inches, the sizes %j and the note %j are in %s", async (sizes, note, units) => {
  const entities = [text(0, 50, note), ...sizes.map((size) => dimension(1, size))];
  expect((await extracted(dxf({ header: [9, "$INSUNITS", 70, 1], entities }), "a.dxf")).drawing.units).toBe(units);
});

describe("under a header of inches, a model space", () => {
  const frame = (width, height) => [line(0, 0, width, 0), line(width, 0, width, height)];
  const label = (height, x = 0) => text(x, 50, "SIDE VIEW", height);
  const sizes = (...all) => all.map((size) => dimension(1, size));
  const lettered = (height) => [label(height), line(0, 0, 90, 0)];
  test.each([
    ["in an A3 frame", [label(1), ...frame(420, 297), ...sizes("18")], "mm"],
    ["in an upright A4 frame", [label(1), ...frame(210, 297)], "mm"],
    ["in an ANSI D frame", [label(1), ...frame(34, 22)], "in"],
    ["with A3's sides apart", [label(1), line(0, 0, 420, 0), line(9, 9, 9, 306)], "in"],
    ["in an A3 frame, with sizes of inches", [label(1), ...frame(420, 297), ...sizes("1.25", "36")], "in"],
    ["lettered 3.5 high", [...lettered(3.5), ...sizes("18", "40")], "mm"],
    ["lettered 3.5 high, with no telling size", [...lettered(3.5), ...sizes("18")], "in"],
    ["lettered 2.5 high, with an angle's minutes", [...lettered(2.5), ...sizes("40", "1°30'")], "mm"],
    ["lettered 0.125 high", [...lettered(0.125), ...sizes("18", "40")], "in"],
    ["lettered 1/8 in high at 1:20", [...lettered(2.5), ...sizes("50", "36")], "in"],
    ["lettered 2.5 high, with a fraction", [...lettered(2.5), ...sizes("40", "18 1/2")], "in"],
    ["lettered 2.5 high, with a bare point", [...lettered(2.5), ...sizes("40", ".50")], "in"],
    ["lettered 2.5 high, with three places", [...lettered(2.5), ...sizes("40.000")], "in"],
    ["6000 units wide", [...lettered(40), label(40, 6000)], "mm"],
    ["of a building in feet", [...lettered(12), label(12, 6000), ...sizes("20'")], "in"],
  ])("%s", async (_, entities, units) => {
    expect((await extracted(dxf({ header: [9, "$INSUNITS", 70, 1], entities }), "a.dxf")).drawing.units).toBe(units);
  });
});
