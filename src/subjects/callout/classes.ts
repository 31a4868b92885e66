// Classes that do not exist, and fits that are not hole over shaft.
import { type ClassCallout, isBearingRing, isHoleClass } from "../../callouts/tolerance-class.js";
import { CLASS_LETTERS, COARSEST_GRADE, classLimits, splitClass } from "../../standards/iso286.js";
import { type Callout, classesIn, withClasses, withEachClass } from "./model.js";

const NEIGHBOURS_NEAREST_FIRST = [1, -1, 2, -2];

const exists = (name: string, { size }: Callout): boolean =>
  size?.nominal === undefined || classLimits(name, size.nominal) !== undefined;

export const unknownClass = (callout: Callout) => classesIn(callout).find(({ name }) => !exists(name, callout));

function nearestClass(name: string, callout: Callout): string | undefined {
  if (isBearingRing(name) || exists(name, callout)) return name;
  const { letters, grade } = splitClass(name);
  const at = CLASS_LETTERS.indexOf(letters.toLowerCase());
  const neighbours = at < 0 ? [] : NEIGHBOURS_NEAREST_FIRST.flatMap((step) => CLASS_LETTERS[at + step] ?? []);
  // A grade such as 77 is a key that was struck twice.
  const candidates =
    Number(grade) > COARSEST_GRADE
      ? [letters + grade[0]]
      : neighbours.map((one) => (isHoleClass(name) ? one.toUpperCase() : one) + grade);
  return candidates.find((one) => exists(one, callout));
}

export function withKnownClass(callout: Callout): string | undefined {
  if (classesIn(callout).some(({ name }) => !nearestClass(name, callout))) return undefined;
  return withEachClass(callout, ({ name }) => ({ name: nearestClass(name, callout) ?? name }));
}

const gradeOf = ({ name }: ClassCallout): number => Number(splitClass(name).grade);

export function wellFormed(callout: Callout): string | undefined {
  const [first, second] = callout.size?.misordered ?? [];
  if (!first || !second) return undefined;
  const [hole, shaft] = !isHoleClass(first.name) && isHoleClass(second.name) ? [second, first] : [first, second];
  return withClasses(callout, {
    hole: { ...hole, name: hole.name.toUpperCase() },
    shaft: { ...shaft, name: shaft.name.toLowerCase() },
  });
}

/** A hole is seldom finer than its shaft, so `k6/h7` may as well be H7/k6 as K6/h7. */
export function isFitAmbiguous({ size }: Callout): boolean {
  const [first, second] = size?.misordered ?? [];
  if (!first || !second || isHoleClass(first.name) !== isHoleClass(second.name)) return false;
  if (isBearingRing(first.name) || isBearingRing(second.name)) return false;
  return gradeOf(first) < gradeOf(second) || (gradeOf(first) === gradeOf(second) && !/^h/i.test(first.name));
}
