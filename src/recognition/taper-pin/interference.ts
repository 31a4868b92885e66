// A pin's interference, from a mention of the pin or from a note that names no part at all.

import { t } from "../../common/text.js";
import { pinFamily } from "../../standards/pins.js";
import type { Hit } from "../../words/index.js";
import { Reach } from "../bounds.js";
import { isOtherQuantity, lengthsIn, nominalOf, type SizeToken } from "../figures.js";
import {
  figureToInterference,
  interferenceIn,
  LARGEST_POSSIBLE,
  looksLikeInterference,
  mayHaveUnknownUnit,
} from "../interference.js";
import { printed, type Stated, Tie, undecided } from "../offer.js";
import type { Clause } from "../statement.js";
import { hasUnknownWord, IMPERSONAL } from "../unknown-words.js";
import type { Mention } from "./mention.js";
import { isSubordinate } from "./owners.js";
import { type Pin, taperOfPin } from "./register.js";

// Pins take 0.003 to 0.035 mm. The less a text ties a figure to the pin, the nearer to that it must be; mm.
const LARGEST_AFTER_PIN = 0.2;
export const LARGEST_WITHOUT_PIN = 0.1;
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
  if (owners.isFollowedByPart(clause, token)) return Tie.ambiguous;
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

/** A figure of a travel's size, beside a word that is not known, may be an axial interference in other words. */
const mayBeAxial = (clause: Clause, token: SizeToken): boolean =>
  !looksLikeInterference(token) &&
  nominalOf(token) <= LARGEST_POSSIBLE &&
  !clause.statement.whole.has("axial", "travel", "diametral") &&
  hasUnknownWord(clause, [...IMPERSONAL, "pin"]);

function wordedInterference(
  mention: Mention,
  clause: Clause,
  word: Hit,
  taper: number,
  next?: Clause,
): Stated | undefined {
  const token = interferenceIn(clause, next);
  if (mention.owners.of(clause, Math.min((token ?? word).start, clause.end)) !== "pin") return undefined;
  if (token && (mayHaveUnknownUnit(clause, token) || mayBeAxial(clause, token))) return undefined;
  if (token) return figureToInterference(clause, token, taper, tieOf(mention, clause, word, token));
  const denial = mention.statement.wordBefore(word, "negation");
  if (denial) {
    const fragment = mention.statement.textAt({ start: denial.start, end: word.end });
    return { field: "interference", text: "0", fragment, tie: Tie.named, isWorkedOut: true };
  }
  const reference = referenceAfter(clause, word);
  return reference && undecided("interference", reference, GIVEN_ELSEWHERE);
}

/** "Interference: 0.012 for item 3, 0.018 for item 4" has the word once. */
function listedInterference({ owners, statement }: Mention, clause: Clause): Stated | undefined {
  if (!statement.whole.has("interference") || statement.isRow || !owners.namesPin(clause)) return undefined;
  if (clause.has("hole", "protrusion", "otherQuantity") || clause.wordCount > LONGEST_ENTRY) return undefined;
  const token = lengthsIn(clause).find(looksLikeInterference);
  return token && printed("interference", token, Tie.explicit);
}

/** "Items 7 and 8: interference 0.010 and 0.025" has a figure for each, in their order. */
function respectiveInterference({ clauses, positions, statement }: Mention, pin: Pin): Stated | undefined {
  const order = positions.indexOf(pin.joint.position ?? "");
  const clause = positions.length > 1 && order >= 0 && clauses.find((one) => one.has("interference"));
  if (!clause) return undefined;
  const figures = clauses
    .filter(({ sentence }) => sentence === clause.sentence)
    .flatMap(lengthsIn)
    .filter((token) => looksLikeInterference(token) && !isOtherQuantity(statement, token));
  const own = figures.length === positions.length ? figures[order] : undefined;
  return own && figureToInterference(clause, own, taperOfPin(pin));
}

export function mentionToInterferences(mention: Mention, pin: Pin): Stated[] {
  const respective = respectiveInterference(mention, pin);
  if (respective) return [respective];
  return mention.clauses.flatMap((clause, index) => {
    const [word] = clause.words("interference");
    const next = mention.clauses[index + 1];
    return (
      (word ? wordedInterference(mention, clause, word, taperOfPin(pin), next) : listedInterference(mention, clause)) ??
      []
    );
  });
}
