import { once } from "../common/collections.js";
import { drillDiameter } from "../standards/drills.js";
import { wordPattern } from "../words/index.js";
import { DRILL_WORDS } from "../words/quantities.js";

export interface NamedDrill {
  text: string;
  inches: number;
}

const { drill: DRILL, number: NUMBER_SIGN, letter: LETTER_SIGN, share: SHARE } = DRILL_WORDS;
const NAME = String.raw`(?:(?:${NUMBER_SIGN}) ?(\d{1,2})|(?:(?:${LETTER_SIGN}) "?|")([A-Z])"?)(?![\dA-Z/]|\.\d)`;
/** Finer fractions are sizes wherever they stand. "Drill 3/4 of the depth" gives none. */
const FRACTION = String.raw`(?<![\d/.,])(?:Ø ?)?(?:([12])[ -])?(1/2|[13]/4)(?![\d/]|[.,]\d| (?:${SHARE}))`;

const namedDrill = once(() => new RegExp(String.raw`${NAME}(?= (?:${DRILL})\b)|(?<=\b(?:${DRILL}) )${NAME}`, "i"));
const fractionalDrill = once(() => {
  const word = wordPattern("drill");
  return new RegExp(String.raw`${FRACTION}(?= (?:DIA\.? )?${word})|(?<=${word}\.?(?: TO| DIA\.?)? ?)${FRACTION}`, "i");
});

function findFractionalDrill(text: string): NamedDrill | undefined {
  const [printed, ...parts] = fractionalDrill().exec(text) ?? [];
  const [fraction = "", whole = 0] = parts.filter(Boolean).reverse();
  const [above, below] = fraction.split("/");
  return printed ? { text: printed, inches: Number(whole) + Number(above) / Number(below) } : undefined;
}

/** An inch drill that a text names by its number, its letter, or a fraction that is no size without the word. */
export function findNamedDrill(text: string): NamedDrill | undefined {
  const [printed, ...names] = namedDrill().exec(text) ?? [];
  const inches = drillDiameter(names.join("").toUpperCase());
  return printed && inches ? { text: printed, inches } : findFractionalDrill(text);
}
