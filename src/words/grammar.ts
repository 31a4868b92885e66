// The little grammar that is not a list of words.

const CASE_ENDING = /(?:[аяуюиіыеоє]|ою|ой|ом|ів|ов|s)$/;
/** Shorter words lose too much with their ending to be told apart. */
const LONG_WORD = /\p{L}{5,}/gu;
/** In Ukrainian and Russian a name begins with its noun; a name of one word is a noun in any language. */
const LEADING_NOUN = /^(?:[А-яІіЇїЄє]{5,}|\p{L}{5,}$)/u;

/** A word without the ending that its case or number changes. */
const stemOf = (word: string): string => word.toLowerCase().replace(CASE_ENDING, "");

/** A Chinese name ends in its noun, and most nouns have two characters. */
const LAST_CHARACTERS = /^\p{sc=Han}*(\p{sc=Han}{2})/u;
const EVERY_PAIR = /(?=(\p{sc=Han}{2}))/gu;

/** The stem of the noun in a part's name, where it can be told. */
export function stemOfName(name: string): string | undefined {
  const noun = LAST_CHARACTERS.exec(name)?.[1] ?? LEADING_NOUN.exec(name)?.[0];
  return noun && stemOf(noun);
}

/** Every stretch of a text that could be such a noun. */
export const stemsIn = (text: string): { stem: string; start: number; end: number }[] =>
  [...text.matchAll(LONG_WORD), ...text.matchAll(EVERY_PAIR)].map(({ index, 0: word, 1: pair = word }) => ({
    stem: stemOf(pair),
    start: index,
    end: index + pair.length,
  }));

/** A word or a figure. Two Chinese characters count as a word. */
const WORD = /\p{sc=Han}{1,2}|(?:(?!\p{sc=Han})[\p{L}\d]|(?<=[\p{L}\d])[.,'’](?=[\p{L}\d]))+/gu;

export const countWords = (text: string): number => text.match(WORD)?.length ?? 0;
