import { memoise } from "../common/collections.js";
import { denoise } from "../common/numbers.js";
import { DEVIATION_STEPS, DEVIATIONS, GRADE_STEPS, GRADES } from "./iso286-tables.js";

/** Limit deviations from a nominal size. */
export interface Deviations {
  readonly upper: number;
  readonly lower: number;
}

export const LARGEST_SIZE = 3150;
export const COARSEST_GRADE = 18;

/** The fundamental deviations, from the loosest to the tightest. */
export const CLASS_LETTERS = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split(" ");

const UPPER_IS_FUNDAMENTAL = new Set(["a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h"]);
const GRADE_ORDER = ["01", "0", ...Array.from({ length: COARSEST_GRADE }, (_, index) => String(index + 1))];

const figures = memoise((row) => row.split(" ").map(Number));

function stepOf(steps: readonly number[], size: number): number {
  const exact = denoise(size);
  if (exact > 0) for (let step = 0; step < steps.length; step++) if (exact <= (steps[step] ?? 0)) return step;
  return -1;
}

function lookUp(row: string | undefined, steps: readonly number[], size: number): number | undefined {
  const value = row === undefined ? undefined : figures(row)[stepOf(steps, size)];
  return Number.isNaN(value) ? undefined : value;
}

const gradeMicrons = (grade: string | undefined, size: number) => lookUp(GRADES[`IT${grade}`], GRADE_STEPS, size);
const deviationMicrons = (key: string, size: number) => lookUp(DEVIATIONS[key], DEVIATION_STEPS, size);

const gradeRow = memoise((grade) => figures(GRADES[`IT${grade}`] ?? "-"));

/** The standard tolerance IT1 to IT18, mm. */
export function standardTolerance(grade: number, size: number): number | undefined {
  const microns = gradeRow(String(grade))[stepOf(GRADE_STEPS, size)];
  return microns ? microns / 1000 : undefined;
}

function shaftFundamental(letter: string, grade: number, size: number): number | undefined {
  if (letter === "j") return deviationMicrons(grade === 5 ? "j6" : `j${grade}`, size);
  if (letter === "k" && (grade < 4 || grade > 7)) return 0;
  return deviationMicrons(letter, size);
}

/** The upper deviation of the holes J to ZC. */
function holeUpper(letter: string, gradeName: string, size: number, tolerance: number): number | undefined {
  const grade = Number(gradeName);
  if (letter === "j") return deviationMicrons(`J${gradeName}`, size);
  const shaft = deviationMicrons(letter, size);
  if (shaft === undefined) return undefined;
  if (letter === "m" && grade === 6 && size > 250 && size <= 315) return -9;
  const corrected = size > 3 && size <= 500;
  if (grade <= (["k", "m", "n"].includes(letter) ? 8 : 7)) {
    const finer = gradeMicrons(GRADE_ORDER[GRADE_ORDER.indexOf(gradeName) - 1], size);
    return -shaft + (corrected && finer !== undefined ? tolerance - finer : 0);
  }
  if (letter === "k") return size <= 3 ? 0 : undefined;
  return letter === "n" && corrected ? 0 : -shaft;
}

function micronLimits(name: string, size: number): [upper: number, lower: number] | undefined {
  const [, letters, gradeName] = /^([a-z]{1,2}|[A-Z]{1,2})(\d{1,2})$/.exec(name) ?? [];
  const tolerance = gradeMicrons(gradeName, size);
  if (!letters || !gradeName || tolerance === undefined) return undefined;
  const letter = letters.toLowerCase();
  const isHole = letter !== letters;
  if (letter === "js") return [tolerance / 2, -tolerance / 2];
  if (UPPER_IS_FUNDAMENTAL.has(letter)) {
    const es = deviationMicrons(letter, size);
    if (es === undefined) return undefined;
    return isHole ? [tolerance - es, -es] : [es, es - tolerance];
  }
  if (isHole) {
    const upper = holeUpper(letter, gradeName, size, tolerance);
    return upper === undefined ? undefined : [upper, upper - tolerance];
  }
  const ei = shaftFundamental(letter, Number(gradeName), size);
  return ei === undefined ? undefined : [ei + tolerance, ei];
}

const limitsByStep = memoise((name) =>
  DEVIATION_STEPS.map((size): Deviations | undefined => {
    const limits = micronLimits(name, size);
    return limits && { upper: denoise(limits[0] / 1000) + 0, lower: denoise(limits[1] / 1000) + 0 };
  }),
);

/** The deviations of a class such as H7 or k6 in mm, or undefined where ISO 286 has no such class at that size. */
export const classLimits = (name: string, size: number): Deviations | undefined =>
  limitsByStep(name)[stepOf(DEVIATION_STEPS, size)];

export function splitClass(name: string): { letters: string; grade: string } {
  const [, letters = "", grade = ""] = /^(\D+)(\d+)$/.exec(name) ?? [];
  return { letters, grade };
}

/** The hole's or the shaft's class that has exactly these deviations at that size. */
export function classWithLimits({ upper, lower }: Deviations, size: number, isHole: boolean): string | undefined {
  const grade = GRADE_ORDER.find((one) => gradeMicrons(one, size) === denoise((upper - lower) * 1000));
  const names = grade ? CLASS_LETTERS.map((letters) => (isHole ? letters.toUpperCase() : letters) + grade) : [];
  return names.find((name) => classLimits(name, size)?.upper === upper);
}

/** Every pair that a drawing may print for the class: GOST 25347-82 rounds js7 to js11 down to whole microns. */
export function printableLimits(name: string, size: number): Deviations[] {
  const exact = classLimits(name, size);
  if (!exact) return [];
  if (!/^js([789]|1[01])$/i.test(name)) return [exact];
  const rounded = Math.floor(denoise(exact.upper * 1000)) / 1000;
  return [exact, { upper: rounded, lower: -rounded }];
}

/** Diametral clearances of a hole and a shaft of one nominal size; a negative one is an interference. */
export const clearances = (hole: Deviations, shaft: Deviations): { min: number; max: number } => ({
  min: denoise(hole.lower - shaft.upper),
  max: denoise(hole.upper - shaft.lower),
});

export function fitClearances(hole: string, shaft: string, size: number): { min: number; max: number } | undefined {
  const holeLimits = classLimits(hole, size);
  const shaftLimits = classLimits(shaft, size);
  return holeLimits && shaftLimits && clearances(holeLimits, shaftLimits);
}
