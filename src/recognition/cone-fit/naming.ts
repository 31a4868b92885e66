// Whether a text is about a cone, and whether that cone is pressed.

import type { TokenOf } from "../../callouts/scan.js";
import type { Concept, Hit } from "../../words/index.js";
import { firstFew, Reach } from "../bounds.js";
import { isDiameter, isFit } from "../figures.js";
import type { Clause, Statement } from "../statement.js";

/** A pin that only says where, as in "press the hub on the taper up to the pin", leaves the note the cone's. */
export function isAboutPin(statement: Statement): boolean {
  const { whole } = statement;
  if (!whole.has("pin")) return false;
  const hasEveryTaper = (pin: Hit) =>
    whole.words("taper").every((taper) => statement.wordsBetween(taper, pin) === Reach.adjacent);
  return (
    whole.has("ream", "drill") ||
    whole.words("pin").some((pin) => !statement.wordBefore(pin, "within", Reach.phrase) || hasEveryTaper(pin))
  );
}

/** The tapers that a statement gives. Without a word or a sign, "1:50" may be a scale. */
export function tapersIn({ whole, annotation }: Statement): TokenOf<"taper">[] {
  const isVouchedFor = () => annotation.kind === "dimension" || whole.has("taper", "press", "interference");
  return whole.tokens("taper").filter(({ text, taper }) => taper < 1 && (!/^\d+ ?[:：∶]/.test(text) || isVouchedFor()));
}

/** The oil of "oil injection" is no part. */
const isPart = (statement: Statement, word: Hit): boolean => !statement.means(word, "press");

/** "Конічний підшипник" and "конічне колесо" are a bearing and a bevel gear. */
function describesOtherPart(statement: Statement, word: Hit): boolean {
  if (!statement.means(word, "tapered") || statement.means(word, "coneNoun")) return false;
  const part = statement.wordBeside(word, "otherPart", Reach.modifier);
  return Boolean((part && isPart(statement, part)) || statement.wordAfter(word, "wheel", Reach.modifier));
}

export function namesCone(statement: Statement): boolean {
  if (statement.isRow || statement.whole.has("toolTaper") || isAboutPin(statement)) return false;
  const words = firstFew(statement.hits("taper"));
  if (words.some((word) => !describesOtherPart(statement, word))) return true;
  // The 1:100 of a taper key is the key's.
  return tapersIn(statement).length > 0 && (words.length === 0 || statement.whole.has("hub", "shaft"));
}

export const namesOtherPart = (clause: Clause): boolean =>
  clause.words("otherPart").some((word) => isPart(clause.statement, word));

/** What is pressed to a fit such as H7/m6 is straight, whatever cone it has elsewhere. */
const isStraightFit = (clause: Clause): boolean => clause.tokens("size").some(isFit) && !clause.has("taper");

/** A hub's travel along a cone is its pressing, whatever that is called. So is its heating, unless that is a bearing's. */
function signsOfPressing({ whole }: Statement): Concept[] {
  const signs: Concept[] = ["press", "interference"];
  if (whole.has("hub")) signs.push("travel");
  if (whole.has("hub") && whole.has("mounting") && !namesOtherPart(whole)) signs.push("heating");
  return signs;
}

function saysPressed(statement: Statement): boolean {
  const concepts = signsOfPressing(statement);
  if (!statement.whole.has(...concepts)) return false;
  const words = statement.clauses.flatMap((clause) => (isStraightFit(clause) ? [] : clause.words(...concepts)));
  return firstFew(words).some((word) => !statement.wordBefore(word, "negation"));
}

export const pressesCone = (statement: Statement): boolean => saysPressed(statement) && namesCone(statement);

/** "Press the hub onto the shaft", where the taper is only a dimension. */
export const pressesHub = ({ whole, isRow }: Statement): boolean =>
  !isRow &&
  whole.has("press", "interference") &&
  whole.has("hub") &&
  !whole.has("straight", "bushing", "pin", "negation") &&
  !namesOtherPart(whole) &&
  !whole.tokens("size").some(isDiameter);

/** It names the cone, or a quantity that only a cone has. */
export function speaksOfCone(statement: Statement): boolean {
  const { whole } = statement;
  return (
    namesCone(statement) ||
    whole.has("baseDistance", "engagement") ||
    (whole.has("travel") && !namesOtherPart(whole)) ||
    (whole.has("shaft", "hub") && whole.has("slope", "large", "small"))
  );
}
