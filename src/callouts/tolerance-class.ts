import type { Units } from "../common/numbers.js";
import { COARSEST_GRADE, classLimits } from "../standards/iso286.js";
import { CLASS_LOOK_ALIKES, inLatinLetters, TIMES_LETTERS } from "../words/notation.js";
import { type Cursor, LETTER, sticky } from "./cursor.js";
import { type Printed, takeClassFigures } from "./deviations.js";

/** An ISO 286 class in Latin letters, with the deviations printed after it. */
export interface ClassCallout {
  name: string;
  printed?: Printed;
}

export interface Classes {
  hole?: ClassCallout;
  shaft?: ClassCallout;
  /** Two classes that are not a hole over a shaft, in the order printed. */
  misordered?: [ClassCallout, ClassCallout];
  /** A rolling bearing's ring, which takes the place of the hole or the shaft in a fit. */
  ring?: ClassCallout;
}

/** The size that stands before a class. */
interface Sized {
  nominal?: number;
  onDiameter?: boolean;
}

const NAME = `(JS|Js|js|CD|cd|EF|ef|FG|fg|Z[ABC]|z[abc]|[A-Za-z${CLASS_LOOK_ALIKES}])(\\d{1,2})(?![.,]?\\d)`;
const FIRST = sticky(` {0,3}${NAME}`);
const SECOND = sticky(`( {0,3}/ {0,3}| ?)${NAME}`);
// A pitch, or a thread's own class: M12×1.5, M10-6H.
const THREAD_GOES_ON = sticky(String.raw` ?[×${TIMES_LETTERS}] ?\d| ?- ?\d[A-Za-z${CLASS_LOOK_ALIKES}]`);
const WORD_GOES_ON = sticky(`(?![${TIMES_LETTERS}] ?\\d)[${LETTER}]`);
const WORD = sticky(`[${LETTER}]{3}`);

const latin = (letters: string): string => (letters === "Js" ? "JS" : inLatinLetters(letters));

export const isHoleClass = (name: string): boolean => /^[A-Z]/.test(name);

/** GOST 3325 names a bearing's bore L and its outside l, with the bearing's accuracy class. ISO 286 has no such letter. */
export const isBearingRing = (name: string): boolean => /^[Ll][02456]$/.test(name);

function withDeviations(cursor: Cursor, name: string, units: Units, { nominal }: Sized): ClassCallout {
  const printed = takeClassFigures(cursor, units, nominal);
  return printed ? { name, printed } : { name };
}

function takeSecond(
  cursor: Cursor,
  units: Units,
  sized: Sized,
): { callout: ClassCallout; slashed: boolean } | undefined {
  return cursor.attempt(() => {
    const [, gap, letters, grade] = cursor.take(SECOND) ?? [];
    if (gap === undefined || !letters) return undefined;
    // In drawing fonts a capital I and a small l are the same stroke.
    const name = (letters === "I" && isBearingRing(`l${grade}`) ? "l" : latin(letters)) + grade;
    const slashed = gap.includes("/");
    // Without a slash, "H7 N6" is a class and a roughness grade, and "H7x20" a class and a depth.
    if (!slashed && (/^[xX]/.test(name) || (gap === " " && isHoleClass(name)))) return undefined;
    return { callout: withDeviations(cursor, name, units, sized), slashed };
  });
}

/** Both limits of x lie above the size, and both of X below it, where a depth's tolerance has one at or across zero. */
function isClassX({ name, printed }: ClassCallout, nominal = 0): boolean {
  if (!printed || Number(name.slice(1)) > COARSEST_GRADE) return false;
  const own = classLimits(name, nominal);
  if (own && [own.upper, own.lower].some((one) => one === printed.upper || one === printed.lower)) return true;
  return name.startsWith("x") ? printed.lower > 0 : printed.upper < 0;
}

/** Letters that on their own begin something else: a product, a thread, a radius, a chamfer, a length, a steel. */
function isOtherNotation(callout: ClassCallout, cursor: Cursor, { nominal, onDiameter }: Sized): boolean {
  const { name, printed } = callout;
  if (/^M/.test(name) && (cursor.sees(THREAD_GOES_ON) || (!printed && Number(name.slice(1)) > 9))) return true;
  if (/^[xX]/.test(name)) return !isClassX(callout, nominal);
  if (/^[Ll]/.test(name)) return true;
  const beyondGrades = Number(name.replace(/\D/g, "")) > COARSEST_GRADE;
  return !printed && beyondGrades && (!onDiameter || /^[RCSTABDPtsb]\d/.test(name)) && !/^[Hh]/.test(name);
}

function withRing(fit: Classes): Classes {
  const { hole, shaft } = fit;
  if (hole && isBearingRing(hole.name)) return { ring: hole, shaft };
  return shaft && isBearingRing(shaft.name) ? { hole, ring: shaft } : fit;
}

/** Deviations that all follow the fit are the hole's and then the shaft's. One pair alone could be either's, or the clearance. */
function fitOf(hole: ClassCallout, shaft: ClassCallout, cursor: Cursor, units: Units, sized: Sized): Classes {
  if (hole.printed || !shaft.printed) return { hole, shaft };
  const last = cursor.attempt(() => cursor.take(/ ?\/?/y) && withDeviations(cursor, shaft.name, units, sized).printed);
  return last
    ? { hole: { ...hole, printed: shaft.printed }, shaft: { ...shaft, printed: last } }
    : { hole, shaft: { name: shaft.name } };
}

/** A class or a fit: `H7`, `H7/k6`, `H9(+0.062)/d9(-0.080/-0.142)`. Deviations are left as printed, unscaled. */
export function takeClasses(cursor: Cursor, units: Units, sized: Sized = {}): Classes | undefined {
  return cursor.attempt((): Classes | undefined => {
    const [, letters, grade] = cursor.take(FIRST) ?? [];
    if (!letters) return undefined;
    const name = latin(letters) + grade;
    const first =
      /^M/.test(name) && cursor.sees(THREAD_GOES_ON) ? { name } : withDeviations(cursor, name, units, sized);
    const second = takeSecond(cursor, units, sized);
    // After a diameter, three letters are the next word typed without its space.
    if (cursor.sees(WORD_GOES_ON) && !(sized.onDiameter && cursor.sees(WORD))) return undefined;
    if (!second) {
      if (isOtherNotation(first, cursor, sized)) return undefined;
      return isHoleClass(name) ? { hole: first } : { shaft: first };
    }
    if (isHoleClass(name) && !isHoleClass(second.callout.name))
      return withRing(fitOf(first, second.callout, cursor, units, sized));
    // Steels read like two classes: 12Х18Н10, 20Х23Н18.
    if (!second.slashed && !/^[Hh]/.test(name)) return undefined;
    return { misordered: [first, second.callout] };
  });
}

/** The classes of ISO 286, in the order printed. */
export const classesOf = ({ hole, shaft, misordered }: Classes): ClassCallout[] =>
  misordered?.filter(({ name }) => !isBearingRing(name)) ?? [hole, shaft].filter((one) => one !== undefined);

/** A hole over a shaft, either of which may be a bearing's ring. */
export const isFit = ({ hole, shaft, ring }: Classes): boolean => ring !== undefined || Boolean(hole && shaft);

export function mapClasses(classes: Classes, change: (one: ClassCallout) => ClassCallout): Classes {
  const { misordered } = classes;
  if (misordered) return { misordered: [change(misordered[0]), change(misordered[1])] };
  const changed: Classes = {};
  for (const part of ["hole", "shaft", "ring"] as const) if (classes[part]) changed[part] = change(classes[part]);
  return changed;
}
