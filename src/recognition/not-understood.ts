// Texts that look like toleranced callouts, but in which the grammar found no tolerance.
import { isToleranced } from "../callouts/size.js";
import { statesGeneralTolerance } from "../subjects/drawing/general-tolerance.js";
import type { Statement } from "./statement.js";

/** A figure, then ± or a signed fraction: `25 ±0,1`, `Ø10(+.02`. */
const SIZE_WITH_DEVIATION = /\d[\s(*]{0,3}(?:±|\+ ?\/ ?-) ?\.?\d|\d[\s(*]{0,3}\+ ?0?[.,]\d|\d[\s(*]{1,3}-0?[.,]\d/g;
/** A diameter, then what looks like a class: `Ø25 H7x`. */
const DIAMETER_WITH_CLASS = /Ø ?\d[\d.,]{0,6} ?[Hh]\d/g;
/** A dimension whose size was lost, or stands apart. A lone minus may be a coordinate. */
const DEVIATION_ALONE = /^[\s(]*[±+] ?\d*[.,]\d/;
const STRAY_SIGN = /±|(?<=\/ ?)[+-]|(?<=[.,]\d+ )[+-] *$/g;
/** A callout is short. In a longer text a tolerance is a temperature's, a torque's or a voltage's. */
const LONGEST_CALLOUT = 60;

/** Whether a value that has a tolerance, or that is no size, covers that offset. */
const isRead = ({ allTokens }: Statement, offset: number): boolean =>
  allTokens.some(
    (token) => token.start <= offset && offset < token.end && (token.kind !== "size" || isToleranced(token.size)),
  );

/** `Ø30 +0.0x/-0.02` and `25 ±O.1` leave a sign behind that no value holds. */
function hasStraySign(statement: Statement): boolean {
  const { plain, hasWords, allTokens } = statement;
  const size = !hasWords && allTokens.find(({ kind }) => kind === "size");
  if (!size) return false;
  const isHeld = (offset: number) => allTokens.some(({ start, end }) => start <= offset && offset < end);
  return [...plain.matchAll(STRAY_SIGN)].some(({ index }) => index >= size.end && !isHeld(index));
}

export function hasUnreadTolerance(statement: Statement): boolean {
  const { plain, whole, isRow, annotation } = statement;
  if (isRow || plain.length > LONGEST_CALLOUT) return false;
  if (annotation.kind === "dimension" && DEVIATION_ALONE.test(plain)) return true;
  const signs = [...plain.matchAll(SIZE_WITH_DEVIATION), ...plain.matchAll(DIAMETER_WITH_CLASS)];
  const isAllRead = signs.every(({ index, 0: text }) => isRead(statement, index + text.length - 1));
  if (isAllRead && !hasStraySign(statement)) return false;
  return !whole.has("notLength", "anyTolerance") && !statesGeneralTolerance(statement.text);
}
