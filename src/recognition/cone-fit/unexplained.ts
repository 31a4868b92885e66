// What may be a cone's interference, or a pressed cone, but was not taken as one.

import type { Joint } from "../../subjects/joint.js";
import { firstFew } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { lengthsIn } from "../figures.js";
import { LONGEST_TRAVEL, looksLikeInterference } from "../interference.js";
import type { Clause, Statement } from "../statement.js";
import { type Figure, leaveOpen, mayBeInterference, unexplainedIn, wordsForFigureIn } from "../unexplained.js";
import { namesCone, namesOtherPart, pressesHub, speaksOfCone, tapersIn } from "./naming.js";
import { isAboutOtherPart } from "./requirements.js";

/** "Before pressing, the gap to the shoulder is 2.5 mm" is the hub's travel. */
function gapsBeforePressing(clause: Clause): Figure[] {
  const isAroundPressing = firstFew(clause.statement.clauses).some(
    (one) => one.sentence === clause.sentence && one.has("subordinate") && one.has("press"),
  );
  const gaps = isAroundPressing ? lengthsIn(clause).filter((token) => !looksLikeInterference(token)) : [];
  return gaps.map((token) => ({ ...token, clause, token }));
}

/** A cone's interference may be given as a travel, so a figure of several millimetres is suspect too. */
const candidatesIn = ({ clauses }: Statement, evidence: Evidence): Figure[] =>
  clauses
    .filter((clause) => !isAboutOtherPart(clause))
    .flatMap((clause) => [
      ...unexplainedIn(clause, evidence),
      ...wordsForFigureIn(clause),
      ...gapsBeforePressing(clause),
    ])
    .filter((figure) => mayBeInterference(figure, LONGEST_TRAVEL));

/** A note that names the hub, or that follows one on the cone, is near the cone's words. */
function isNearCone(statement: Statement, previous: Statement | undefined): boolean {
  if (!statement.hasWords || statement.isRow) return false;
  if (speaksOfCone(statement)) return true;
  const { whole } = statement;
  if (namesOtherPart(whole) || whole.has("pin", "bushing", "anyTolerance")) return false;
  return whole.has("hub", "interference") || (previous !== undefined && speaksOfCone(previous));
}

export function guardInterferences(
  cones: readonly Joint[],
  statements: readonly Statement[],
  evidence: Evidence,
): void {
  const open = cones.filter(({ values }) => values.interference === undefined);
  const near = open.length > 0 ? statements.filter((one, index) => isNearCone(one, statements[index - 1])) : [];
  const [figure] = near.flatMap((statement) => candidatesIn(statement, evidence));
  if (figure) for (const cone of open) leaveOpen(cone, "interference", figure);
}

/** On a sheet with no pressed cone: a hub that is pressed beside a taper, or a hub's cone with a figure that is not understood. */
export function listPossibleCones(statements: readonly Statement[], evidence: Evidence): void {
  const cones = statements.filter(namesCone);
  const pressings = cones.some((cone) => tapersIn(cone).length > 0) ? statements.filter(pressesHub) : [];
  const mounted = cones.filter((cone) => cone.whole.has("hub") && candidatesIn(cone, evidence).length > 0);
  for (const statement of [...pressings, ...mounted]) evidence.notUnderstood.add(statement);
}
