// A dimension of the pin's own size is its hole, unless its count or its words say otherwise.

import { isThread } from "../../callouts/quantities.js";
import { isToleranced } from "../../callouts/size.js";
import { INCH_PIN_STANDARD } from "../../standards/pins.js";
import type { Concept } from "../../words/index.js";
import { firstFew, MOST_ALIKE } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { nominalOf, type SizeToken } from "../figures.js";
import { printed, type Stated, Tie } from "../offer.js";
import type { Statement } from "../statement.js";
import { hasUnknownWord } from "../unknown-words.js";
import type { HoleCallouts } from "./by-place.js";
import { clauseToHoles } from "./holes.js";
import { namesOtherPart } from "./naming.js";
import { holeToPreDrill } from "./pre-drill.js";
import { isHoleFor, type Pin, type Register } from "./register.js";
import { clauseToHoleKind } from "./requirements.js";
import type { Target } from "./target.js";

/** With no word of a pin, a toleranced diameter down to this share of the pin's may be its undersize drill. */
const SMALLEST_DRILL = 0.95;
/** Any other word in a callout may say what else the hole is for. */
const USUAL_IN_CALLOUT: Concept[] = [
  ...(["hole", "drill", "depth", "blind", "through"] as const),
  ...(["pieces", "diameter", "roughness", "tapered", "ream", "filler", "all"] as const),
];

function isForSomethingElse(statement: Statement): boolean {
  const { whole } = statement;
  return (
    namesOtherPart(statement) ||
    (whole.has("purpose") && !whole.has("ream", "drill")) ||
    whole.tokens("other").some(({ text }) => isThread(text))
  );
}

const isReamed = ({ whole }: Statement): boolean => whole.has("ream") || whole.tokens("taper").length > 0;
const countOf = ({ whole }: Statement): number | undefined => whole.tokens("count")[0]?.count;

function isUndersizeDrill(token: SizeToken, pin: Pin): boolean {
  const [hole, diameter = 0] = [nominalOf(token), pin.diameter];
  if (!token.size.diameter || !isToleranced(token.size) || hole >= diameter) return false;
  return pin.standard === INCH_PIN_STANDARD ? isHoleFor(pin, hole) : hole >= SMALLEST_DRILL * diameter;
}

function holeToTarget(statement: Statement, token: SizeToken, register: Register): Target {
  const exact = register.ofSize(nominalOf(token));
  const undersize = register.pins.slice(0, MOST_ALIKE).filter((pin) => isUndersizeDrill(token, pin));
  const sized = exact.length > 0 ? exact : undersize;
  if (sized.length === 0 || isForSomethingElse(statement)) return { pins: [], isCertain: false };
  if (isReamed(statement)) return { pins: sized, isCertain: sized.length === 1 };
  // Eight holes are not for two pins.
  const pins = sized.filter(({ quantity }) => !quantity || (countOf(statement) ?? 0) <= quantity);
  const isPlain =
    exact.length > 0 &&
    !register.hasOtherOfSize(nominalOf(token)) &&
    !hasUnknownWord(statement.whole, USUAL_IN_CALLOUT);
  return { pins, isCertain: pins.length === 1 && isPlain };
}

function tieOf(statement: Statement, token: SizeToken, pin: Pin): Tie {
  if (!isToleranced(token.size)) return Tie.named;
  if (isReamed(statement)) return Tie.byWords;
  return countOf(statement) === pin.quantity ? Tie.bySizeAndCount : Tie.bySize;
}

/** What else the hole's callout says. */
function detailsOf({ whole }: Statement): Stated[] {
  const kind = clauseToHoleKind(whole);
  const marks = firstFew(whole.tokens("roughness")).map((mark) => printed("hole.roughness", mark));
  return [...marks, ...(kind ? [kind] : [])].map((stated) => ({ ...stated, tie: Tie.bySize }));
}

/** Adds the dimensions that it finds to `callouts`. */
export function offerHolesBySize(
  unmentioning: readonly Statement[],
  register: Register,
  evidence: Evidence,
  callouts: HoleCallouts,
): void {
  for (const statement of unmentioning.filter(({ isRow, annotation }) => !isRow && !annotation.joint)) {
    for (const token of firstFew(clauseToHoles(statement.whole))) {
      const { pins, isCertain } = holeToTarget(statement, token, register);
      // Once a callout names the pin, only one that is reamed can be its hole as well.
      const open = pins.filter(
        ({ joint }) => isReamed(statement) || !evidence.hasOffer(joint, "hole.preDrill", Tie.byPlace),
      );
      for (const pin of isCertain || isToleranced(token.size) ? open : []) {
        const tie = isCertain ? tieOf(statement, token, pin) : Tie.ambiguous;
        const requirements = [holeToPreDrill(token, tie), ...(isCertain ? detailsOf(statement) : [])];
        for (const stated of requirements) evidence.offer(pin.joint, statement, stated);
        if (isCertain) callouts.set(statement.annotation, pins);
      }
    }
  }
}
