// Metric threads in a drawing's texts.

import { toNumber, unifySigns } from "../../callouts/cursor.js";
import { once } from "../../common/collections.js";
import { pitchesOf } from "../../standards/thread-pitches.js";
import { withLatinTwins } from "../../words/fold.js";
import { findWords, mentions } from "../../words/index.js";
import type { Passage } from "../assembly.js";
import { textCase, type Visit } from "../case.js";
import type { ThreadCallout } from "./facts.js";

const FIGURE = String.raw`\d{1,3}(?:[.,]\d{1,3})?(?![.,]?\d)`;
/** `6g`, `5g6g`, or the fit's way round, `g6`. */
const CLASS = String.raw`(?:(?:[3-9][d-hE-H]){1,2}|[d-hE-H][3-9](?![.,]?\d))`;
const THREAD = once(
  () =>
    new RegExp(
      String.raw`(?<=^|[^A-Za-z\p{Script=Cyrillic}\d]|\d[xX])M ?(${FIGURE})(?:(?: ?[x×X*] ?P?| ?P) ?(${FIGURE})(?! ?(?:°|\(P)))?` +
        `(?: ?LH)?(?:( ?- ?| ?)(${CLASS}(?: ?/ ?${CLASS})?)(?![A-WYZa-wyz]))?`,
      "gu",
    ),
);
/** Beyond this many times the coarsest pitch, the second figure is a length, as in M10×20 or M3×4. */
const LONGEST_PITCH = 1.7;
/** How far a thread's own words may stand from it, in signs. */
const REACH = 40;

function isPitch(figure: number, diameter: number, before: string, after: string): boolean {
  const coarsest = pitchesOf(diameter)?.at(-1) ?? 0;
  if (!(figure > 0 && figure <= Math.max(coarsest * LONGEST_PITCH, 1))) return false;
  const isCount = Number.isInteger(figure) && findWords(after.trimStart(), "counted")[0]?.start === 0;
  return !isCount && !mentions(`${before} ${after}`, "flatPart");
}

/** Without its hyphen, "M8 h6" may give a depth, and "Ø20 M7/h6" is a fit. */
const isClass = (classes: string, joiner: string, hasPitch: boolean): boolean =>
  joiner.includes("-") || /^\d|\//.test(classes) || (hasPitch && /^[A-Z]/.test(classes));

function threadAt(match: RegExpExecArray, text: string): ThreadCallout {
  const [whole, size, second, joiner = "", classes = ""] = match;
  const [start, end] = [match.index, match.index + whole.length];
  const [before, after] = [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
  const [diameter, figure] = [toNumber(size), toNumber(second)];
  const hasPitch = isPitch(figure, diameter, before, after);
  return {
    drawn: text.slice(start, end),
    diameter,
    pitch: hasPitch ? figure : undefined,
    classes: isClass(classes, joiner, hasPitch) ? classes : "",
  };
}

export function visitThreads(passage: Passage, visit: Visit): void {
  const { text, annotation } = passage;
  if (annotation.isDoubtful || !/\p{Lu} ?\p{Nd}/u.test(text)) return;
  for (const match of withLatinTwins(unifySigns(text)).matchAll(THREAD())) {
    const thread = threadAt(match, text);
    if (thread.pitch !== undefined || thread.classes) visit(textCase("thread", thread, passage, thread.drawn));
  }
}
