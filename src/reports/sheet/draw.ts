// Draws a file's sheets as SVG. Import this file on demand: a run that draws no sheet loads no geometry.

import { readPictures } from "../../readers/pictures/index.js";
import { type DrawnSheet, drawPicture } from "./drawn-sheet.js";

export type { DrawnSheet };

/** The sheets of a DXF, DWG or PDF file that show anything. Other formats have none. */
export async function drawSheets(path: string, bytes: Uint8Array, idPrefix: string): Promise<DrawnSheet[]> {
  const pictures = await readPictures(path, bytes);
  return pictures.flatMap((picture, index) => drawPicture(picture, `${idPrefix}-${index}-`) ?? []);
}
