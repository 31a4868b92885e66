import { isRecord } from "../../common/collections.js";
import type { Drawing } from "../../common/drawing.js";
import { inForeignFile } from "../../common/errors.js";
import { readDrawingFile } from "../drawing-file.js";
import { JsonDocument } from "./parse.js";

function isOnshape(data: unknown): boolean {
  if (!isRecord(data) || "joints" in data || "annotations" in data) return false;
  const isSheet = (sheet: unknown) => isRecord(sheet) && ("annotations" in sheet || "views" in sheet);
  return isRecord(data.drawingJson) || (Array.isArray(data.sheets) && data.sheets.some(isSheet));
}

/** A large data file that merely lies in the folder is no drawing, and must not fail the run for its size. */
function documentOf(text: string): JsonDocument {
  try {
    return new JsonDocument(text);
  } catch (error) {
    throw /"(?:joints|annotations|sources|drawingJson)"\s*:/i.test(text) ? error : inForeignFile(error);
  }
}

export function readJson(text: string): Drawing | Promise<Drawing> {
  const document = documentOf(text);
  if (isOnshape(document.data)) return import("../onshape/read.js").then(({ readOnshape }) => readOnshape(document));
  return readDrawingFile(document.data, "json", document.locate);
}
