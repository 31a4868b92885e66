// A statement → its clauses. Evidence goes clause by clause, since one note often speaks of several parts.
import { firstIndex } from "../common/collections.js";
import type { Concept, Hit } from "../words/index.js";

/** What cutting needs to know of a statement. */
interface Wording {
  text: string;
  allTokens: readonly Hit[];
  hits(concept: Concept): readonly Hit[];
  wordBefore(place: Hit, concepts: Concept | Concept[]): Hit | undefined;
}

interface Cut {
  at: number;
  endsSentence: boolean;
}

interface Span extends Hit {
  sentence: number;
}

/** A full stop or a line break counts only before a capital, and a full stop before Chinese too. */
const PUNCTUATION =
  /[;，；。]|(?<!\d),|,(?!\d)|\.(?=\s{1,9}[\p{Lu}*])|\.(?=\s{0,9}\p{sc=Han})|\n(?=[ \t]{0,9}\p{Lu})/gu;
const SENTENCE_END = /[.;；。]/;
const CONJUNCTIONS: Concept[] = ["and", "sequel", "subordinate"];
/** A line that ends in one of these was wrapped, and its thought goes on. */
const UNFINISHED: Concept[] = ["within", "purpose", "and", "tapered"];
/** How far back a letter or a digit is looked for, so that a long run of signs is not read again at each cut. */
const LONGEST_BLANK = 200;

function punctuationToCuts(wording: Wording): Cut[] {
  return [...wording.text.matchAll(PUNCTUATION)].flatMap(({ index, 0: sign }) => {
    const here = { start: index, end: index + 1 };
    if (sign === "." && wording.wordBefore(here, "abbreviation")?.end === index) return [];
    if (sign === "\n" && wording.wordBefore(here, UNFINISHED)) return [];
    return [{ at: here.end, endsSentence: SENTENCE_END.test(sign) }];
  });
}

const conjunctionsToCuts = (wording: Wording): Cut[] =>
  CONJUNCTIONS.flatMap((concept) => wording.hits(concept)).map(({ start }) => ({ at: start, endsSentence: false }));

/** The comma of "0,015" and the "and" of "items 3 and 4" are inside a value. */
const isInsideValue = ({ allTokens }: Wording, at: number): boolean =>
  (allTokens[firstIndex(allTokens, (token) => token.end > at)]?.start ?? at) < at;

export function textToClauseSpans(wording: Wording): Span[] {
  const { text } = wording;
  const cuts = [...punctuationToCuts(wording), ...conjunctionsToCuts(wording)]
    .filter(({ at }) => !isInsideValue(wording, at))
    .sort((a, b) => a.at - b.at);
  const spans: Span[] = [];
  let [start, sentence] = [0, 0];
  for (const { at, endsSentence } of cuts) {
    if (/[\p{L}\d]/u.test(text.slice(Math.max(start, at - LONGEST_BLANK), at))) {
      spans.push({ start, end: at, sentence });
      start = at;
    }
    if (endsSentence) sentence++;
  }
  return [...spans, { start, end: text.length, sentence }];
}
