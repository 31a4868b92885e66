import type { Drawing } from "../../common/drawing.js";
import { inForeignFile } from "../../common/errors.js";
import { noDrawingFile, readDrawingFile } from "../drawing-file.js";
import { isReadInQif, readQif } from "../qif/read.js";
import { plainData, XmlDocument } from "./document.js";
import type { Keeps } from "./parse.js";

const QIF_ROOT = "QIFDocument";
const DRAWING_ROOT = /^drawing/i;
const JOINTS = /^joints$/i;

function documentOf(text: string, keeps: Keeps): XmlDocument {
  try {
    return new XmlDocument(text, keeps);
  } catch (error) {
    throw /<(?:[\w.-]{1,100}:)?(?:drawing|joints|QIFDocument)/i.test(text) ? error : inForeignFile(error);
  }
}

export function readXml(text: string): Drawing {
  // Another tool's file is only checked to be well-formed, so that its size cannot fail a run on its folder.
  const mayHaveJoints = /<(?:[\w.-]{1,100}:)?joints[\s/>]/i.test(text);
  const keeps: Keeps = (_, ancestors) => {
    const root = ancestors[0]?.name ?? "";
    return root === QIF_ROOT ? isReadInQif(ancestors) : mayHaveJoints || DRAWING_ROOT.test(root);
  };
  const document = documentOf(text, keeps);
  const { root } = document;
  if (root.name === QIF_ROOT) return readQif(document);
  // Maven's and other tools' files have <sources> and <annotations> too, so only a drawing's root gives them that meaning.
  if (!DRAWING_ROOT.test(root.name) && !root.children.some(({ name }) => JOINTS.test(name))) throw noDrawingFile();
  return readDrawingFile(plainData(root), "xml", document.locate);
}
