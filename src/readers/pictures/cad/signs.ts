// The signs of ISO 1101 and ISO 129, drawn with lines, since few computers have a font that holds them.

import { placing } from "../../../common/matrix.js";
import type { Contour } from "../../../common/picture.js";
import { arc } from "./curves.js";

/** In heights of a capital, as are the figures below. */
export const SIGN_WIDTH = 1.5;

type Step = readonly [x: number, y: number];

const line = (...steps: Step[]): Contour => ({ vertices: steps.map(([x, y]) => ({ x, y })) });
const ring = (radius: number): Contour => ({ vertices: arc(placing({ x: 0.75, y: 0.5 }, 0, radius)) });
const dome = (): Contour => ({ vertices: arc(placing({ x: 0.75, y: 0.2 }, 0, 0.6), 0, Math.PI) });
const level = (y: number, inset = 0.15): Contour => line([inset, y], [SIGN_WIDTH - inset, y]);
const slash = (x: number): Contour => line([x, 0], [x + 0.55, 1]);
const runout = (x: number): Contour[] => [slash(x), line([x + 0.2, 0.7], [x + 0.55, 1], [x + 0.48, 0.55])];

const SIGNS: Readonly<Record<string, () => Contour[]>> = {
  "⏤": () => [level(0.5)],
  "⏥": () => [line([0.1, 0.15], [1, 0.15], [1.4, 0.85], [0.5, 0.85], [0.1, 0.15])],
  "⌭": () => [ring(0.33), slash(0.09), slash(0.86)],
  "⌒": () => [dome()],
  "⌓": () => [dome(), level(0.2)],
  "⟂": () => [level(0), line([0.75, 0], [0.75, 1])],
  "∥": () => [slash(0.25), slash(0.7)],
  "⌖": () => [ring(0.35), level(0.5), line([0.75, -0.1], [0.75, 1.1])],
  "◎": () => [ring(0.3), ring(0.55)],
  "⌯": () => [level(0.2, 0.4), level(0.5), level(0.8, 0.4)],
  "↗": () => runout(0.45),
  "⌰": () => [...runout(0.15), ...runout(0.8), line([0.15, 0], [0.8, 0])],
  "⌴": () => [line([0.2, 0.9], [0.2, 0], [1.3, 0], [1.3, 0.9])],
  "⌵": () => [line([0.15, 0.8], [0.75, 0], [1.35, 0.8])],
  "↧": () => [level(1, 0.3), line([0.75, 1], [0.75, 0]), line([0.45, 0.4], [0.75, 0], [1.05, 0.4])],
};

export const DRAWN_SIGNS = Object.keys(SIGNS).join("");

/** Undefined for any text but one of these signs. */
export const signStrokes = (text: string): Contour[] | undefined => (text.length === 1 ? SIGNS[text]?.() : undefined);
