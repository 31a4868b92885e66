// How wide a text is in the designer's font, which the file only names.

import { memoise } from "../../../common/collections.js";
import { CAPITAL_HEIGHT } from "../../../common/picture.js";
import type { Entity } from "../../dxf/entity.js";
import { radians } from "./curves.js";

export interface Font {
  name: string;
  /** A shape font that supplies the Chinese, Japanese or Korean letters. */
  bigFont: string;
}

export interface Lettering {
  font: Font;
  height: number;
  stretch: number;
  /** Radians. */
  slant: number;
  isBold?: boolean;
  isItalic?: boolean;
  /** Rules through the text, by their height above its baseline. */
  rules: readonly number[];
}

export const [UNDERLINE, STRIKE, OVERLINE] = [-0.2, 0.5, 1.2];
const ITALIC_SLANT = radians(15);

/** Widths against Arial's, at one height of capitals. The first match counts. */
const WIDTHS: readonly (readonly [name: RegExp, width: number])[] = [
  [/^gbe(?:itc|nor)|^\u957f/, 0.66],
  [/gost.*\ba|gost_a|gost.?common|cs_gost|mipgost/, 0.74],
  [/gost|eskd|^iso|narrow|^arialn/, 0.88],
  [/^(?:txt|monotxt|simplex|roman[sdct]|complex|italic)|^$/, 1.14],
  [/times|sim(?:sun|hei|fang|kai)|song|[^\p{ASCII}]/u, 0.93],
];
const ITALIC_FONT = /^gbeitc|^italic|^isoct?eui|italic|(?:arial|times)b?i\b/;

/** Letters that fill a square. A line may break between any two. */
export const SQUARE_LETTERS = "\\u1100-\\u11ff\\u2e80-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff\\uff00-\\uff60";
const SQUARE_LETTER = new RegExp(`[${SQUARE_LETTERS}]`);

/** Arial's widths in ems, by groups of letters. */
const EMS: readonly (readonly [letters: RegExp, ems: number])[] = [
  [SQUARE_LETTER, 1],
  [/[ ijltfI.,:;!|'/\\[\]\u00a0\u0456\u0457\u0406\u0407]/, 0.27],
  [/[r()\-*"°]/, 0.35],
  [/[mwMW%@\u0416\u0428\u0429\u042b\u042e\u0436\u0444\u0448\u0449\u044b\u044e]/, 0.82],
  [/\p{Lu}|[⌀∅]/u, 0.69],
];
const USUAL_EMS = 0.55;

const emsOf = memoise((letter) => EMS.find(([letters]) => letters.test(letter))?.[1] ?? USUAL_EMS);
const widthOfFont = memoise((name) => WIDTHS.find(([pattern]) => pattern.test(name))?.[1] ?? 1);

export const isSquare = (text: string): boolean => SQUARE_LETTER.test(text);

/** A shape font's square letters are as high as its capitals; a TrueType font's reach above and below them. */
export const sizeOf = (text: string, { font, height }: Lettering): number =>
  font.bigFont && isSquare(text) ? 0.8 * height : height;

/** The names of condensed Chinese fonts begin with the letter for "long". */
const CONDENSED_FONT = /^\u957f|^chang/;

function squareWidth({ name, bigFont }: Font): number {
  if (!bigFont) return CONDENSED_FONT.test(name) ? 0.65 : 0.97;
  return bigFont.startsWith("gbcbig") ? 0.52 : 0.75;
}

/** The width of a text whose letters are all square, or all not. */
export function advanceOf(text: string, { font, height, stretch }: Lettering): number {
  let ems = 0;
  for (const letter of text) ems += emsOf(letter);
  return (ems / CAPITAL_HEIGHT) * (isSquare(text) ? squareWidth(font) : widthOfFont(font.name)) * height * stretch;
}

export function slantOf(text: string, { font, slant, isItalic }: Lettering): number {
  const leans = isItalic || (ITALIC_FONT.test(font.name) && !isSquare(text));
  return slant || (leans ? ITALIC_SLANT : 0);
}

export const fontNamed = (name: string, bigFont = ""): Font => ({
  name: name.trim().toLowerCase(),
  bigFont: bigFont.trim().toLowerCase(),
});

/** A TrueType style may name its family only in its extended data. */
export function letteringOf(style: Entity | undefined, height: number): Lettering {
  const name = style ? style.text(3) || style.text(1000) : "arial";
  return {
    font: fontNamed(name, /\.tt[fc]$/i.test(name) ? "" : style?.text(4)),
    height,
    stretch: style?.number(41) || 1,
    slant: style?.rotation ?? 0,
    rules: [],
  };
}
