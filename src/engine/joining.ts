// Which parts lists belong to which drawings of a run.

import { drawingNumberIn, drawingNumberKey } from "../callouts/drawing-number.js";
import { groupBy } from "../common/collections.js";
import type { FileResult } from "./results.js";

// With fewer digits, a file's name is a word, such as "pump 2", and no drawing's number.
const LEAST_DIGITS_IN_NAME = 4;

/** The number in the title block, or else the one in the file's name. */
function numberOf({ info, path }: FileResult): string | undefined {
  if (info?.number) return drawingNumberKey(info.number);
  const name = path.replace(/^.*[\\/]|\.[^.]*$/g, "");
  // Words around the number, as in "CP-200.00.000 parts", are no part of it. More figures may be.
  const number = drawingNumberIn(name);
  if (number && !/\d/.test(name.replace(number, ""))) return drawingNumberKey(number);
  return name.replace(/\D/g, "").length >= LEAST_DIGITS_IN_NAME ? drawingNumberKey(name) : undefined;
}

export interface Joining {
  drawing: FileResult;
  lists: FileResult[];
}

/** Each parts list goes to the only drawing that has its number. */
export function joiningsAmong(files: readonly FileResult[]): Joining[] {
  const read = files.filter(({ info }) => info);
  return [...groupBy(read, numberOf)].flatMap(([number, same]) => {
    const lists = same.filter(({ info }) => info?.kind === "parts-list");
    const [drawing, rival] = same.filter(({ info }) => !info?.kind);
    return number && drawing && !rival && lists.length > 0 ? [{ drawing, lists }] : [];
  });
}
