// A PDF's pages as one drawing, where they are one.
import { addTo } from "../../common/collections.js";
import { type Annotation, annotatedDrawing, type Drawing } from "../../common/drawing.js";
import { type Genre, genreOf, isLargePage } from "../../layout/print/genre.js";
import { joinSheets } from "../../layout/sheet.js";
import { requireEndMark, requireSoundStreams } from "./integrity.js";
import { fromPdf, type OpenPdf, type PdfPage, withPdf } from "./open.js";
import { type Loss, type ReadPage, readPage } from "./page.js";
import { noDrawing, noText, partialReason } from "./refusals.js";
import { printedLayers } from "./walker.js";

interface JudgedPage extends ReadPage {
  /** Of a page that has text. */
  genre: Genre | undefined;
}

/** What the program that wrote the file is for. */
type Origin = "cad" | "office" | "unknown";

const CAD =
  /solid ?works|solid ?edge|cad\b|cad[\d ]|inventor|fusion|creo|catia|kompas|\bnx\b|onshape|-3d v\d|t-flex|caxa/i;
const OFFICE = /\bword\b|powerpoint|tex\b|^writer|impress|indesign|framemaker|keynote/i;

/** A file of small pages is a book, and is read no further, once this many more of them are prose, or no sheets, than are sheets. */
const BOOK_LEAD = { prose: 3, unlike: 8 };

async function originOf({ document }: OpenPdf): Promise<Origin> {
  const { Creator = "", Producer = "" } = (await fromPdf(document.getMetadata())).info as Record<string, unknown>;
  if (OFFICE.test(String(Creator))) return "office";
  return CAD.test(`${Creator} ${Producer}`.slice(0, 200).replace(/mathcad|[oa]rcad|kicad/gi, "")) ? "cad" : "unknown";
}

const count = (pages: readonly JudgedPage[], ...genres: JudgedPage["genre"][]): number =>
  pages.filter(({ genre }) => genres.includes(genre)).length;

const hasDimensions = ({ layout }: ReadPage): boolean => layout.pieces.some(({ kind }) => kind === "dimension");

function isBook(pages: readonly JudgedPage[]): boolean {
  const sheets = count(pages, "sheet");
  const unlike = count(pages, "prose", "other", undefined) - sheets - count(pages, "bare");
  return count(pages, "prose") - sheets >= BOOK_LEAD.prose || unlike >= BOOK_LEAD.unlike;
}

/** A set of sheets keeps its page of notes. A report with a few sheets bound into it is a report. */
function isDrawing(pages: readonly JudgedPage[], origin: Origin): boolean {
  const [sheets, prose, other] = [count(pages, "sheet"), count(pages, "prose"), count(pages, "other")];
  if (origin === "cad") return 2 * prose <= pages.length || pages.some(hasDimensions);
  if (sheets > 0) return sheets >= prose && 2 * sheets >= other;
  // Pages of calculations have callouts too, so without a sheet no more than a cover may lack them.
  return origin !== "office" && prose === 0 && other <= 1 && count(pages, "bare") > other;
}

const refusalOf = (pages: readonly JudgedPage[]): Error =>
  pages.some(({ hasText }) => hasText) ? noDrawing() : noText(pages.find(({ loss }) => loss)?.loss);

async function readPages(pdf: OpenPdf, origin: Origin): Promise<JudgedPage[]> {
  const isPrinted = await printedLayers(pdf);
  const all: PdfPage[] = await Promise.all(
    Array.from({ length: pdf.document.numPages }, (_, index) => pdf.page(index + 1)),
  );
  const mayBeBook =
    origin !== "cad" &&
    2 * all.filter(({ width, height }) => !isLargePage({ left: 0, bottom: 0, right: width, top: height })).length >
      all.length;
  const pages: JudgedPage[] = [];
  for (const page of all) {
    const read = await readPage(page, pdf, isPrinted);
    pages.push({ ...read, genre: read.hasText ? genreOf(read.layout) : undefined });
    if (mayBeBook && isBook(pages)) throw refusalOf(pages);
  }
  return pages;
}

const withoutMark = (annotation: Annotation): Annotation => ({
  ...annotation,
  locate: (fragment) => ({ ...annotation.locate(fragment), mark: undefined }),
});

function pagesToDrawing(pages: readonly JudgedPage[]): Drawing {
  const losses = new Map<Loss, string[]>();
  // Where one sheet's dimensions are text, another's pictorial view has lost none.
  const isLost = ({ loss, hasText }: ReadPage) => !(loss === "outlines" && hasText && pages.some(hasDimensions));
  for (const { loss, layout } of pages.filter(isLost)) if (loss) addTo(losses, loss, layout.sheet.name);
  const { info, annotations } = joinSheets(pages.filter(({ hasText }) => hasText).map(({ layout }) => layout));
  const adrift = new Set(pages.filter(({ isAdrift }) => isAdrift).map(({ layout }) => layout.sheet.name));
  const marked = annotations.map((one) => (adrift.has(one.sheet ?? "") ? withoutMark(one) : one));
  return { ...annotatedDrawing("pdf", { ...info, units: "mm" }, marked), partial: partialReason(losses) };
}

export async function readPdf(bytes: Uint8Array): Promise<Drawing> {
  requireEndMark(bytes);
  return withPdf(bytes, async (pdf) => {
    const origin = await originOf(pdf);
    const pages = await readPages(pdf, origin);
    requireSoundStreams(bytes);
    if (!pages.some(({ hasText }) => hasText) || !isDrawing(pages, origin)) throw refusalOf(pages);
    return pagesToDrawing(pages);
  });
}
