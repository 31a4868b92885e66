import { decodeMtext } from "../../callouts/cad-codes.js";
import { type Annotation, placeInText, whereIs } from "../../common/drawing.js";
import { composed, type Matrix, moved, placing } from "../../common/matrix.js";
import { type Frame, frameAround } from "../../common/spatial.js";
import type { Cell } from "../../layout/grid.js";
import type { Sheet } from "../../layout/sheet.js";
import { readSheetTable } from "../tables/read.js";
import type { Entity } from "./entity.js";
import { chunkedText } from "./piece.js";
import { ORIGIN } from "./transform.js";

const [ROW_HEIGHT, COLUMN_WIDTH, CELL_TYPE] = [141, 142, 171];

/** Where each row or column begins, and where the last one ends. */
function edgesOf(head: Entity, code: number): number[] {
  const edges = [0];
  for (const tag of head.tags) if (tag.code === code) edges.push((edges.at(-1) ?? 0) + (head.numberOf(tag) ?? 0));
  return edges;
}

/** The frame of each row on the sheet. A table hangs from its upper left corner. */
function rowFrames(head: Entity, outer: Matrix): Frame[] {
  const direction = head.point(11) ?? { x: 1, y: 0 };
  const matrix = composed(outer, placing(head.point(10) ?? ORIGIN, Math.atan2(direction.y, direction.x)));
  const width = edgesOf(head, COLUMN_WIDTH).at(-1) ?? 0;
  const levels = edgesOf(head, ROW_HEIGHT);
  return levels.slice(1).map((bottom, row) => {
    const corners = [moved(matrix, { x: 0, y: -(levels[row] ?? 0) }), moved(matrix, { x: width, y: -bottom })];
    return frameAround(corners, Math.atan2(matrix[1], matrix[0]));
  });
}

/** The rows of an ACAD_TABLE, or undefined where only its block holds the texts. */
export function tableAnnotations(entity: Entity, sheet: Sheet, transform: Matrix): Annotation[] | undefined {
  const starts = entity.tags.flatMap((tag, index) => (tag.code === CELL_TYPE ? [index] : []));
  const head = entity.slice(0, starts[0]);
  // Code 92 is also the size of the proxy graphics, which comes earlier.
  const width = entity.numberOf(head.tags.findLast((tag) => tag.code === 92)) ?? 0;
  if (width < 1) return undefined;
  const frames = rowFrames(head, transform);
  const rows: Cell[][] = [];
  for (const [index, start] of starts.entries()) {
    const cell = entity.slice(start, starts[index + 1]);
    // From AutoCAD 2007 on, the shown text is under 302, whatever the cell's type.
    const text = decodeMtext(chunkedText(cell, 303, 302) || chunkedText(cell, 2, 1) || chunkedText(cell));
    if (index % width === 0) rows.push([]);
    const at = {
      line: (cell.tag(302) ?? cell.tag(1) ?? entity).line,
      column: 1,
      where: whereIs({ sheet: sheet.name, table: entity.handle, row: rows.length }),
    };
    const frame = frames[rows.length - 1];
    const place = () =>
      placeInText(text, undefined, { ...at, mark: frame && { sheet: sheet.name, frame, within: sheet.bounds } });
    rows.at(-1)?.push({ column: index % width, text, place });
  }
  const annotations = readSheetTable(rows);
  return annotations.length > 0 ? annotations.map((annotation) => ({ ...annotation, sheet: sheet.name })) : undefined;
}
