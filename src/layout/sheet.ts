// From the placed texts of a drawing's sheets to its annotations and its title block.
import { type Annotation, type DrawingInfo, placeInText } from "../common/drawing.js";
import { joinLooseText } from "./fragments.js";
import { attachLeaders, type Leader } from "./leaders.js";
import { findPartsLists } from "./loose-parts-list.js";
import { NUMBERED_NOTE, partsList } from "./parts-list.js";
import { type Piece, placeOf } from "./piece.js";
import { readTitleBlock } from "./title-block.js";

export interface Sheet {
  name: string;
  /** Texts that are whole as they stand. */
  whole: Piece[];
  /** Texts that may be cells of a table or lines of a note. */
  loose: Piece[];
  leaders: Leader[];
  tableRows: Annotation[];
}

export interface Layout {
  info: Omit<DrawingInfo, "units">;
  annotations: Annotation[];
}

const rounded = (value: number): number => (Number.isFinite(value) ? Number(value.toFixed(3)) : 0);

function annotationOf(piece: Piece, sheet: string): Annotation {
  const text = piece.text.trim();
  return {
    text,
    kind: piece.kind,
    measured: piece.measured,
    isDoubtful: piece.isDoubtful,
    sheet,
    x: rounded(piece.x),
    y: rounded(piece.y),
    height: rounded(piece.height),
    leader: piece.leader && { x: rounded(piece.leader.x), y: rounded(piece.leader.y) },
    locate: (fragment) => placeInText(text, fragment, placeOf(piece, sheet, fragment)),
  };
}

export function layOut(sheets: readonly Sheet[]): Layout {
  const annotations: Annotation[] = [];
  let titleBlock: ReturnType<typeof readTitleBlock> = {};
  let hasGostForm = false;
  for (const { name, whole, loose, leaders, tableRows } of sheets) {
    const found = findPartsLists(loose, name);
    hasGostForm ||= found.hasGostForm;
    if (!titleBlock.number && !titleBlock.title) titleBlock = readTitleBlock(found.rest);
    const pieces = [...whole, ...joinLooseText(found.rest)].sort((a, b) => a.line - b.line);
    attachLeaders(pieces, leaders);
    for (const row of [...tableRows, ...found.lists.flatMap(partsList)]) annotations.push(row);
    for (const piece of pieces) annotations.push(annotationOf(piece, name));
  }
  const onlyParts =
    hasGostForm &&
    !annotations.some(({ kind, text }) => kind === "dimension" || NUMBERED_NOTE.test(text) || text.includes("Ø"));
  return { info: { ...titleBlock, kind: onlyParts ? "parts-list" : undefined }, annotations };
}
