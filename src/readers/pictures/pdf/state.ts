// The graphics state of a PDF page, and the operators that only change it.

import { composed, IDENTITY, type Matrix, matrixFrom, placing } from "../../../common/matrix.js";
import { BLACK, type Colour } from "../../../common/picture.js";
import type { Clip } from "./clips.js";
import type { TextStyle } from "./text.js";

export interface State extends TextStyle {
  matrix: Matrix;
  clip: Clip | undefined;
  strokeColour: Colour;
  fillColour: Colour;
  fillOpacity: number;
  strokeOpacity: number;
  /** A pattern or a gradient, which is drawn as a plain tint. */
  isFillPatterned: boolean;
  lineWidth: number;
  hasRoundCaps: boolean;
  dashes: readonly number[];
  stretch: number;
  leading: number;
  rise: number;
  isTextInvisible: boolean;
  textMatrix: Matrix;
  lineStart: Matrix;
}

export const initialState = (matrix: Matrix): State => ({
  matrix,
  clip: undefined,
  strokeColour: BLACK,
  fillColour: BLACK,
  fillOpacity: 1,
  strokeOpacity: 1,
  isFillPatterned: false,
  lineWidth: 1,
  hasRoundCaps: false,
  dashes: [],
  font: {},
  size: 0,
  letterSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  isTextInvisible: false,
  textMatrix: IDENTITY,
  lineStart: IDENTITY,
});

const colourFrom = (hex: string): Colour => Number.parseInt(hex.slice(1), 16) || BLACK;
const lineAt = (lineStart: Matrix): Partial<State> => ({ lineStart, textMatrix: lineStart });
const nextLine = (state: State, x: number, y: number) => lineAt(composed(state.lineStart, placing({ x, y })));

/** By pdf.js's names of operators, and by the keys of a graphics state's dictionary. */
const CHANGES: Readonly<Record<string, (state: State, ...args: never[]) => Partial<State>>> = {
  transform: (state, ...values: number[]) => ({ matrix: composed(state.matrix, matrixFrom(values)) }),
  setStrokeRGBColor: (_, hex: string) => ({ strokeColour: colourFrom(hex) }),
  setFillRGBColor: (_, hex: string) => ({ fillColour: colourFrom(hex), isFillPatterned: false }),
  setFillColorN: () => ({ isFillPatterned: true }),
  setLineWidth: (_, lineWidth: number) => ({ lineWidth }),
  LW: (_, lineWidth: number) => ({ lineWidth }),
  setLineCap: (_, cap: number) => ({ hasRoundCaps: cap > 0 }),
  LC: (_, cap: number) => ({ hasRoundCaps: cap > 0 }),
  setDash: (_, dashes: number[]) => ({ dashes }),
  D: (_, [dashes]: [number[]]) => ({ dashes }),
  ca: (_, fillOpacity: number) => ({ fillOpacity }),
  CA: (_, strokeOpacity: number) => ({ strokeOpacity }),
  setCharSpacing: (_, letterSpacing: number) => ({ letterSpacing }),
  setWordSpacing: (_, wordSpacing: number) => ({ wordSpacing }),
  setHScale: (_, percent: number) => ({ stretch: percent / 100 }),
  setLeading: (_, leading: number) => ({ leading }),
  setTextRise: (_, rise: number) => ({ rise }),
  setTextRenderingMode: (_, mode: number) => ({ isTextInvisible: mode % 4 === 3 }),
  beginText: () => lineAt(IDENTITY),
  setTextMatrix: (_, values: ArrayLike<number>) => lineAt(matrixFrom(values)),
  moveText: nextLine,
  setLeadingMoveText: (state, x: number, y: number) => ({ ...nextLine(state, x, y), leading: -y }),
  nextLine: (state) => nextLine(state, 0, -state.leading),
};

export function changeState(state: State, operator: string, args: readonly unknown[]): void {
  Object.assign(state, CHANGES[operator]?.(state, ...(args as never[])));
}
