// A pin's interference, from a mention of the pin or from a note that names no part at all.
import { t } from "../../common/text.js";
import { pinFamily } from "../../standards/pins.js";
import type { Hit } from "../../words/index.js";
import { Reach } from "../bounds.js";
import { isDiameter, lengthsIn, nominalOf, type SizeToken } from "../figures.js";
import { figureToInterference, interferenceIn, looksLikeInterference, mayHaveUnknownUnit } from "../interference.js";
import { printed, type Stated, Tie, undecided } from "../offer.js";
import type { Clause, Statement } from "../statement.js";
import type { Mention } from "./mention.js";
import { namesMate, namesOtherPart } from "./naming.js";
import { isSubordinate } from "./owners.js";

// Pins take 0.003 to 0.035 mm. The less a text ties a figure to the pin, the nearer to that it must be; mm.
const LARGEST_AFTER_PIN = 0.2;
const LARGEST_WITHOUT_PIN = 0.1;
const LARGEST_WITHOUT_WORD = 0.05;
/** The words in an entry of a list: "0.018 mm for the pins item 4". */
const LONGEST_ENTRY = 9;

const GIVEN_ELSEWHERE = t("the note refers elsewhere for the value", "вимога відсилає по значення деінде");

/** "After pinning, mount the slinger with…" has an object that is not known between the pin and the word. */
function hasUnknownObject(clause: Clause, word: Hit): boolean {
  const pin = clause.words("pin").at(-1);
  if (!pin || pin.end >= word.start || !isSubordinate(clause)) return false;
  return clause.statement.wordsBetween(pin, word) > Reach.object;
}

function tieOf({ owners, statement }: Mention, clause: Clause, word: Hit, token: SizeToken): Tie {
  if (statement.annotation.joint) return Tie.explicit;
  if (owners.isFollowedByPart(clause, token) || mayHaveUnknownUnit(clause, token)) return Tie.ambiguous;
  if (owners.namesPin(clause)) return hasUnknownObject(clause, word) ? Tie.ambiguous : Tie.explicit;
  if (clause.has("axial", "travel")) return Tie.byWords;
  const followsPin = (statement.hits("pin")[0]?.start ?? 0) < token.start;
  return nominalOf(token) > (followsPin ? LARGEST_AFTER_PIN : LARGEST_WITHOUT_PIN) ? Tie.ambiguous : Tie.byWords;
}

/** "Interference per table 2", "… to STP 14-02". */
const referenceAfter = (clause: Clause, word: Hit) =>
  [...clause.tokens("other"), ...clause.tokens("standard").filter(({ standard }) => !pinFamily(standard))].find(
    ({ start }) => start > word.start,
  );

function wordedInterference(
  mention: Mention,
  clause: Clause,
  word: Hit,
  taper: number,
  next?: Clause,
): Stated | undefined {
  const token = interferenceIn(clause, next);
  if (mention.owners.of(clause, Math.min((token ?? word).start, clause.end)) !== "pin") return undefined;
  if (token) return figureToInterference(clause, token, taper, tieOf(mention, clause, word, token));
  const reference = referenceAfter(clause, word);
  return reference && undecided("interference", reference, GIVEN_ELSEWHERE);
}

/** A clause that names the pin and a small figure, but has no word of interference. */
function unwordedInterference({ owners, statement }: Mention, clause: Clause): Stated | undefined {
  if (!owners.namesPin(clause) || clause.has("hole", "protrusion", "otherQuantity") || statement.isRow)
    return undefined;
  const token = lengthsIn(clause).find(looksLikeInterference);
  if (!token) return undefined;
  // "Interference: 0.012 for item 3, 0.018 for item 4" has the word once.
  if (statement.whole.has("interference") && clause.wordCount <= LONGEST_ENTRY)
    return printed("interference", token, Tie.explicit);
  const isLikely = nominalOf(token) > 0 && nominalOf(token) < LARGEST_WITHOUT_WORD;
  return isLikely ? printed("interference", token, Tie.ambiguous) : undefined;
}

export const mentionToInterferences = (mention: Mention, taper: number): Stated[] =>
  mention.clauses.flatMap((clause, index) => {
    const [word] = clause.words("interference");
    const next = mention.clauses[index + 1];
    return (
      (word ? wordedInterference(mention, clause, word, taper, next) : unwordedInterference(mention, clause)) ?? []
    );
  });

/** An interference that names no part may be the pins'; then "missing" would be a false error. */
export function isOwnerlessInterference(statement: Statement): boolean {
  const { whole, annotation } = statement;
  if (!whole.has("interference") || annotation.joint) return false;
  if (namesOtherPart(statement) || namesMate(statement) || whole.has("taper")) return false;
  if (whole.positions.length > 0 || whole.tokens("size").some(isDiameter)) return false;
  const token = interferenceIn(whole);
  return token !== undefined && (nominalOf(token) < LARGEST_WITHOUT_PIN || whole.has("axial", "fineUnit"));
}
