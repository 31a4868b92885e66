import { isLabel } from "../../words/index.js";
import type { Passage } from "../assembly.js";
import { entryIn, type Visit } from "../case.js";
import { TITLE_FIELDS } from "./facts.js";
import type { DrawingModel } from "./model.js";
import { type TitleField, titleField } from "./title-block.js";

/** What a finding on a drawing can point at. */
export const DRAWING_FIELDS = [...Object.keys(TITLE_FIELDS), "generalTolerance", "freeSizes"];

/** An empty cell has no text to point at, so its label stands for it, or else the block's other name. */
function nearEmptyCell({ info, passages }: DrawingModel, field: TitleField): Passage | undefined {
  const placed = passages.filter(({ annotation }) => annotation.x !== undefined);
  const labelled = (name: TitleField) => placed.findLast(({ text }) => isLabel(text, `${name}Label`));
  const names = [info.number, info.title];
  return labelled(field) ?? placed.find(({ text }) => names.includes(text.trim())) ?? labelled("scale");
}

function passageAt(drawing: DrawingModel, field: string): Passage | undefined {
  if (field === "freeSizes") return drawing.freeSizes[0];
  const text = field === "generalTolerance" ? drawing.generalTolerance : titleField(drawing.info, field as TitleField);
  if (text) return drawing.fieldAt(field, text);
  return field === "generalTolerance" ? undefined : nearEmptyCell(drawing, field as TitleField);
}

export function visitDrawing(drawing: DrawingModel, visit: Visit): void {
  const entryAt = (field: string) => {
    const passage = passageAt(drawing, field);
    return passage && entryIn(passage);
  };
  visit({ kind: "drawing", model: drawing, units: drawing.info.units, entryAt });
}
