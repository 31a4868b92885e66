import { isRecord } from "../../common/collections.js";
import type { Drawing, ReadContext } from "../../common/drawing.js";
import { readDrawingFile } from "../drawing-file.js";
import { JsonDocument } from "./parse.js";

function isOnshape(data: unknown): boolean {
  if (!isRecord(data) || "joints" in data || "annotations" in data) return false;
  const isSheet = (sheet: unknown) => isRecord(sheet) && ("annotations" in sheet || "views" in sheet);
  return isRecord(data.drawingJson) || (Array.isArray(data.sheets) && data.sheets.some(isSheet));
}

export function readJson(text: string, context: ReadContext): Drawing | Promise<Drawing> {
  const document = new JsonDocument(text);
  if (isOnshape(document.data))
    return import("../onshape.js").then(({ readOnshape }) => readOnshape(document, context));
  return readDrawingFile(document.data, "json", document.locate);
}
