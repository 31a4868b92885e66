// Mistyped numbers of the standards on general tolerances.
import type { Citation } from "../../callouts/citation.js";
import { unifySigns } from "../../callouts/cursor.js";
import {
  GEOMETRY_STANDARDS,
  NEIGHBOURS,
  OTHER_SIZE_STANDARDS,
  SIZE_STANDARDS,
} from "../../standards/general-tolerances.js";
import { mentions } from "../../words/index.js";

const KNOWN = new Set([...SIZE_STANDARDS, ...GEOMETRY_STANDARDS, ...OTHER_SIZE_STANDARDS, ...NEIGHBOURS]);
/** `-m`, `-mK`: only a standard on general tolerances has such classes. */
const CLASS_FOLLOWS = /^ ?- ?[fmcv][HKL]?(?![\p{L}\d])/u;
/** How far the words on tolerances may stand from the citation, in signs. */
const REACH = 80;

/** `GOST 30893.1` is a part of `GOST 30893`. */
export const withoutPart = (standard: string): string => standard.replace(/\.\d+$/, "");

/** One digit wrong, lost or added, or two neighbours swapped. */
function isOneSlipApart(typed: string, meant: string): boolean {
  let at = 0;
  while (at < meant.length && typed[at] === meant[at]) at++;
  const sameAfter = (inTyped: number, inMeant: number) => typed.slice(at + inTyped) === meant.slice(at + inMeant);
  const isSwap = typed[at] === meant[at + 1] && typed[at + 1] === meant[at] && sameAfter(2, 2);
  return isSwap || sameAfter(1, 1) || sameAfter(0, 1) || sameAfter(1, 0);
}

/** The sentence that leads up to a citation. */
function leadTo({ text: cited, end }: Citation, text: string): string {
  const start = end - cited.length;
  const before = text.slice(Math.max(0, start - REACH), start);
  return before.split(/[;；。]|\.\s+(?=\p{Lu})/u).at(-1) ?? "";
}

export function isOnGeneralTolerances(citation: Citation, text: string): boolean {
  if (CLASS_FOLLOWS.test(unifySigns(text.slice(citation.end, citation.end + 8)))) return true;
  const lead = leadTo(citation, text);
  return mentions(lead, "generalTolerance") || mentions(lead, "anyTolerance");
}

/** The standard on general tolerances that a citation's number is a slip for. */
export function meantStandard(citation: Citation, text: string): string | undefined {
  const typed = withoutPart(citation.standard);
  if (KNOWN.has(typed)) return undefined;
  const body = typed.slice(0, typed.indexOf(" ") + 1);
  const isMeant = (standard: string) => standard.startsWith(body) && isOneSlipApart(typed, standard);
  const [forSizes, forGeometry] = [SIZE_STANDARDS.find(isMeant), GEOMETRY_STANDARDS.find(isMeant)];
  if (!(forSizes ?? forGeometry) || !isOnGeneralTolerances(citation, text)) return undefined;
  return mentions(leadTo(citation, text), "geometricTolerance") ? (forGeometry ?? forSizes) : (forSizes ?? forGeometry);
}
