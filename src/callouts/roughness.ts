import { denoise, type Units } from "../common/numbers.js";
import { GRADE_RA, microinchesToMicrons, OLD_CLASS_RA, TRIANGLES_RA } from "../standards/roughness.js";
import { SIZE_WORDS } from "../words/notation.js";
import { ROUGHNESS_WORDS, TYPED_LETTERS } from "../words/quantities.js";
import { type Cursor, LETTER, NUMBER, readWhole, sticky, toNumber } from "./cursor.js";

export interface Roughness {
  parameter: "Ra" | "Rz";
  /** The coarsest surface that the callout allows, µm. */
  microns: number;
  /** Printed in µm, so that the standard series applies. */
  metric: boolean;
}

const { link: LINK, microns: MICRONS, microinches: MICROINCHES, average: AVERAGE } = ROUGHNESS_WORDS;
const UNIT = ` ?(?:(${MICRONS})|(${MICROINCHES}))(?![${LETTER}])`;
/** A range may repeat its parameter. In `Ra 3.2/Rz 12.5` the second is another requirement. */
const figuresOf = (letter: string): string =>
  String.raw`(${NUMBER})(?: ?(?:…|\.{2,3}|÷|~|-|/|${SIZE_WORDS.to}) ?(?:R${letter} ?)?(${NUMBER}))?(?:${UNIT})?`;
const FIGURES = figuresOf("a");
const MARK = "[√▽∇✓]? ?";
/** In `Ra3 3.2` and `Rz1max 16` the first figure is the number of sampling lengths. */
const SAMPLINGS = String.raw`[1-9](?=max ?\.?\d| (?:max )?(?:\d+[.,]\d|\d{2,3} |\d+ ?(?:$|[.,;)]|${MICRONS})))`;
const NAMED = sticky(
  `${MARK}R([z${TYPED_LETTERS.average}])(?:${SAMPLINGS})?(?: ?(?:${LINK}))? {0,3}(?:[=:≤]|<=)? {0,3}${figuresOf("\\1")}(?: ?max\\b)?`,
  "i",
);
const UNNAMED = sticky(`([√▽∇✓])? ?${FIGURES}( ?Ra(?![${LETTER}])(?! {0,3}[=:≤]? {0,3}\\.?\\d))?`, "i");
const AVERAGE_FIRST = sticky(
  `${MARK}(?:${AVERAGE})(?: ?(?:${LINK})| finish)? ?[=:]? ?${FIGURES}(?![\\d${LETTER}])`,
  "i",
);
const AVERAGE_LAST = sticky(`${MARK}${FIGURES} ?(?:max\\.? )?(?:${AVERAGE})(?![${LETTER}])`, "i");
const GRADE = sticky(`${MARK}N ?(1[0-2]|[1-9])(?![${LETTER}\\d/]|[.,]\\d)`);
const OLD_CLASS = sticky(String.raw`[▽∇]{1,4} ?(1[0-4]|[1-9])(?![.,]?\d)`);
/** One triangle alone is as often a mark of level or of depth. */
const TRIANGLES = sticky(String.raw`[▽∇]{2,4}(?! ?\.?\d)`);

/** From here on a whole figure beside "RMS" is in microinches on any drawing. */
const FINEST_IN_MICROINCHES = 8;

type Figures = readonly (string | undefined)[];

const coarsestOf = ([first, second]: Figures): number => Math.max(toNumber(first), second ? toNumber(second) : 0);

function roughnessOf(name: string | undefined, figures: Figures, units: Units): Roughness {
  const [, , microns, microinches] = figures;
  const value = coarsestOf(figures);
  // Microinches are whole numbers, so "Ra 3.2" is in µm on any drawing.
  const inInches = microinches !== undefined || (!microns && units === "in" && (!name || Number.isInteger(value)));
  const parameter = name?.toLowerCase() === "z" ? "Rz" : "Ra";
  return { parameter, microns: inInches ? denoise(microinchesToMicrons(value)) : value, metric: !inInches };
}

/** `32 RMS` counts as the grade of that figure, as shops take it. */
function takeAverage(cursor: Cursor, units: Units): Roughness | undefined {
  const figures = (cursor.take(AVERAGE_FIRST) ?? cursor.take(AVERAGE_LAST))?.slice(1);
  return figures && roughnessOf("a", figures, coarsestOf(figures) >= FINEST_IN_MICROINCHES ? "in" : units);
}

/** `N7`, `▽6`, `▽▽▽`. */
function takeGrade(cursor: Cursor, units: Units): Roughness | undefined {
  const microns =
    GRADE_RA[Number(cursor.take(GRADE)?.[1]) - 1] ??
    (units === "mm" ? OLD_CLASS_RA[Number(cursor.take(OLD_CLASS)?.[1]) - 1] : undefined) ??
    TRIANGLES_RA[(cursor.take(TRIANGLES)?.[0].length ?? 0) - 1];
  return microns ? { parameter: "Ra", microns, metric: false } : undefined;
}

function takeUnnamed(cursor: Cursor, units: Units, expected: boolean): Roughness | undefined {
  return cursor.attempt(() => {
    const [text, mark, ...rest] = cursor.take(UNNAMED) ?? [];
    const [, , , microinches, nameAfter] = rest;
    if (!text || !(expected || mark || microinches || nameAfter)) return undefined;
    return roughnessOf(nameAfter && "a", rest, units);
  });
}

/** `Ra 1.6`, `Rz 12,5`, `Ra 3.2…6.3`, `N7`, `63 µin`. A bare number counts only where a roughness is expected. */
export function takeRoughness(cursor: Cursor, units: Units, expected = false): Roughness | undefined {
  const named = cursor.take(NAMED);
  if (named) return roughnessOf(named[1], named.slice(2), units);
  return takeAverage(cursor, units) ?? takeGrade(cursor, units) ?? takeUnnamed(cursor, units, expected);
}

export const parseRoughness = (text: string, units: Units): Roughness | undefined =>
  readWhole(text, (cursor) => takeRoughness(cursor, units, true));
