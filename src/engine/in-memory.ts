// Inputs that are not on a disk: the API's, and the files dropped on the page.
import { InputError } from "../common/errors.js";
import { t } from "../common/text.js";
import type { Input, RunOptions } from "./inputs.js";

export function normalisedPath(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "." && segment !== "") segments.push(segment);
  }
  return segments.join("/");
}

/** Looks for a drawing file's sources among the inputs, whose keys are their normalised paths. */
export function sourceAmong(inputs: readonly Input[]): RunOptions["source"] {
  const byKey = new Map(inputs.map((input) => [input.key, input]));
  return (of, path) => {
    const found = byKey.get(normalisedPath(`${of.key}/../${path}`));
    if (!found) throw new InputError(t("it is not among the drawings given", "його немає серед переданих креслеників"));
    return found;
  };
}
