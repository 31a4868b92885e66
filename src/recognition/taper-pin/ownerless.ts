// An interference that names no part may be the pins'; then "missing" would be a false error.
import { isPinTaper } from "../../standards/pins.js";
import { taperPin } from "../../subjects/taper-pin/type.js";
import type { Evidence } from "../evidence.js";
import { isDiameter, nominalOf } from "../figures.js";
import { interferenceIn } from "../interference.js";
import { severalOwners, Tie, undecided } from "../offer.js";
import type { Statement } from "../statement.js";
import { unexplainedIn, wordsForFigureIn } from "../unexplained.js";
import { LARGEST_WITHOUT_PIN } from "./interference.js";
import { namesMate, namesOtherPart } from "./naming.js";
import type { Register } from "./register.js";

/** A figure that a pin could have, or one that was not understood. */
function hasLikelyFigure({ whole }: Statement, evidence: Evidence): boolean {
  const token = interferenceIn(whole);
  if (token) return nominalOf(token) < LARGEST_WITHOUT_PIN || whole.has("axial", "fineUnit");
  return wordsForFigureIn(whole).length > 0 || unexplainedIn(whole, evidence).some((figure) => !figure.token);
}

/** "Interference in the tapered joint" is the pin's as likely as a cone's, unless it is pressed or has another taper. */
const isAboutOtherCone = ({ whole }: Statement): boolean =>
  whole.has("taper") && (whole.has("press") || whole.tokens("taper").some(({ taper }) => !isPinTaper(taper)));

export function offerOwnerlessInterferences(
  unmentioning: readonly Statement[],
  register: Register,
  evidence: Evidence,
): void {
  if (register.pins.every(({ joint }) => evidence.hasOffer(joint, "interference", Tie.byWords))) return;
  const listed = new Set(evidence.statements.map(({ annotation }) => annotation.position));
  const hasUnnumberedPin = register.pins.some(({ joint }) => joint.position === undefined);
  const namesOwner = (note: Statement) =>
    namesOtherPart(note) ||
    namesMate(note) ||
    isAboutOtherCone(note) ||
    note.whole.positions.some((position) => listed.has(position) || !hasUnnumberedPin) ||
    note.whole.tokens("size").some((token) => isDiameter(token) && register.ofSize(nominalOf(token)).length === 0);
  for (const note of unmentioning.filter(({ whole, annotation }) => whole.has("interference") && !annotation.joint)) {
    if (namesOwner(note) || !hasLikelyFigure(note, evidence)) continue;
    evidence.offerToAny(taperPin, note, undecided("interference", note, severalOwners(note.text)));
    if (note.whole.has("taper") && note.whole.tokens("taper").length === 0) evidence.claimed.add(note);
  }
}
