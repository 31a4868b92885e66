import { decodeMtext } from "../../callouts/cad-codes.js";
import { type Annotation, placeInText, whereIs } from "../../common/drawing.js";
import type { Cell } from "../../layout/grid.js";
import { readSheetTable } from "../tables/read.js";
import type { Entity } from "./entity.js";
import { chunkedText } from "./piece.js";

const CELL_TYPE = 171;

/** The rows of an ACAD_TABLE, or undefined where only its block holds the texts. */
export function tableAnnotations(entity: Entity, sheet: string): Annotation[] | undefined {
  const starts = entity.tags.flatMap((tag, index) => (tag.code === CELL_TYPE ? [index] : []));
  // Code 92 is also the size of the proxy graphics, which comes earlier.
  const width = entity.numberOf(entity.tags.slice(0, starts[0]).findLast((tag) => tag.code === 92)) ?? 0;
  if (width < 1) return undefined;
  const handle = entity.handle;
  const rows: Cell[][] = [];
  for (const [index, start] of starts.entries()) {
    const cell = entity.slice(start, starts[index + 1]);
    // From AutoCAD 2007 on, the shown text is under 302, whatever the cell's type.
    const text = decodeMtext(chunkedText(cell, 303, 302) || chunkedText(cell, 2, 1) || chunkedText(cell));
    if (index % width === 0) rows.push([]);
    const at = {
      line: (cell.tag(302) ?? cell.tag(1) ?? entity).line,
      column: 1,
      where: whereIs({ sheet, table: handle, row: rows.length }),
    };
    rows.at(-1)?.push({ column: index % width, text, place: () => placeInText(text, undefined, at) });
  }
  const annotations = readSheetTable(rows);
  return annotations.length > 0 ? annotations.map((annotation) => ({ ...annotation, sheet })) : undefined;
}
