// A PDF's pages, as pictures.

import { Allowance, type Picture } from "../../../common/picture.js";
import { fromPdf, type OpenPdf, withPdf } from "../../pdf/open.js";
import { printedLayers } from "../../pdf/walker.js";
import { imagesDecoded } from "./image.js";
import { paintPage } from "./painter.js";
import { Fonts } from "./text.js";

/** An A3 page at 250 dots an inch. A larger image is left out, since decoding it takes seconds. */
const LARGEST_IMAGE = 12_000_000;

async function pagesToPictures(pdf: OpenPdf, first: ReadonlySet<string>): Promise<Picture[]> {
  const allowance = new Allowance();
  const isPrinted = await printedLayers(pdf);
  const pictures: Picture[] = [];
  const numbers = Array.from({ length: pdf.document.numPages }, (_, index) => index + 1);
  const urgency = (number: number) => Number(first.has(String(number)));
  for (const number of numbers.sort((a, b) => urgency(b) - urgency(a))) {
    const page = await pdf.page(number);
    const operators = allowance.isSpent ? { fnArray: [], argsArray: [] } : await fromPdf(page.proxy.getOperatorList());
    await imagesDecoded(operators, page, pdf);
    const fonts = new Fonts(page.proxy.commonObjs, allowance);
    const shapes = paintPage(operators, { page, OPS: pdf.OPS, isPrinted, fonts, allowance });
    page.proxy.cleanup();
    const paper = { left: 0, bottom: 0, right: page.width, top: page.height };
    pictures[number - 1] = { name: page.name, page: paper, shapes, viewports: [], isCut: allowance.isCut };
  }
  return pictures;
}

export const pdfPictures = (bytes: Uint8Array, first: ReadonlySet<string>): Promise<Picture[]> =>
  withPdf(bytes, (pdf) => pagesToPictures(pdf, first), { maxImagePixels: LARGEST_IMAGE });
