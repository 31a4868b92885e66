// Statements → mentions of pins → a register of pins → offers to them, by words, by size and by place.

import { taperPin } from "../../subjects/taper-pin/type.js";
import type { Evidence } from "../evidence.js";
import { severalOwners, undecided } from "../offer.js";
import type { Statement } from "../statement.js";
import { offerMarksByPlace } from "./by-place.js";
import { offerHolesBySize } from "./by-size.js";
import { offerByWords } from "./by-words.js";
import { mentionsToRegister } from "./enrol.js";
import { isOwnerlessInterference } from "./interference.js";
import { statementsToMentions } from "./mentions.js";
import { offerProtrusionsBySize } from "./protrusion.js";
import { guardAgainstUnexplained, listPinsOfUnknownShape } from "./unexplained.js";

function offerOwnerlessInterference(unmentioning: readonly Statement[], evidence: Evidence): void {
  for (const note of unmentioning.filter(isOwnerlessInterference))
    evidence.offerToAny(taperPin, note, undecided("interference", note, severalOwners(note.text)));
}

export function recogniseTaperPins(evidence: Evidence): void {
  const mentions = statementsToMentions(evidence);
  const register = mentionsToRegister(mentions, evidence);
  listPinsOfUnknownShape(mentions, register, evidence);
  if (register.pins.length === 0) return;
  const mentioning = new Set(mentions.map(({ statement }) => statement));
  const unmentioning = evidence.statements.filter((statement) => !mentioning.has(statement));

  const holeCallouts = offerByWords(mentions, register, evidence);
  offerHolesBySize(unmentioning, register, evidence, holeCallouts);
  offerMarksByPlace(unmentioning, holeCallouts, evidence);
  offerOwnerlessInterference(unmentioning, evidence);
  // The nominal protrusion follows from the pin, so that must be settled first.
  evidence.settle();
  offerProtrusionsBySize(unmentioning, mentions, register.pins, evidence);
  guardAgainstUnexplained(mentions, unmentioning, register, evidence);
}
