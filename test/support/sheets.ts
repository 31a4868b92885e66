// Small sheets for the tests of recognition.
import { checked, flags } from "./drawings.js";
import { extracted } from "./extracted.js";

export const row = (position, text, quantity = undefined) => ({ kind: "item", position, quantity, text });

export const PIN = row(7, "Taper pin ISO 8736 10x60");
export const INCHES = "DIMENSIONS ARE IN INCHES";

/** The recognised joints, with their fields as `extract` prints them. */
export const jointsOf = async (...annotations) =>
  (await extracted(JSON.stringify({ annotations }), "drawing.json")).joints;

export const typesOf = async (...annotations) => (await jointsOf(...annotations)).map(({ type }) => type);

/** What recognition made of a field of a joint: its text, "undecided", or undefined. */
export function fieldIn(joint, field) {
  if (joint["x-undecided"]?.[field]) return "undecided";
  const value = field.split(".").reduce((group, key) => group?.[key], joint);
  return value === undefined ? undefined : String(value);
}

export const fieldOf = async (field, ...annotations) => fieldIn((await jointsOf(...annotations))[0], field);

/** "fails", "passes", or the reason why the rule is unchecked. */
export async function verdictOf(rule, ...annotations) {
  const result = await checked({ annotations });
  const open = result.unchecked.find((one) => one.rule === rule);
  if (open) return `unchecked: ${open.reason}`;
  return flags(result).includes(rule) ? "fails" : "passes";
}

export const notUnderstoodIn = async (...annotations) =>
  (await checked({ annotations })).unchecked
    .filter(({ rule }) => rule === "input/not-understood")
    .map(({ text }) => text);
