import { annotatedDrawing, type Drawing } from "../../common/drawing.js";
import { type Text, t } from "../../common/text.js";
import { layOut } from "../../layout/sheet.js";
import type { CadFile } from "./file.js";
import { gatherSheets } from "./sheets.js";
import { unitsOf } from "./units.js";

const MOST_NAMED = 3;

const listed = (names: Iterable<string>): string => {
  const all = [...new Set(names)];
  return all.slice(0, MOST_NAMED).join(", ") + (all.length > MOST_NAMED ? ", …" : "");
};

function whyPartial(unread: readonly string[], references: ReadonlySet<string>): Text | undefined {
  if (unread.length > 0) {
    const types = listed(unread);
    return t(
      `some objects that hold text could not be read (${types})`,
      `деякі об'єкти з текстом не вдалося прочитати (${types})`,
    );
  }
  if (references.size === 0) return undefined;
  const names = listed(references);
  return t(
    `a part of the drawing is in external references (${names}), which are not opened`,
    `частина кресленика міститься в зовнішніх посиланнях (${names}), які не відкриваються`,
  );
}

export function drawingOf(format: "dxf" | "dwg", file: CadFile): Drawing {
  const { sheets, references } = gatherSheets(file);
  const { info, annotations } = layOut(sheets);
  const { units, from } = unitsOf(file, sheets, annotations);
  const partial = whyPartial(file.unread, references);
  return { ...annotatedDrawing(format, { ...info, units }, annotations), unitsFrom: from, partial };
}
