// Statements → mentions of pins → a register of pins → offers to them, by words, by size and by place → guards.

import type { Evidence } from "../evidence.js";
import { offerMarksByPlace } from "./by-place.js";
import { offerHolesBySize } from "./by-size.js";
import { offerByWords } from "./by-words.js";
import { mentionsToRegister } from "./enrol.js";
import { statementsToMentions } from "./mentions.js";
import { offerOwnerlessInterferences } from "./ownerless.js";
import { offerProtrusionsBySize } from "./protrusion.js";
import { guardBrokenCallouts, guardMentions, listPinsOfUnknownShape } from "./unexplained.js";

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
  offerOwnerlessInterferences(unmentioning, register, evidence);
  // The nominal protrusion follows from the pin, so that must be settled first.
  evidence.settle();
  offerProtrusionsBySize(unmentioning, mentions, register.pins, evidence);
  guardMentions(mentions, register, evidence);
  guardBrokenCallouts(unmentioning, register, evidence);
}
