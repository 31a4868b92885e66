import { drillDiameter } from "../standards/drills.js";
import { DRILL_WORDS } from "../words/quantities.js";

const { drill: DRILL, number: NUMBER_SIGN, letter: LETTER_SIGN } = DRILL_WORDS;
const NAME = String.raw`(?:(?:${NUMBER_SIGN}) ?(\d{1,2})|(?:(?:${LETTER_SIGN}) "?|")([A-Z])"?)(?![\dA-Z/]|\.\d)`;
const NAMED_DRILL = new RegExp(String.raw`${NAME}(?= (?:${DRILL})\b)|(?<=\b(?:${DRILL}) )${NAME}`, "i");

/** An inch drill that a text names by its number or its letter. */
export function findNamedDrill(text: string): { text: string; inches: number } | undefined {
  const [printed, ...names] = NAMED_DRILL.exec(text) ?? [];
  const inches = drillDiameter(names.join("").toUpperCase());
  return printed && inches ? { text: printed, inches } : undefined;
}
