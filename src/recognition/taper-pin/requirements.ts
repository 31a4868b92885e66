// A mention → the requirements that it states for its pin. Those that take more than a word have files of their own.

import { pinFamily } from "../../standards/pins.js";
import type { Concept } from "../../words/index.js";
import { Reach } from "../bounds.js";
import { lengthBy, type SizeToken } from "../figures.js";
import { awaitsInterference, travelIn } from "../interference.js";
import { printed, type Stated, Tie } from "../offer.js";
import { type Clause, placeAt } from "../statement.js";
import { mentionToInterferences } from "./interference.js";
import type { Mention } from "./mention.js";
import { mentionToPreDrills } from "./pre-drill.js";
import { clauseToProtrusion } from "./protrusion.js";
import type { Pin } from "./register.js";
import { mentionToRoughnesses } from "./roughness.js";

/** A value that a word alone gives. */
function saidBy(clause: Clause, concept: Concept, field: string, text: string): Stated | undefined {
  const [word] = clause.words(concept);
  return word && { field, text, fragment: clause.statement.textAt(word), tie: Tie.byWords };
}

/** Blind comes first, since "do not break through" has both words. */
export const clauseToHoleKind = (clause: Clause): Stated | undefined =>
  saidBy(clause, "blind", "hole.kind", "blind") ?? saidBy(clause, "through", "hole.kind", "through");

/** A travel is no interference. But where its sentence calls for one and gives no other figure, it may be meant as that. */
const pressTravelIn = (clause: Clause): SizeToken | undefined =>
  clause.has("interference", "protrusion") || awaitsInterference(clause) ? undefined : travelIn(clause);

function clauseToRequirements({ statement, owners, holes }: Mention, clause: Clause): Stated[] {
  const owner = owners.namesPin(clause) ? "pin" : owners.of(clause);
  if (owner === "other") return [];
  const isAboutHole = !statement.isRow && (statement.whole.has("hole", "ream", "drill") || holes.length > 0);
  const [runout, [force], [taper]] = [lengthBy(clause, "runout"), clause.tokens("force"), clause.tokens("taper")];
  const travel = owner === "pin" ? pressTravelIn(clause) : undefined;
  return [
    travel && printed("pressTravel", travel),
    clauseToHoleKind(clause),
    saidBy(clause, "contactCheck", "contactCheck", "true"),
    saidBy(clause, "permanent", "reassembled", "false"),
    runout && printed("hole.runout", runout),
    force && printed("pressForce", force),
    isAboutHole && taper ? printed("hole.taper", taper) : undefined,
    owner === "pin" ? clauseToProtrusion(clause) : undefined,
  ].filter((stated) => stated !== undefined);
}

/** The nut that pulls the pin stays in the assembly, unless the note sends it to the spares or has it taken off. */
function mentionToExtractionNut({ statement }: Mention): Stated[] {
  const { whole } = statement;
  const [nut] = whole.words("nut");
  if (!nut || !whole.has("removal", "spares")) return [];
  const order = statement.wordBefore(nut, "takeOff");
  const isTakenOff = order !== undefined && statement.wordsBetween(placeAt(0), order) === Reach.adjacent;
  const isAway = isTakenOff || whole.has("spares") || !!statement.wordBefore(nut, "negation", Reach.modifier);
  return [{ field: "extractionNut", text: String(!isAway), fragment: statement.textAt(nut), tie: Tie.byWords }];
}

/** A split pin that is replaced at each assembly is never reassembled. */
const mentionToRenewal = ({ clauses }: Mention, pin: Pin): Stated[] =>
  pinFamily(pin.standard) === "split"
    ? clauses.flatMap((clause) => saidBy(clause, "renew", "reassembled", "false") ?? [])
    : [];

/** The hole's size and an axial interference mean different things for different pins. */
export const mentionToRequirements = (mention: Mention, pin: Pin): Stated[] =>
  mention.link?.lendsFinish
    ? mentionToRoughnesses(mention)
    : [
        ...mentionToInterferences(mention, pin),
        ...mentionToRoughnesses(mention),
        ...mentionToExtractionNut(mention),
        ...mention.clauses.flatMap((clause) => clauseToRequirements(mention, clause)),
        ...mentionToPreDrills(mention, pin),
        ...mentionToRenewal(mention, pin),
      ];
