// Whether a drawing gives a tolerance to the sizes that have none of their own.
import { type Citation, citationsIn } from "../../callouts/citation.js";
import { unifySigns } from "../../callouts/cursor.js";
import { type GeneralClass, OTHER_SIZE_STANDARDS, SIZE_STANDARDS } from "../../standards/general-tolerances.js";
import { withLatinTwins } from "../../words/fold.js";
import { mentions } from "../../words/index.js";
import type { Passage } from "../assembly.js";
import { meantStandard, withoutPart } from "../citation/slips.js";

/** Japan's and Korea's editions of ISO 2768, India's, and the aviation standard of the former USSR. */
const OTHER_BODIES = /\b(?:(?:JIS|KS) ?B ?04(?:0[358]|1[0-29])|IS ?:? ?2102|OCT ?1[ .]?00022)(?!\d)/;
/** `IT14`, `H14, h14`, `±t2/2`. */
const GRADES =
  /(?<![A-Za-z])(?:[IJ]T ?1[0-8](?!\d)|(?<![\dØ] ?)H1[1-7]\D{1,40}h1[1-7](?!\d)|± ?(?:IT|t ?[1-4]? ?\/ ?2))/;
/** A tolerance by the number of decimals: `X.XX ±0.05`, `.XXX = .005`, `TWO PLACE DECIMAL ±.01`. */
const BY_DECIMALS =
  /(?:[.,][X#]{1,4}|(?<![A-Z\d] ?)X[.,]?|PLACES?(?: DECIMALS?)?)[\s=:]{0,9}(?:±|\+ ?\/? ?-|= ?0?\.)\s{0,3}\.?\d/i;
/** A ± that follows no size. */
const LOOSE_DEVIATION = /(?<!\d[\s°'"*(]{0,3}(?:mm ?)?)(?:±|\+ ?\/? ?-) ?\d*[.,]?\d(?![\d.,]* ?[°%'])/;
const ANY_DEVIATION = /(?:±|\+ ?\/? ?-) ?\.?\d|\d[.,]\d{1,3}(?![.\d])|(?<![\dA-Za-z])(?:[Hh]|[Jj][Ss])1[1-7](?!\d)/;
const CLASS_AFTER_NUMBER = /\d[\s:-]{1,3}([fmcv])[HKL]?(?![A-Za-z])/;

const plain = (text: string): string => withLatinTwins(unifySigns(text));

/** Words such as "general tolerances" or "unspecified limits", whether or not a value follows. */
const namesGeneralTolerance = (text: string): boolean =>
  mentions(text, "generalTolerance") || (mentions(text, "unstated") && mentions(text, "anyTolerance"));

function isForSizes(citation: Citation, text: string): boolean {
  // A mistyped number is a fault of its own, and is reported once.
  const standard = meantStandard(citation, text) ?? withoutPart(citation.standard);
  return SIZE_STANDARDS.includes(standard) || OTHER_SIZE_STANDARDS.includes(standard);
}

export function statesGeneralTolerance(text: string): boolean {
  if (!/\d/.test(text)) return false;
  const signs = plain(text);
  const citations = citationsIn(text);
  if (citations.some((citation) => isForSizes(citation, text))) return true;
  if ([OTHER_BODIES, GRADES, BY_DECIMALS].some((pattern) => pattern.test(signs))) return true;
  if (LOOSE_DEVIATION.test(signs) && (mentions(text, "unstated") || mentions(text, "anyTolerance"))) return true;
  if (!namesGeneralTolerance(text) || mentions(text, "geometricTolerance")) return false;
  return citations.length > 0 || ANY_DEVIATION.test(signs);
}

/** A heading whose value stands apart, a cell of a table of tolerances, or a note in a language that is not read. */
function mayStateIt({ text }: Passage): boolean {
  if (LOOSE_DEVIATION.test(plain(text))) return true;
  if (mentions(text, "geometricTolerance")) return false;
  // A template's "UNLESS OTHERWISE SPECIFIED … TOLERANCES: LINEAR: ANGULAR:" was left blank.
  if (/:\s*(?:\n[^\n]*)?$/.test(text.slice(-80)) && !/\d/.test(text)) return false;
  return namesGeneralTolerance(text);
}

export interface GeneralTolerance {
  /** The text that states it, or that may. */
  passage: Passage;
  isCertain: boolean;
}

export function findGeneralTolerance(passages: readonly Passage[]): GeneralTolerance | undefined {
  const texts = passages.filter(({ annotation }) => annotation.kind !== "dimension" && annotation.kind !== "roughness");
  const stated = texts.find(({ text }) => statesGeneralTolerance(text));
  const passage = stated ?? texts.find(mayStateIt);
  return passage && { passage, isCertain: stated !== undefined };
}

/** The class of ISO 2768-1 that a general tolerance names. Medium, which is near IT14, stands for any other wording. */
export const generalClassOf = (text: string): GeneralClass =>
  (CLASS_AFTER_NUMBER.exec(plain(text))?.[1] as GeneralClass | undefined) ?? "m";
