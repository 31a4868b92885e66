// A place as a designer would look for it: the sheet, the part of the sheet, and the text.
import type { Mark } from "../common/drawing.js";
import { clip, inQuotes, type Lang, t } from "../common/text.js";
import type { Quotation } from "../engine/results.js";
import { extensionOf } from "../readers/index.js";

// The sheet's ninths, from its bottom row up.
const REGIONS = [
  [t("lower left", "унизу ліворуч"), t("bottom centre", "унизу посередині"), t("lower right", "унизу праворуч")],
  [t("middle left", "ліворуч"), t("centre", "у центрі"), t("middle right", "праворуч")],
  [t("upper left", "угорі ліворуч"), t("top centre", "угорі посередині"), t("upper right", "угорі праворуч")],
];
const SHEET = t("sheet", "аркуш");
const WITHOUT_LINES = new Set(["dwg", "pdf", "cdw"]);
const LONGEST_TEXT = 60;

const thirdOf = (value: number, from: number, to: number): number =>
  Math.min(2, Math.max(0, Math.floor((3 * (value - from)) / (to - from))));

export function sheetPlace({ sheet, frame, within }: Mark, lang: Lang): string {
  const region =
    within && REGIONS[thirdOf(frame.y, within.bottom, within.top)]?.[thirdOf(frame.x, within.left, within.right)];
  return [`${SHEET[lang]} ${sheet}`, region?.[lang]].filter(Boolean).join(", ");
}

export const fileName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** Whether a line's number means anything in this file. */
export const hasLines = (path: string): boolean => !WITHOUT_LINES.has(extensionOf(path));

type Placed = Omit<Quotation, "text" | "path"> & { text?: string };

/** The place for a text editor or a CAD program's search: the line, the point and the handle. */
export const placeInFile = (path: string, { line, column, where }: Placed): string =>
  `${hasLines(path) ? `${path}:${line}:${column}` : path}${where ? ` (${where})` : ""}`;

export function placeForPeople(path: string, place: Placed, lang: Lang): string {
  const text = place.text && inQuotes(clip(place.text.trim(), LONGEST_TEXT), lang);
  const where = place.mark ? `${path}, ${sheetPlace(place.mark, lang)}` : placeInFile(path, place);
  return [where, text].filter(Boolean).join(": ");
}
