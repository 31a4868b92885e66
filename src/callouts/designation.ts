import { denoise, MM_PER_INCH, type Units } from "../common/numbers.js";
import { INCH_PIN_DIAMETERS, INCH_PIN_STANDARD, METRIC_PIN_DIAMETERS } from "../standards/pins.js";
import { SIZE_WORDS } from "../words/notation.js";
import { BODY_NAMES, DESIGNATION_WORDS, TYPED_LETTERS } from "../words/quantities.js";
import { Cursor, LETTER, NUMBER, sticky, TIMES, toNumber, unifySigns } from "./cursor.js";
import { takeSize } from "./size.js";

/** What a pin's designation says, in mm. An inch pin's diameter is that of its large end. */
export interface Designation {
  standard?: string;
  diameter?: number;
  length?: number;
}

// The figures after a hyphen are a year unless a size begins there, as in "DIN 1-10x50".
const STANDARD_SOURCE = String.raw`(${DESIGNATION_WORDS.bodies})(?: ${DESIGNATION_WORDS.nationalMark})?[\s_-]{0,3}([AB]?\d{1,7}(?:\.\d{1,5}){0,3})(?: ?[-:] ?(?:\d{4}|\d{2})(?!\d|[.,]\d| ?${TIMES} ?\d))?`;
const STANDARD = sticky(STANDARD_SOURCE, "i");
const ANY_STANDARD = new RegExp(`(?<![${LETTER}])${STANDARD_SOURCE}`, "gi");

const PRODUCT_SOURCE = String.raw`Ø? ?(${NUMBER})(?: ?[a-z]\d{1,2}(?= ?${TIMES}))?(?: ?(?:${SIZE_WORDS.millimetres}))? ?(?:${TIMES}|,? ?[Ll] ?= ?) ?(${NUMBER})`;
const PRODUCT = sticky(`${PRODUCT_SOURCE}(?! ?°|\\d)(?: ?${TIMES} ?${NUMBER})?`);
const ANY_PRODUCT = new RegExp(`(?<![\\d.,${TYPED_LETTERS.thread}])${PRODUCT_SOURCE}`);
const SIZE_NUMBER_SOURCE = String.raw`(?:(?:#|No\.?|size) ?|(?=[2-7]/0 (?:X|TAPER)))(\d/0|\d{1,2})(?!\d|[.,]\d)`;
const SIZE_NUMBER = sticky(SIZE_NUMBER_SOURCE, "i");
const ANY_SIZE_NUMBER = new RegExp(SIZE_NUMBER_SOURCE, "i");
const LENGTH_FOLLOWS = sticky(`(?:[A-Za-z ,]{0,16}?) ?${TIMES} ?(?=\\.?\\d)`);

const LONE_DIAMETER = new RegExp(String.raw`Ø|(?<=^\D*)\.?\d[\d.,]*(?: ?(?:${SIZE_WORDS.millimetres}))? *$`);

const FRACTIONAL_PINS = ["1.2", "1.5", "1.6", "2.5"];
/** No standard pin of those sizes is longer, in diameters. */
const LONGEST_THIN_PIN = 18;
/** The largest inch pin is 1.521 in, so a larger figure on an inch drawing is in millimetres. */
const LARGEST_INCH_PIN = 2;

function standardName([, body = "", number = ""]: RegExpExecArray): string {
  const spelled = body.toUpperCase().replace(/[ /]/g, "");
  return `${BODY_NAMES[spelled] ?? spelled} ${number.toUpperCase()}`;
}

/** A standard without its year, in Latin letters: `ГОСТ 9465-79` is `GOST 9465`. */
export function takeStandard(cursor: Cursor): string | undefined {
  const match = cursor.take(STANDARD);
  return match && standardName(match);
}

export const standardsIn = (text: string): string[] => [...unifySigns(text).matchAll(ANY_STANDARD)].map(standardName);

/** Two figures joined by a times sign, as printed. */
export interface Product {
  first: string;
  second: string;
}

export function takeProduct(cursor: Cursor): Product | undefined {
  const [, first, second] = cursor.take(PRODUCT) ?? [];
  return first && second ? { first, second } : undefined;
}

/** A pin's `d×l` in mm. A metric standard's sizes are millimetres on any drawing. */
export function pinSize({ first, second }: Product, standard: string | undefined, units: Units): Designation {
  const inInches = standard ? standard === INCH_PIN_STANDARD : units === "in" && toNumber(first) < LARGEST_INCH_PIN;
  const [diameter, length] = [toNumber(first), toNumber(second)];
  if (inInches) return { diameter: denoise(diameter * MM_PER_INCH), length: denoise(length * MM_PER_INCH) };
  // GOST puts the execution first: "2.10х70" is execution 2 of Ø10, but "2.5х30" is Ø2.5.
  const afterExecution = Number(/^[123]\.([1-9]\d?)$/.exec(first)?.[1]);
  const isExecution =
    METRIC_PIN_DIAMETERS.includes(afterExecution) &&
    (!FRACTIONAL_PINS.includes(first) || length > LONGEST_THIN_PIN * diameter);
  return { diameter: isExecution ? afterExecution : diameter, length };
}

/** An inch pin by its size number, with its length where one follows: `#4 X 1.50`, `#4 TAPER PIN X 1 1/2`. */
export function takeNumberedPin(cursor: Cursor): (Designation & { number: string }) | undefined {
  return cursor.attempt(() => {
    const number = cursor.take(SIZE_NUMBER)?.[1] ?? "";
    const inches = INCH_PIN_DIAMETERS.get(number);
    if (inches === undefined) return undefined;
    const ahead = new Cursor(cursor.text, cursor.at);
    const length = ahead.take(LENGTH_FOLLOWS) && takeSize(ahead, "in")?.nominal;
    if (length && cursor.sees(/ ?[x×X] ?\.?\d/y)) cursor.at = ahead.at;
    return { number, standard: INCH_PIN_STANDARD, diameter: denoise(inches * MM_PER_INCH), length };
  });
}

/** A text that is known to designate one pin. */
export function parseDesignation(text: string, units: Units): Designation | undefined {
  const [standard] = standardsIn(text);
  const rest = unifySigns(text).replaceAll("@4~", "×").replace(ANY_STANDARD, " ").replace(/\s+/g, " ");
  const numberAt = standard === undefined || standard === INCH_PIN_STANDARD ? rest.search(ANY_SIZE_NUMBER) : -1;
  const numbered = numberAt < 0 ? undefined : takeNumberedPin(new Cursor(rest, numberAt));
  if (numbered) return numbered;
  const [, first, second] = ANY_PRODUCT.exec(rest) ?? [];
  if (first && second) return { standard, ...pinSize({ first, second }, standard, units) };
  const diameterAt = rest.search(LONE_DIAMETER);
  const diameter =
    diameterAt < 0 ? undefined : takeSize(new Cursor(rest, diameterAt), standard ? "mm" : units)?.nominal;
  return standard || diameter ? { standard, diameter } : undefined;
}
