import type { Concept, Hit } from "../words/index.js";
import { type Clause, startingWithin } from "./statement.js";

/** Shorter words are mostly prepositions and abbreviations. A Chinese word has two characters. */
const TELLING_WORD = /(?:(?!\p{sc=Han})\p{L}){5,}|\p{sc=Han}{2,}/u;

/** The words of a requirement that names no part of its own. */
export const IMPERSONAL: readonly Concept[] = [
  ...(["hole", "drill", "ream", "tapered", "surface", "roughness", "blind", "through", "depth", "diameter"] as const),
  ...(["interference", "axial", "radial", "diametral", "protrusion", "fineUnit", "limit", "press", "driving"] as const),
  ...(["these", "filler", "subordinate", "sequel", "within", "and", "noteWord", "finishClass"] as const),
];

/** Whether a word has none of those meanings, and so may name a part or a purpose that the tables lack. */
export function hasUnknownWord(clause: Clause, known: readonly Concept[]): boolean {
  const { plain, allTokens } = clause.statement;
  const spans: Hit[] = [...clause.words(...known), ...startingWithin(allTokens, clause)].sort(
    (a, b) => a.start - b.start,
  );
  let at = clause.start;
  for (const { start, end } of spans) {
    if (TELLING_WORD.test(plain.slice(at, start))) return true;
    at = Math.max(at, end);
  }
  return TELLING_WORD.test(plain.slice(at, clause.end));
}
