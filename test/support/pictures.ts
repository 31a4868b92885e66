import { PDFDocument, PDFName } from "@cantoo/pdf-lib";
import { dxf } from "../../scripts/samples/dxf.js";
import { flattened } from "../../src/readers/pictures/cad/curves.js";
import { readPictures } from "../../src/readers/pictures/index.js";

export const picturesOf = (parts) => readPictures("a.dxf", dxf(parts));

/** What model space shows. */
export const shapesOf = async (entities, parts = {}) => (await picturesOf({ ...parts, entities }))[0].shapes;

export const rounded = (value) => Number(value.toFixed(2)) + 0;
export const xy = ({ x, y }) => [rounded(x), rounded(y)];
export const ofKind = (shapes, kind) => shapes.filter((shape) => shape.kind === kind);

/** The vertices of each contour. */
export const cornersOf = (shapes) =>
  shapes.flatMap(({ contours = [] }) => contours.map(({ vertices }) => vertices.map(xy)));

/** Points all along the shapes' curves. */
export const pointsOn = (shapes) => shapes.flatMap(({ contours }) => contours.flatMap(flattened));

export const labelsOf = (shapes) =>
  ofKind(shapes, "label").map(({ text, width, matrix: [a, b, c, d, x, y] }) => ({
    text,
    x: rounded(x),
    y: rounded(y),
    width: width * Math.hypot(a, b),
    height: rounded(Math.hypot(c, d)),
    degrees: rounded((Math.atan2(b, a) * 180) / Math.PI),
  }));

/** Groups 10 and 20 for each point. */
export const at = (...points) => points.flatMap(([x, y]) => [10, x, 20, y]);

export const POINTS_PER_MILLIMETRE = 72 / 25.4;

/** Pages of 200 × 100 mm, each with its operators in millimetres. `prepare` may add to a page's resources. */
export async function pdfOf(contents, prepare) {
  const document = await PDFDocument.create();
  const { context } = document;
  for (const content of [contents].flat()) {
    const page = document.addPage([200 * POINTS_PER_MILLIMETRE, 100 * POINTS_PER_MILLIMETRE]);
    const font = { Type: "Font", Subtype: "Type1", BaseFont: "Helvetica", Encoding: "WinAnsiEncoding" };
    const resources = { Font: { F: font }, ...(await prepare?.(document, page)) };
    const operators = `${POINTS_PER_MILLIMETRE} 0 0 ${POINTS_PER_MILLIMETRE} 0 0 cm ${content}`;
    page.node.set(PDFName.of("Resources"), context.obj(resources));
    page.node.set(PDFName.of("Contents"), context.register(context.flateStream(operators)));
  }
  return document.save();
}
