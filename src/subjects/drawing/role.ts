// Whether a drawing is of one part or of an assembly.
import type { DrawingInfo } from "../../common/drawing.js";
import { findWords, isLabel, mentions } from "../../words/index.js";
import type { Passage } from "../assembly.js";
import { isPlaceholder } from "./title-block.js";

/** Parts are numbered from 01 or 001 within their assembly's 00 or 000. */
const ASSEMBLY_NUMBER = /[\p{L}\d][.-]0{2,3}$/u;

function numberSaysAssembly(number: string): boolean {
  if (findWords(number, "assemblyCode").some(({ start, end }) => start > 0 && end === number.length)) return true;
  if (findWords(number, "assemblyPrefix")[0]?.start === 0) return true;
  return ASSEMBLY_NUMBER.test(number) && !isPlaceholder(number);
}

const holdsFit = ({ allTokens }: Passage): boolean =>
  allTokens.some((token) => token.kind === "size" && token.size.hole !== undefined && token.size.shaft !== undefined);

export const isRow = ({ annotation }: Passage): boolean => annotation.kind === "item";

const isListedPart = (passage: Passage): boolean => isRow(passage) && /\p{L}/u.test(passage.text);

export const isAssemblyDrawing = ({ number = "", title = "" }: DrawingInfo, passages: readonly Passage[]): boolean =>
  numberSaysAssembly(number.trim()) ||
  mentions(title, "assemblyDrawing") ||
  passages.some((passage) => isListedPart(passage) || holdsFit(passage) || isLabel(passage.text, "productHeading"));
