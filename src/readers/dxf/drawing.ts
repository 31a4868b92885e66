import { annotatedDrawing, type Drawing } from "../../common/drawing.js";
import { layOut } from "../../layout/sheet.js";
import type { CadFile } from "./file.js";
import { gatherSheets } from "./sheets.js";
import { unitsOf } from "./units.js";

export function drawingOf(format: "dxf" | "dwg", file: CadFile): Drawing {
  const { info, annotations } = layOut(gatherSheets(file));
  const { units, from } = unitsOf(file);
  return { ...annotatedDrawing(format, { ...info, units }, annotations), unitsFrom: from };
}
