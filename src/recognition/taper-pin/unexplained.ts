// Figures near a pin's words that nothing accounts for: they keep "missing" errors back, and are listed as not understood.

import { isGrade } from "../../callouts/scan.js";
import { isToleranced } from "../../callouts/size.js";
import { MOST_ALIKE } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { nominalOf } from "../figures.js";
import { LARGEST_POSSIBLE, looksLikeInterference } from "../interference.js";
import type { Statement } from "../statement.js";
import {
  type Figure,
  hasTolerance,
  leaveOpen,
  mayBeInterference,
  unexplainedIn,
  wordsForFigureIn,
} from "../unexplained.js";
import type { Mention } from "./mention.js";
import { namesMate, namesOtherPart } from "./naming.js";
import { isHoleFor, type Pin, type Register } from "./register.js";
import { mentionToTarget } from "./target.js";

/** In a note that does not name the pin, only a figure of a pin's own order is suspect; mm. */
const LARGEST_NEXT_DOOR = 0.05;
/** A toleranced size further from the pin's diameter than this ratio is not its hole, however wrongly drawn. */
const FURTHEST_HOLE = 1.35;
/** A smaller figure is a deviation that stands apart from its size; mm. */
const LARGEST_DEVIATION = 0.5;

/** "IT9", "to grade 9", "+0.05" apart from its size, or a toleranced size near the pin's. */
function mayToleranceHole(figure: Figure, { diameter }: Pin): boolean {
  const { clause, token, start } = figure;
  const isAboutHole = clause.has("hole", "drill") || clause.tokens("size").some(({ size }) => size.diameter);
  if (isGrade(clause.statement.textAt(figure))) return true;
  if (clause.has("anyTolerance") && clause.statement.whole.has("hole", "drill")) return true;
  if (!token || !hasTolerance(figure))
    return isAboutHole && /[+±] ?$/.test(clause.statement.plain.slice(Math.max(0, start - 2), start));
  if (token.size.shaft && !token.size.hole) return false;
  const size = nominalOf(token);
  if (token.size.diameter && clause.has("drill")) return true;
  if (size < LARGEST_DEVIATION || diameter === undefined) return isAboutHole || token.size.hole !== undefined;
  return Math.max(size / diameter, diameter / size) <= FURTHEST_HOLE;
}

function figuresOfPin({ owners, clauses, statement, link }: Mention, evidence: Evidence): Figure[] {
  const grades = clauses.flatMap((clause) =>
    clause.has("hole", "drill")
      ? clause
          .tokens("other")
          .filter(({ text }) => isGrade(text))
          .map((token) => ({ ...token, clause }))
      : [],
  );
  const figures = clauses.flatMap((clause) => [...unexplainedIn(clause, evidence), ...wordsForFigureIn(clause)]);
  return statement.isRow || link?.lendsFinish
    ? []
    : [...figures, ...grades].filter(({ clause, start }) => owners.of(clause, start) === "pin");
}

function leaveFieldsOpen(pin: Pin, figure: Figure): void {
  const { joint } = pin;
  const { "hole.preDrill": hole, interference } = joint.values;
  const isTolerance = mayToleranceHole(figure, pin);
  if (isTolerance && !(hole && isToleranced(hole))) leaveOpen(joint, "hole.preDrill", figure);
  if (
    interference === undefined &&
    (!isTolerance || figure.clause.has("interference", "fit", "press")) &&
    mayBeInterference(figure, LARGEST_POSSIBLE)
  )
    leaveOpen(joint, "interference", figure);
}

/** A note right after the pin's, which names no part: "Preload 0.015 mm". */
function figuresNextDoor(statement: Statement | undefined, evidence: Evidence): Figure[] {
  if (!statement?.hasWords || statement.isRow || namesOtherPart(statement) || namesMate(statement)) return [];
  return statement.clauses
    .flatMap((clause) => unexplainedIn(clause, evidence))
    .filter((figure) => !figure.clause.has("anyTolerance") && mayBeInterference(figure, LARGEST_NEXT_DOOR));
}

/** Some CAD systems draw the sign Ø as strokes. A bare size that may only grow is then a hole's. */
function holesWithoutSign(statement: Statement, evidence: Evidence): Figure[] {
  if (statement.allTokens.length === 0 || statement.isRow || namesOtherPart(statement)) return [];
  return unexplainedIn(statement.whole, evidence).filter(
    ({ token }) => token?.size.printed && !token.size.diameter && token.size.printed.lower >= 0,
  );
}

export function guardAgainstUnexplained(
  mentions: readonly Mention[],
  unmentioning: readonly Statement[],
  register: Register,
  evidence: Evidence,
): void {
  const others = new Set(unmentioning);
  const next = new Map(evidence.statements.map((statement, index, all) => [statement, all[index + 1]]));
  for (const mention of mentions) {
    const pins = mentionToTarget(mention, register, evidence.tiedTo(mention.statement)).pins.slice(0, MOST_ALIKE);
    if (pins.length === 0) continue;
    const neighbour = next.get(mention.statement);
    const own = figuresOfPin(mention, evidence);
    const nextDoor = neighbour && others.has(neighbour) ? figuresNextDoor(neighbour, evidence) : [];
    for (const pin of pins) for (const figure of [...own, ...nextDoor]) leaveFieldsOpen(pin, figure);
    // With a figure left over, the one that was taken may not be meant for every pin.
    const second = pins.length > 1 && own.find(({ token }) => token && looksLikeInterference(token));
    if (second) for (const { joint } of pins) leaveOpen(joint, "interference", second);
    if (own.some((figure) => hasTolerance(figure) || mayBeInterference(figure, LARGEST_POSSIBLE)))
      evidence.notUnderstood.add(mention.statement);
  }
  const undrilled = register.pins.filter(({ joint }) => !joint.values["hole.preDrill"]).slice(0, MOST_ALIKE);
  for (const figure of undrilled.length > 0 ? unmentioning.flatMap((one) => holesWithoutSign(one, evidence)) : [])
    for (const pin of undrilled)
      if (figure.token && isHoleFor(pin, nominalOf(figure.token))) leaveOpen(pin.joint, "hole.preDrill", figure);
}

/** A pin with a size, of a standard that is not known or of none, may be tapered. */
export function listPinsOfUnknownShape(mentions: readonly Mention[], register: Register, evidence: Evidence): void {
  for (const mention of mentions) {
    const { shape, length, isIndirect, statement } = mention;
    if (shape || isIndirect || length === undefined || statement.whole.has("negation", "cancelled")) continue;
    if (mentionToTarget(mention, register, evidence.tiedTo(statement)).pins.length === 0)
      evidence.notUnderstood.add(statement);
  }
}
