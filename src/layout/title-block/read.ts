// A sheet's title block: to ESKD, GB, ISO 7200 or ASME, or a plant's own.
import type { DrawingInfo, TitleBlock } from "../../common/drawing.js";
import type { Bounds } from "../../common/spatial.js";
import { isLabel } from "../../words/index.js";
import type { Cells } from "../cells.js";
import { inOneLine } from "../notation.js";
import type { Piece } from "../piece.js";
import { isFilledIn, labelValue } from "./labelled.js";
import { countDistinct, type Field, findBlockLabels, type Label, type Meaning, meaningOf } from "./labels.js";
import { fieldsAroundStage, fieldsBesideRevision, fieldsByDistance, fieldsByLook } from "./unlabelled.js";

export type SheetTitle = Pick<DrawingInfo, "number" | "title" | "revision" | "titleBlock">;

/** With fewer labels it may be any table. */
const LEAST_LABELS = 3;

/** What each field may hold besides nothing. Anything else came from a wrong cell. */
const FORMS: Readonly<Record<Field, RegExp>> = {
  number: /^.{1,80}$/,
  partNumber: /^.{1,80}$/,
  title: /^.{1,120}$/,
  revision: /^\S{1,4}$/,
  material: /^.{1,120}$/,
  scale: /^(?=.{1,20}$)(?:.*\d ?[:：/=] ?\d|\W+$|[a-z ./]+$)/i,
  mass: /^(?=.{1,20}$)\W*(?:\d|$)/,
};

const UNLABELLED: readonly Meaning[] = ["number", "partNumber", "title", "material"];

type Fields = Partial<Record<Field, string>>;

const isField = (meaning: string | undefined): meaning is Field => meaning !== undefined && meaning in FORMS;

function attributeFields(pieces: readonly Piece[]): Fields {
  const fields: Fields = {};
  for (const piece of pieces) {
    const meaning = piece.tag ? meaningOf(piece.tag) : undefined;
    if (isField(meaning) && (isFilledIn(piece) || meaning === "revision" || meaning === "scale"))
      fields[meaning] ??= inOneLine(piece.text);
  }
  return fields;
}

function labelledFields(labels: readonly Label[], pieces: readonly Piece[], cells?: Cells): Fields {
  const fields: Fields = {};
  for (const label of labels) {
    const { meaning } = label;
    if (!isField(meaning) || fields[meaning]) continue;
    const value = labelValue(label, labels, pieces, cells);
    if (value === "" || (value && FORMS[meaning].test(value))) fields[meaning] = value;
  }
  return fields;
}

/** Each field from the first source that fills it in. It is "" where one found its cell, and none a text. */
function merged(sources: readonly Fields[]): TitleBlock {
  const block: Fields = {};
  for (const fields of sources)
    for (const [field, value] of Object.entries(fields) as [Field, string | undefined][])
      if (!block[field] && (value === "" || (value && FORMS[field].test(value)))) block[field] = value;
  const { partNumber, ...fields } = block;
  return partNumber && !fields.number ? { ...fields, number: partNumber } : fields;
}

/**
 * Around a stage's label, ESKD and GB leave the number, title and material unlabelled. In a cell wider than the stage's,
 * such a word is a template's placeholder, or heads a table that touches the block.
 */
function withoutPlaceholders(labels: Label[]): Label[] {
  const stage = labels.find(({ meaning }) => meaning === "stage");
  if (!stage?.cell) return labels;
  const width = ({ left, right }: Bounds) => right - left;
  const least = /\p{sc=Han}/u.test(stage.piece.text) ? width(stage.cell) : 0;
  return labels.filter(
    ({ meaning, cell, value }) => !UNLABELLED.includes(meaning) || value || !cell || width(cell) <= least,
  );
}

/** A template's placeholder names no drawing, and must not tie two files together. */
const asName = (text = ""): string | undefined =>
  /[\p{L}\d]/u.test(text) && !isLabel(text, "templateText") ? text : undefined;

export function readTitleBlock(pieces: readonly Piece[], cells: Cells): SheetTitle {
  const labels = withoutPlaceholders(findBlockLabels(pieces, cells));
  const isBlock = countDistinct(labels) >= LEAST_LABELS;
  const byStage = isBlock ? fieldsAroundStage(labels, cells) : {};
  const labelled = labelledFields(labels, pieces, isBlock ? cells : undefined);
  const isPlaced = byStage.title !== undefined;
  const known = merged([labelled, byStage, attributeFields(pieces), isPlaced ? {} : fieldsByDistance(labels, pieces)]);
  const guessed = isBlock
    ? (fieldsBesideRevision(labels, cells) ?? fieldsByLook(labels, pieces, cells, Object.values(known)))
    : {};
  const block = { ...merged([guessed]), ...known };
  const { number, title, revision } = block;
  return {
    number: asName(number),
    title: asName(title),
    revision: revision || undefined,
    titleBlock: isBlock ? block : undefined,
  };
}
