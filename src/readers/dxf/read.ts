import { annotatedDrawing, type Drawing } from "../../common/drawing.js";
import type { Units } from "../../common/numbers.js";
import { layOut } from "../../layout/sheet.js";
import { type Concept, mentions } from "../../words/index.js";

import { type DxfFile, readSections } from "./sections.js";
import { gatherSheets } from "./sheets.js";

const INCHES = 1;

function readSheets(file: DxfFile, units: Units): Drawing {
  const { info, annotations } = layOut(gatherSheets(file, units));
  return annotatedDrawing("dxf", { number: info.number, title: info.title, units, kind: info.kind }, annotations);
}

export function readDxf(bytes: Uint8Array): Drawing {
  const file = readSections(bytes);
  const code = file.header.get("$INSUNITS")?.number(70);
  const drawing = readSheets(file, code === INCHES ? "in" : "mm");
  // What the sheet says wins: R12 has no units in its header, and a template's inches often stay in a metric drawing's.
  const says = (concept: Concept) =>
    drawing.annotations.some(({ text }) => text.length > 12 && mentions(text, concept));
  if (
    code === INCHES &&
    !says("inInches") &&
    (says("inMillimetres") || drawing.annotations.some(({ text }) => /ГОСТ|ДСТУ/.test(text)))
  )
    return readSheets(file, "mm");
  return !code && says("inInches") && !says("inMillimetres") ? readSheets(file, "in") : drawing;
}
