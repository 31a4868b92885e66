// Whether a drawing is of one part or of an assembly.

import type { Token } from "../../callouts/scan.js";
import { isToleranced } from "../../callouts/size.js";
import { isFit } from "../../callouts/tolerance-class.js";
import { once } from "../../common/collections.js";
import type { DrawingInfo } from "../../common/drawing.js";
import { withLatinTwins } from "../../words/fold.js";
import { findWords, isLabel, mentions } from "../../words/index.js";
import type { Part, Passage } from "../assembly.js";
import { isPlaceholder, titleField } from "./title-block.js";

/** Parts are numbered from 01 or 001 within their assembly's 00 or 000. */
const ASSEMBLY_NUMBER = once(() => /[\p{L}\d][.-]0{2,3}$/u);
/** These are named by whoever writes the data, and can say what they are. */
const DRAWING_FILES = ["json", "xml"];

const hasAssemblyCode = (number: string): boolean =>
  findWords(number, "assemblyCode").some(({ start, end }) => start > 0 && end === number.length) ||
  findWords(number, "assemblyPrefix")[0]?.start === 0;

function titleBlockSaysAssembly(info: DrawingInfo): boolean {
  const number = titleField(info, "number")?.trim() ?? "";
  if (hasAssemblyCode(number) || mentions(titleField(info, "title") ?? "", "assemblyDrawing")) return true;
  // Only a part has a material, whatever its number ends in.
  return ASSEMBLY_NUMBER().test(number) && !isPlaceholder(number) && !titleField(info, "material");
}

/** A layout without fits or a parts list may say what it is only in its file's name. */
export function isNamedAsAssembly({ path, drawing }: Part): boolean {
  // Names are often typed without spaces: "PumpAssy".
  const name = path.replace(/^.*[\\/]|\.[^.]*$/g, "").replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return !DRAWING_FILES.includes(drawing.format) && (hasAssemblyCode(name) || mentions(name, "assemblyDrawing"));
}

const holdsFit = ({ allTokens }: Passage): boolean =>
  allTokens.some((token) => token.kind === "size" && isFit(token.size));

export const isRow = ({ annotation }: Passage): boolean => annotation.kind === "item";

const isListedPart = (passage: Passage): boolean => isRow(passage) && /\p{L}/u.test(passage.text);

export const isAssemblyDrawing = (file: Part, info: DrawingInfo, passages: readonly Passage[]): boolean =>
  file.drawing.info.isAssembly ||
  isNamedAsAssembly(file) ||
  titleBlockSaysAssembly(info) ||
  passages.some((passage) => isListedPart(passage) || holdsFit(passage) || isLabel(passage.text, "productHeading"));

const METRIC_THREAD = once(() => /(?<!\p{L})M\d/u);

function tellsHowToMake({ annotation, text, allTokens }: Passage): boolean {
  // A date in a title block reads as limits, so only a dimension's tolerance counts.
  const isDemand = (token: Token) =>
    token.kind === "roughness" ||
    (annotation.kind === "dimension" && token.kind === "size" && isToleranced(token.size));
  return allTokens.some(isDemand) || mentions(text, "materialName") || METRIC_THREAD().test(withLatinTwins(text));
}

/** Layouts and outline drawings have sizes too, but not what making a part takes. A drawing file that is one says so. */
export const showsPart = (info: DrawingInfo, passages: readonly Passage[]): boolean =>
  Boolean(titleField(info, "material")) ||
  passages.every(({ annotation }) => annotation.x === undefined) ||
  passages.some(tellsHowToMake);
