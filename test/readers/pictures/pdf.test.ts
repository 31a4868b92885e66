import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as fontkit from "@cantoo/fontkit";
import { degrees, PDFDocument, PDFName } from "@cantoo/pdf-lib";
import { expect, test } from "vitest";
import { readPictures } from "../../../src/readers/pictures/index.js";
import { cornersOf, labelsOf, POINTS_PER_MILLIMETRE, pdfOf, rounded } from "../../support/pictures.js";

const pageOf = async (content, prepare) => (await readPictures("a.pdf", await pdfOf(content, prepare)))[0];
const shapesOf = async (content, prepare) => (await pageOf(content, prepare)).shapes;
const streamOf = ({ context }, content, dictionary) => context.register(context.stream(content, dictionary));

test("a line keeps its place, colour, weight and dashes, in millimetres", async () => {
  const shapes = await shapesOf("q 2 0 0 2 10 0 cm 1 0 0 RG 0.25 w [3 1] 0 d 0 5 m 20 5 l S Q 0 0 m 1 1 l S");
  expect(cornersOf(shapes)).toEqual([
    [
      [10, 10],
      [50, 10],
    ],
    [
      [0, 0],
      [1, 1],
    ],
  ]);
  const [{ pen }, after] = shapes;
  expect([pen.colour, rounded(pen.weight), pen.dashes.map(rounded)]).toEqual([0xff0000, 0.5, [6, 2]]);
  expect(after.pen).toMatchObject({ colour: 0, dashes: [] });
});

test("a rotated page is drawn as it is displayed", async () => {
  const { page, shapes } = await pageOf("10 20 m 50 20 l S", (_, sheet) => sheet.setRotation(degrees(90)));
  expect([page.right, page.top].map(rounded)).toEqual([100, 200]);
  expect(cornersOf(shapes)).toEqual([
    [
      [20, 190],
      [20, 150],
    ],
  ]);
});

test("a clip is kept only for the shapes that it cuts", async () => {
  const shapes = await shapesOf("10 10 50 50 re W n 20 20 m 30 30 l S 20 20 m 90 20 l S 80 80 m 90 90 l S");
  expect(shapes.map(({ kind }) => kind)).toEqual(["stroke", "clipped"]);
});

test("a rectangle painted through a clip is the clip's shape", async () => {
  const shapes = await shapesOf("10 10 m 30 10 l 20 30 l h W n 10 10 20 20 re f");
  expect(cornersOf(shapes)).toEqual([
    [
      [10, 10],
      [30, 10],
      [20, 30],
    ],
  ]);
});

const withTile = (content, size) => (document) => {
  const scale = POINTS_PER_MILLIMETRE;
  const tiling = { PatternType: 1, PaintType: 1, TilingType: 1, BBox: [0, 0, size, size], XStep: size, YStep: size };
  return {
    Pattern: { P: streamOf(document, content, { ...tiling, Matrix: [scale, 0, 0, scale, 0, 0], Resources: {} }) },
  };
};

test("a pattern's tile is repeated over the area", async () => {
  const shapes = await shapesOf("/Pattern cs /P scn 10 10 20 10 re f", withTile("2 2 m 8 8 l S", 10));
  expect(cornersOf(shapes)).toEqual([
    [
      [12, 12],
      [18, 18],
    ],
    [
      [22, 12],
      [28, 18],
    ],
  ]);
});

test("a printer driver's brush is its colour", async () => {
  const shapes = await shapesOf("/Pattern cs /P scn 10 10 80 0.2 re f", withTile("0 0 1 rg 0 0 0.3 0.3 re f", 0.3));
  expect(shapes).toMatchObject([{ kind: "fill", colour: 0x0000ff }]);
});

test("an image keeps its pixels, from the top left", async () => {
  const image = { Subtype: "Image", Width: 2, Height: 2, ColorSpace: "DeviceGray", BitsPerComponent: 8 };
  const [raster] = await shapesOf("20 0 0 10 5 6 cm /I Do", (document) => ({
    XObject: { I: streamOf(document, Uint8Array.of(0, 255, 128, 255), image) },
  }));
  expect(raster.matrix.map(rounded)).toEqual([20, 0, 0, 10, 5, 6]);
  expect([...raster.pixels]).toEqual([0, 255, 255, 255, 128, 255, 255, 255]);
});

test("a layer that is switched off is not drawn", async () => {
  const shapes = await shapesOf("/OC /L BDC 0 0 m 9 9 l S EMC 1 1 m 2 2 l S", ({ context, catalog }) => {
    const layer = context.register(context.obj({ Type: "OCG" }));
    catalog.set(PDFName.of("OCProperties"), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
    return { Properties: { L: layer } };
  });
  expect(cornersOf(shapes)).toEqual([
    [
      [1, 1],
      [2, 2],
    ],
  ]);
});

test("text in a font that is only named is fitted to that font's widths, and invisible text is left out", async () => {
  const labels = labelsOf(await shapesOf("BT /F 10 Tf 30 40 Td (100) Tj 3 Tr (scan) Tj ET"));
  expect(labels).toMatchObject([{ text: "100", x: 30, y: 40 }]);
  // Helvetica's digits are 556 thousandths of an em wide.
  expect(labels[0].width).toBeCloseTo(3 * 5.56);
});

test("letters of an embedded font that are shown one by one are outlines that spell their word", async () => {
  const document = await PDFDocument.create();
  document.registerFontkit(fontkit);
  const file = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
  const font = await document.embedFont(readFileSync(file), { subset: true });
  const page = document.addPage();
  for (const [index, letter] of [..."Вал 11"].entries())
    page.drawText(letter, { font, size: 12, x: 100 + font.widthOfTextAtSize("Вал 11".slice(0, index), 12), y: 100 });
  const [{ shapes }] = await readPictures("a.pdf", await document.save());
  expect(shapes).toMatchObject([{ kind: "glyphs", text: "Вал 11" }]);
  const { glyphs } = shapes[0];
  expect(glyphs).toHaveLength(5);
  expect(glyphs[4].outline).toBe(glyphs[3].outline);
});

test("of a file too large to draw whole, the pages that are asked for come first", async () => {
  const busy = `0 0 m ${"1 1 l 2 0 l ".repeat(500)} S `.repeat(610);
  const pages = await readPictures("a.pdf", await pdfOf([busy, "0 0 m 9 9 l S"]), new Set(["2"]));
  expect(pages.map(({ name, isCut }) => [name, isCut])).toEqual([
    ["1", true],
    ["2", false],
  ]);
  expect(pages[1].shapes).toHaveLength(1);
});
