import type { Passage } from "../assembly.js";
import { entryIn, type Visit } from "../case.js";
import { TITLE_FIELDS } from "./facts.js";
import type { DrawingModel } from "./model.js";
import { type TitleField, titleField } from "./title-block.js";

/** What a finding on a drawing can point at. */
export const DRAWING_FIELDS = [...Object.keys(TITLE_FIELDS), "generalTolerance", "freeSizes"];

/** A field's text on the sheet, or else its member of the drawing file. */
function stated(drawing: DrawingModel, field: string, text: string | undefined): Passage | undefined {
  if (!text) return undefined;
  const squeezed = (one: string) => one.replace(/\s/g, "");
  const wanted = squeezed(text);
  return drawing.passages.find((passage) => squeezed(passage.text) === wanted) ?? drawing.member(field, text);
}

function passageAt(drawing: DrawingModel, field: string): Passage | undefined {
  if (field === "freeSizes") return drawing.freeSizes[0];
  if (field === "generalTolerance") return stated(drawing, field, drawing.generalTolerance);
  return field in TITLE_FIELDS ? stated(drawing, field, titleField(drawing.info, field as TitleField)) : undefined;
}

export function visitDrawing(drawing: DrawingModel, visit: Visit): void {
  const entryAt = (field: string) => {
    const passage = passageAt(drawing, field);
    return passage && entryIn(passage);
  };
  visit({ kind: "drawing", model: drawing, units: drawing.info.units, entryAt });
}
