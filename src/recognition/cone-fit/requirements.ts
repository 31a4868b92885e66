// A statement → the requirements that it states for a cone.
import { lengthBy } from "../figures.js";
import { figureToInterference, interferenceIn } from "../interference.js";
import { printed, type Stated, Tie } from "../offer.js";
import type { Clause, Statement } from "../statement.js";
import { tapersIn } from "./naming.js";
import { statementToSizes } from "./sizes.js";

const isAboutOtherPart = (clause: Clause): boolean =>
  clause.has("otherPart") && !clause.has("taper") && clause.tokens("taper").length === 0;

function clauseToLengths(clause: Clause, next: Clause | undefined): Stated[] {
  const interference = isAboutOtherPart(clause) ? undefined : interferenceIn(clause, next);
  const [engagement, baseDistance] = [lengthBy(clause, "engagement"), lengthBy(clause, "baseDistance")];
  return [
    interference && figureToInterference(clause, interference),
    engagement && printed("length", engagement),
    baseDistance && printed("baseDistance", baseDistance),
  ].filter((stated) => stated !== undefined);
}

/** What is inspected beside the base distance. A check by marking blue is one of the angle. */
function statementToInspection({ whole }: Statement): Stated[] {
  if (!whole.has("inspect") || !whole.has("baseDistance")) return [];
  const inspected = [
    "base-distance",
    whole.has("diameter") && "diameter",
    whole.has("angle", "slope", "contactCheck") && "angle",
  ];
  return [{ field: "inspection", text: inspected.filter(Boolean).join(", "), tie: Tie.byWords }];
}

export function statementToRequirements(statement: Statement, taper: number | undefined): Stated[] {
  const { clauses } = statement;
  return [
    ...clauses.flatMap((clause, index) => clauseToLengths(clause, clauses[index + 1])),
    ...statementToSizes(statement, taper),
    ...statementToInspection(statement),
    ...tapersIn(statement)
      .slice(0, 1)
      .map((token) => printed("taper", token)),
  ];
}
