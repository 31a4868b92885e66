import type { Drawing } from "../../common/drawing.js";
import { readDrawingFile } from "../drawing-file.js";
import { readQif } from "../qif/read.js";
import { plainData, XmlDocument } from "./document.js";

export function readXml(text: string): Drawing {
  const document = new XmlDocument(text);
  if (document.root.name === "QIFDocument") return readQif(document);
  const data = plainData(document.root);
  // Maven's and other tools' files have <sources> and <annotations> too, so only a drawing's root gives them that meaning.
  const isDrawing =
    /^drawing/i.test(document.root.name) || document.root.children.some((one) => /^joints$/i.test(one.name));
  return readDrawingFile(isDrawing ? data : undefined, "xml", document.locate);
}
