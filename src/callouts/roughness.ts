import { denoise, type Units } from "../common/numbers.js";
import { GRADE_RA, microinchesToMicrons, OLD_CLASS_RA } from "../standards/roughness.js";
import { type Cursor, LETTER, NUMBER, readWhole, sticky, toNumber } from "./cursor.js";

export interface Roughness {
  parameter: "Ra" | "Rz";
  /** The coarsest surface that the callout allows, µm. */
  microns: number;
  /** Printed in µm, so that the standard series applies. */
  metric: boolean;
}

const UNIT = ` ?(?:(µm|um|мкм)|(µ ?in(?:ch)?|uin|µ"|micro-?inch(?:es)?))(?![${LETTER}])`;
const FIGURES = String.raw`(${NUMBER})(?: ?(?:…|\.{2,3}|÷|-|/|to|до|bis) ?(?:R[az] ?)?(${NUMBER}))?(?:${UNIT})?`;
const MARK = "[√▽∇✓]? ?";
const NAMED = sticky(`${MARK}R([azа])(?: ?max\\.?)? {0,3}(?:[=:≤]|<=)? {0,3}${FIGURES}(?: ?max\\b)?`, "i");
const UNNAMED = sticky(`([√▽∇✓])? ?${FIGURES}( ?Ra(?![${LETTER}])(?! {0,3}[=:≤]? {0,3}\\.?\\d))?`, "i");
const GRADE = sticky(`${MARK}N ?(1[0-2]|[1-9])(?![${LETTER}\\d/]|[.,]\\d)`);

const OLD_CLASS = sticky(String.raw`[▽∇] ?(1[0-4]|[1-9])(?![.,]?\d)`);

function roughnessOf(name: string | undefined, figures: (string | undefined)[], units: Units): Roughness {
  const [first, second, microns, microinches] = figures;
  const value = Math.max(toNumber(first), second ? toNumber(second) : 0);
  // Microinches are whole numbers, so "Ra 3.2" is in µm on any drawing.
  const inInches = microinches !== undefined || (!microns && units === "in" && (!name || Number.isInteger(value)));
  const parameter = name?.toLowerCase() === "z" ? "Rz" : "Ra";
  return { parameter, microns: inInches ? denoise(microinchesToMicrons(value)) : value, metric: !inInches };
}

/** `Ra 1.6`, `Rz 12,5`, `Ra 3.2…6.3`, `N7`, `63 µin`. A bare number counts only where a roughness is expected. */
export function takeRoughness(cursor: Cursor, units: Units, expected = false): Roughness | undefined {
  const named = cursor.take(NAMED);
  if (named) return roughnessOf(named[1], named.slice(2), units);
  const grade =
    GRADE_RA[Number(cursor.take(GRADE)?.[1]) - 1] ??
    (units === "mm" ? OLD_CLASS_RA[Number(cursor.take(OLD_CLASS)?.[1]) - 1] : undefined);
  if (grade) return { parameter: "Ra", microns: grade, metric: false };
  return cursor.attempt(() => {
    const match = cursor.take(UNNAMED);
    if (!match || !(expected || match[1] || match[5] || match[6])) return undefined;
    return roughnessOf(match[6] && "a", match.slice(2), units);
  });
}

export const parseRoughness = (text: string, units: Units): Roughness | undefined =>
  readWhole(text, (cursor) => takeRoughness(cursor, units, true));
