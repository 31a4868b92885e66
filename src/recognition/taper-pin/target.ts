// A mention → the registered pins that it is about.
import { unique } from "../../common/collections.js";
import type { Joint } from "../../subjects/joint.js";
import { MOST_ALIKE, Reach } from "../bounds.js";
import { nominalOf } from "../figures.js";
import { agree, type Mention } from "./mention.js";
import { canHaveItsNumber, type Pin, type Register } from "./register.js";

/** Unless `isCertain`, the mention may mean any of the pins, or none. */
export interface Target {
  pins: readonly Pin[];
  isCertain: boolean;
}

const NOBODY: Target = { pins: [], isCertain: true };

function targetByNumber(mention: Mention, register: Register): Target | undefined {
  const pins = register.citedBy(mention);
  if (pins.length > 0) return { pins, isCertain: true };
  return mention.positions.some((position) => register.hasOtherAt(position)) ? NOBODY : undefined;
}

function targetBySize(mention: Mention, register: Register): Target | undefined {
  const { diameter, length, shape, holes, statement } = mention;
  const sized = diameter === undefined ? register.drilledFor(mention) : register.designatedBy(mention);
  const pins = sized.filter((pin) => canHaveItsNumber(mention, pin));
  const [first] = pins;
  if (!first) {
    const isAnotherSize = diameter !== undefined || holes.some((hole) => register.hasOtherOfSize(nominalOf(hole)));
    return isAnotherSize ? NOBODY : undefined;
  }
  if (pins.length >= MOST_ALIKE) return { pins: register.pins, isCertain: false };
  const isOneDesign = pins.every((pin) => pin.length === first.length && pin.diameter === first.diameter);
  const mayMeanOtherPin = shape !== "taper" && length === undefined && register.hasOtherOfSize(first.diameter ?? 0);
  return { pins: unique(pins), isCertain: !mayMeanOtherPin && (isOneDesign || statement.whole.has("all")) };
}

const saysAllPins = ({ clauses, statement }: Mention): boolean =>
  clauses.some((clause) => clause.words("pin").some((pin) => statement.wordBefore(pin, "all", Reach.object)));

/** "The pins" are certain where the drawing has no others. */
function targetByDefault(mention: Mention, register: Register): Target {
  const { positions, standard, holes, shape } = mention;
  const pins =
    positions.length === 0 && !standard
      ? register.pins
      : register.pins.filter((pin) => canHaveItsNumber(mention, pin) && agree(pin.standard, standard));
  const isOnlyOne = pins.length === 1 && holes.length === 0 && (shape === "taper" || !register.hasOtherPins);
  return { pins, isCertain: isOnlyOne || saysAllPins(mention) };
}

/** `tied` is the joint that the mention's annotation names by id. */
export function mentionToTarget(mention: Mention, register: Register, tied: Joint | undefined): Target {
  if (tied) return { pins: register.ofJoint(tied), isCertain: true };
  if (mention.shape === "other") return NOBODY;
  if (mention.link) {
    const { pins, isCertain } = mentionToTarget(mention.link.source, register, undefined);
    return { pins, isCertain: isCertain && mention.link.isCertain };
  }
  return targetByNumber(mention, register) ?? targetBySize(mention, register) ?? targetByDefault(mention, register);
}
