// From the placed texts of a drawing's sheets to its annotations and its title block.
import { type Annotation, type DrawingInfo, placeInText } from "../common/drawing.js";
import type { Segment } from "../common/spatial.js";
import { Cells } from "./cells.js";
import { attachTypedDeviations } from "./fragments.js";
import { attachLeaders, type Leader } from "./leaders.js";
import { findLooseLists } from "./loose-parts-list.js";
import { NUMBERED_NOTE } from "./notation.js";
import { textsToParagraphs } from "./paragraphs.js";
import { type FoundList, type PartRow, partsList } from "./parts-list.js";
import { type Piece, placeOf, type SheetName } from "./piece.js";
import { kindOf } from "./print/callouts.js";
import { usualHeight } from "./rows.js";
import { findRuledLists } from "./ruled-parts-list.js";
import { Ruling } from "./ruling.js";
import { readTitleBlock, type SheetTitle } from "./title-block/read.js";

export interface Sheet extends SheetName {
  /** Texts that are whole as they stand. */
  whole: Piece[];
  /** Texts that may be cells of a table or lines of a note. */
  loose: Piece[];
  /** Lines that were put together from a printed page's letters. Like loose texts, but any may be a dimension. */
  printed?: Piece[];
  leaders: Leader[];
  tableRows: Annotation[];
  /** Straight lines, which may rule a table. */
  strokes?: Segment[];
  /** Of a printed page, each from its base to its tip. */
  arrowheads?: readonly Segment[];
  /** The ruling of those strokes, where it has been worked out already. */
  ruling?: Ruling;
}

/** What one sheet holds. */
export interface SheetLayout {
  sheet: Sheet;
  title: SheetTitle;
  lists: FoundList[];
  /** Callouts, notes and all other texts. */
  pieces: Piece[];
  cells: Cells;
}

export interface Layout {
  info: Omit<DrawingInfo, "units">;
  annotations: Annotation[];
}

export function layOutSheet(sheet: Sheet): SheetLayout {
  const { whole, loose, printed, leaders, strokes = [] } = sheet;
  const texts = [...attachTypedDeviations(loose), ...(printed ?? [])];
  const cells = new Cells(texts, sheet.ruling ?? new Ruling(strokes, usualHeight(texts)));
  const ruled = findRuledLists(texts, cells, sheet);
  const unruled = findLooseLists(ruled.rest, sheet);
  const paragraphs = textsToParagraphs(unruled.rest, cells);
  if (printed) for (const piece of paragraphs) piece.kind = kindOf(piece, cells, sheet.arrowheads);
  const pieces = [...whole, ...paragraphs].sort((a, b) => a.line - b.line);
  attachLeaders(pieces, leaders);
  return {
    sheet,
    title: readTitleBlock(unruled.rest, cells),
    lists: [...ruled.lists, ...unruled.lists],
    pieces,
    cells,
  };
}

const rounded = (value: number): number => (Number.isFinite(value) ? Number(value.toFixed(3)) : 0);

function annotationOf(piece: Piece, sheet: SheetName): Annotation {
  const text = piece.text.trim();
  return {
    text,
    kind: piece.kind,
    measured: piece.measured,
    isDoubtful: piece.isDoubtful,
    sheet: sheet.name,
    x: rounded(piece.x),
    y: rounded(piece.y),
    height: rounded(piece.height),
    leader: piece.leader && { x: rounded(piece.leader.x), y: rounded(piece.leader.y) },
    locate: (fragment) => placeInText(text, fragment, placeOf(piece, sheet, fragment)),
  };
}

/** A specification's pages are one list, since a heading on one page holds for the sizes on the next. */
function listsToRows(lists: readonly FoundList[]): PartRow[][] {
  const specification = lists.filter(({ isGostForm }) => isGostForm).flatMap(({ rows }) => rows);
  return [specification, ...lists.filter(({ isGostForm }) => !isGostForm).map(({ rows }) => rows)];
}

const isRequirement = ({ kind, text }: Piece): boolean =>
  kind === "dimension" || NUMBERED_NOTE.test(text) || text.includes("Ø");

/** An assembly drawing may hold nothing but balloons beside its list, and their leaders are slanted. */
const isBareTable = ({ sheet: { printed, strokes = [] }, cells }: SheetLayout): boolean =>
  printed !== undefined && cells.ruling.slantedCount === 0 && strokes.length > 0;

function isOnlyPartsList(layouts: readonly SheetLayout[]): boolean {
  const lists = layouts.flatMap((layout) => layout.lists);
  if (lists.length === 0 || layouts.some(({ pieces }) => pieces.some(isRequirement))) return false;
  return lists.some(({ isGostForm }) => isGostForm) || layouts.every(isBareTable);
}

/** That of the first sheet that names the drawing. */
function titleOf(layouts: readonly SheetLayout[]): SheetTitle {
  const titles = layouts.map(({ title }) => title);
  return titles.find(({ number, title }) => number ?? title) ?? titles.find(({ titleBlock }) => titleBlock) ?? {};
}

export function joinSheets(layouts: readonly SheetLayout[]): Layout {
  const annotations = [
    ...layouts.flatMap(({ sheet }) => sheet.tableRows),
    ...listsToRows(layouts.flatMap(({ lists }) => lists)).flatMap(partsList),
    ...layouts.flatMap(({ sheet: { name, bounds }, pieces }) =>
      pieces.map((piece) => annotationOf(piece, { name, bounds })),
    ),
  ];
  return { info: { ...titleOf(layouts), kind: isOnlyPartsList(layouts) ? "parts-list" : undefined }, annotations };
}

export const layOut = (sheets: readonly Sheet[]): Layout => joinSheets(sheets.map(layOutSheet));
