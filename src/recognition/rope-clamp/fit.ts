// A statement → the fit of the pin in the bushing, or the limits of either.
import { isToleranced } from "../../callouts/size.js";
import { hasClass, isDiameter, isFit, lengthBy, nominalOf, type SizeToken } from "../figures.js";
import type { Clause, Statement } from "../statement.js";
import type { Parts } from "./parts.js";

export interface Limits {
  field: "pin.diameter" | "bushing.bore";
  token: SizeToken;
  statement: Statement;
}

export const fitsIn = (clause: Clause): SizeToken[] => clause.tokens("size").filter(isFit);

/** The pin with its bushing or its clamp, or the clamp alone. A bushing without the pin is fitted into something else. */
function namesClampsFit({ whole }: Statement, parts: Parts): boolean {
  const [bushing, clamp] = [parts.names(whole, "bushing"), whole.has("clamp")];
  return parts.names(whole, "finger") ? bushing || clamp : clamp && !bushing;
}

/** Not that of the bushing in its flange, or of a bearing in the same note. */
export function statementToFit(statement: Statement, parts: Parts): SizeToken | undefined {
  if (fitsIn(statement.whole).length === 0 || !namesClampsFit(statement, parts)) return undefined;
  const fitted = statement.clauses.filter((clause) => fitsIn(clause).length > 0);
  const clause =
    fitted.find((one) => parts.names(one, "finger")) ??
    fitted.find((one) => !one.has("otherPart", "shaft", "hub", "outer"));
  return clause && fitsIn(clause)[0];
}

/** The pin's plain diameter, for a fit that is printed without one: "H8/h7, pin diameter 16". */
export function statementToPinSize({ clauses }: Statement, parts: Parts): SizeToken | undefined {
  const clause = clauses.find(
    (one) =>
      parts.names(one, "finger") && !one.has("rope") && (one.has("diameter") || one.tokens("size").some(isDiameter)),
  );
  return clause && (clause.tokens("size").find(isDiameter) ?? lengthBy(clause, "diameter"));
}

const isOnePartsDiameter = (token: SizeToken): boolean =>
  (isDiameter(token) || hasClass(token)) && nominalOf(token) > 0 && isToleranced(token.size) && !isFit(token);

function clauseToLimits(clause: Clause, parts: Parts): Limits[] {
  const token = clause.tokens("size").find(isOnePartsDiameter);
  if (!token || clause.has("outer")) return [];
  const [pin, bushing] = [parts.names(clause, "finger"), parts.names(clause, "bushing")];
  // A class tells a bore from a pin by its letter; bare deviations need the words.
  const isBore = hasClass(token) ? !!token.size.hole : bushing && (!pin || clause.has("hole"));
  if (!(isBore ? bushing : pin)) return [];
  return [{ field: isBore ? "bushing.bore" : "pin.diameter", token, statement: clause.statement }];
}

export const statementToLimits = ({ clauses }: Statement, parts: Parts): Limits[] =>
  clauses.flatMap((clause) => clauseToLimits(clause, parts));
