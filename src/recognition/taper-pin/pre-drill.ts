// A mention → the size of the hole before reaming.
import { isToleranced } from "../../callouts/size.js";
import { Reach } from "../bounds.js";
import { printedSize, type SizeToken } from "../figures.js";
import { type Stated, Tie } from "../offer.js";
import type { Statement } from "../statement.js";
import type { Mention } from "./mention.js";
import { isHoleFor, type Pin } from "./register.js";

const followsDrill = (statement: Statement, token: SizeToken): boolean =>
  statement.wordBefore(token, "drill", Reach.object) !== undefined;

const isReamedSize = (statement: Statement, token: SizeToken): boolean =>
  !!statement.wordBefore(token, "ream", Reach.phrase) && !followsDrill(statement, token);

function suitsPin(statement: Statement, { size }: SizeToken, pin: Pin): boolean {
  if (size.nominal === undefined) return statement.whole.has("hole", "drill");
  return pin.diameter === undefined || isHoleFor(pin, size.nominal);
}

/** In a note, a size with no tolerance may only be naming the hole, so that the hole's own dimension beats it. */
function tieOf(statement: Statement, token: SizeToken): Tie {
  if (isToleranced(token.size)) return followsDrill(statement, token) ? Tie.explicit : Tie.byWords;
  return statement.isNumbered || statement.annotation.kind === "note" ? Tie.named : Tie.byPlace;
}

export function mentionToPreDrills({ statement, holes }: Mention, pin: Pin): Stated[] {
  const own = holes.filter((token) => suitsPin(statement, token, pin));
  const drilled = own.filter((token) => !isReamedSize(statement, token));
  return (drilled.length > 0 ? drilled : own).map((token) =>
    printedSize("hole.preDrill", token, tieOf(statement, token)),
  );
}
