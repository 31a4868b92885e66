// Values as a drawing prints them. Whatever is written here, the grammar reads back.

import { decimal, MM_PER_INCH, type Units } from "../common/numbers.js";
import type { Deviations } from "../standards/iso286.js";
import { gradeMicroinches } from "../standards/roughness.js";
import { CYRILLIC_GOST } from "../words/notation.js";

/** A length in the drawing's units, without their name. */
export const writeLength = (mm: number, units: Units): string =>
  units === "in" ? decimal(mm / MM_PER_INCH, 5) : decimal(mm, 4);

/** The finest step in which a suggested limit is given, mm. */
export const limitStep = (units: Units): number => (units === "in" ? MM_PER_INCH / 1e5 : 0.001);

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

/** GOST drawings use the decimal comma. */
export const withDecimalComma = (text: string): string => text.replace(/(?<=\d)\.(?=\d)/g, ",");

export const withCyrillicGost = (text: string): string => text.replace("GOST", CYRILLIC_GOST);
