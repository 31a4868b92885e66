// A drawing's colours as dark inks: markers stand out against them, and yellow lines made for a black screen stay visible.
import { type Colour, PAPER } from "../../common/picture.js";

/** Of 255: about 9:1 against white. */
const LIGHTEST_INK = 72;
/** Keeps a red or blue line from looking like a marker. */
const STRONGEST_CHANNEL = 120;
/** How much of a large area's colour is kept, so that lines and texts on it can be read. */
const TINT = 0.45;

/** A colour with no channel darker than this is a wash or a watermark, where it was chosen for white paper. */
const DARKEST_PALE = 160;

const channelsOf = (colour: Colour): number[] => [colour >> 16, (colour >> 8) & 255, colour & 255];

function lightnessOf(colour: Colour): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

const hex = (channels: readonly number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;

export const isNearBlack = (colour: Colour): boolean => Math.max(...channelsOf(colour)) <= LIGHTEST_INK;

export function inkOf(colour: Colour): string {
  if (colour === PAPER) return "#fff";
  const channels = channelsOf(colour);
  const dimming = Math.min(1, LIGHTEST_INK / lightnessOf(colour), STRONGEST_CHANNEL / Math.max(...channels));
  return hex(channels.map((channel) => channel * dimming));
}

export function inkOnPaperOf(colour: Colour): string {
  const channels = channelsOf(colour);
  return colour !== PAPER && Math.min(...channels) >= DARKEST_PALE ? hex(channels) : inkOf(colour);
}

export const tintOf = (colour: Colour): string =>
  hex(channelsOf(colour).map((channel) => 255 - (255 - channel) * TINT));
