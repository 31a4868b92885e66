// One page of a PDF: its layout, and how much of its text could be had.
import { hasWords } from "../../layout/notation.js";
import { isFigure } from "../../layout/print/callouts.js";
import { pageToSheet, UNKNOWN_LETTER } from "../../layout/print/page.js";
import { layOutSheet, type SheetLayout } from "../../layout/sheet.js";
import { type PageContent, readContent } from "./content.js";
import { glyphsToLetters } from "./fonts.js";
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
}

/** A scanner or a stamp adds a few paths. A sheet whose letters are outlines has hundreds. */
const MOST_PATHS_OF_SCAN = 30;
/** A frame, a title block and a simple view have fewer. */
const LEAST_PATHS_OF_OUTLINES = 300;
/** A plotter's stamp or a watermark is all the text that some sheets of outlines have. */
const MOST_STAMP_TEXTS = 4;
/** Unknown letters in a row. Fewer are signs of some symbol font. */
const GARBLED = new RegExp(`(?:${UNKNOWN_LETTER} ?){3}`);
const ONLY_UNKNOWN = new RegExp(`^[\\s${UNKNOWN_LETTER}]+$`);

function lossOf(content: PageContent, layout: SheetLayout, isGarbled: boolean): Omit<ReadPage, "layout"> {
  const { sheet, cells, lists, pieces } = layout;
  const { loose: comments, printed = [] } = sheet;
  const isDrawn = content.pathCount >= LEAST_PATHS_OF_OUTLINES;
  const hasFigures = printed.some((piece) => isFigure(piece, cells));
  const isStamp = isDrawn && lists.length === 0 && pieces.length <= MOST_STAMP_TEXTS && !hasFigures;
  const hasText = !isStamp && [...printed, ...comments].some(({ text }) => hasWords(text) || /\d/.test(text));
  if (isGarbled) return { hasText, loss: "garbled" };
  if (!hasText)
    return {
      hasText,
      loss: content.pathCount > MOST_PATHS_OF_SCAN ? "outlines" : content.hasPageImage ? "scan" : undefined,
    };
  if (hasFigures) return { hasText };
  if (comments.length > 0) return { hasText, loss: "comments" };
  // Views without a single figure have their texts in another font, which was printed as strokes.
  return { hasText, loss: isDrawn && cells.ruling.slantedCount > MOST_PATHS_OF_SCAN ? "outlines" : undefined };
}

export async function readPage(page: PdfPage, pdf: OpenPdf, isPrinted: IsPrinted): Promise<ReadPage> {
  const [content, texts] = await Promise.all([readContent(page, pdf, isPrinted), readShxComments(page)]);
  page.proxy.cleanup();
  const { name, width, height } = page;
  // A scan's text is a program's guess, hidden under the image or behind it.
  const isScan = content.hasPageImage && content.pathCount <= MOST_PATHS_OF_SCAN;
  const isOnPage = ({ x, y }: { x: number; y: number }) => x >= 0 && y >= 0 && x <= width && y <= height;
  const all = isScan ? [] : glyphsToLetters(content.glyphs).filter(isOnPage);
  // Creo prints outlines, and adds the same text unseen so that it can be searched.
  const letters = content.hasPageImage ? all.filter((letter) => !letter.isInvisible) : all;
  const bounds = { left: 0, bottom: 0, right: width, top: height };
  const sheet = pageToSheet({ name, bounds, letters, texts, strokes: content.strokes, rounds: content.rounds });
  const isGarbled = content.hasLostText || (sheet.printed?.some(({ text }) => GARBLED.test(text)) ?? false);
  const layout = layOutSheet({ ...sheet, printed: sheet.printed?.filter(({ text }) => !ONLY_UNKNOWN.test(text)) });
  return { layout, ...lossOf(content, layout, isGarbled) };
}
