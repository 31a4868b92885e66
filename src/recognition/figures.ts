// A clause → its figures, and a word → the figure that it introduces.
import type { TokenOf } from "../callouts/scan.js";
import { nearest } from "../common/numbers.js";
import type { Concept, Hit } from "../words/index.js";
import { Reach } from "./bounds.js";
import { printed, type Stated, type Tie } from "./offer.js";
import type { Clause, Statement } from "./statement.js";

export type SizeToken = TokenOf<"size">;

/** A figure usually follows its word, so one before it counts as half a word further off. */
const BEFORE_ITS_WORD = 0.5;
const RATIO_SIGN = /^ ?(?:[%‰]|\/ ?\p{L}|[×x·*]? ?[dD](?![\p{L}.]))/u;
/** Enough characters to hold any sign that is looked for beside a figure. */
const LONGEST_SIGN = 5;
const DIAMETER_IN_WORDS = /^(?:\p{L}{4,}|\p{sc=Han}+)\.?(?: of)? ?[=:]? ?/u;

/** A bare class, "H10", has no figure, and counts as 0. */
export const nominalOf = ({ size }: SizeToken): number => size.nominal ?? 0;
export const hasClass = ({ size }: SizeToken): boolean => (size.hole ?? size.shaft) !== undefined;
export const isDiameter = ({ size }: SizeToken): boolean => size.diameter;
export const isFit = ({ size }: SizeToken): boolean => !!size.misordered || !!(size.hole && size.shaft);

/** Whether the text right after a figure begins so. */
export const isFollowedBy = ({ plain }: Statement, { end }: Hit, start: RegExp): boolean =>
  start.test(plain.slice(end, end + LONGEST_SIGN));

/** "1.5‰", "1 µm/mm", "0.001×d", ".001 per inch". */
export const isRatio = (statement: Statement, token: SizeToken): boolean =>
  isFollowedBy(statement, token, RATIO_SIGN) || statement.wordAfter(token, "perLength") !== undefined;

export const isPrecededBy = ({ plain }: Statement, { start }: Hit, end: RegExp): boolean =>
  end.test(plain.slice(Math.max(0, start - LONGEST_SIGN), start));

/** How deep a hub is pressed on is its travel. */
function isDepth(statement: Statement, figure: Hit): boolean {
  const word = statement.wordBeside(figure, "depth");
  return word !== undefined && !statement.means(word, "travel");
}

/** A clearance, a depth, a pressure, a temperature: its word is nearer than any word of interference. */
export function isOtherQuantity(statement: Statement, figure: Hit): boolean {
  if (statement.wordAfter(figure, "notLength") || isDepth(statement, figure)) return true;
  const before = statement.wordBefore(figure, "otherQuantity", Reach.figure);
  const interference = statement.wordBefore(figure, "interference", Reach.figure);
  if (before) return (interference?.start ?? -1) < before.start && !statement.wordAfter(figure, "interference");
  return !interference && statement.wordAfter(figure, "otherQuantity") !== undefined;
}

function isLength(statement: Statement, token: SizeToken): boolean {
  const { diameter, radius, nominal, hole, shaft } = token.size;
  if (diameter || radius || nominal === undefined || (hole && shaft)) return false;
  return !isRatio(statement, token) && !isDepth(statement, token) && !statement.wordAfter(token, "notLength");
}

/** Sizes that are plain lengths: no diameter, fit, depth, ratio or pressure. */
export const lengthsIn = (clause: Clause): SizeToken[] =>
  clause.tokens("size").filter((token) => isLength(clause.statement, token));

/** The candidate that is nearest to a word, if it is within reach. */
export function figureBy(
  { statement }: Clause,
  word: Hit | undefined,
  candidates: readonly SizeToken[],
  reach: number = Reach.figure,
): SizeToken | undefined {
  if (!word) return undefined;
  const away = (token: SizeToken) =>
    statement.wordsBetween(word, token) + (token.start < word.start ? BEFORE_ITS_WORD : 0);
  const token = nearest(candidates, away);
  return token && away(token) <= reach ? token : undefined;
}

export const lengthBy = (clause: Clause, concept: Concept): SizeToken | undefined =>
  clause.has(concept) ? figureBy(clause, clause.words(concept)[0], lengthsIn(clause)) : undefined;

/** A size as a callout of its own: "diameter 10" is Ø10. */
export const printedSize = (field: string, token: SizeToken, tie?: Tie): Stated => ({
  ...printed(field, token, tie),
  text: token.text.replace(DIAMETER_IN_WORDS, "Ø"),
});
