import type { Concept, Hit } from "../words/index.js";
import { firstFew } from "./bounds.js";
import type { Statement } from "./statement.js";

/** Shorter words are mostly prepositions and abbreviations. A Chinese word has two characters. */
const TELLING_WORD = /(?:(?!\p{sc=Han})\p{L}){5,}|\p{sc=Han}{2,}/gu;

/** Whether a word has none of those meanings, and so may name a part or a purpose that the tables lack. */
export function hasUnknownWord({ whole, plain, allTokens }: Statement, known: readonly Concept[]): boolean {
  const spans: Hit[] = firstFew([...whole.words(...known), ...allTokens]);
  const rest = spans.reduce(
    (text, { start, end }) => text.slice(0, start) + " ".repeat(end - start) + text.slice(end),
    plain,
  );
  return rest.search(TELLING_WORD) >= 0;
}
