import type { Units } from "../common/numbers.js";
import type { Fact, FactValue } from "./facts.js";
import type { Joint } from "./joint.js";

/** One joint, callout, entry or file that rules are decided for. */
export interface Subject {
  model: unknown;
  units: Units;
  /** Set where the facts rest on a joint's fields. */
  joint?: Joint;
}

/** A fact's value, or undefined where it is unknown: absent, not a number, or resting on a doubtful field. */
export function factValue(fact: Fact<unknown>, { model, joint }: Subject): FactValue | undefined {
  const doubts = joint?.doubts;
  if (doubts && fact.fields.some((field) => doubts.has(field))) return undefined;
  const value = fact.get(model);
  return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
}
