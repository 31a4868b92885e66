// Mentions → offers to the pins that they are about.
import { isToleranced } from "../../callouts/size.js";
import { taperPin } from "../../subjects/taper-pin/type.js";
import type { Evidence } from "../evidence.js";
import { nominalOf } from "../figures.js";
import { printed, Tie } from "../offer.js";
import type { HoleCallouts } from "./by-place.js";
import type { Mention } from "./mention.js";
import { tiedProtrusion } from "./protrusion.js";
import type { Pin, Register } from "./register.js";
import { mentionToRequirements } from "./requirements.js";
import { mentionToTarget } from "./target.js";

function offerToOwnPins(mention: Mention, pins: readonly Pin[], evidence: Evidence): void {
  const { statement } = mention;
  const protrusion = tiedProtrusion(statement);
  for (const pin of pins) {
    const requirements = mentionToRequirements(mention, pin);
    for (const stated of requirements) evidence.offer(pin.joint, statement, stated);
    if (protrusion) evidence.offer(pin.joint, statement, protrusion);
    if (!mention.isIndirect || requirements.length > 0) pin.joint.restOn(statement.annotation);
  }
  // A note that has the word may still speak of a cone as well, which the next recogniser tells for itself.
  if (!statement.whole.has("pin")) evidence.claimed.add(statement);
}

/** A size that only names the hole casts no doubt. */
function offerToPossiblePins(mention: Mention, pins: readonly Pin[], evidence: Evidence): void {
  for (const pin of pins)
    for (const stated of mentionToRequirements(mention, pin).filter(({ tie }) => tie >= Tie.byWords))
      evidence.offer(pin.joint, mention.statement, { ...stated, tie: Tie.ambiguous });
}

function offerToAnyPin(mention: Mention, register: Register, evidence: Evidence): void {
  const holes = mention.holes
    .filter((hole) => isToleranced(hole.size) && register.ofSize(nominalOf(hole)).length > 0)
    .map((hole) => printed("hole.preDrill", hole));
  const others = register.pins
    .slice(0, 1)
    .flatMap((pin) => mentionToRequirements(mention, pin))
    .filter(({ field }) => field !== "hole.preDrill");
  for (const stated of [...others, ...holes]) evidence.offerToAny(taperPin, mention.statement, stated);
}

/** A numbered note stands in the block of notes, not at the hole. */
const callsOutHole = ({ statement, holes }: Mention): boolean =>
  !statement.isNumbered && (holes.length > 0 || statement.whole.has("hole", "ream"));

/** Returns the mentions' annotations that call out a pin's hole. */
export function offerByWords(mentions: readonly Mention[], register: Register, evidence: Evidence): HoleCallouts {
  const callouts: HoleCallouts = new Map();
  for (const mention of mentions) {
    const { pins, isCertain } = mentionToTarget(mention, register, evidence.tiedTo(mention.statement));
    if (isCertain && callsOutHole(mention)) callouts.set(mention.statement.annotation, pins);
    if (pins.length === 0) continue;
    if (isCertain) offerToOwnPins(mention, pins, evidence);
    else if (pins === register.pins) offerToAnyPin(mention, register, evidence);
    else offerToPossiblePins(mention, pins, evidence);
  }
  return callouts;
}
