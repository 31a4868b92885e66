import { RADIANS_PER_MINUTE } from "../common/numbers.js";

/** Half the cone's angle, in arc minutes. */
export const slopeOf = (taper: number): number => Math.atan(taper / 2) / RADIANS_PER_MINUTE;

export const taperOfSlope = (slope: number): number => 2 * Math.tan(slope * RADIANS_PER_MINUTE);

/** How much a cone's diameter grows along that length of its axis. */
export const diameterGained = (taper: number, length: number): number => taper * length;
