import { CLASS_LOOK_ALIKES, inLatinLetters, TIMES_LETTERS } from "../words/notation.js";
import { type Cursor, LETTER, sticky } from "./cursor.js";
import { type Printed, scalePrinted, takeDeviations } from "./deviations.js";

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

function withDeviations(cursor: Cursor, name: string, scale: number): ClassCallout {
  const printed = takeDeviations(cursor);
  return printed ? { name, printed: scalePrinted(printed, scale) } : { name };
}

function takeSecond(cursor: Cursor, scale: number): { callout: ClassCallout; slashed: boolean } | undefined {
  return cursor.attempt(() => {
    const [, gap, letters, grade] = cursor.take(SECOND) ?? [];
    if (gap === undefined || !letters) return undefined;
    const name = latin(letters) + grade;
    const slashed = gap.includes("/");
    // Without a slash, "H7 N6" is a class and a roughness grade, and "H7x20" a class and a depth.
    if (!slashed && (/^[xX]/.test(name) || (gap === " " && isHoleClass(name)))) return undefined;
    return { callout: withDeviations(cursor, name, scale), slashed };
  });
}

/** Letters that on their own begin something else: a product, a thread, a radius, a chamfer, a length, a steel. */
function isOtherNotation({ name, printed }: ClassCallout, cursor: Cursor, onDiameter: boolean): boolean {
  if (/^M/.test(name) && (cursor.sees(THREAD_GOES_ON) || (!printed && Number(name.slice(1)) > 9))) return true;
  // A4-70 is a stainless steel and its strength.
  if (printed && /^[AC]\d$/.test(name) && printed.lower <= -20) return true;
  if (printed) return /^[xX]/.test(name) && Number(name.slice(1)) > 11;
  if (/^[xXLl]/.test(name)) return true;
  const beyondGrades = Number(name.replace(/\D/g, "")) > 18;
  return beyondGrades && (!onDiameter || /^[RCSTABDPtsb]\d/.test(name)) && !/^[Hh]/.test(name);
}

/** Deviations that all follow the fit are the hole's and then the shaft's. One pair alone could be either's, or the clearance. */
function fitOf(hole: ClassCallout, shaft: ClassCallout, cursor: Cursor, scale: number): Classes {
  if (hole.printed || !shaft.printed) return { hole, shaft };
  const last = cursor.attempt(() => cursor.take(/ ?\/?/y) && withDeviations(cursor, shaft.name, scale).printed);
  return last
    ? { hole: { ...hole, printed: shaft.printed }, shaft: { ...shaft, printed: last } }
    : { hole, shaft: { name: shaft.name } };
}

/** A class or a fit: `H7`, `H7/k6`, `H9(+0.062)/d9(-0.080/-0.142)`. */
export function takeClasses(cursor: Cursor, scale: number, onDiameter: boolean): Classes | undefined {
  return cursor.attempt((): Classes | undefined => {
    const [, letters, grade] = cursor.take(FIRST) ?? [];
    if (!letters) return undefined;
    const name = latin(letters) + grade;
    const first = /^M/.test(name) && cursor.sees(THREAD_GOES_ON) ? { name } : withDeviations(cursor, name, scale);
    const second = takeSecond(cursor, scale);
    // After a diameter, three letters are the next word typed without its space.
    if (cursor.sees(WORD_GOES_ON) && !(onDiameter && cursor.sees(WORD))) return undefined;
    if (!second) {
      if (isOtherNotation(first, cursor, onDiameter)) return undefined;
      return isHoleClass(name) ? { hole: first } : { shaft: first };
    }
    if (isHoleClass(name) && !isHoleClass(second.callout.name)) return fitOf(first, second.callout, cursor, scale);
    // Steels read like two classes: 12Х18Н10, 20Х23Н18.
    if (!second.slashed && !/^[Hh]/.test(name)) return undefined;
    return { misordered: [first, second.callout] };
  });
}

export const classesOf = ({ hole, shaft, misordered }: Classes): ClassCallout[] =>
  misordered ?? [hole, shaft].filter((one) => one !== undefined);
