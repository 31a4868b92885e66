// A statement → the requirements that it states for a cone.
import { t } from "../../common/text.js";
import { lengthBy, nominalOf } from "../figures.js";
import {
  figureToInterference,
  interferenceIn,
  LARGEST_POSSIBLE,
  looksLikeInterference,
  mayHaveUnknownUnit,
  travelIn,
  travelToInterference,
} from "../interference.js";
import { printed, quoting, type Stated, Tie, undecided } from "../offer.js";
import type { Clause, Statement } from "../statement.js";
import { namesOtherPart, tapersIn } from "./naming.js";
import { statementToSizes } from "./sizes.js";

export const isAboutOtherPart = (clause: Clause): boolean =>
  namesOtherPart(clause) && !clause.has("taper") && clause.tokens("taper").length === 0;

const MAY_BE_AXIAL = t(
  "is too large for a diametral interference, and may be an axial one",
  "завелике для діаметрального натягу й може бути осьовим",
);

/** A hydraulic fit is stated by its drive-up, which gives way to an interference that is stated as well. */
function clauseToInterference(clause: Clause, next: Clause | undefined, taper: number | undefined): Stated | undefined {
  if (isAboutOtherPart(clause)) return undefined;
  const token = interferenceIn(clause, next);
  if (!token) {
    const travel = clause.has("baseDistance") ? undefined : travelIn(clause);
    return travel && travelToInterference(travel, taper, Tie.bySize);
  }
  if (mayHaveUnknownUnit(clause, token)) return undefined;
  const stated = figureToInterference(clause, token, taper);
  if (stated.isWorkedOut) return { ...stated, tie: looksLikeInterference(token) ? Tie.byWords : Tie.bySize };
  const mayBeAxial = stated.tie > Tie.ambiguous && token.size.hasUnit && nominalOf(token) >= LARGEST_POSSIBLE;
  return mayBeAxial ? undecided("interference", token, quoting(token.text, MAY_BE_AXIAL)) : stated;
}

function clauseToLengths(clause: Clause): Stated[] {
  const [engagement, baseDistance] = [lengthBy(clause, "engagement"), lengthBy(clause, "baseDistance")];
  return [engagement && printed("length", engagement), baseDistance && printed("baseDistance", baseDistance)].filter(
    (stated) => stated !== undefined,
  );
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
    ...clauses.flatMap((clause, index) => clauseToInterference(clause, clauses[index + 1], taper) ?? []),
    ...clauses.flatMap(clauseToLengths),
    ...statementToSizes(statement, taper),
    ...statementToInspection(statement),
    ...tapersIn(statement)
      .slice(0, 1)
      .map((token) => printed("taper", token)),
  ];
}
