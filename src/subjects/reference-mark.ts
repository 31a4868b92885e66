// The asterisks that mark a reference dimension, and the footnote that says so.
import { once } from "../common/collections.js";
import type { Annotation } from "../common/drawing.js";
import { mentions } from "../words/index.js";

const MARKS = ["*", "**", "***"];
/** Asterisks that begin a note or stand alone in it, and so mark no figure, with the words that follow them. */
const FOOTNOTE = once(
  () => /(?:(?:^|\n) {0,3}\d{0,2}|[.;。)]|\p{L} ["«(]?) {0,3}([*＊]{1,3})["»]? ?[-–—:,)]? ?(\p{L}[^\n*＊]{0,80})/gu,
);

export interface ReferenceMark {
  mark: string;
  /** A footnote on the drawing says what it means. */
  isExplained: boolean;
}

const known = new WeakMap<readonly Annotation[], ReferenceMark | undefined>();

function findMark(annotations: readonly Annotation[]): ReferenceMark | undefined {
  const footnotes = annotations
    .flatMap(({ text }) => [...text.matchAll(FOOTNOTE())])
    .map(([, stars = "", words = ""]) => ({ mark: "*".repeat(stars.length), words }));
  const own = footnotes.find(({ words }) => mentions(words, "forReference"));
  if (own) return { mark: own.mark, isExplained: true };
  const mark = MARKS.find((one) => footnotes.every((footnote) => footnote.mark !== one));
  return mark ? { mark, isExplained: false } : undefined;
}

/** The drawing's own mark, or the first that no other footnote has taken, such as "* Machine with the mating part". */
export function referenceMark(annotations: readonly Annotation[]): ReferenceMark | undefined {
  if (!known.has(annotations)) known.set(annotations, findMark(annotations));
  return known.get(annotations);
}
