import { isHoleClass } from "../../callouts/tolerance-class.js";
import { classLimits } from "../../standards/iso286.js";

import { type Callout, classesIn, write } from "./model.js";

const LETTERS = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split(" ");

const exists = (name: string, { size }: Callout): boolean =>
  size?.nominal === undefined || classLimits(name, size.nominal) !== undefined;
export const unknownClass = (callout: Callout) => classesIn(callout).find(({ name }) => !exists(name, callout));

function nearestClass(name: string, callout: Callout): string | undefined {
  const [, letters = "", grade = ""] = /^(\D+)(\d+)$/.exec(name) ?? [];
  const at = LETTERS.indexOf(letters.toLowerCase());
  const neighbours = at < 0 ? [] : [1, -1, 2, -2].flatMap((step) => LETTERS[at + step] ?? []);
  const candidates =
    Number(grade) > 18
      ? [letters + grade[0]]
      : neighbours.map((one) => (isHoleClass(name) ? one.toUpperCase() : one) + grade);
  return candidates.find((one) => exists(one, callout));
}

export function withKnownClass(callout: Callout): string | undefined {
  const names = classesIn(callout).map(({ name }) => (exists(name, callout) ? name : nearestClass(name, callout)));
  return names.every((name) => name !== undefined)
    ? write(
        callout,
        names.map((name) => ({ name })),
      )
    : undefined;
}

export function wellFormed(callout: Callout): string | undefined {
  const [first, second] = callout.size?.misordered ?? [];
  if (!first || !second) return undefined;
  const [hole, shaft] = !isHoleClass(first.name) && isHoleClass(second.name) ? [second, first] : [first, second];
  return write(callout, [{ name: hole.name.toUpperCase() }, { name: shaft.name.toLowerCase() }]);
}
