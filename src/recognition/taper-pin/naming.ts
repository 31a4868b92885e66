// Whether a text names a pin, and whether that pin is tapered.

import type { TokenOf } from "../../callouts/scan.js";
import { INCH_PIN_STANDARD, isPinTaper, pinFamily } from "../../standards/pins.js";
import type { Concept, Hit } from "../../words/index.js";
import { hasCyrillic } from "../../words/notation.js";
import { firstFew, Reach } from "../bounds.js";
import { isFollowedBy } from "../figures.js";
import type { Clause, Statement } from "../statement.js";

export type Shape = "taper" | "other";

const OTHER_TAPERED_PARTS: Concept[] = ["otherPart", "shaft", "hub", "bushing"];
const ONE_WORD = /^\W*\p{L}+\W*$/u;

export const taperPinStandardsIn = (clause: Clause): TokenOf<"standard">[] =>
  clause.tokens("standard").filter(({ standard }) => pinFamily(standard));

/** A rope clamp's pin is another kind of part with the same English name. */
export const namesPin = ({ whole }: Statement): boolean =>
  taperPinStandardsIn(whole).length > 0 || (whole.has("pin") && (whole.has("tapered") || !whole.has("rope", "clamp")));

/** "Sleeve for pin", "nut, M10, taper pin", "pin nut", "taper pin reamer". */
const onlySaysWhatFor = (statement: Statement, pin: Hit): boolean =>
  Boolean(
    statement.wordBefore(pin, "purpose", Reach.object) ??
      statement.wordBefore(pin, "nut", Reach.longPhrase) ??
      statement.wordAfter(pin, "nut", Reach.modifier) ??
      statement.wordAfter(pin, "ream"),
  );

/** A row is a pin's when the pin is what it lists. */
export function listsPin(statement: Statement): boolean {
  const [pin] = statement.hits("pin");
  return namesPin(statement) && !(pin && onlySaysWhatFor(statement, pin));
}

/** "Tapered end first" is said of a cylindrical pin's lead. */
const describesEnd = (statement: Statement, tapered: Hit): boolean => !!statement.wordAfter(tapered, "pinEnd");

/** "Tapered roller bearing", "конічна шестерня". */
const describesOtherPart = (statement: Statement, tapered: Hit): boolean =>
  !!statement.wordAfter(tapered, OTHER_TAPERED_PARTS, Reach.modifier) && !statement.wordAfter(tapered, "pin");

function describesHole(statement: Statement, tapered: Hit): boolean {
  if (describesOtherPart(statement, tapered) || describesEnd(statement, tapered)) return false;
  return Boolean(
    statement.means(tapered, "taperedHole") ||
      statement.wordAfter(tapered, ["hole", "ream"], Reach.modifier) ||
      statement.wordBefore(tapered, ["hole", "ream"], Reach.phrase),
  );
}

function describesPin(statement: Statement, tapered: Hit): boolean {
  if (statement.means(tapered, "pin")) return true;
  if (describesEnd(statement, tapered)) return false;
  if (statement.wordBefore(tapered, "pin")) return true;
  if (describesOtherPart(statement, tapered)) return false;
  if (statement.wordAfter(tapered, "pin", Reach.phrase)) return true;
  // In "pins with tapered crown" and "pin the tapered handle" the word has a noun of its own, known or not.
  const hasOwnNoun =
    statement.wordBefore(tapered, "within", Reach.modifier) ??
    (!hasCyrillic(statement.textAt(tapered)) && isFollowedBy(statement, tapered, /^ \p{L}/u));
  return !hasOwnNoun && statement.wordBefore(tapered, "pin", Reach.phrase) !== undefined;
}

/** In a text without the word, "taper ream" stands for a pin's hole; a hub's cone is bored. */
export function taperedHolesIn(statement: Statement): Hit[] {
  const { whole } = statement;
  if (!whole.has("tapered") || whole.has("shaft", "hub", "otherPart", "toolTaper", "press")) return [];
  return whole.words("tapered").filter((word) => describesHole(statement, word));
}

function isCalledOtherPin(clause: Clause): boolean {
  const { statement } = clause;
  const isPlainRow = statement.isRow && clause.has("pin") && !clause.has("tapered");
  return clause.words("otherPin").some((word) => {
    // A "taper guide pin" is a taper pin all the same.
    if (statement.wordBefore(word, "tapered") ?? statement.wordAfter(word, "tapered", Reach.modifier)) return false;
    return isPlainRow || statement.means(word, "pin") || statement.wordBeside(word, "pin", Reach.modifier);
  });
}

function callsPinTapered(clause: Clause): boolean {
  const { statement } = clause;
  const words = clause.words("tapered").filter((word) => !describesEnd(statement, word));
  // In "PIN, STEEL, TAPER" the word stands apart from its noun.
  if (words.length > 0 && (statement.isRow || ONE_WORD.test(statement.textAt(clause)))) return true;
  return words.some((word) => describesPin(statement, word));
}

const callsHoleTapered = (clause: Clause): boolean =>
  clause.words("tapered").some((word) => describesHole(clause.statement, word));

const hasPinTaper = (clause: Clause): boolean =>
  clause.tokens("taper").some(({ taper }) => isPinTaper(taper)) && !clause.has("shaft", "hub", "slope");

/** The shape of the pin that a clause is about. A pin that is called tapered is so even under a cylindrical pin's standard. */
export function clauseToShape(clause: Clause, standard: string | undefined, earlier?: Shape): Shape | undefined {
  const isMetricStandard = standard !== undefined && standard !== INCH_PIN_STANDARD;
  if (isMetricStandard && pinFamily(standard)) return "taper";
  if (isCalledOtherPin(clause)) return "other";
  if (callsPinTapered(clause)) return "taper";
  // In "taper pin 8×40, GOST 3128" the standard has a clause to itself.
  if (isMetricStandard) return clause.has("pin") ? "other" : (earlier ?? "other");
  return hasPinTaper(clause) || callsHoleTapered(clause) ? "taper" : undefined;
}

/** The "No" of "No. 4 pin" denies nothing. */
function isDenied(clause: Clause, pin: Hit): boolean {
  const word = clause.statement.wordBefore(pin, "negation", Reach.modifier);
  return word !== undefined && !clause.tokens("numbered-pin").some(({ start }) => start === word.start);
}

/** "No taper pins", "Kegelstift DIN 1 8x50 entfällt"; but in "pin protrusion is not allowed" the pin stays. */
export function deniesPin(clause: Clause): boolean {
  const { statement } = clause;
  const isAboutPinItself = !clause.has("hole", "ream", "drill", "interference", "nut", "protrusion");
  return firstFew(clause.words("pin")).some(
    (pin) => isDenied(clause, pin) || (isAboutPinItself && statement.wordAfter(pin, "cancelled", Reach.designation)),
  );
}

export const namesOtherPart = ({ whole }: Statement): boolean =>
  whole.has("otherPart", "remainder", "rope", "otherPin", "finger");

/** A part that a pin may pass through, but that has fits and surfaces of its own. */
export const namesMate = ({ whole }: Statement): boolean => whole.has("shaft", "hub", "bushing");
