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
