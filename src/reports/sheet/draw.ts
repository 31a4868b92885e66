// Draws a file's sheets as SVG. Import this file on demand: a run that draws no sheet loads no geometry.

import type { Mark } from "../../common/drawing.js";
import { readPictures } from "../../readers/pictures/index.js";
import { type DrawnSheet, drawPicture } from "./drawn-sheet.js";

export type { DrawnSheet };

/**
 * The sheets of a DXF, DWG or PDF file that show anything. Other formats have none.
 * Where a PDF is too large to draw whole, the pages of `marks` are the last to be cut.
 */
export async function drawSheets(
  path: string,
  bytes: Uint8Array,
  idPrefix: string,
  marks: readonly Mark[] = [],
): Promise<DrawnSheet[]> {
  const pictures = await readPictures(path, bytes, new Set(marks.map(({ sheet }) => sheet)));
  return pictures.flatMap((picture, index) => drawPicture(picture, `${idPrefix}-${index}-`) ?? []);
}
