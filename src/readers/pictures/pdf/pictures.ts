// A PDF's pages, as pictures.
import type { PDFPageProxy } from "unpdf/pdfjs";
import { Allowance, type Picture } from "../../../common/picture.js";
import { fromPdf, type OpenPdf, withPdf } from "../../pdf/open.js";
import { imageId, type PdfImage } from "./image.js";
import { PagePainter } from "./painter.js";
import { Fonts, type Operators } from "./text.js";

/** An A3 page at 250 dots an inch. A larger image is left out, since decoding it takes seconds. */
const LARGEST_IMAGE = 12_000_000;

/** Images are decoded apart from the operators, and may arrive after them. */
async function imagesOf(proxy: PDFPageProxy, { fnArray, argsArray }: Operators, { OPS }: OpenPdf) {
  const images = new Map<string, PdfImage | undefined>();
  for (const [index, code] of fnArray.entries()) {
    const isImage = code === OPS.paintImageXObject || code === OPS.paintImageMaskXObject;
    const id = isImage ? imageId(argsArray[index]?.[0]) : undefined;
    if (!id) continue;
    const store = id.startsWith("g_") ? proxy.commonObjs : proxy.objs;
    images.set(id, await new Promise((resolve) => store.get(id, resolve)));
  }
  return images;
}

async function pagesToPictures(pdf: OpenPdf): Promise<Picture[]> {
  const allowance = new Allowance();
  const names = new Map(Object.entries(pdf.OPS).map(([name, code]) => [code, name]));
  const layers = await fromPdf(pdf.document.getOptionalContentConfig());
  const isLayerShown = (layer: unknown) => !layer || layers.isVisible(layer);
  const pictures: Picture[] = [];
  for (let number = 1; number <= pdf.document.numPages && !allowance.isSpent; number++) {
    const { name, width, height, toSheet, proxy } = await pdf.page(number);
    const operators = await fromPdf(proxy.getOperatorList());
    const [fonts, images] = [new Fonts(proxy.commonObjs, allowance), await imagesOf(proxy, operators, pdf)];
    const painter = new PagePainter(toSheet, { names, fonts, images, isLayerShown, allowance });
    painter.run(operators);
    proxy.cleanup();
    const page = { left: 0, bottom: 0, right: width, top: height };
    pictures.push({ name, page, shapes: painter.output.shapes, viewports: [], isCut: allowance.isCut });
  }
  return pictures;
}

export const pdfPictures = (bytes: Uint8Array): Promise<Picture[]> =>
  withPdf(bytes, pagesToPictures, { maxImagePixels: LARGEST_IMAGE });
