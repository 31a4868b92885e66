// AutoCAD's numbered colours.
import { BLACK, type Colour } from "../../../common/picture.js";

/** Number 7 is white on a black screen and black on paper. */
const FIRST_TEN = [BLACK, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, BLACK, 0x808080, 0xc0c0c0];
/** From 250 on. The last is white, but no drawing means it as paper. */
const GREYS = [0x333333, 0x505050, 0x696969, 0x828282, 0xbebebe, BLACK];
const BRIGHTNESS = [255, 204, 153, 127, 76];

/** From 10 to 249 the tens go round the hues in steps of 15°, and the units get darker, the odd ones paler. */
export function numberedColour(number: number): Colour {
  if (number < 10 || number >= 250) return FIRST_TEN[number] ?? GREYS[number - 250] ?? BLACK;
  const sixths = (Math.floor(number / 10) - 1) / 4;
  const brightness = BRIGHTNESS[(number % 10) >> 1] ?? 255;
  const saturation = number % 2 === 0 ? 1 : 0.5;
  const channel = (offset: number) => {
    const place = (offset + sixths) % 6;
    return Math.floor(brightness * (1 - saturation * Math.max(0, Math.min(place, 4 - place, 1))));
  };
  return (channel(5) << 16) | (channel(3) << 8) | channel(1);
}
