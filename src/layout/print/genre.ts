// Tells a drawing's sheet from a page of a report, a datasheet or a book.
import { standardsIn } from "../../callouts/designation.js";
import { scan } from "../../callouts/scan.js";
import type { Bounds } from "../../common/spatial.js";
import { hasWords, NUMBERED_NOTE } from "../notation.js";
import type { Piece } from "../piece.js";
import type { Ruled } from "../ruling.js";
import type { SheetLayout } from "../sheet.js";

/** `bare` has callouts, but no frame or title block to show that it is a sheet. */
export type Genre = "sheet" | "bare" | "prose" | "other";

/** Of the page's area. A frame may be printed with wide margins, but a book's type area is smaller still. */
const FRAME = 0.68;
/** In letters. A line of running text, even in two columns, has more; a label or a callout has fewer. */
const LONG_LINE = 32;
/** A Chinese character says as much as this many letters. */
const LETTERS_PER_CHARACTER = 2.5;
/** With this many long lines outside numbered notes, a page is running text. */
const LEAST_PROSE_LINES = 8;
/** In letters outside notes and lists. A datasheet's tables hold more than a sheet's labels do. */
const MOST_LOOSE_LETTERS = 700;
/** A view has at least this many slanted lines or curves' chords, with its arrowheads and leaders. */
const LEAST_SLANTED = 8;

/** Square millimetres: between A4 and A3. Running text is not set on larger pages. */
const LARGEST_TEXT_PAGE = 100_000;

export const isLargePage = (page: Bounds | undefined): boolean =>
  page !== undefined && (page.right - page.left) * (page.top - page.bottom) > LARGEST_TEXT_PAGE;

const lettersIn = (text: string): number =>
  (text.match(/\p{L}/gu)?.length ?? 0) + (LETTERS_PER_CHARACTER - 1) * (text.match(/\p{sc=Han}/gu)?.length ?? 0);

/** Two long lines each way. A table or a chart on a page of text is smaller. */
function hasFrame({ sheet: { bounds }, cells: { ruling } }: SheetLayout): boolean {
  if (!bounds) return false;
  const [width, height] = [bounds.right - bounds.left, bounds.top - bounds.bottom];
  // The lines are on the upright sheet, which may be the page on its side.
  const longest = (lines: readonly Ruled[]) => lines.map(({ from, to }) => to - from).sort((a, b) => b - a)[1] ?? 0;
  return longest(ruling.levels) * longest(ruling.uprights) > FRAME * width * height;
}

function isCallout({ kind, text }: Piece): boolean {
  if (kind === "dimension" || (hasWords(text) && NUMBERED_NOTE.test(text) && standardsIn(text).length > 0)) return true;
  return scan(text, "mm").some((token) =>
    token.kind === "size"
      ? token.size.diameter || token.text.includes("±")
      : ["roughness", "product", "numbered-pin", "taper"].includes(token.kind),
  );
}

export function genreOf(layout: SheetLayout): Genre {
  const { pieces, title, lists, cells } = layout;
  // A report to GOST has a frame and a title block too, but no scale in it.
  if (title.titleBlock?.scale !== undefined || lists.some(({ isGostForm }) => isGostForm)) return "sheet";
  const lengths = pieces.flatMap(({ text, parts }) =>
    NUMBERED_NOTE.test(text) ? [] : (parts ?? [{ text }]).map((part) => lettersIn(part.text)),
  );
  const isProse = lengths.filter((length) => length >= LONG_LINE).length >= LEAST_PROSE_LINES;
  const isWordy = lengths.reduce((sum, length) => sum + length, 0) > MOST_LOOSE_LETTERS;
  const hasView = cells.ruling.slantedCount >= LEAST_SLANTED;
  const hasDimensions = pieces.some(({ kind }) => kind === "dimension");
  const isSheetShaped = hasFrame(layout) || isLargePage(layout.sheet.bounds);
  if (isSheetShaped && hasView && (hasDimensions || (title.titleBlock && !isProse))) return "sheet";
  if (isProse || (isWordy && lists.length === 0)) return "prose";
  return lists.length > 0 || title.titleBlock || pieces.some(isCallout) ? "bare" : "other";
}
