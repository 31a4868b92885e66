import type { Pointer } from "../common/drawing.js";
import { TIMES_LETTERS } from "../words/notation.js";

const FIGURE_GOES_ON = new RegExp(String.raw`^[.,×${TIMES_LETTERS}]?\d`);

/** One change to a drawing file, in terms that suit JSON and XML alike. */
export type Change =
  | { kind: "replace"; pointer: Pointer; value: string }
  /** Replaces a part of an annotation's text. */
  | { kind: "reword"; pointer: Pointer; fragment: string; value: string }
  /** Adds a member, inside the missing groups that `keys` begins with. */
  | { kind: "insert"; pointer: Pointer; keys: readonly string[]; value: string }
  /** Adds a note to the list of annotations. */
  | { kind: "append"; pointer: Pointer; value: string };

/** The offset of a fragment that stands in a text just once and is no part of a longer figure. */
export function soleOccurrence(text: string, fragment: string): number | undefined {
  const found: number[] = [];
  for (let at = text.indexOf(fragment); at >= 0; at = text.indexOf(fragment, at + 1)) {
    const after = text.slice(at + fragment.length, at + fragment.length + 2);
    if (!/\d[.,]?$/.test(text.slice(Math.max(0, at - 2), at)) && !FIGURE_GOES_ON.test(after)) found.push(at);
  }
  return found.length === 1 ? found[0] : undefined;
}
