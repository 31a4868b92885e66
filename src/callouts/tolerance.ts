// What follows a size's figure: a second limit, classes, or deviations.
import { denoise, MM_PER_INCH, type Units } from "../common/numbers.js";
import { classLimits, type Deviations } from "../standards/iso286.js";
import { SIZE_WORDS } from "../words/notation.js";
import { type Cursor, sticky } from "./cursor.js";
import { areLimitsOf, type Printed, scalePrinted, takeDeviations } from "./deviations.js";
import { type Figure, isWhole, MICRON, takeFigure } from "./figure.js";
import { type ClassCallout, type Classes, classesOf, mapClasses, takeClasses } from "./tolerance-class.js";

/** At most one of the three, with its figures unscaled. */
export interface Tolerance {
  otherLimit?: Figure & { isStacked: boolean };
  classes?: Classes;
  deviations?: Printed;
}

const RANGE = sticky(String.raw` {0,3}(…|\.{2,3}|÷|~|${SIZE_WORDS.to}|-|/|\^) {0,3}(Ø ?)?(?=\.?\d)`, "i");
const BETWEEN = sticky(
  String.raw`(?<=(?:${SIZE_WORDS.between}) [\d.,]{1,12}(?: ?\S{1,3})?) (${SIZE_WORDS.and}) (?=\.?\d)`,
  "i",
);
const OPEN = sticky(String.raw` ?\((?=\D)`);
const CLOSE = sticky(String.raw`\)`);

/** Two limits of one size are closer than this share of it. Figures further apart are two sizes, or a size and a deviation. */
const LIMITS_APART = 0.05;
/** A range of amounts, such as 10-35 µm, spans up to this ratio. */
const WIDEST_RANGE = 4;

function isOtherLimit(first: Figure, joiner: string, second: Figure, repeatsDiameter: boolean): boolean {
  const ratio = (second.value * (first.unit && second.unit ? second.unit / first.unit : 1)) / first.value;
  const isClose = Math.abs(ratio - 1) < LIMITS_APART && !(isWhole(first) && isWhole(second));
  if (isClose || repeatsDiameter) return isClose;
  if (joiner === "-") return ratio > 1 && (first.value < 1 || ratio <= WIDEST_RANGE || second.unit === MICRON);
  return joiner !== "/" || (!isWhole(second) && ratio > 1 / (WIDEST_RANGE + 1) && ratio < WIDEST_RANGE + 1);
}

/** The second figure of limits: `9.6…10.4`, `Ø6.00 - Ø6.03`, `.2505/.2500`. */
function takeOtherLimit(cursor: Cursor, first: Figure, units: Units): Tolerance["otherLimit"] {
  return cursor.attempt(() => {
    const [, joiner, diameterSign] = cursor.take(RANGE) ?? cursor.take(BETWEEN) ?? [];
    const second = joiner === undefined ? undefined : takeFigure(cursor, units);
    if (!joiner || !second || !isOtherLimit(first, joiner, second, diameterSign !== undefined)) return undefined;
    return { ...second, isStacked: joiner === "^" };
  });
}

function takeBracketedClasses(cursor: Cursor, units: Units): Classes | undefined {
  return cursor.attempt(() => {
    const classes = cursor.take(OPEN) && takeClasses(cursor, units);
    return cursor.take(CLOSE) && classes;
  });
}

const areEqual = (a: Deviations, b: Deviations | undefined): boolean => a.upper === b?.upper && a.lower === b.lower;

// After a size, other letters may begin a roughness grade, a radius, a chamfer, a thread or a balloon: N7, R5, C1, M8, A3.
const ONLY_A_CLASS = /^(?:[HGFEK]|JS|js|[d-hkmnprs])(?:[5-9]|1[0-4])$/;

/** A class that does not stand right after its size: `Ø25 +0.021/0 H7`, `Ø25 (H7)`. */
function takeLateClasses(cursor: Cursor, figure: Figure, units: Units, printed?: Printed): Classes | undefined {
  return cursor.attempt(() => {
    const classes = takeBracketedClasses(cursor, units) ?? (printed && takeClasses(cursor, units));
    const [only, second] = classesOf(classes ?? {});
    if (!classes || !only || classes.misordered) return undefined;
    if (second) return printed ? undefined : classes;
    const scale = figure.unit ?? (units === "in" ? MM_PER_INCH : 1);
    const isItsOwn = printed && areEqual(scalePrinted(printed, scale), classLimits(only.name, figure.value * scale));
    if (!isItsOwn && !ONLY_A_CLASS.test(only.name)) return undefined;
    return printed ? mapClasses(classes, ({ name }) => ({ name, printed })) : classes;
  });
}

export function takeTolerance(cursor: Cursor, figure: Figure, units: Units, onDiameter: boolean): Tolerance {
  const otherLimit = takeOtherLimit(cursor, figure, units);
  if (otherLimit) return { otherLimit };
  const classes = takeClasses(cursor, units, { nominal: figure.value, onDiameter });
  if (classes) return { classes };
  const deviations = takeDeviations(cursor, units, figure.value);
  const late = deviations || onDiameter ? takeLateClasses(cursor, figure, units, deviations) : undefined;
  return late ? { classes: late } : { deviations };
}

/** The figures beside a class may be its deviations, its limits, or its deviations in microns as tables print them. */
export function classInMillimetres(callout: ClassCallout, nominal: number | undefined, scale: number): ClassCallout {
  const { name, printed: unscaled } = callout;
  if (!unscaled) return callout;
  const printed = scalePrinted(unscaled, scale);
  if (nominal === undefined) return { name, printed };
  const inMicrons = isWhole(unscaled) ? scalePrinted(unscaled, MICRON) : undefined;
  if (inMicrons && areEqual(inMicrons, classLimits(name, nominal))) return { name, printed: inMicrons };
  if (!areLimitsOf(printed, nominal)) return { name, printed };
  const [upper, lower] = [denoise(printed.upper - nominal), denoise(printed.lower - nominal)];
  return { name, printed: { ...printed, upper, lower } };
}
