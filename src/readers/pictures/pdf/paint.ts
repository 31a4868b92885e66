// What a page's shapes are painted with, and the operators that change it.

import type { Matrix } from "../../../common/matrix.js";
import { BLACK, type Colour, type Pen } from "../../../common/picture.js";
import type { OpenPdf } from "../../pdf/open.js";
import type { Clip } from "./clips.js";

export interface Paint {
  clip: Clip | undefined;
  strokeColour: Colour;
  strokeOpacity: number;
  fillColour: Colour;
  fillOpacity: number;
  /** As pdf.js describes a tiling or a gradient. It stands in for the fill's colour. */
  pattern: readonly unknown[] | undefined;
  /** From the coordinates that patterns are set in, which are the page's or a form's, to the sheet. */
  patternSpace: Matrix;
  lineWidth: number;
  hasSquareEnds: boolean;
  dashes: readonly number[];
}

/** Millimetres. A wider line is a band, whose square ends show. */
const WIDEST_PEN = 1;

export const plainPaint = (patternSpace: Matrix): Paint => ({
  clip: undefined,
  strokeColour: BLACK,
  strokeOpacity: 1,
  fillColour: BLACK,
  fillOpacity: 1,
  pattern: undefined,
  patternSpace,
  lineWidth: 1,
  hasSquareEnds: true,
  dashes: [],
});

export const colourFrom = (hex: string): Colour => Number.parseInt(hex.slice(1), 16) || BLACK;

type Change = (...args: never[]) => Partial<Paint>;

/** By the keys of a graphics state's dictionary. */
const SETTINGS = {
  LW: (lineWidth: number) => ({ lineWidth }),
  LC: (cap: number) => ({ hasSquareEnds: cap === 0 }),
  D: ([dashes]: [number[]]) => ({ dashes }),
  ca: (fillOpacity: number) => ({ fillOpacity }),
  CA: (strokeOpacity: number) => ({ strokeOpacity }),
} satisfies Record<string, Change>;

const settingsToPaint = (settings: [string, never][]): Partial<Paint> =>
  Object.assign({}, ...settings.map(([key, value]) => SETTINGS[key as keyof typeof SETTINGS]?.(value)));

export const paintChanges = (OPS: OpenPdf["OPS"]): Readonly<Record<number, Change>> => ({
  [OPS.setStrokeRGBColor]: (hex: string) => ({ strokeColour: colourFrom(hex) }),
  [OPS.setFillRGBColor]: (hex: string) => ({ fillColour: colourFrom(hex), pattern: undefined }),
  [OPS.setFillColorN]: (...pattern: unknown[]) => ({ pattern }),
  [OPS.setLineWidth]: SETTINGS.LW,
  [OPS.setLineCap]: SETTINGS.LC,
  [OPS.setDash]: (dashes: number[]) => ({ dashes }),
  [OPS.setGState]: settingsToPaint,
});

/** Lines and texts are opaque, so a faint one, such as a watermark, takes the colour that it has on white. */
export const onWhite = (colour: Colour, opacity: number): Colour =>
  [16, 8, 0].reduce((sum, shift) => sum + (Math.round(255 - (255 - ((colour >> shift) & 255)) * opacity) << shift), 0);

export function penFrom({ strokeColour, strokeOpacity, lineWidth, hasSquareEnds, dashes }: Paint, scale: number): Pen {
  const weight = Math.abs(lineWidth) * scale;
  return {
    colour: onWhite(strokeColour, strokeOpacity),
    weight,
    width: weight > WIDEST_PEN && hasSquareEnds ? weight : undefined,
    dashes: dashes.map((dash) => dash * scale),
  };
}
