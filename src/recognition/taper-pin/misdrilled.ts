// A hole "for the pins" that is of the wrong size for the drawing's only pin is that pin's fault, and no second pin.
import { firstFew } from "../bounds.js";
import { nominalOf } from "../figures.js";
import type { Statement } from "../statement.js";
import { hasUnknownWord, IMPERSONAL } from "../unknown-words.js";
import { clauseToHoles } from "./holes.js";
import type { Mention } from "./mention.js";
import { isHoleFor, type Pin } from "./register.js";

/** The full designation of a taper pin, where no text speaks of a pin of another size, shape or item number. */
function onlyDesignation(mentions: readonly Mention[]): Mention | undefined {
  const pin = mentions.find(({ shape, length }) => shape === "taper" && length !== undefined);
  const isOfThatPin = ({ shape, diameter, positions, statement }: Mention) =>
    (statement.isRow ? shape === "taper" : shape !== "other") &&
    (diameter === undefined || diameter === pin?.diameter) &&
    positions.every((position) => pin?.positions.includes(position));
  return mentions.every(isOfThatPin) ? pin : undefined;
}

/** Any further word may say that the hole is for something else: "knock-out hole for the pins". */
const saysOnlyForPin = ({ clauses, holes }: Mention): boolean =>
  clauses.some((clause) => clause.has("pin")) &&
  firstFew(clauses)
    .filter(({ start, end }) => holes.some((hole) => start <= hole.start && hole.start < end))
    .every(
      (clause) =>
        clause.has("purpose", "drill", "ream", "hole") &&
        !clause.has("removal", "otherPart") &&
        !hasUnknownWord(clause, [...IMPERSONAL, "pin", "purpose", "pieces", "item"]),
    );

export function markMisdrilled(
  mentions: readonly Mention[],
  declared: readonly Pin[],
  statements: readonly Statement[],
): void {
  const [drilled, rival] = mentions.filter(({ holes }) => holes.length > 0);
  if (drilled?.holes.length !== 1 || rival || drilled.isIndirect || !saysOnlyForPin(drilled)) return;
  const pin = onlyDesignation(mentions);
  if (!pin || drilled.holes.some(({ size }) => size.nominal === undefined)) return;
  const isAnotherOrDrilled = ({ diameter, joint }: Pin) => diameter !== pin.diameter || joint.values["hole.preDrill"];
  if (declared.length > 1 || declared.some(isAnotherOrDrilled)) return;
  const hasRightHole = ({ isRow, whole }: Statement) =>
    !isRow && firstFew(clauseToHoles(whole)).some((hole) => isHoleFor(pin, nominalOf(hole)));
  drilled.isMisdrilled = !statements.some(hasRightHole);
}
