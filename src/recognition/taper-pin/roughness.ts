// A mention → the roughness of the finished hole.
import { parseRoughness } from "../../callouts/roughness.js";
import type { TokenOf } from "../../callouts/scan.js";
import { RA_SERIES } from "../../standards/roughness.js";
import type { Hit } from "../../words/index.js";
import { firstFew, Reach } from "../bounds.js";
import { figureBy, lengthsIn } from "../figures.js";
import { printed, type Stated, Tie } from "../offer.js";
import type { Clause } from "../statement.js";
import type { Mention } from "./mention.js";

type Process = "drill" | "ream";
type Mark = TokenOf<"roughness"> & { asCallout?: string };

/** The coarsest Ra that is asked of a reamer. A coarser one beside "drill" is the drilled surface's; µm. */
const COARSEST_REAMED = 6.3;

/** "Before reaming" is a way to say drilled. */
function reamingIn(clause: Clause): Hit[] {
  const drillEnds = new Set(clause.words("drill").map(({ end }) => end));
  return clause.words("ream").filter(({ end }) => !drillEnds.has(end));
}

function processIn(clause: Clause): Process | undefined {
  if (reamingIn(clause).length > 0) return "ream";
  return clause.has("drill") ? "drill" : undefined;
}

/** The first of "drill Ra 12.5 ream Ra 3.2". */
const precedesReaming = (clause: Clause, mark: Mark): boolean =>
  clause.has("drill") &&
  clause.tokens("roughness").length > 1 &&
  reamingIn(clause).every(({ start }) => start > mark.start);

/** After the word, a bare figure is Ra, or with "class" a class of GOST 2789-59: "roughness 1.6", "чистота по 7 классу". */
function bareMarkIn(clause: Clause): Mark[] {
  const { statement } = clause;
  const [word] = clause.has("fineUnit", "otherQuantity") ? [] : clause.words("roughness");
  const token = figureBy(clause, word, lengthsIn(clause), Reach.object);
  if (!token || token.size.hasUnit) return [];
  const isClass = statement.wordAfter(token, "finishClass") !== undefined;
  const roughness = parseRoughness(isClass ? `▽${token.text}` : token.text, statement.units);
  if (!roughness || !RA_SERIES.includes(roughness.microns)) return [];
  return [{ ...token, kind: "roughness", roughness, asCallout: isClass ? `▽${token.text}` : undefined }];
}

const marksIn = (clause: Clause): Mark[] =>
  clause.tokens("roughness").length > 0 ? clause.tokens("roughness") : bareMarkIn(clause);

function isOfHole({ owners }: Mention, clause: Clause, mark: Mark): boolean {
  if (owners.of(clause, mark.start) !== "pin" || clause.has("counterbore")) return false;
  return clause.has("ream", "hole") || !owners.isFollowedByPart(clause, mark);
}

function markToRoughness(clause: Clause, mark: Mark, process: Process | undefined): Stated | undefined {
  const isDrilled = process === "drill" || precedesReaming(clause, mark);
  const isUnfinished = isDrilled && (clause.statement.whole.has("ream") || clause.has("drill"));
  if (isUnfinished && mark.roughness.microns > COARSEST_REAMED) return undefined;
  const stated = printed("hole.roughness", mark, process === "ream" && !isDrilled ? Tie.explicit : Tie.byWords);
  return mark.asCallout ? { ...stated, text: mark.asCallout, isWorkedOut: true } : stated;
}

/** Without a word of the hole, a roughness is that of the pin itself. */
const speaksOfHole = ({ statement, holes, link }: Mention): boolean =>
  !statement.isRow &&
  (statement.whole.has("hole", "ream", "drill", "purpose") ||
    holes.length > 0 ||
    !!statement.annotation.joint ||
    !!link);

export function mentionToRoughnesses(mention: Mention): Stated[] {
  if (!speaksOfHole(mention)) return [];
  // The last process that was named holds until another is.
  let process: Process | undefined;
  return mention.clauses.flatMap((clause) => {
    process = processIn(clause) ?? process;
    return firstFew(marksIn(clause))
      .filter((mark) => isOfHole(mention, clause, mark))
      .flatMap((mark) => markToRoughness(clause, mark, process) ?? []);
  });
}
