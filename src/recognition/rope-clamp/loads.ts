// A statement → what the clamp's tilt is worked out from: the rope, its pull, the lever arm and the bushing.
import type { Hit } from "../../words/index.js";
import { firstFew, Reach } from "../bounds.js";
import { figureBy, hasClass, isFit, lengthBy, nominalOf, printedSize, type SizeToken } from "../figures.js";
import { printed, type Stated, Tie } from "../offer.js";
import type { Clause, Statement } from "../statement.js";
import type { Parts } from "./parts.js";

/** A larger figure beside the word is the rope's length or grade; mm. */
const THICKEST_ROPE = 80;

const sizesIn = (clause: Clause): SizeToken[] =>
  clause.tokens("size").filter((token) => nominalOf(token) > 0 && !isFit(token));

/** The rope itself, not the "rope" of "rope clamp" or "Seilklemme". */
export function ropesIn(clause: Clause): Hit[] {
  const { statement } = clause;
  return firstFew(clause.words("rope")).filter(
    (word) => !statement.wordAfter(word, "clamp") && !statement.means(word, "clamp"),
  );
}

function ropeDiameterIn(clause: Clause): SizeToken | undefined {
  const { statement } = clause;
  const sizes = sizesIn(clause).filter(
    (token) =>
      !hasClass(token) &&
      !statement.wordAfter(token, "notLength") &&
      !statement.wordBefore(token, ["finger", "bushing"]),
  );
  const isDiameter = (token: SizeToken) =>
    nominalOf(token) < THICKEST_ROPE && (token.size.diameter || !clause.has("leverArm", "depth"));
  return ropesIn(clause)
    .flatMap((rope) => {
      const near = sizes.filter((token) => statement.wordsBetween(rope, token) <= Reach.modifier);
      return figureBy(clause, rope, near) ?? [];
    })
    .find(isDiameter);
}

/** A force beside "clamp" is the clamping force. */
const namesPull = (clause: Clause): boolean =>
  ropesIn(clause).length > 0 || (clause.has("tension") && clause.statement.whole.has("rope") && !clause.has("clamp"));

function clauseToLoads(clause: Clause, isAboutBushing: boolean): Stated[] {
  const [rope, arm, [force]] = [ropeDiameterIn(clause), lengthBy(clause, "leverArm"), clause.tokens("force")];
  const outer = isAboutBushing ? figureBy(clause, clause.words("outer")[0], sizesIn(clause), Reach.object) : undefined;
  const [roughness] = isAboutBushing && clause.has("face") ? clause.tokens("roughness") : [];
  return [
    rope && printedSize("rope.diameter", rope, rope.size.diameter || rope.size.hasUnit ? Tie.byWords : Tie.bySize),
    force && namesPull(clause) ? printed("rope.tension", force) : undefined,
    arm && printedSize("leverArm", arm),
    outer && printedSize("bushing.outerDiameter", outer),
    roughness && printed("bushing.faceRoughness", roughness),
  ].filter((stated) => stated !== undefined);
}

export function statementToLoads(statement: Statement, parts: Parts): Stated[] {
  if (!statement.hasWords) return [];
  const isAboutBushing = parts.names(statement.whole, "bushing");
  return statement.clauses.flatMap((clause) => clauseToLoads(clause, isAboutBushing));
}
