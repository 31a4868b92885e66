// What may be a clamp's fit, but was not taken as one.

import type { Joint } from "../../subjects/joint.js";
import { type Concept, mentions } from "../../words/index.js";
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
  // "Running fit RC9" is of a system that is not read.
  const isCoded = /\d/.test(clause.statement.text) && clause.statement.whole.has("finger", "bushing");
  const codes = isCoded ? clause.words("fit").map((word) => ({ ...word, clause })) : [];
  return [...unexplainedIn(clause, evidence).filter(isTolerancedDiameter), ...clearances, ...codes];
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

/** A fit may be a clamp's whose parts have other names, or that is not called a clamp. */
export function listPossibleClamp({ statements, title, notUnderstood }: Evidence): void {
  const rows = statements.filter(({ isRow }) => isRow);
  const rowOf = (...concepts: Concept[]) => rows.find(({ whole }) => whole.has(...concepts));
  if (!mentions(title, "rope") && !rowOf("rope")) return;
  const fit = statements.find(({ whole, hasWords }) => !hasWords && fitsIn(whole).length > 0);
  const suspect = (rowOf("bushing") && rowOf("finger", "clamp")) ?? (mentions(title, "clamp") ? fit : undefined);
  if (fit && suspect) notUnderstood.add(suspect);
}
