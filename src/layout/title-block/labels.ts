// Finds a title block by its printed labels. Lengths are in the labels' heights.
import { memoise } from "../../common/collections.js";
import { nearest } from "../../common/numbers.js";
import { findWords, isLabel } from "../../words/index.js";
import { type Cells, piecesToText, type RuledCell } from "../cells.js";
import { inOneLine } from "../notation.js";
import { isLevel, type Piece, rightOf } from "../piece.js";

const FIELDS = ["number", "partNumber", "title", "revision", "material", "scale", "mass"] as const;
const MEANINGS = [...FIELDS, "stage", "block"] as const;
export type Field = (typeof FIELDS)[number];
export type Meaning = (typeof MEANINGS)[number];

export interface Label {
  meaning: Meaning;
  piece: Piece;
  /** All the texts that spell it. */
  pieces: readonly Piece[];
  cell: RuledCell | undefined;
  /** What follows it in the same text, as in `SCALE: 1:2`. */
  value?: string;
}

/** In signs. */
const LONGEST_LABEL = 24;
/** From a label to the next one of its block, across the widest field and up the tallest. */
const STEP = { across: 60, up: 14 };
/** Bounds the work on a sheet of many forms. */
const MOST_LABELS = 400;

export const meaningOf = memoise((text): Meaning | undefined => {
  const bare = inOneLine(text).replace(/[：,，、()（）]/g, (sign) =>
    sign === "：" ? ":" : /\p{sc=Han}/u.test(text) ? "" : sign,
  );
  if (bare.length > LONGEST_LABEL || !/^\P{N}*\p{L}/u.test(bare)) return undefined;
  const meaning = MEANINGS.find((one) => isLabel(bare, `${one}Label`));
  // "Sheet 1 of 2" is a label with its figures filled in.
  return (
    meaning ?? (/\d/.test(bare) && isLabel(inOneLine(bare.replace(/\d/g, " ")), "blockLabel") ? "block" : undefined)
  );
});

/** A label and its value in one text. Without a colon, only a scale is plain enough. */
function withValue(text: string): Pick<Label, "meaning" | "value"> | undefined {
  const [, name, value] =
    /^([^:：\d]{2,24})[:：]\s*(\S.*)$/s.exec(text) ?? /^(\D{2,10})(\d+ ?: ?\d+)$/.exec(text) ?? [];
  const meaning = name && meaningOf(name);
  if (meaning) return { meaning, value };
  const [hit] = /\d/.test(text) && text.length < 2 * LONGEST_LABEL ? findWords(text, "numberLabel") : [];
  const rest = hit?.start === 0 ? /^[. ]*(\S*\d\S*)$/.exec(text.slice(hit.end))?.[1] : undefined;
  return rest ? { meaning: "number", value: rest } : undefined;
}

function piecesToLabels(pieces: readonly Piece[], cells: Cells): Label[] {
  const level = new Set(pieces.filter(isLevel));
  const labels: Label[] = [];
  // A label may be spaced out, or set on two lines, as several texts.
  for (const cell of cells.filled) {
    const [piece] = cell.pieces;
    const meaning =
      cell.pieces.length > 1 && cell.pieces.every((one) => level.has(one)) && meaningOf(piecesToText(cell.pieces));
    if (!meaning || !piece) continue;
    labels.push({ meaning, piece, pieces: cell.pieces, cell });
    for (const one of cell.pieces) level.delete(one);
  }
  for (const piece of level) {
    const meaning = meaningOf(piece.text);
    const found = meaning ? { meaning } : withValue(piece.text.trim());
    if (found) labels.push({ ...found, piece, pieces: [piece], cell: cells.of(piece) });
  }
  return labels.slice(0, MOST_LABELS);
}

function areOfOneBlock({ piece: a }: Label, { piece: b }: Label): boolean {
  const height = Math.max(a.height, b.height);
  return Math.max(a.x - rightOf(b), b.x - rightOf(a)) < STEP.across * height && Math.abs(a.y - b.y) < STEP.up * height;
}

function labelsToGroups(labels: readonly Label[]): Label[][] {
  const left = new Set(labels);
  const groups: Label[][] = [];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const member of group)
      for (const other of left) if (areOfOneBlock(member, other) && left.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}

export const countDistinct = (labels: readonly Label[]): number =>
  new Set(labels.map(({ pieces }) => piecesToText(pieces))).size;

/** The labels of the fullest block. A gear's table or a revision table has a few of the same words. */
export const findBlockLabels = (pieces: readonly Piece[], cells: Cells): Label[] =>
  nearest(labelsToGroups(piecesToLabels(pieces, cells)), (group) => -countDistinct(group)) ?? [];
