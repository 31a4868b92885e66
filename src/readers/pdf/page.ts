// One page of a PDF: its layout, and how much of its text could be had.
import type { Point } from "../../common/spatial.js";
import { hasWords } from "../../layout/notation.js";
import { isFigure } from "../../layout/print/callouts.js";
import { pageToSheet, UNKNOWN_LETTER } from "../../layout/print/page.js";
import { layOutSheet, type SheetLayout } from "../../layout/sheet.js";
import { type PageContent, readContent } from "./content.js";
import { glyphsToLetters } from "./fonts.js";
import type { PlacedGlyph } from "./glyphs.js";
import type { OpenPdf, PdfPage } from "./open.js";
import { readShxComments } from "./shx-comments.js";
import type { IsPrinted } from "./walker.js";

/** Why some or all of a page's text is missing. */
export type Loss = "scan" | "outlines" | "garbled" | "comments";

export interface ReadPage {
  layout: SheetLayout;
  /** It has enough text to be checked. */
  hasText: boolean;
  loss?: Loss;
  /** Its texts are not where the page shows them. */
  isAdrift?: boolean;
}

/** A scanner or a stamp adds a few paths. A sheet whose letters are outlines has hundreds. */
const MOST_PATHS_OF_SCAN = 30;
/** A frame, a title block and a simple view have fewer. */
const LEAST_PATHS_OF_OUTLINES = 300;
/** In letters. A plotter's stamp or a watermark is all the text that some sheets of outlines have. */
const LONGEST_STAMP = 40;
/** With this share of the comments off the page, it was cropped by a program that moved all but the comments. */
const ADRIFT = 0.1;
/** Unknown letters in a row. Fewer are signs of some symbol font. */
const GARBLED = new RegExp(`(?:${UNKNOWN_LETTER} ?){3}`);
const ONLY_UNKNOWN = new RegExp(`^[\\s${UNKNOWN_LETTER}]+$`);

function lossOf(
  content: PageContent,
  { sheet, cells }: SheetLayout,
  isGarbled: boolean,
): Pick<ReadPage, "hasText" | "loss"> {
  const { loose: comments, printed = [] } = sheet;
  const texts = [...printed, ...comments].map(({ text }) => text);
  const isScan = content.hasPageImage && content.pathCount <= MOST_PATHS_OF_SCAN;
  const isDrawn = content.pathCount >= LEAST_PATHS_OF_OUTLINES;
  const hasFigures = printed.some((piece) => isFigure(piece, cells));
  const isStamp = (isScan || (isDrawn && !hasFigures)) && texts.join("").length <= LONGEST_STAMP;
  const hasText = !isStamp && texts.some((text) => hasWords(text) || /\d/.test(text));
  if (isScan) return { hasText, loss: "scan" };
  if (isGarbled) return { hasText, loss: "garbled" };
  if (!hasText) return { hasText, loss: content.pathCount > MOST_PATHS_OF_SCAN ? "outlines" : undefined };
  if (hasFigures) return { hasText };
  if (comments.length > 0) return { hasText, loss: "comments" };
  // Views without a single figure have their texts in another font, which was printed as strokes.
  return { hasText, loss: isDrawn && cells.ruling.slantedCount > MOST_PATHS_OF_SCAN ? "outlines" : undefined };
}

export async function readPage(page: PdfPage, pdf: OpenPdf, isPrinted: IsPrinted): Promise<ReadPage> {
  const [content, texts] = await Promise.all([readContent(page, pdf, isPrinted), readShxComments(page)]);
  page.proxy.cleanup();
  const { name, width, height } = page;
  const isOnPage = ({ x, y }: Point) => x >= 0 && y >= 0 && x <= width && y <= height;
  // Unseen text over an image is a scanner's guess. Over outlines, as Creo prints it, it is the drawing's own.
  const isTrusted = ({ isInvisible }: PlacedGlyph) => !(isInvisible && content.hasPageImage);
  const letters = glyphsToLetters(content.glyphs.filter(isTrusted)).filter(isOnPage);
  const isAdrift = letters.length === 0 && texts.filter((text) => !isOnPage(text)).length > ADRIFT * texts.length;
  const bounds = { left: 0, bottom: 0, right: width, top: height };
  const sheet = pageToSheet({
    name,
    bounds,
    letters,
    texts,
    strokes: isAdrift ? [] : content.strokes,
    rounds: content.rounds,
    bows: content.bows,
  });
  const printed = sheet.printed ?? [];
  const layout = layOutSheet({ ...sheet, printed: printed.filter(({ text }) => !ONLY_UNKNOWN.test(text)) });
  const isGarbled = content.hasLostText || printed.some(({ text }) => GARBLED.test(text));
  return { layout, isAdrift, ...lossOf(content, layout, isGarbled) };
}
