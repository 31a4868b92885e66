// The fields that have no label, and are known by their place or their look.
import type { TitleBlock } from "../../common/drawing.js";
import { nearest } from "../../common/numbers.js";
import { type Bounds, boundsOf, median, type Point } from "../../common/spatial.js";
import { findWords, mentions } from "../../words/index.js";
import { type Cells, piecesToText, type RuledCell } from "../cells.js";
import { hasWords, inOneLine } from "../notation.js";
import { centreOf, isLevel, type Piece, rightOf } from "../piece.js";
import { usualHeight } from "../rows.js";
import { cellText, holdsLabel, isFilledIn, LARGER } from "./labelled.js";
import type { Label } from "./labels.js";

/** A field's cell is at least this many times as wide as it is high. A margin beside the block is not. */
const FIELD_SHAPE = 1.2;
type Form = Record<"number" | "title", Bounds>;
/** GOST 2.104, form 1: millimetres from the start of the mass's label. */
const ESKD: Form = {
  number: { left: -88, right: 35, bottom: 3, top: 18 },
  title: { left: -88, right: -18, bottom: -22, top: 3 },
};
const ESKD_LABEL_HEIGHT = 2.5;
/** GB/T 10609.1: millimetres from the middle of the scale's label. */
const GB: Form = {
  number: { left: 6, right: 56, bottom: -24, top: -5 },
  title: { left: 6, right: 56, bottom: -5, top: 14 },
};
const GB_STAGE_TO_SCALE = 31;
/** A signature or a name is a little larger than its label, and a title much larger. */
const TITLE_HEIGHT = 1.3;
/** In heights of the block's rows. */
const TALL_CELL = 1.5;
/** In label heights, how far a block reaches past its labels. */
const BEYOND_LABELS = { left: 20, right: 55, bottom: 6, top: 12 };

