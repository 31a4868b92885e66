// Finding the figure that a word introduces.
import type { TokenOf } from "../callouts/scan.js";
import { deviationsOf, largestOf, parseSize } from "../callouts/size.js";
import { nearest, plainNumber } from "../common/numbers.js";
import type { Concept, Hit } from "../words/index.js";
import type { Clause } from "./statement.js";

export type SizeToken = TokenOf<"size">;

// No interference of these joints comes near it, and few other figures in a note are below it.
const LARGEST_LIKELY_INTERFERENCE = 0.2;

/** Sizes that are plain lengths: no diameter, class, depth or percentage. */
export function lengthsIn(clause: Clause): SizeToken[] {
  const { statement } = clause;
  return clause.tokens("size").filter((token) => {
    const { diameter, nominal, hole, shaft } = token.size;
    if (
      diameter ||
      nominal === undefined ||
      (hole && shaft) ||
      /^ ?%/.test(statement.text.slice(token.end, token.end + 2))
    )
      return false;
    return !statement.wordBefore(token, "depth", 0) && !statement.wordAfter(token, "depth", 0);
  });
}

/** The figure that a word introduces or follows. One after the word is preferred to one as far before it. */
export function figureBy(
  clause: Clause,
  word: Hit | undefined,
  candidates: readonly SizeToken[],
  mostWords = 7,
): SizeToken | undefined {
  if (!word) return undefined;
  const away = (token: SizeToken) => clause.statement.wordsBetween(word, token) + (token.start < word.start ? 0.5 : 0);
  const token = nearest(candidates, away);
  return token && away(token) <= mostWords ? token : undefined;
}

export const lengthBy = (clause: Clause, concept: Concept): SizeToken | undefined =>
  clause.has(concept) ? figureBy(clause, clause.words(concept)[0], lengthsIn(clause)) : undefined;

export const looksLikeInterference = ({ size }: SizeToken): boolean =>
  !size.hole && !size.shaft && (size.nominal ?? 1) <= LARGEST_LIKELY_INTERFERENCE;

/** The interference in a clause that has the word. A large figure counts only right beside it, as "15" typed for 15 µm. */
export function interferenceIn(clause: Clause, next: Clause | undefined): SizeToken | undefined {
  const [word] = clause.words("interference");
  if (!word) return undefined;
  const lengths = lengthsIn(clause).filter(({ size }) => !size.hole && !size.shaft);
  // "Interference of the pins, mm: 0.015" has its figure in the next clause.
  const following = next?.sentence === clause.sentence && !next.has("interference") ? lengthsIn(next).slice(0, 1) : [];
  return (
    figureBy(clause, word, lengths.filter(looksLikeInterference), 99) ??
    figureBy(
      clause,
      word,
      lengths.filter(({ size }) => (size.nominal ?? 1) < 1),
      3,
    ) ??
    figureBy(clause, word, lengths, 1) ??
    following.find((token) => looksLikeInterference(token) && clause.statement.wordsBetween(word, token) <= 6)
  );
}

/** "12" before a word that is not known may be twelve of some unit. */
export const mayHaveUnknownUnit = ({ statement }: Clause, token: SizeToken): boolean =>
  !token.size.hasUnit &&
  (token.size.nominal ?? 0) >= 1 &&
  /^ ?\p{L}/u.test(statement.text.slice(token.end, token.end + 2)) &&
  !statement.wordAfter(token, "interference", 0);

/** The token as a diametral interference: a radial one counts twice. */
export function interferenceText(clause: Clause, token: SizeToken): string {
  const isRadial =
    clause.words("interference").some((word) => clause.statement.wordBefore(word, "radial", 1)) ||
    clause.statement.wordAfter(token, "radial", 1);
  const top = deviationsOf(token.size) ? largestOf(token.size) : token.size.nominal;
  // "Between 12 and 20 µm" is a range only in its sentence.
  const isWorded = token.size.fromLimits && parseSize(token.text, clause.statement.units) === undefined;
  return isRadial || isWorded ? `${plainNumber(Number(((isRadial ? 2 : 1) * (top ?? 0)).toFixed(6)))} mm` : token.text;
}

/** A size token as a callout of its own: "diameter 10" and "діаметром 10" are Ø10. */
export const sizeText = (token: SizeToken): string => token.text.replace(/^\p{L}{4,}\.?(?: of)? ?[=:]? ?/u, "Ø");
