// A sheet as a PDF with a text layer, as a CAD program prints one.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fontkit from "@cantoo/fontkit";
import { degrees, PDFDocument, type PDFFont, type PDFPage, rgb } from "@cantoo/pdf-lib";
import {
  AXIS_DASHES,
  type Label,
  type Primitive,
  primitivesOf,
  rounded,
  type Sheet,
  WEIGHTS,
  type Xy,
} from "./sheet.js";

const FONT = "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf";
/** Of that font's size. */
const CAPITAL_HEIGHT = 0.729;
const BLACK = rgb(0, 0, 0);

const inPoints = (millimetres: number): number => rounded((millimetres * 72) / 25.4);

/** An SVG path counts y downward. */
const svgPath = (points: readonly Xy[]): string =>
  `M${points.map(([x, y]) => `${inPoints(x)} ${inPoints(-y)}`).join("L")}`;

function drawLabel(page: PDFPage, font: PDFFont, { text, at: [x, y], height, isCentred, angle = 0 }: Label): void {
  const size = inPoints(height / CAPITAL_HEIGHT);
  const back = isCentred ? font.widthOfTextAtSize(text, size) / 2 : 0;
  const turn = (angle * Math.PI) / 180;
  const start = { x: rounded(inPoints(x) - back * Math.cos(turn)), y: rounded(inPoints(y) - back * Math.sin(turn)) };
  page.drawText(text, { ...start, font, size, rotate: degrees(angle) });
}

function drawShape(page: PDFPage, shape: Exclude<Primitive, Label>): void {
  const origin = { x: 0, y: 0 };
  if (shape.kind === "triangle") {
    page.drawSvgPath(`${svgPath(shape.points)}Z`, { ...origin, color: BLACK });
    return;
  }
  const pen = {
    borderColor: BLACK,
    borderWidth: inPoints(WEIGHTS[shape.pen]),
    borderDashArray: shape.pen === "axis" ? AXIS_DASHES.map(inPoints) : undefined,
  };
  if (shape.kind === "path") page.drawSvgPath(svgPath(shape.points), { ...origin, ...pen });
  else
    page.drawCircle({
      x: inPoints(shape.centre[0]),
      y: inPoints(shape.centre[1]),
      size: inPoints(shape.radius),
      ...pen,
    });
}

/** It has no dates, so the same sheet gives the same bytes. */
export async function sheetToPdf({ width, height, items }: Sheet): Promise<Uint8Array> {
  const document = await PDFDocument.create({ updateMetadata: false });
  document.registerFontkit(fontkit);
  const font = await document.embedFont(readFileSync(createRequire(import.meta.url).resolve(FONT)), { subset: true });
  const page = document.addPage([inPoints(width), inPoints(height)]);
  for (const primitive of items.flatMap(primitivesOf)) {
    if (primitive.kind === "label") drawLabel(page, font, primitive);
    else drawShape(page, primitive);
  }
  return document.save();
}