/** "Assembly drawing" under the title names the document, not the product. */
function withoutDocumentKind(title: string): string {
  const [hit] = findWords(title, "documentKind");
  return hit && hit.start > 0 ? title.slice(0, hit.start).replace(/[\s.,(]+$/, "") : title;
}

/**
 * GB/T 10609.1 has the title right of the scale, the number under the title, and the material over the stage.
 * GOST 2.104, and the older GB block, have the title left of the stage, the number over it, and the material under the title.
 */
export function fieldsAroundStage(labels: readonly Label[], cells: Cells): TitleBlock {
  const cellOf = (meaning: Label["meaning"]) => labels.find((label) => label.meaning === meaning)?.cell;
  const field = (from: RuledCell | undefined, side: Parameters<Cells["beside"]>[1]) => {
    const cell = from && cells.beside(from, side);
    const isField =
      cell && cell.right - cell.left > FIELD_SHAPE * (cell.top - cell.bottom) && !holdsLabel(cell, labels);
    return isField ? cell : undefined;
  };
  const [stage, scale] = [cellOf("stage"), cellOf("scale")];
  if (!stage) return {};
  const onRight = field(scale, "right");
  const title = onRight ?? field(stage, "left");
  if (!title || title.top - title.bottom < 1.3 * (stage.top - stage.bottom)) return {};
  const [over, under] = [field(stage, "above"), field(title, "below")];
  const [number, material] = onRight ? [under, over] : [over, scale && under];
  const text = (cell: RuledCell | undefined) => {
    const found = cell && cellText(cell);
    return found && mentions(found, "organisation") ? undefined : found;
  };
  const name = onRight ? text(title) : withoutDocumentKind(cellText(title));
  return { title: name, number: text(number), material: text(material) };
}

const tallest = (pieces: readonly Piece[]): Piece | undefined => nearest(pieces, (piece) => -piece.height);

/** A block whose lines are not known, by where its standard puts the fields. */
export function fieldsByDistance(labels: readonly Label[], pieces: readonly Piece[]): TitleBlock {
  const labelOf = (meaning: Label["meaning"], script: RegExp) =>
    labels.find((label) => label.meaning === meaning && script.test(label.piece.text))?.piece;
  const mass = labelOf("mass", /\p{sc=Cyrillic}/u);
  const [stage, scale] = [labelOf("stage", /\p{sc=Han}/u), labelOf("scale", /\p{sc=Han}/u)];
  const pick = (origin: Point, unit: number, least: number, form: Form): TitleBlock => {
    const within = ({ left, right, bottom, top }: Bounds) =>
      pieces.filter((piece) => {
        const [across, up] = [(centreOf(piece).x - origin.x) / unit, (piece.y - origin.y) / unit];
        const isInside = across > left && across < right && up > bottom && up < top;
        return isInside && piece.height > least && isFilledIn(piece) && !mentions(piece.text, "organisation");
      });
    const number = tallest(within(form.number).filter(({ text }) => /\d/.test(text)));
    const title = tallest(within(form.title));
    return { number: number && inOneLine(number.text), title: title && inOneLine(title.text) };
  };
  if (mass) return pick(mass, mass.height / ESKD_LABEL_HEIGHT, LARGER * mass.height, ESKD);
  const span = stage && scale ? centreOf(scale).x - centreOf(stage).x : 0;
  return scale && span > 0 ? pick(centreOf(scale), span / GB_STAGE_TO_SCALE, 0, GB) : {};
}

const DATE = /^\d{1,4}([./-])\d{1,2}\1\d{1,4}$/;
const CODE = /^[^\s\p{sc=Han}]*\d[^\s\p{sc=Han}]*$/u;
/** A number has groups. Steels such as Q235-A and 1.4301, and masses, have fewer or shorter ones. */
const GROUPED = /[._-].*[._-]|^[A-Z]{2,}\d*-\d{2,}$|\d{3}-\d{2}/;
/** The organisation's code and the document's may stand apart. */
const ESKD_NUMBER = /^(?:\p{Lu}{1,6}[ .-])?\d{2,6}(?:\.\d{2,4})*\.\d{3}(?: ?\p{Lu}{1,2}\d?)?$/u;
const GRADE = /^(?:Q|HT|QT|ZG|ZCu|S|C)\d|^\d\d[A-Z#]/;

const looksLikeNumber = (text: string): boolean =>
  ESKD_NUMBER.test(text) || (CODE.test(text) && GROUPED.test(text) && !DATE.test(text) && !GRADE.test(text));

const looksLikeTitle = (text: string): boolean =>
  (hasWords(text) || /^\p{sc=Han}$/u.test(text)) &&
  !GRADE.test(text) &&
  !/^[A-Z]{3}$|\d ?: ?\d/.test(text) &&
  !mentions(text, "organisation") &&
  !mentions(text, "materialName");

/** Inventor's ISO block has the number left of the revision and the sheet, and the title over all three. */
export function fieldsBesideRevision(labels: readonly Label[], cells: Cells): TitleBlock | undefined {
  if (labels.some(({ meaning }) => ["number", "partNumber", "title", "stage"].includes(meaning))) return undefined;
  const revision = labels.find(({ meaning }) => meaning === "revision")?.cell;
  if (!revision) return undefined;
  const [number, sheet, title] = (["left", "right", "above"] as const).map((side) => cells.beside(revision, side));
  if (!number || !sheet || !title || !holdsLabel(sheet, labels)) return undefined;
  const misfit =
    Math.abs(title.left - number.left) + Math.abs(title.right - sheet.right) + Math.abs(title.bottom - number.top);
  if (misfit > cells.ruling.letterHeight || holdsLabel(number, labels) || holdsLabel(title, labels)) return undefined;
  const name = cellText(title);
  return { number: cellText(number), title: name === "" || looksLikeTitle(name) ? name : undefined };
}

/** A name or a date stands in the row of its label, after it. */
const isSignature = ({ left, bottom, top }: RuledCell, labels: readonly Label[]): boolean =>
  labels.some(
    ({ meaning, cell }) => meaning === "block" && cell?.top === top && cell.bottom === bottom && cell.left < left,
  );

/** A school's block is lettered in one size, and only its cell shows the title: two rows high, and at the top. */
function inTallCell(pieces: readonly Piece[], labels: readonly Label[], cells: Cells): Piece | undefined {
  const rowHeight = median(labels.flatMap(({ cell }) => (cell ? [cell.top - cell.bottom] : []))) ?? Infinity;
  const isTall = (cell: RuledCell | undefined) =>
    cell !== undefined && cell.top - cell.bottom > TALL_CELL * rowHeight && cell.pieces.length <= 2;
  return nearest(
    pieces.filter((piece) => isTall(cells.of(piece))),
    (piece) => -piece.y,
  );
}

/** In a block of a plant's or a school's own, the title is the largest wording, and the number the largest code. */
export function fieldsByLook(
  labels: readonly Label[],
  pieces: readonly Piece[],
  cells: Cells,
  taken: readonly (string | undefined)[],
): TitleBlock {
  const height = usualHeight(labels.map(({ piece }) => piece));
  const { left, bottom, right, top } = boundsOf(
    labels.flatMap(({ piece }) => [piece, { x: rightOf(piece), y: piece.y }]),
  );
  const textAt = (piece: Piece) =>
    inOneLine(piecesToText(cells.of(piece)?.pieces.filter((one) => one.height * LARGER > piece.height) ?? []));
  const free = pieces.filter((piece) => {
    const [{ x, y }, cell] = [centreOf(piece), cells.of(piece)];
    const isNear =
      x > left - BEYOND_LABELS.left * height &&
      x < right + BEYOND_LABELS.right * height &&
      y > bottom - BEYOND_LABELS.bottom * height &&
      y < top + BEYOND_LABELS.top * height;
    return (
      isNear &&
      isLevel(piece) &&
      cell &&
      !holdsLabel(cell, labels) &&
      !isSignature(cell, labels) &&
      !taken.includes(textAt(piece))
    );
  });
  const number = tallest(free.filter((piece) => looksLikeNumber(textAt(piece))));
  const wordings = free.filter((piece) => piece !== number && looksLikeTitle(textAt(piece)));
  const title =
    tallest(wordings.filter((piece) => piece.height > TITLE_HEIGHT * height)) ?? inTallCell(wordings, labels, cells);
  return { number: number && textAt(number), title: title && textAt(title) };
}
