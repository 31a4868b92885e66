import { memoise } from "./collections.js";
import { nearest } from "./numbers.js";

/** The one form in which keys and keywords are compared: any case, with or without separators. */
export const foldKey = memoise((key) =>
  key
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.\-\u2010-\u2015\u200b\ufeff]/g, ""),
);

/** `null`, "" and blanks all mean that nothing is stated. */
export const isAbsent = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === "string" && value.trim() === "");

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replaced, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** The known name that a misspelt one most likely stands for, if any is close. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = foldKey(name.slice(0, 60));
  const distance = (candidate: string): number => {
    const folded = foldKey(candidate);
    return typed.length > 3 && folded.endsWith(typed) ? 1 : editDistance(typed, folded);
  };
  const best = nearest(known, distance);
  return best !== undefined && distance(best) <= Math.max(2, typed.length / 3) ? best : undefined;
}

export function didYouMean(name: string, known: readonly string[]): string {
  const meant = nearestName(name, known);
  return meant ? ` (did you mean "${meant}"?)` : "";
}
