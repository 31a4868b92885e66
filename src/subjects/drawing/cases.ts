import type { Passage } from "../assembly.js";
import { entryIn, type Visit } from "../case.js";
import { TITLE_FIELDS } from "./facts.js";
import type { DrawingModel } from "./model.js";
import { type TitleField, titleField } from "./title-block.js";

/** What a finding on a drawing can point at. */
export const DRAWING_FIELDS = [...Object.keys(TITLE_FIELDS), "generalTolerance", "freeSizes"];

function passageAt(drawing: DrawingModel, field: string): Passage | undefined {
  if (field === "freeSizes") return drawing.freeSizes[0];
  const text = field === "generalTolerance" ? drawing.generalTolerance : titleField(drawing.info, field as TitleField);
  return text ? drawing.fieldAt(field, text) : undefined;
}

export function visitDrawing(drawing: DrawingModel, visit: Visit): void {
  const entryAt = (field: string) => {
    const passage = passageAt(drawing, field);
    return passage && entryIn(passage);
  };
  visit({ kind: "drawing", model: drawing, units: drawing.info.units, entryAt });
}
