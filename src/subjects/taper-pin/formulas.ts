// D1 is Dehtiarov et al. 2021, doi:10.20998/2413-4295.2021.04.04; D2 is doi:10.25140/2411-5363-2021-3(25)-26-37.
// Lengths are in mm and angles in arc minutes.
import { RADIANS_PER_MINUTE } from "../../common/numbers.js";
import { fitClearances } from "../../standards/iso286.js";
import type { Stub } from "../../standards/pins.js";

const tan = (minutes: number): number => Math.tan(minutes * RADIANS_PER_MINUTE);

/** D1 takes the interference from the fits of cylindrical pins, H7/m6 and H7/n6. */
export function interferenceRange(diameter: number): { least: number; suggested: number; most: number } | undefined {
  const light = fitClearances("H7", "m6", diameter);
  const tight = fitClearances("H7", "n6", diameter);
  return light && tight && { least: 0 - (light.min + light.max) / 2, suggested: -light.min, most: -tight.min };
}

/** D1 (17): how far the drilled hole may exceed d and still leave the reamer metal to cut. */
export const preDrillAllowance = (taper: number, runout: number, bottomGap: number, interference: number): number =>
  taper * (runout - bottomGap) - interference;

/** D1 (2). */
export const protrusionNominal = (stub: Stub, recess: number, nutSeat: number): number =>
  stub.neck + (stub.shortest + stub.longest) / 2 - recess - nutSeat;

/** D2 (3), with the reamer's deviation of GOST 10083-81 for the hole's length. */
export function reamerAngleTolerance(length: number): number {
  const deviation = length <= 100 ? 0.05 : length <= 200 ? 0.04 : 0.03;
  return Math.atan(deviation / (2 * length)) / RADIANS_PER_MINUTE;
}

/** D1 (11), (12): how far an error of the slope moves the pin. A flatter cone's error is negative. */
export const axialShift = (length: number, slope: number, error: number): number =>
  (length * tan(Math.abs(error))) / tan(slope + error);

/** D2, fig. 11: the diametral gap at one end when the steepest pin meets the flattest hole. */
export const contactGap = (length: number, slope: number, pinError: number, holeError: number): number =>
  2 * length * (tan(slope + pinError) - tan(slope - holeError));
