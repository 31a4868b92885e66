// One form for texts that look alike on paper, whatever keyboard they were typed on.

const CYRILLIC = "АВСЕНІКМОРТХУавсенікмортхуёЁ";
const LATIN = "ABCEHIKMOPTXYabcehikmoptxyeE";
const LOOK_ALIKE = new RegExp(`[${CYRILLIC}]`, "g");

/** Latin letters for the Cyrillic ones that look like them. The length is kept. */
export const withLatinTwins = (text: string): string =>
  text.replace(LOOK_ALIKE, (letter) => LATIN.charAt(CYRILLIC.indexOf(letter)));

/** The form in which texts are compared: any case, any spacing, any dash or apostrophe, either script. */
export const foldText = (text: string): string =>
  withLatinTwins(text.normalize("NFKC").toLowerCase())
    .replace(/[\u2010-\u2015−]/g, "-")
    .replace(/[’‘ʼ`]/g, "'")
    .replace(/[ø⌀∅]/g, "ø")
    .replace(/(?<=\d),(?=\d)/g, ".")
    .replace(/\s+/g, " ");

const MIXED_SCRIPTS = /[A-Za-z][А-я]|[А-я][A-Za-z]/;
// Only these look alike in upright print as well.
const LATIN_TWINS = "ABCEHIKMOPTXaceiopxy";
const CYRILLIC_TWINS = "АВСЕНІКМОРТХасеіорху";

/** A Cyrillic word typed with some Latin look-alikes, as "ГOCT" is. */
function inOneScript(word: string): string {
  const mended = word.replace(/[A-Za-z]/g, (letter) => CYRILLIC_TWINS[LATIN_TWINS.indexOf(letter)] ?? letter);
  return /[А-я]/.test(word) && !/[A-Za-z]/.test(mended) ? mended : word;
}

export const withMendedScripts = (text: string): string =>
  MIXED_SCRIPTS.test(text) ? text.replace(/[A-Za-zА-яІіЇїЄє]{2,}/g, inOneScript) : text;
