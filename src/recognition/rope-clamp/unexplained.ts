// What may be a clamp's fit, but was not taken as one.

import type { Joint } from "../../subjects/joint.js";
import { mentions } from "../../words/index.js";
import type { Evidence } from "../evidence.js";
import { hasClass, isDiameter } from "../figures.js";
import type { Clause, Statement } from "../statement.js";
import { type Figure, hasTolerance, leaveOpen, unexplainedIn } from "../unexplained.js";
import { fitsIn } from "./fit.js";
import type { Parts } from "./parts.js";

const isTolerancedDiameter = (figure: Figure): boolean =>
  hasTolerance(figure) && !!figure.token && (isDiameter(figure.token) || hasClass(figure.token));

/** "Clearance between the pin and the bushing 0.1…0.2" says what a fit would. */
function clearancesIn(clause: Clause, parts: Parts): Figure[] {
  const { whole } = clause.statement;
  const isOfBoth = whole.has("otherQuantity", "fit") && parts.names(whole, "finger") && parts.names(whole, "bushing");
  return isOfBoth ? clause.tokens("size").map((token) => ({ ...token, clause, token })) : [];
}

function candidatesIn(clause: Clause, parts: Parts, evidence: Evidence): Figure[] {
  const isOthers = parts.namesOnlyOthers(clause) && (!clause.has("bushing") || clause.has("outer"));
  if (isOthers) return [];
  const clearances = clearancesIn(clause, parts).filter(({ token }) => token && !isDiameter(token));
  return [...unexplainedIn(clause, evidence).filter(isTolerancedDiameter), ...clearances];
}

export function guardFits(
  clamps: readonly Joint[],
  statements: readonly Statement[],
  parts: Parts,
  evidence: Evidence,
): void {
  const unfitted = clamps.filter(({ values }) => !values.fit && !(values["pin.diameter"] && values["bushing.bore"]));
  const clauses = unfitted.length > 0 ? statements.flatMap((statement) => statement.clauses) : [];
  const [figure] = clauses.flatMap((clause) => candidatesIn(clause, parts, evidence));
  if (figure) for (const clamp of unfitted) leaveOpen(clamp, "fit", figure);
}

/** A sheet with a rope, a pin, a bushing and a fit may show a clamp that its words do not call one. */
export function listPossibleClamp({ statements, title, notUnderstood }: Evidence): void {
  const rows = statements.filter(({ isRow }) => isRow);
  if (!mentions(title, "rope") && !rows.some(({ whole }) => whole.has("rope"))) return;
  const pin = rows.find(({ whole }) => whole.has("finger", "clamp"));
  const hasBareFit = statements.some(({ whole, hasWords }) => !hasWords && fitsIn(whole).length > 0);
  if (pin && hasBareFit && rows.some(({ whole }) => whole.has("bushing"))) notUnderstood.add(pin);
}
