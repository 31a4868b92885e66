// A clause → the interference that it states, for pins and cones alike.
import { deviationsOf, parseSize } from "../callouts/size.js";
import { denoise, plainNumber } from "../common/numbers.js";
import { t } from "../common/text.js";
import { diameterGained } from "../standards/cones.js";
import type { Hit } from "../words/index.js";
import { firstFew, Reach } from "./bounds.js";
import { figureBy, hasClass, isFollowedBy, isOtherQuantity, lengthsIn, nominalOf, type SizeToken } from "./figures.js";
import { printed, quoting, type Stated, type Tie, undecided } from "./offer.js";
import type { Clause } from "./statement.js";

/** No interference of these joints comes near it, and few other figures in a note are below it; mm. */
const LARGEST_LIKELY = 0.2;
/** From here on a figure is rather a length, a count, or micrometres without their unit; mm. */
export const LARGEST_POSSIBLE = 1;
/** A propeller's hub is driven up about this far, and nothing is driven further; mm. */
export const LONGEST_TRAVEL = 25;

const NO_TAPER = t(
  "is measured along the axis, and no taper is given to work out the diametral interference",
  "задано вздовж осі, а конусності, щоб перерахувати його на діаметральний натяг, немає",
);

export const looksLikeInterference = (token: SizeToken): boolean =>
  !hasClass(token) && token.size.nominal !== undefined && token.size.nominal <= LARGEST_LIKELY;

const plainLengthsIn = (clause: Clause): SizeToken[] => lengthsIn(clause).filter((token) => !hasClass(token));

/** The figure of "drive-up 3 mm" or "by moving it 0.75 mm along the axis". */
export function travelIn(clause: Clause): SizeToken | undefined {
  const [word] = clause.words("axial", "travel", "driving");
  if (!word) return undefined;
  const lengths = plainLengthsIn(clause).filter(
    (token) => !looksLikeInterference(token) && !isOtherQuantity(clause.statement, token),
  );
  return figureBy(
    clause,
    word,
    lengths.filter((token) => nominalOf(token) <= LONGEST_TRAVEL),
  );
}

const axialFigureIn = (clause: Clause): SizeToken | undefined =>
  clause.has("axial", "travel") ? travelIn(clause) : undefined;

/** "Interference of the pins, mm: 0.015" has its figure in the next clause. */
function figureInNextClause(clause: Clause, next: Clause | undefined): SizeToken | undefined {
  if (next?.sentence !== clause.sentence || next.has("interference", "otherQuantity")) return undefined;
  const first = lengthsIn(next).slice(0, 1).filter(looksLikeInterference);
  return figureBy(clause, clause.words("interference")[0], first) ?? axialFigureIn(next);
}

/** The figure of a clause that has the word. The less likely a figure is, the nearer to the word it must stand. */
export function interferenceIn(clause: Clause, next?: Clause): SizeToken | undefined {
  const [word] = clause.words("interference");
  if (!word) return undefined;
  const lengths = plainLengthsIn(clause);
  const possible = lengths.filter((token) => nominalOf(token) < LARGEST_POSSIBLE);
  return (
    figureBy(clause, word, lengths.filter(looksLikeInterference), Reach.anywhere) ??
    figureBy(clause, word, possible, Reach.object) ??
    figureBy(clause, word, lengths, Reach.modifier) ??
    axialFigureIn(clause) ??
    figureInNextClause(clause, next)
  );
}

/** Whether the clause's sentence calls for an interference in a clause that has no figure for it. */
export const awaitsInterference = ({ statement, sentence }: Clause): boolean =>
  firstFew(statement.clauses).some(
    (one) => one.sentence === sentence && one.has("interference") && !interferenceIn(one),
  );

/** "12" before a word that is not known may be twelve of some unit, and "0.5 thou" is no half inch. */
export function mayHaveUnknownUnit({ statement }: Clause, token: SizeToken): boolean {
  if (token.size.hasUnit) return false;
  if (statement.wordAfter(token, "fineUnit")) return true;
  const isBeforeWord = isFollowedBy(statement, token, /^ ?\p{L}/u);
  return isBeforeWord && nominalOf(token) >= LARGEST_POSSIBLE && !statement.wordAfter(token, ["interference", "axial"]);
}

/** Whether the word that the figure goes with is qualified so: "axial interference", "Axialübermaß", "0.01 per side". */
function isQualified(
  clause: Clause,
  token: SizeToken,
  concept: "axial" | "radial" | "diametral",
  reach: number,
): boolean {
  const { statement } = clause;
  const qualifies = (word: Hit) =>
    statement.means(word, concept) || statement.wordBefore(word, concept, reach) || statement.wordAfter(word, concept);
  const words = clause.words("interference");
  const own = words.findLast(({ start }) => start < token.start) ?? words[0];
  return Boolean((own && qualifies(own)) || statement.wordAfter(token, concept, reach));
}

/** In "press in axially with 0.015 interference" the word is the pressing's. Only a figure too large to be diametral needs no more. */
function isAxial(clause: Clause, token: SizeToken): boolean {
  if (isQualified(clause, token, "diametral", Reach.adjacent)) return false;
  if (!looksLikeInterference(token)) return clause.statement.whole.has("axial", "travel");
  // In "interference 0.015 (axial 0.75)" it is the second figure's.
  return isQualified(clause, token, "axial", Reach.adjacent) && !travelIn(clause);
}

/** The figure, or both ends of its range, in millimetres after a conversion. */
function workedOut(stated: Stated, token: SizeToken, convert: (value: number) => number): Stated {
  const { lower = 0, upper = 0 } = deviationsOf(token.size) ?? {};
  const ends = new Set([lower, upper].map((end) => plainNumber(denoise(convert(nominalOf(token) + end)))));
  return { ...stated, text: `${[...ends].join("…")} mm`, isWorkedOut: true };
}

/** An axial interference is a travel along the taper. */
export function travelToInterference(token: SizeToken, taper: number | undefined, tie?: Tie): Stated {
  if (taper === undefined) return undecided("interference", token, quoting(token.text, NO_TAPER));
  return workedOut(printed("interference", token, tie), token, (travel) => diameterGained(taper, travel));
}

/** The figure as a diametral interference. A radial one counts on both sides. */
export function figureToInterference(clause: Clause, token: SizeToken, taper: number | undefined, tie?: Tie): Stated {
  if (isAxial(clause, token)) return travelToInterference(token, taper, tie);
  const stated = printed("interference", token, tie);
  if (isQualified(clause, token, "radial", Reach.modifier)) return workedOut(stated, token, (side) => side + side);
  // "Between 12 and 20 µm" is a range only in its sentence.
  const isWorded = token.size.fromLimits && parseSize(token.text, clause.statement.units) === undefined;
  return isWorded ? workedOut(stated, token, (value) => value) : stated;
}
