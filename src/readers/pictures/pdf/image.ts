// A page's images, such as shaded views and logos, in coarse grey.

import { isRecord } from "../../../common/collections.js";
import type { Matrix } from "../../../common/matrix.js";
import { movedContours, type Shape, UNIT_SQUARE } from "../../../common/picture.js";
import type { OpenPdf, PdfPage } from "../../pdf/open.js";
import type { Operators } from "../../pdf/walker.js";
import { placeholder } from "../placeholder.js";

/** As pdf.js decodes an image. A stencil has no kind, and paints where its bits are clear. */
export interface PdfImage {
  width: number;
  height: number;
  kind?: number;
  data?: Uint8Array | Uint8ClampedArray;
}

const [RGB, RGBA] = [2, 3];
const PIXELS_PER_MILLIMETRE = 5;
const MOST_PIXELS = 250_000;
/** Each pixel is the mean of this many by this many of the image's, so that thin lines stay. */
const SAMPLES = 3;

/** Darkness and opacity, from 0 to 1. */
function pixelOf({ width, kind, data = new Uint8Array() }: PdfImage, column: number, row: number): [number, number] {
  if (kind !== RGB && kind !== RGBA) {
    const bit = ((data[row * Math.ceil(width / 8) + (column >> 3)] ?? 0) >> (7 - (column & 7))) & 1;
    return kind ? [1 - bit, 1] : [1, 1 - bit];
  }
  const at = (row * width + column) * (kind === RGB ? 3 : 4);
  const channel = (offset: number) => (data[at + offset] ?? 0) / 255;
  return [1 - (0.3 * channel(0) + 0.59 * channel(1) + 0.11 * channel(2)), kind === RGB ? 1 : channel(3)];
}

function resampled(image: PdfImage, width: number, height: number): Uint8Array {
  const pixels = new Uint8Array(width * height * 2);
  for (let index = 0; index < width * height; index++) {
    let [ink, cover] = [0, 0];
    for (let sample = 0; sample < SAMPLES ** 2; sample++) {
      const x = ((index % width) + ((sample % SAMPLES) + 0.5) / SAMPLES) / width;
      const y = (Math.floor(index / width) + (Math.floor(sample / SAMPLES) + 0.5) / SAMPLES) / height;
      const [darkness, opacity] = pixelOf(image, Math.floor(x * image.width), Math.floor(y * image.height));
      ink += darkness * opacity;
      cover += opacity;
    }
    pixels[2 * index] = cover > 0 ? Math.round(255 * (1 - ink / cover)) : 255;
    pixels[2 * index + 1] = Math.round((255 * cover) / SAMPLES ** 2);
  }
  return pixels;
}

/** The matrix takes the unit square, which the image fills, to the sheet. */
export function imageShape(image: PdfImage | undefined, matrix: Matrix): Shape {
  if (!image?.data) return placeholder(movedContours(matrix, [UNIT_SQUARE]));
  const [a, b, c, d] = matrix;
  const across = Math.min(image.width, Math.hypot(a, b) * PIXELS_PER_MILLIMETRE);
  const down = Math.min(image.height, Math.hypot(c, d) * PIXELS_PER_MILLIMETRE);
  const shrink = Math.min(1, Math.sqrt(MOST_PIXELS / (across * down)));
  const [width, height] = [Math.ceil(across * shrink) || 1, Math.ceil(down * shrink) || 1];
  return { kind: "raster", matrix, width, height, pixels: resampled(image, width, height) };
}

const storeOf = (id: string, { proxy }: PdfPage) => (id.startsWith("g_") ? proxy.commonObjs : proxy.objs);

/** Images are decoded apart from the operators, and may arrive after them. */
export async function imagesDecoded({ fnArray, argsArray }: Operators, page: PdfPage, { OPS }: OpenPdf): Promise<void> {
  const needed = argsArray.filter((_, index) => fnArray[index] === OPS.dependency).flat() as string[];
  for (const id of needed.filter((one) => /(?:img|mask)_/.test(one)))
    await new Promise((resolve) => storeOf(id, page).get(id, resolve));
}

/** An operator names its image, by itself or as a stencil's data. An inline image stands in it whole. */
export function imageOf(source: unknown, page: PdfPage): PdfImage | undefined {
  const id = isRecord(source) ? source.data : source;
  if (typeof id !== "string") return source as PdfImage;
  return storeOf(id, page).has(id) ? storeOf(id, page).get(id) : undefined;
}
