// Mistyped numbers of the standards on general tolerances.

import type { Citation } from "../../callouts/citation.js";
import { unifySigns } from "../../callouts/cursor.js";
import { once } from "../../common/collections.js";
import {
  GEOMETRY_STANDARDS,
  NEIGHBOURS,
  OTHER_SIZE_STANDARDS,
  SIZE_STANDARDS,
} from "../../standards/general-tolerances.js";
import { mentions } from "../../words/index.js";

const KNOWN = new Set([...SIZE_STANDARDS, ...GEOMETRY_STANDARDS, ...OTHER_SIZE_STANDARDS, ...NEIGHBOURS]);
/** `-m`, `-mK`: only a standard on general tolerances has such classes. */
const CLASS_FOLLOWS = once(() => /^ ?- ?[fmcv][HKL]?(?![\p{L}\d])/u);
/** How far the words on tolerances may stand from the citation, in signs. */
const REACH = 80;

/** `GOST 30893.1` is a part of `GOST 30893`. */
export const withoutPart = (standard: string): string => standard.replace(/\.\d+$/, "");

const numberOf = (standard: string): string => withoutPart(standard).slice(standard.indexOf(" ") + 1);
const bodyOf = (standard: string): string => standard.slice(0, standard.indexOf(" "));
const inOrder = (digits: string): string => [...digits].sort().join("");

/** One digit wrong, lost or added, or the right digits in another order. */
function isOneSlipApart(typed: string, meant: string): boolean {
  let at = 0;
  while (at < meant.length && typed[at] === meant[at]) at++;
  const sameAfter = (inTyped: number, inMeant: number) => typed.slice(at + inTyped) === meant.slice(at + inMeant);
  return inOrder(typed) === inOrder(meant) || sameAfter(1, 1) || sameAfter(0, 1) || sameAfter(1, 0);
}

/** The sentence that leads up to a citation. */
function leadTo({ text: cited, end }: Citation, text: string): string {
  const start = end - cited.length;
  const before = text.slice(Math.max(0, start - REACH), start);
  return before.split(/[;；。]|\.\s+(?=\p{Lu})/u).at(-1) ?? "";
}

export function isOnGeneralTolerances(citation: Citation, text: string): boolean {
  if (CLASS_FOLLOWS().test(unifySigns(text.slice(citation.end, citation.end + 8)))) return true;
  const lead = leadTo(citation, text);
  return (["generalTolerance", "anyTolerance", "freeSize"] as const).some((concept) => mentions(lead, concept));
}

/** The standard on general tolerances that a citation's number is a slip for. */
export function meantStandard(citation: Citation, text: string): string | undefined {
  const typed = withoutPart(citation.standard);
  if (KNOWN.has(typed)) return undefined;
  const isMeant = (standard: string) =>
    (bodyOf(standard) === bodyOf(typed) || KNOWN.has(`${bodyOf(typed)} ${numberOf(standard)}`)) &&
    isOneSlipApart(numberOf(typed), numberOf(standard));
  const [forSizes, forGeometry] = [SIZE_STANDARDS.find(isMeant), GEOMETRY_STANDARDS.find(isMeant)];
  if (!(forSizes ?? forGeometry) || !isOnGeneralTolerances(citation, text)) return undefined;
  return mentions(leadTo(citation, text), "geometricTolerance") ? (forGeometry ?? forSizes) : (forSizes ?? forGeometry);
}

/** The citation as printed, with the meant number. "DIN 2786" becomes "DIN ISO 2768", since DIN has no 2768 of its own. */
export function withMeantNumber({ standard, text }: Citation, meant: string): string {
  return text.replace(numberOf(standard), bodyOf(meant) === bodyOf(standard) ? numberOf(meant) : meant);
}
