// KOMPAS-3D drawings, version 16 and later.
import {
  type Annotation,
  annotatedDrawing,
  type Drawing,
  FILE_START,
  placeInText,
  type TitleBlock,
  whereIs,
} from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { checkCount } from "../../common/limits.js";
import { t } from "../../common/text.js";
import { NUMBERED_NOTE } from "../../layout/notation.js";
import type { Zip } from "../zip.js";
import { streamsOf } from "./contents.js";
import { type SheetText, textsIn } from "./texts.js";
import { cellsIn, documentProperties } from "./title-block.js";

const PARTIAL = t(
  "a KOMPAS-3D drawing gives its texts, but not where they stand or what they point at; export it as PDF or DXF for a full check",
  "кресленик КОМПАС-3D дає написи, але не їхні місця й виноски; для повної перевірки експортуйте його в PDF або DXF",
);

const noText = (): InputError =>
  new InputError(
    t(
      "no text or dimension was found in this KOMPAS-3D drawing. Export it as PDF or DXF, and check that.",
      "у цьому кресленику КОМПАС-3D не знайдено написів чи розмірів. Експортуйте його в PDF або DXF і перевірте.",
    ),
  );

function kindOf(text: string, isDimension: boolean): Annotation["kind"] {
  if (isDimension) return "dimension";
  if (/^R[az]\s?\d/.test(text)) return "roughness";
  return NUMBERED_NOTE.test(text) ? "note" : "text";
}

function annotationOf({ lines, isDimension, isDoubtful }: SheetText, number: number): Annotation | undefined {
  const text = lines
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean)
    .join("\n");
  if (!/[\p{L}\d]/u.test(text)) return undefined;
  return {
    text,
    kind: kindOf(text, isDimension),
    isDoubtful: isDoubtful || undefined,
    locate: (fragment) => placeInText(text, fragment, { ...FILE_START, where: whereIs({ annotation: number }) }),
  };
}

function* streamsOfDrawing(zip: Zip): Generator<Uint8Array> {
  yield* streamsOf(zip.requiredBytes("Contents"));
  // From version 20 the technical requirements may be a member of their own, which is not packed twice.
  for (const name of zip.names) if (name.endsWith(".TechnicalDemand")) yield zip.requiredBytes(name);
}

export function readKompasDrawing(zip: Zip): Drawing {
  const annotations: Annotation[] = [];
  let cells: TitleBlock | undefined;
  for (const stream of streamsOfDrawing(zip)) {
    cells ??= cellsIn(stream);
    for (const text of textsIn(stream)) {
      const annotation = annotationOf(text, annotations.length + 1);
      if (annotation) checkCount("annotations", annotations.push(annotation));
    }
  }
  const properties = documentProperties(zip);
  const [number, title] = [cells?.number || properties.number, cells?.title || properties.title];
  if (annotations.length === 0 && !cells && !number && !title) throw noText();
  // A cell that was never filled in is not stored.
  const titleBlock = cells && { material: "", mass: "", scale: "", ...cells, number: number ?? "", title: title ?? "" };
  return { ...annotatedDrawing("cdw", { number, title, titleBlock, units: "mm" }, annotations), partial: PARTIAL };
}
