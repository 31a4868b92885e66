import { FILE_START } from "../../src/common/drawing.js";
import { readDrawingFile } from "../../src/readers/drawing-file.js";

/** A drawing file's data, as a reader gives it that could not reach all of the sheet. */
export const partlyRead = (data) => ({
  ...readDrawingFile(data, "json", () => FILE_START),
  partial: { en: "some text was not read", uk: "частину тексту не прочитано" },
});
