// Whether a drawing gives a tolerance to the sizes that have none of their own.

import { type Citation, citationsIn } from "../../callouts/citation.js";
import { unifySigns } from "../../callouts/cursor.js";
import { once } from "../../common/collections.js";
import { type GeneralClass, OTHER_SIZE_STANDARDS, SIZE_STANDARDS } from "../../standards/general-tolerances.js";
import { withLatinTwins } from "../../words/fold.js";
import { isLabel, mentions } from "../../words/index.js";
import type { Passage } from "../assembly.js";
import { meantStandard, withoutPart } from "../citation/slips.js";

/** Japan's and Korea's editions of ISO 2768, India's, and the aviation standard of the former USSR. */
const OTHER_BODIES = /\b(?:(?:JIS|KS) ?B ?04(?:0[358]|1[0-29])|IS ?:? ?2102|OCT ?1[ .]?00022)(?!\d)/;
/** A cramped title block drops the body: `2768-mK`. */
const BARE_NUMBER = /(?<![\d.])2768[ -]{0,3}(?:1[ -]{1,3})?[fmcv][HKL]?(?![A-Za-z])/;
/** `IT14`, `H14, h14`, `±t2/2`. */
const GRADES =
  /(?<![A-Za-z])(?:[IJ]T ?1[0-8](?!\d)|(?<![\dØ] ?)H1[1-7]\D{1,40}h1[1-7](?!\d)|± ?(?:IT|t ?[1-4]? ?\/ ?2)|[+-] ?t[1-4](?!\d))/;
/** A tolerance by the number of decimals: `X.XX ±0.05`, `0.00 = ±0.05`, `.XXX = .005`, `TWO PLACE DECIMAL ±.01`. */
const BY_DECIMALS =
  /(?:[.,][X#]{1,4}|(?<![\d.,])0?[.,]0{1,4}|(?<![A-Z\d] ?)X[.,]?|PLACES?(?: DECIMALS?)?)[\s=:]{0,9}(?:±|\+ ?\/? ?-|= ?0?\.)\s{0,3}\.?\d/i;
/** A ± that follows no size. */
const LOOSE_DEVIATION = /(?<!\d[\s°'"*(]{0,3}(?:mm ?)?)(?:±|\+ ?\/? ?-) ?\d*[.,]?\d(?![\d.,]* ?[°%'])/;
/** Finer than any general tolerance in mm, as a gear's `±0.018` is. */
const IN_MICRONS = /^[^.,]*0[.,]0\d{2,3}\D*$/;
const ANY_DEVIATION = /(?:±|\+ ?\/? ?-) ?\.?\d|\d[.,]\d{1,3}(?![.\d])|(?<![\dA-Za-z])(?:[Hh]|[Jj][Ss])1[1-7](?!\d)/;
/** A standard of any body, or a plant's own: `BS 4500`, `WS-104`. */
const ANY_DOCUMENT = once(() => /\p{Lu}{2}[ -]?\d{3}/u);
const CLASS_AFTER_NUMBER = /\d[\s:-]{1,3}([fmcv])[HKL]?(?![A-Za-z])/;

/** `+0.1/-0.1` that follows no size. */
const DEVIATION_PAIR = /(?<!\d ?)\+ ?[\d.,]{1,8} ?\/? ?- ?(?=\.?\d)/g;

const plain = (text: string): string => withLatinTwins(unifySigns(text)).replace(DEVIATION_PAIR, "±");

/** Words such as "general tolerances" or "unspecified limits", whether or not a value follows. */
const namesGeneralTolerance = (text: string): boolean =>
  mentions(text, "generalTolerance") ||
  mentions(text, "freeSize") ||
  (mentions(text, "unstated") && mentions(text, "anyTolerance"));

function isForSizes(citation: Citation, text: string): boolean {
  // A mistyped number is a fault of its own, and is reported once.
  const standard = meantStandard(citation, text) ?? withoutPart(citation.standard);
  return SIZE_STANDARDS.includes(standard) || OTHER_SIZE_STANDARDS.includes(standard);
}

/** A ± that is said of sizes at large, as in "LINEAR: ±0.1", and not of one quantity, as in a gear's table. */
function isDeviationOfAllSizes(text: string): boolean {
  if (!LOOSE_DEVIATION.test(plain(text))) return false;
  const label = text.slice(0, text.search(/[±+]/));
  return (
    mentions(text, "unstated") ||
    isLabel(label, "anyTolerance") ||
    isLabel(label, "anySize") ||
    (mentions(text, "anyTolerance") && mentions(text, "anySize"))
  );
}

const givesValue = (text: string): boolean =>
  mentions(text, "toleranceGrade") || [ANY_DEVIATION, ANY_DOCUMENT()].some((pattern) => pattern.test(plain(text)));

export function statesGeneralTolerance(text: string): boolean {
  if (namesGeneralTolerance(text) && !mentions(text, "geometricTolerance") && givesValue(text)) return true;
  const signs = plain(text);
  if (!/\d/.test(signs)) return false;
  return (
    citationsIn(text).some((citation) => isForSizes(citation, text)) ||
    [OTHER_BODIES, BARE_NUMBER, GRADES, BY_DECIMALS].some((pattern) => pattern.test(signs)) ||
    isDeviationOfAllSizes(text)
  );
}

/** A heading whose value stands apart, a cell of a table of tolerances, or a note in a language that is not read. */
function mayStateIt({ text, units }: Passage): boolean {
  if (LOOSE_DEVIATION.test(plain(text))) return units === "in" || !IN_MICRONS.test(text);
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
