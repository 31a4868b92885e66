// Mentions → the register of pins. The row, the hole's callout and the notes about one pin make one joint.
import { denoise, plainNumber } from "../../common/numbers.js";
import { METRIC_PIN_DIAMETERS } from "../../standards/pins.js";
import { taperPin } from "../../subjects/taper-pin/type.js";
import { MOST_ALIKE } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { Tie } from "../offer.js";
import { agree, type Mention } from "./mention.js";
import { markMisdrilled } from "./misdrilled.js";
import { mentionToOrder } from "./order.js";
import { canHaveItsNumber, type Pin, Register } from "./register.js";
import { mentionToTarget } from "./target.js";

/** Where only a hole gives the pin's size: the shares of a standard diameter that its drill usually lies between. */
const USUAL_DRILL = { least: 0.94, most: 1.02 };

function diameterByHole({ holes }: Mention): number | undefined {
  const hole = holes.find(({ size }) => size.nominal)?.size.nominal;
  if (hole === undefined) return undefined;
  const { least, most } = USUAL_DRILL;
  return METRIC_PIN_DIAMETERS.find((size) => hole >= size * least && hole <= size * most) ?? hole;
}

const saysSize = (mention: Mention): boolean => (mention.diameter ?? diameterByHole(mention)) !== undefined;

/** A row that says only "Pin 10×40" is a taper pin's if a note calls that item one. A row that says "cylindrical" wins. */
function shareShapesWithRows(mentions: readonly Mention[]): void {
  const rows = new Map(mentions.filter(({ statement }) => statement.isRow).map((row) => [row.positions[0], row]));
  for (const mention of mentions) {
    const row = mention.shape === "taper" && mention.positions.length === 1 && rows.get(mention.positions[0]);
    if (!row) continue;
    if (!row.statement.whole.has("otherPin")) row.shape = "taper";
    mention.shape = row.shape;
  }
}

/** The fullest designations come first, so that the rest can join them. */
function fullestFirst(mentions: readonly Mention[], register: Register): Mention[] {
  const ranks: ((mention: Mention) => boolean)[] = [
    ({ diameter = 0, length }) =>
      length !== undefined && register.ofSize(diameter).some((pin) => pin.length === length),
    ({ length }) => length !== undefined,
    ({ diameter }) => diameter !== undefined,
    ({ statement }) => statement.isRow,
    ({ holes }) => holes.length > 0,
    () => true,
  ];
  return mentions
    .map((mention) => ({ mention, rank: ranks.findIndex((applies) => applies(mention)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ mention }) => mention);
}

/** Adds to a pin what a mention knows of it. */
function describe(pin: Pin, mention: Mention, register: Register, evidence: Evidence): void {
  const { statement, fragment, standardFragment, positions } = mention;
  register.setDiameter(pin, mention.diameter);
  pin.standard ??= mention.standard;
  pin.length ??= mention.length;
  for (const key of ["standard", "diameter", "length"] as const) {
    const value = mention[key];
    if (value === undefined || value !== pin[key]) continue;
    const unit = statement.units === "in" ? " mm" : "";
    const text = typeof value === "string" ? value : `${plainNumber(denoise(value))}${unit}`;
    evidence.offer(pin.joint, statement, {
      field: `pin.${key}`,
      text,
      fragment: (key === "standard" && standardFragment) || fragment,
      tie: Tie.byWords,
    });
  }
  for (const stated of mentionToOrder(mention)) evidence.offer(pin.joint, statement, stated);
  pin.isListed ||= mention.length !== undefined;
  pin.quantity ??= statement.annotation.quantity;
  // "Pins items 3 and 4" does not say which is which.
  if (positions[0] && positions.length === 1) register.setPosition(pin, positions[0]);
  pin.joint.restOn(statement.annotation);
  evidence.alias(statement, pin.joint);
}

/** The registered pins that a mention means, by the firmest sign that finds any. */
function knownPins(mention: Mention, register: Register, evidence: Evidence): readonly Pin[] | undefined {
  const { statement, diameter, standard } = mention;
  const isFree = (pin: Pin) => statement.isRow || canHaveItsNumber(mention, pin);
  const isGeneral = !saysSize(mention) && !statement.isRow;
  return [
    register.ofJoint(evidence.tiedTo(statement)),
    register.citedBy(mention),
    diameter === undefined ? register.drilledFor(mention).filter(isFree) : register.designatedBy(mention),
    isGeneral ? register.pins.slice(0, MOST_ALIKE).filter((pin) => isFree(pin) && agree(pin.standard, standard)) : [],
  ].find((pins) => pins.length > 0);
}

/** A pin whose size is not known yet takes this one, unless several such pins could. */
function sizelessPin(mention: Mention, register: Register): Pin | undefined {
  const pins = [...register.sizeless].slice(0, MOST_ALIKE).filter((pin) => canHaveItsNumber(mention, pin));
  return pins.length === 1 || !saysSize(mention) ? pins[0] : undefined;
}

function enrolTaperPin(mention: Mention, register: Register, evidence: Evidence): void {
  const pins = knownPins(mention, register, evidence) ?? [
    sizelessPin(mention, register) ?? register.add(evidence.create(taperPin, mention.statement)),
  ];
  if (pins.length >= MOST_ALIKE || (pins.length > 1 && mention.diameter === undefined)) return;
  for (const pin of pins) {
    const diameter = mention.diameter ?? (pin.diameter === undefined ? diameterByHole(mention) : undefined);
    describe(pin, { ...mention, diameter }, register, evidence);
  }
}

/** A pin that is not called tapered is a taper pin's row if it has that pin's size, and else a rival for the notes. */
function enrolOtherPin(mention: Mention, register: Register, evidence: Evidence): void {
  const designated = register.designatedBy(mention);
  const isNewSize = mention.diameter !== undefined && designated.length + register.citedBy(mention).length === 0;
  if (!mention.shape && !mention.statement.isRow && !isNewSize) return;
  const same = mention.shape ? [] : designated.filter((pin) => pin.joint.position === undefined);
  for (const pin of same) describe(pin, mention, register, evidence);
  if (same.length === 0) register.addOther(mention);
}

export function mentionsToRegister(allMentions: readonly Mention[], evidence: Evidence): Register {
  const mentions = allMentions.filter(({ isIndirect }) => !isIndirect);
  const register = new Register();
  for (const joint of evidence.ofType(taperPin)) register.add(joint);
  shareShapesWithRows(mentions);
  markMisdrilled(allMentions, register.pins, evidence.statements);
  const tapered = mentions.filter(({ shape }) => shape === "taper");
  for (const mention of fullestFirst(tapered, register)) enrolTaperPin(mention, register, evidence);
  for (const mention of mentions) if (mention.shape !== "taper") enrolOtherPin(mention, register, evidence);
  for (const mention of mentions) {
    if (!mention.letter) continue;
    const { pins, isCertain } = mentionToTarget(mention, register, evidence.tiedTo(mention.statement));
    if (isCertain) register.setLetter(pins, mention.letter);
  }
  return register;
}
