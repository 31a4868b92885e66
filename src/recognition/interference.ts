// A clause → the interference that it states, for pins and cones alike.
import { deviationsOf, largestOf, parseSize } from "../callouts/size.js";
import { denoise, plainNumber } from "../common/numbers.js";
import { Reach } from "./bounds.js";
import { figureBy, hasClass, isFollowedBy, lengthsIn, nominalOf, type SizeToken } from "./figures.js";
import { printed, type Stated, type Tie } from "./offer.js";
import type { Clause } from "./statement.js";

/** No interference of these joints comes near it, and few other figures in a note are below it; mm. */
const LARGEST_LIKELY = 0.2;
/** From here on a figure is rather a length, a count, or micrometres without their unit; mm. */
const LARGEST_POSSIBLE = 1;

export const looksLikeInterference = (token: SizeToken): boolean =>
  !hasClass(token) && token.size.nominal !== undefined && token.size.nominal <= LARGEST_LIKELY;

/** "Interference of the pins, mm: 0.015" has its figure in the next clause. */
function figureInNextClause(clause: Clause, next: Clause | undefined): SizeToken | undefined {
  if (next?.sentence !== clause.sentence || next.has("interference")) return undefined;
  const first = lengthsIn(next).slice(0, 1).filter(looksLikeInterference);
  return figureBy(clause, clause.words("interference")[0], first);
}

/** The figure of a clause that has the word. The less likely a figure is, the nearer to the word it must stand. */
export function interferenceIn(clause: Clause, next?: Clause): SizeToken | undefined {
  const [word] = clause.words("interference");
  if (!word) return undefined;
  const lengths = lengthsIn(clause).filter((token) => !hasClass(token));
  const possible = lengths.filter((token) => nominalOf(token) < LARGEST_POSSIBLE);
  return (
    figureBy(clause, word, lengths.filter(looksLikeInterference), Reach.anywhere) ??
    figureBy(clause, word, possible, Reach.object) ??
    figureBy(clause, word, lengths, Reach.modifier) ??
    figureInNextClause(clause, next)
  );
}

/** "12" before a word that is not known may be twelve of some unit. */
export const mayHaveUnknownUnit = ({ statement }: Clause, token: SizeToken): boolean =>
  !token.size.hasUnit &&
  nominalOf(token) >= LARGEST_POSSIBLE &&
  isFollowedBy(statement, token, /^ ?\p{L}/u) &&
  !statement.wordAfter(token, "interference");

function isRadial(clause: Clause, token: SizeToken): boolean {
  const { statement } = clause;
  return (
    clause.words("interference").some((word) => statement.wordBefore(word, "radial", Reach.modifier)) ||
    statement.wordAfter(token, "radial", Reach.modifier) !== undefined
  );
}

/** The figure as a diametral interference: a radial one counts twice. */
export function figureToInterference(clause: Clause, token: SizeToken, tie?: Tie): Stated {
  const stated = printed("interference", token, tie);
  const factor = isRadial(clause, token) ? 2 : 1;
  // "Between 12 and 20 µm" is a range only in its sentence.
  const isWorded = token.size.fromLimits && parseSize(token.text, clause.statement.units) === undefined;
  if (factor === 1 && !isWorded) return stated;
  const top = (deviationsOf(token.size) && largestOf(token.size)) ?? nominalOf(token);
  return { ...stated, text: `${plainNumber(denoise(factor * top))} mm` };
}
