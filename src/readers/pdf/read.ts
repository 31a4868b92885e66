// A PDF's pages as one drawing, where they are one.
import { addTo } from "../../common/collections.js";
import { annotatedDrawing, type Drawing } from "../../common/drawing.js";
import { type Genre, genreOf, hasFrame } from "../../layout/print/genre.js";
import { joinSheets } from "../../layout/sheet.js";
import { fromPdf, type OpenPdf, withPdf } from "./open.js";
import { type Loss, type ReadPage, readPage } from "./page.js";
import { noDrawing, noText, partialReason } from "./refusals.js";
import { printedLayers } from "./walker.js";

interface JudgedPage extends ReadPage {
  genre: Genre | undefined;
  isLarge: boolean;
}

/** Square millimetres: between A4 and A3. Running text is not set on larger pages. */
const LARGEST_TEXT_PAGE = 100_000;
/** After this many pages of running text more than of sheets, only large pages are read. */
const PROSE_LEAD = 3;
/** Programs that write documents. A specification may be typed in one, but a sheet is not drawn there. */
const WORD_PROCESSOR = /\bword\b|powerpoint|tex\b|writer\b(?<!pdf ?writer)|impress|indesign|framemaker|keynote/i;

const count = (pages: readonly JudgedPage[], ...genres: Genre[]): number =>
  pages.filter(({ genre }) => genre && genres.includes(genre)).length;

async function readPages(pdf: OpenPdf): Promise<JudgedPage[]> {
  const isPrinted = await printedLayers(pdf);
  const pages: JudgedPage[] = [];
  for (let number = 1; number <= pdf.document.numPages; number++) {
    const page = await pdf.page(number);
    const isLarge = page.width * page.height > LARGEST_TEXT_PAGE;
    if (!isLarge && count(pages, "prose") - count(pages, "sheet") >= PROSE_LEAD) continue;
    const read = await readPage(page, pdf, isPrinted);
    pages.push({ ...read, isLarge, genre: read.hasText ? genreOf(read.layout) : undefined });
  }
  return pages;
}

async function isFromWordProcessor({ document }: OpenPdf): Promise<boolean> {
  const { info } = await fromPdf(document.getMetadata());
  return WORD_PROCESSOR.test(String((info as { Creator?: unknown }).Creator ?? ""));
}

/** A set of sheets keeps its page of notes. Of a report, only the full-size sheets that are bound into it count. */
function drawingPages(pages: readonly JudgedPage[], isTyped: boolean): readonly JudgedPage[] {
  const [sheets, prose] = [count(pages, "sheet"), count(pages, "prose")];
  if (sheets > 0 && sheets >= prose && sheets >= count(pages, "other") / 2) return pages;
  if (prose === 0 && !isTyped && count(pages, "bare") > count(pages, "other")) return pages;
  return pages.filter(({ genre, isLarge, layout }) => genre === "sheet" && isLarge && hasFrame(layout));
}

function pagesToDrawing(pages: readonly JudgedPage[]): Drawing {
  const losses = new Map<Loss, string[]>();
  for (const { loss, layout } of pages) if (loss) addTo(losses, loss, layout.sheet.name);
  const { info, annotations } = joinSheets(pages.filter(({ hasText }) => hasText).map(({ layout }) => layout));
  return { ...annotatedDrawing("pdf", { ...info, units: "mm" }, annotations), partial: partialReason(losses) };
}

export const readPdf = (bytes: Uint8Array): Promise<Drawing> =>
  withPdf(bytes, async (pdf) => {
    const pages = await readPages(pdf);
    if (!pages.some(({ hasText }) => hasText)) throw noText(pages.find(({ loss }) => loss)?.loss);
    const sheets = drawingPages(pages, await isFromWordProcessor(pdf));
    if (sheets.length === 0) throw noDrawing();
    return pagesToDrawing(sheets);
  });
