// Figures near a pin's words that nothing accounts for: they keep "missing" errors back, and are listed as not understood.

import { isGrade } from "../../callouts/scan.js";
import { isToleranced } from "../../callouts/size.js";
import { MM_PER_INCH } from "../../common/numbers.js";
import { MOST_ALIKE } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { isDiameter, isPrecededBy, nominalOf } from "../figures.js";
import { LARGEST_POSSIBLE, looksLikeInterference } from "../interference.js";
import type { Clause, Statement } from "../statement.js";
import {
  type Figure,
  hasTolerance,
  leaveOpen,
  mayBeInterference,
  unexplainedIn,
  wordsForFigureIn,
} from "../unexplained.js";
import { namedDrillIn } from "./holes.js";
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

const SIGN_OF_DEVIATION = /[+±] ?$/;
/** A class or a deviation that is all of its text was parted from its size. */
const TOLERANCE_ALONE = /^[\s(]*(?:H(?:[6-9]|1[0-4])|\+ ?0?[.,]\d+(?: ?\/? ?0)?)[\s)]*$/;

const speaksOfHole = (clause: Clause): boolean => clause.has("hole", "drill") || clause.tokens("size").some(isDiameter);

/** "IT9", "to tolerance grade 9", "+0.05" apart from its size. */
function isLooseTolerance(figure: Figure): boolean {
  const { clause } = figure;
  const { statement } = clause;
  if (clause.has("anyTolerance") && statement.whole.has("hole", "drill")) return true;
  return (
    speaksOfHole(clause) && (isGrade(statement.textAt(figure)) || isPrecededBy(statement, figure, SIGN_OF_DEVIATION))
  );
}

/** A toleranced size that is drilled, or that is near the pin's. */
function isTolerancedHole({ clause, token }: Figure, { diameter }: Pin): boolean {
  if (!token || !isToleranced(token.size) || (token.size.shaft && !token.size.hole)) return false;
  if (isDiameter(token) && clause.has("drill")) return true;
  const size = nominalOf(token);
  if (size < LARGEST_DEVIATION || diameter === undefined) return speaksOfHole(clause) || token.size.hole !== undefined;
  return Math.max(size / diameter, diameter / size) <= FURTHEST_HOLE;
}

/** "2 holes Ø5 for the pins", where the pin is Ø10. */
function isHoleOfWrongSize({ clause, token }: Figure, { diameter, joint }: Pin): boolean {
  if (!token || !isDiameter(token) || nominalOf(token) === diameter || joint.values["hole.preDrill"]) return false;
  return clause.has("hole", "drill") && clause.has("pin") && !clause.has("counterbore");
}

const gradesIn = (clause: Clause): Figure[] =>
  clause.tokens("other").flatMap(({ text, start, end }) => (isGrade(text) ? { clause, start, end } : []));

/** An inch drill that no pin took: it is of another size, or could be for several. */
function guardNamedDrills(clauses: readonly Clause[], pins: readonly Pin[]): void {
  const clause = clauses.find(namedDrillIn);
  if (!clause) return;
  for (const { joint } of pins)
    if (!joint.values["hole.preDrill"])
      leaveOpen(joint, "hole.preDrill", { clause, start: clause.start, end: clause.end });
}

function mentionToFigures({ owners, clauses, statement, link }: Mention, evidence: Evidence): Figure[] {
  if (statement.isRow || link?.lendsFinish) return [];
  return clauses
    .flatMap((clause) => [...unexplainedIn(clause, evidence), ...wordsForFigureIn(clause), ...gradesIn(clause)])
    .filter(({ clause, start }) => owners.of(clause, start) === "pin");
}

function lacksHoleTolerance({ joint }: Pin): boolean {
  const hole = joint.values["hole.preDrill"];
  return !hole || !isToleranced(hole);
}

function leaveFieldsOpen(pin: Pin, figure: Figure): void {
  const isHoles = isLooseTolerance(figure) || isTolerancedHole(figure, pin) || isHoleOfWrongSize(figure, pin);
  if (isHoles && lacksHoleTolerance(pin)) leaveOpen(pin.joint, "hole.preDrill", figure);
  // The fit of "press the pins in to H7/m6" bears on both.
  if (isHoles && !figure.clause.has("interference", "fit", "press")) return;
  if (pin.joint.values.interference === undefined && mayBeInterference(figure, LARGEST_POSSIBLE))
    leaveOpen(pin.joint, "interference", figure);
}

/** A note right after the pin's, which names no part: "Preload 0.015 mm". */
function figuresNextDoor(statement: Statement, evidence: Evidence): Figure[] {
  if (!statement.hasWords || statement.isRow || namesOtherPart(statement) || namesMate(statement)) return [];
  return statement.clauses
    .flatMap((clause) => unexplainedIn(clause, evidence))
    .filter((figure) => !figure.clause.has("anyTolerance") && mayBeInterference(figure, LARGEST_NEXT_DOOR));
}

export function guardMentions(mentions: readonly Mention[], register: Register, evidence: Evidence): void {
  const mentioning = new Set(mentions.map(({ statement }) => statement));
  const next = new Map(evidence.statements.map((statement, index, all) => [statement, all[index + 1]]));
  for (const mention of mentions) {
    const pins = mentionToTarget(mention, register, evidence.tiedTo(mention.statement)).pins.slice(0, MOST_ALIKE);
    if (pins.length === 0) continue;
    const neighbour = next.get(mention.statement);
    const own = mentionToFigures(mention, evidence);
    const nextDoor = neighbour && !mentioning.has(neighbour) ? figuresNextDoor(neighbour, evidence) : [];
    for (const pin of pins) for (const figure of [...own, ...nextDoor]) leaveFieldsOpen(pin, figure);
    guardNamedDrills(
      mention.clauses.filter((clause) => mention.owners.of(clause) === "pin"),
      pins,
    );
    // With a figure left over, the one that was taken may not be meant for every pin.
    const second = pins.length > 1 && own.find(({ token }) => token && looksLikeInterference(token));
    if (second) for (const { joint } of pins) leaveOpen(joint, "interference", second);
    if (own.some((figure) => hasTolerance(figure) || mayBeInterference(figure, LARGEST_POSSIBLE)))
      evidence.notUnderstood.add(mention.statement);
  }
}

/** Some CAD systems draw the sign Ø as strokes. A bare size that may only grow is then a hole's. */
const isHoleWithoutSign = ({ token }: Figure, pin: Pin): boolean =>
  !!token?.size.printed && !isDiameter(token) && token.size.printed.lower >= 0 && isHoleFor(pin, nominalOf(token));

/** A hole's callout may reach the reader in pieces. */
export function guardBrokenCallouts(unmentioning: readonly Statement[], register: Register, evidence: Evidence): void {
  const pins = register.pins.filter(lacksHoleTolerance).slice(0, MOST_ALIKE);
  const pieces = pins.length > 0 ? unmentioning.filter((one) => !one.isRow && !namesOtherPart(one)) : [];
  for (const piece of pieces) {
    const drill = (namedDrillIn(piece.whole)?.inches ?? 0) * MM_PER_INCH;
    guardNamedDrills(
      [piece.whole],
      pins.filter((pin) => isHoleFor(pin, drill)),
    );
    const isAlone = TOLERANCE_ALONE.test(piece.plain);
    for (const figure of unexplainedIn(piece.whole, evidence))
      for (const pin of pins)
        if (isAlone || (!pin.joint.values["hole.preDrill"] && isHoleWithoutSign(figure, pin)))
          leaveOpen(pin.joint, "hole.preDrill", figure);
  }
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
