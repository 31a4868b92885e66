// Values as a drawing prints them. Whatever is written here, the grammar reads back.

import { decimal, MM_PER_INCH, roundDown, roundUp, type Units } from "../common/numbers.js";
import type { Deviations } from "../standards/iso286.js";
import { gradeMicroinches } from "../standards/roughness.js";
import type { Language } from "../words/concepts.js";
import { CYRILLIC_GOST, CYRILLIC_MILLIMETRES, hasCyrillic } from "../words/notation.js";

/** A length in the drawing's units, without their name. */
export const writeLength = (mm: number, units: Units): string =>
  units === "in" ? decimal(mm / MM_PER_INCH, 5) : decimal(mm, 4);

/** The name of the drawing's units, in the script of the text that it stands in. */
export const unitName = (units: Units, beside: string): string =>
  units === "mm" && hasCyrillic(beside) ? CYRILLIC_MILLIMETRES : units;

/** The finest step in which a suggested limit is given, mm. */
export const limitStep = (units: Units): number => (units === "in" ? MM_PER_INCH / 1e5 : 0.001);

/** Rounds towards the inside of the band, so that the printed limits are no wider than the exact ones. */
export function inward({ upper, lower }: Deviations, step: number): Deviations | undefined {
  const rounded = { upper: roundDown(upper, step), lower: roundUp(lower, step) };
  return rounded.upper > rounded.lower ? rounded : undefined;
}

function writePair({ upper, lower }: Deviations, write: (value: number) => string): string {
  if (upper > 0 && write(upper) === write(-lower) && lower < 0) return `±${write(upper)}`;
  const signed = (value: number) => {
    const figure = write(Math.abs(value));
    return /[1-9]/.test(figure) ? `${value < 0 ? "-" : "+"}${figure}` : "0";
  };
  return `${signed(upper)}/${signed(lower)}`;
}

export const writeDeviations = (deviations: Deviations, units: Units): string =>
  writePair(deviations, (value) => writeLength(value, units));

/** Arc minutes as degrees, minutes and seconds. A short angle leaves out its leading zeros. */
export function writeAngle(minutes: number, short = false): string {
  const total = Math.round(Math.abs(minutes) * 60);
  const [degrees, wholeMinutes, seconds] = [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60];
  const sign = minutes < 0 && total > 0 ? "-" : "";
  if (!short || degrees > 0) return `${sign}${degrees}°${wholeMinutes}'${seconds}"`;
  return `${sign}${wholeMinutes || !seconds ? `${wholeMinutes}'` : ""}${seconds ? `${seconds}"` : ""}`;
}

export const writeAngleDeviations = (deviations: Deviations): string =>
  writePair(deviations, (value) => writeAngle(value, true));

export const writeTaper = (taper: number): string => `1:${decimal(1 / taper, 3)}`;

export function writeRa(microns: number, units: Units): string {
  const microinches = units === "in" ? (gradeMicroinches(microns) ?? Number(decimal(microns / 0.0254, 1))) : undefined;
  return microinches ? `Ra ${microinches} µin` : `Ra ${microns}`;
}

/** GOST drawings use the decimal comma. A number with two points, as in B18.8.2, is no decimal. */
export const withDecimalComma = (text: string): string =>
  text.replace(/\d+(?:\.\d+)+/g, (figure) => (/\..*\./.test(figure) ? figure : figure.replace(".", ",")));

export const withCyrillicGost = (text: string): string => text.replace("GOST", CYRILLIC_GOST);

export const isCyrillic = (language: Language): boolean => language === "uk" || language === "ru";

/** A callout with the language's decimal sign. Inches keep the point, since "1,250" would be ambiguous there. */
export const localised = (text: string, language: Language, units: Units): string =>
  units === "mm" && (isCyrillic(language) || language === "de") ? withDecimalComma(text) : text;

/** The same, with a GOST spelt as the language spells it. */
export const inNotation = (text: string, language: Language, units: Units): string =>
  localised(isCyrillic(language) ? withCyrillicGost(text) : text, language, units);
