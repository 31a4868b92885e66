import { isToleranced } from "../../callouts/size.js";
import type { Annotation } from "../../common/drawing.js";
import { taperPin } from "../../subjects/taper-pin/type.js";
import { type Evidence, type Offer, severalOwners, Tie } from "../evidence.js";
import type { Statement } from "../statement.js";
import { Glossary, listsPin, namesPin } from "./glossary.js";
import { type Mention, mentionsIn, taperedHits } from "./mentions.js";
import { type Pin, Register } from "./register.js";
import { preDrills, renewals, requirementsOf } from "./requirements.js";
import { Subjects } from "./subjects.js";
import { ownerlessInterference, tieByPlace, tieBySize, tieProtrusions } from "./unworded.js";

/** Tied to a pin by id, "Ra 1.6" or "22.5 ±2" needs no words. */
function offerTiedValues(statement: Statement, pin: Pin, evidence: Evidence): void {
  const [token, second] = statement.allTokens;
  if (token?.kind !== "size" || second || token.size.diameter || token.size.hole || statement.hasWords) return;
  if ((token.size.nominal ?? 0) >= 1)
    evidence.offer(pin.joint, {
      field: "protrusion",
      text: token.text,
      fragment: token.text,
      statement,
      tie: Tie.byPlace,
    });
}

function findMentions(evidence: Evidence): { mentions: Mention[]; rest: Statement[] } {
  const mentions: Mention[] = [];
  const rest: Statement[] = [];
  if (evidence.ofType(taperPin).length === 0 && !evidence.statements.some(namesPin)) return { mentions, rest };
  const glossary = new Glossary(evidence.statements);
  for (const statement of evidence.statements) {
    const { whole, annotation } = statement;
    const isTied = annotation.joint !== undefined && (evidence.tiedTo(statement)?.type ?? taperPin) === taperPin;
    const isNamed = namesPin(statement) || glossary.refersToPin(statement);
    // "Taper ream" is said of a pin's hole; a hub's cone is bored.
    const holes =
      isNamed || whole.has("shaft", "hub", "otherPart", "toolTaper", "press") ? [] : taperedHits(whole, false);
    if (!isNamed && !isTied && holes.length === 0) {
      rest.push(statement);
      continue;
    }
    const subjects = new Subjects(statement, glossary, isTied && !isNamed ? [{ start: 0, end: 0 }] : holes);
    const found = mentionsIn(subjects);
    const isAboutPin = annotation.kind !== "item" || listsPin(statement);
    for (const mention of found)
      mentions.push(
        isNamed && isAboutPin
          ? mention
          : {
              ...mention,
              isIndirect: true,
              ...(isAboutPin ? {} : { positions: [], diameter: undefined, length: undefined }),
            },
      );
  }
  return { mentions, rest };
}

export function recogniseTaperPins(evidence: Evidence): void {
  const { mentions, rest } = findMentions(evidence);
  const register = new Register(evidence);
  register.enrolAll(mentions.filter((mention) => !mention.isIndirect));
  if (register.pins.length === 0) return;

  const anchors = new Map<Annotation, readonly Pin[]>();
  // What could be any pin's is offered once a field, however many notes say it.
  const anyones = new Map<string, Offer>();
  for (const mention of mentions) {
    const { statement } = mention.subjects;
    const { pins, isCertain } = register.targetOf(mention);
    const common = pins.length > 0 ? [...requirementsOf(mention)] : [];
    if (!isCertain && pins === register.pins) {
      const holes = mention.holes
        .filter(({ size }) => isToleranced(size) && register.ofSize(size.nominal ?? 0).length > 0)
        .map(({ text }) => ({ field: "hole.preDrill", text }));
      for (const found of [...common, ...holes]) anyones.set(found.field, { ...found, statement, tie: Tie.ambiguous });
      continue;
    }
    for (const pin of pins) {
      const own = [...common, ...preDrills(mention.holes, mention, pin), ...renewals(mention, pin)];
      for (const found of own)
        if (isCertain || found.tie > Tie.byPlace)
          evidence.offer(pin.joint, { ...found, statement, tie: isCertain ? found.tie : Tie.ambiguous });
      if (!isCertain) continue;
      if (!mention.isIndirect || own.length > 0) pin.joint.restOn(statement.annotation);
      if (!statement.whole.has("pin")) evidence.claimed.add(statement);
      if (statement.annotation.joint) offerTiedValues(statement, pin, evidence);
    }
    if (isCertain && !statement.isNumbered && (mention.holes.length > 0 || statement.whole.has("hole", "ream")))
      anchors.set(statement.annotation, pins);
  }
  tieBySize(rest, register, evidence, anchors);
  tieByPlace(rest, evidence, anchors);
  const ownerless = ownerlessInterference(rest);
  if (ownerless)
    anyones.set("interference", {
      field: "interference",
      text: "",
      statement: ownerless,
      tie: Tie.ambiguous,
      reason: severalOwners(ownerless.text.trim()),
    });
  for (const { joint } of register.pins) for (const offer of anyones.values()) evidence.offer(joint, offer);
  // The nominal protrusion follows from the pin, so that must be settled first.
  evidence.settle();
  tieProtrusions(rest, mentions, register, evidence);
}
