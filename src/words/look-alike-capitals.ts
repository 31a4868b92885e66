const CYRILLIC = "АВСЕНІКМОРТХУ";
const LATIN = "ABCEHIKMOPTXY";

/** Cyrillic capitals that look like Latin ones become those, since people type either. */
export const inLatinLetters = (text: string): string =>
  text.replace(/[А-ЯІ]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
