import { expect, test } from "vitest";
import { block, dxf, insert, line, text } from "../../../scripts/samples/dxf.js";
import { drawSheets } from "../../../src/reports/sheet/draw.js";
import { at, cornersOf, labelsOf, picturesOf } from "../../support/pictures.js";

const onPaper = (entity) => [...entity, 67, 1];
const border = onPaper(line(0, 0, 420, 297));

/** 100 × 50 about (200, 100) on the paper. It shows the model about (1000, 1000) at half size. */
const viewport = (...more) =>
  onPaper([0, "VIEWPORT", ...more, ...at([200, 100]), 40, 100, 41, 50, 69, 2, 12, 1000, 22, 1000, 45, 100]);

async function seenThrough(entities, parts = {}) {
  const [, paper] = await picturesOf({ ...parts, entities: [...entities, border] });
  return paper.shapes.filter(({ kind }) => kind === "clipped");
}

test("a viewport shows its part of the model at its scale, cut to its edges", async () => {
  const [view] = await seenThrough([line(1000, 1000, 1040, 1020), line(0, 0, 10, 10), viewport()]);
  expect(cornersOf(view.shapes)).toEqual([
    [
      [200, 100],
      [220, 110],
    ],
  ]);
  expect(cornersOf([view.clip])).toEqual([
    [
      [150, 75],
      [250, 75],
      [250, 125],
      [150, 125],
    ],
  ]);
});

test("a twisted viewport turns the model", async () => {
  const [view] = await seenThrough([line(0, 0, 20, 0), viewport(12, 0, 22, 0, 51, 90)]);
  expect(cornersOf(view.shapes)).toEqual([
    [
      [200, 100],
      [200, 110],
    ],
  ]);
});

test.each([
  [1, [4, 2]],
  [0, [2, 1]],
])("with PSLTSCALE %d, dashes are %j on paper", async (setting, dashes) => {
  const parts = { tables: [[0, "LTYPE", 2, "Dashed", 49, 4, 49, -2]], header: [9, "$PSLTSCALE", 70, setting] };
  const [view] = await seenThrough([[...line(1000, 1000, 1040, 1000), 6, "Dashed"], viewport()], parts);
  expect(view.shapes[0].pen.dashes).toEqual(dashes);
});

test("a layout that was only clicked on is no sheet", async () => {
  const sheets = await drawSheets("a.dxf", dxf({ entities: [line(1000, 1000, 1040, 1020), viewport()] }), "s");
  expect(sheets.map(({ name }) => name)).toEqual(["Model"]);
});

test("a layer that is frozen in a viewport hides its texts there, and their markers", async () => {
  const tables = [[0, "LAYER", 5, "A1", 2, "Notes", 62, 7]];
  const entities = [
    text(1000, 1000, "shown"),
    [0, "TEXT", 8, "Notes", ...at([1000, 1030]), 40, 3.5, 1, "hidden"],
    viewport(331, "A1"),
  ];
  const [view] = await seenThrough(entities, { tables });
  expect(labelsOf(view.shapes).map(({ text }) => text)).toEqual(["shown"]);

  const [, paper] = await drawSheets("a.dxf", dxf({ tables, entities: [...entities, border] }), "s");
  const markAt = (y) => ({ sheet: "Model", frame: { x: 1006, y, width: 12, height: 3.5, angle: 0 } });
  expect(paper.place(markAt(1002)).width / paper.millimetre).toBeCloseTo(6);
  expect(paper.place(markAt(1032))).toBeUndefined();
});

test("each of Inventor's views, which lie on one spot, is seen only through its own viewport", async () => {
  const view = (name, handle) => [0, "INSERT", 5, handle, 8, "*IDW_BlockReferenceLayer", 2, name, ...at([1000, 1000])];
  const blocks = [block("Front", text(0, 0, "front")), block("Side", text(0, 0, "side"))];
  const entities = [view("Front", "A1"), view("Side", "221"), viewport(5, "9C"), viewport(5, "21C")];
  const views = await seenThrough(entities, { blocks });
  expect(views.map(({ shapes }) => labelsOf(shapes).map(({ text }) => text))).toEqual([["front"], ["side"]]);
  expect((await picturesOf({ blocks, entities }))[0].shapes).toEqual([]);
});

test("a file with too many lines is cut, and keeps the texts that come after them", async () => {
  const zigzag = [0, "LWPOLYLINE", ...at(...Array.from({ length: 1000 }, (_, x) => [x, x % 2]))];
  const entities = [insert("Zigzag", 0, 0, 71, 700, 45, 2), text(0, 0, "Ø10H7")];
  const [model] = await picturesOf({ blocks: [block("Zigzag", zigzag)], entities });
  expect(model.isCut).toBe(true);
  expect(model.shapes.length).toBeLessThan(602);
  expect(labelsOf(model.shapes)).toMatchObject([{ text: "Ø10H7" }]);
});

test("an array of a billion empty blocks comes to an end", async () => {
  const [model] = await picturesOf({
    blocks: [block("Empty")],
    entities: [insert("Empty", 0, 0, 70, 32000, 71, 32000)],
  });
  expect(model).toMatchObject({ shapes: [], isCut: true });
});
