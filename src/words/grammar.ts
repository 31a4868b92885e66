// The little grammar that is not a list of words.

const CASE_ENDING = /(?:[аяуюиіыеоє]|ою|ой|ом|ів|ов|s)$/;
/** Shorter words lose too much with their ending to be told apart. */
const LONG_WORD = /\p{L}{5,}/gu;
/** In Ukrainian and Russian a name begins with its noun; a name of one word is a noun in any language. */
const LEADING_NOUN = /^(?:[А-яІіЇїЄє]{5,}|\p{L}{5,}$)/u;

/** A word without the ending that its case or number changes. */
const stemOf = (word: string): string => word.toLowerCase().replace(CASE_ENDING, "");

/** The stem of the noun in a part's name, where it can be told. */
export function stemOfName(name: string): string | undefined {
  const noun = LEADING_NOUN.exec(name)?.[0];
  return noun && stemOf(noun);
}

export const stemsIn = (text: string): { stem: string; start: number; end: number }[] =>
  [...text.matchAll(LONG_WORD)].map(({ index, 0: word }) => ({
    stem: stemOf(word),
    start: index,
    end: index + word.length,
  }));

export const hasCyrillic = (text: string): boolean => /\p{sc=Cyrillic}/u.test(text);
