// The defence against wordings that the tables lack. A figure near a joint's words that nothing accounts for may be the
// value that a rule would call missing, so that rule is left unchecked, and quotes it.

import { isToleranced } from "../callouts/size.js";
import { firstIndex } from "../common/collections.js";
import { t } from "../common/text.js";
import type { Joint } from "../subjects/joint.js";
import type { Hit } from "../words/index.js";
import { firstFew } from "./bounds.js";
import type { Evidence } from "./evidence.js";
import { hasClass, isFit, isOtherQuantity, isRatio, lengthsIn, nominalOf, type SizeToken } from "./figures.js";
import { awaitsInterference } from "./interference.js";
import { quoting } from "./offer.js";
import type { Clause } from "./statement.js";

export interface Figure extends Hit {
  clause: Clause;
  /** Absent where the grammar could not read it: "0.0015d", "15мк". */
  token?: SizeToken;
}

const DIGITS = /(?<![\p{sc=Latin}\p{sc=Cyrillic}\d])\d*[.,]?\d+(?:[^\s\p{sc=Han},;)]{1,8})?/gu;
const BELOW_ONE = /^0?[.,]\d/;
const DEGREES_OR_PERCENT = /^ ?[°℃%]/;
/** A larger percentage is one of contact or of parts inspected, not of the diameter. */
const LARGEST_STRAIN = 1;
/** So much of the clause is quoted on either side of the figure. */
const QUOTED_CONTEXT = 24;

const MAY_GIVE_IT = t(
  "may give the value, but was not understood; check it by eye",
  "може задавати це значення, але напис не розпізнано; перевірте його самостійно",
);

function unreadFiguresIn(clause: Clause): Figure[] {
  const { allTokens, plain } = clause.statement;
  const isRead = ({ start, end }: Hit) =>
    (allTokens[firstIndex(allTokens, (one) => one.end > start)]?.start ?? end) <= start;
  return firstFew([...plain.slice(clause.start, clause.end).matchAll(DIGITS)])
    .map(({ index, 0: text }) => ({ clause, start: clause.start + index, end: clause.start + index + text.length }))
    .filter((figure) => !isRead(figure));
}

const isDegreesOrShare = ({ clause, token, end }: Figure): boolean =>
  token !== undefined &&
  nominalOf(token) > LARGEST_STRAIN &&
  DEGREES_OR_PERCENT.test(clause.statement.plain.slice(end, end + 2));

/** The figures of a clause that no offer took, and that no word gives to another quantity. */
export function unexplainedIn(clause: Clause, evidence: Evidence): Figure[] {
  const { statement } = clause;
  const sizes = firstFew(clause.tokens("size"))
    .filter((token) => !evidence.isExplained(statement, token))
    .map((token): Figure => ({ clause, token, start: token.start, end: token.end }));
  return [...sizes, ...unreadFiguresIn(clause)].filter(
    (figure) => !isDegreesOrShare(figure) && !isOtherQuantity(statement, figure),
  );
}

/** What a clause offers instead of a figure: "interference: see the table", "of two hundredths". */
export function wordsForFigureIn(clause: Clause): Figure[] {
  const words =
    clause.has("interference", "travel") && lengthsIn(clause).length === 0 ? clause.words("elsewhere", "fineUnit") : [];
  return words.slice(0, 1).map((word) => ({ ...word, clause }));
}

export const hasTolerance = ({ token }: Figure): boolean => token !== undefined && isToleranced(token.size);

/** Beside the word any figure may be the interference. Elsewhere, one up to `largest` mm may, or a ratio, or a fit. */
export function mayBeInterference(figure: Figure, largest: number): boolean {
  const { clause, token } = figure;
  const { statement } = clause;
  if (token && isFit(token)) return clause.has("interference", "press", "fit");
  if (token && (token.size.diameter || token.size.radius || token.size.hole)) return false;
  if (statement.means(figure, "elsewhere")) return true;
  if (clause.has("interference") || awaitsInterference(clause) || statement.wordAfter(figure, "fineUnit")) return true;
  // An interference needs a least value, so "0.05 max" is of something else.
  if (token?.size.isMaximum || statement.wordAfter(figure, "limit")) return false;
  if (!token) return BELOW_ONE.test(statement.textAt(figure));
  // A whole figure with no unit is rather a count or an item's number.
  const isMeasured = token.size.hasUnit || token.size.resolution < 1 || isRatio(statement, token);
  return !hasClass(token) && isMeasured && nominalOf(token) > 0 && nominalOf(token) <= largest;
}

function quoteOf({ clause, start, end }: Figure): string {
  const [from, to] = [Math.max(clause.start, start - QUOTED_CONTEXT), Math.min(clause.end, end + QUOTED_CONTEXT)];
  const text = clause.statement.textAt({ start: from, end: to }).trim();
  return `${from > clause.start ? "…" : ""}${text}${to < clause.end ? "…" : ""}`;
}

/** Keeps a rule from calling the field missing. A value that was found, but lacks what the figure may give, is dropped. */
export function leaveOpen(joint: Joint, field: string, figure: Figure): void {
  if (joint.doubts?.has(field) || joint.unseen?.has(field) || joint.entries[field]?.parent) return;
  const reason = quoting(quoteOf(figure), MAY_GIVE_IT);
  if (joint.values[field] === undefined) joint.markUnseen(field, reason);
  else joint.doubt(field, reason);
  joint.entries[field] = undefined;
}
