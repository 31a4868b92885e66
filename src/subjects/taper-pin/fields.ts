import { parseDesignation, standardsIn } from "../../callouts/designation.js";
import { parseSize } from "../../callouts/size.js";
import { INCH_PIN_STANDARD, pinFamily } from "../../standards/pins.js";
import { TYPED_VALUES } from "../../words/notation.js";
import { atSize } from "../entries.js";
import type { Joint } from "../joint.js";
import * as kinds from "../value-kinds.js";

export const FIELDS = {
  pin: kinds.kind("Pin 10x70 GOST 9465-79", (text, units) => {
    const designation = parseDesignation(text, units);
    return designation?.diameter === 0 || designation?.length === 0 ? undefined : designation;
  }),
  // A plant's own standard is a name like any other; the rules that need the pin's family stay unchecked.
  "pin.standard": kinds.kind("GOST 9465-79", (text) => standardsIn(text)[0] ?? text),
  "pin.diameter": kinds.kind("10", (text, units) =>
    parseSize(text, units) || !/^[#Ns]/i.test(text)
      ? kinds.length.read(text, units)
      : parseDesignation(text, "in")?.diameter,
  ),
  "pin.length": kinds.length,
  "pin.accuracyClass": kinds.choice({ A: TYPED_VALUES.classA, B: TYPED_VALUES.classB }),
  // A parts list may say "as required", which is no fault.
  "pin.quantity": kinds.kind("2", (text) => text),
  "pin.taper": kinds.taper,
  "pin.angleTolerance": kinds.angleTolerance,
  "hole.kind": kinds.choice({ blind: TYPED_VALUES.blind, through: TYPED_VALUES.through }),
  "hole.roughness": kinds.roughness,
  "hole.preDrill": kinds.sizeKind("Ø10H10", "hole"),
  "hole.taper": kinds.taper,
  "hole.angleTolerance": kinds.angleTolerance,
  "hole.length": kinds.length,
  "hole.runout": kinds.gap,
  "hole.bottomGap": kinds.gap,
  interference: kinds.interferenceRange,
  pressForce: kinds.force,
  pressTravel: kinds.gap,
  protrusion: kinds.sizeKind("22.5*"),
  recess: kinds.gap,
  nutSeat: kinds.gap,
  extractionNut: kinds.flag,
  reassembled: kinds.flag,
  // The check may be given in words: "by marking blue, at least 70%".
  contactCheck: kinds.kind("true", (text) => kinds.parseFlag(text) ?? true),
} satisfies kinds.Fields;

export type PinFields = typeof FIELDS;
export type PinValues = kinds.Values<PinFields>;

/** The pin's taper where its standard or the drawing gives it. */
export function knownTaper({ "pin.taper": stated, "pin.standard": standard }: PinValues): number | undefined {
  return stated ?? (standard === INCH_PIN_STANDARD ? 1 / 48 : pinFamily(standard) && 1 / 50);
}

export const taperOf = (values: PinValues): number => knownTaper(values) ?? values["hole.taper"] ?? 1 / 50;

/** d, the diameter of the small end. An inch pin is named by its large end. */
export function smallEnd(values: PinValues): number | undefined {
  const { "pin.standard": standard, "pin.diameter": named, "pin.length": length = 0 } = values;
  return named !== undefined && standard === INCH_PIN_STANDARD ? named - length * taperOf(values) : named;
}

/** An inch pin without its length, whose small end is known only to be below its large one. */
export const lacksLength = (values: PinValues): boolean =>
  values["pin.standard"] === INCH_PIN_STANDARD && values["pin.length"] === undefined;

function spreadDesignation(joint: Joint<PinFields>): void {
  const { values, entries } = joint;
  const doubt = joint.doubts?.get("pin");
  const { pin } = entries;
  const derived = pin && { text: pin.text, units: pin.units, parent: pin.parent, key: pin.key, isDerived: true };
  const derive = <K extends "pin.standard" | "pin.diameter" | "pin.length">(field: K, value: PinValues[K]) => {
    if (entries[field]) return;
    if (doubt) joint.doubt(field, doubt);
    if (value === undefined) return;
    values[field] = value;
    entries[field] = derived;
  };
  derive("pin.standard", values.pin?.standard);
  derive("pin.diameter", values.pin?.diameter);
  derive("pin.length", values.pin?.length);
}

/** Fills in what one field says of another. */
export function fillIn(joint: Joint<PinFields>): void {
  const { values } = joint;
  if (values.pin || joint.doubts?.has("pin")) spreadDesignation(joint);
  if (values["hole.preDrill"]) values["hole.preDrill"] = atSize(values["hole.preDrill"], smallEnd(values));
}
