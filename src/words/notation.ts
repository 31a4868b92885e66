// Letters and words within sizes and typed values, for the patterns that read those.

const CYRILLIC = "АВСЕНКМРТХавсенкмртху";
const LATIN = "ABCEHKMPTXabcehkmptxy";

/** Cyrillic letters that are typed for the Latin ones of a tolerance class. */
export const CLASS_LOOK_ALIKES = CYRILLIC;

export const inLatinLetters = (text: string): string =>
  text.replace(/[А-я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);

export const CYRILLIC_H = "Н";

/** The letters that are typed for a times sign. */
export const TIMES_LETTERS = "xXхХ";

/** Parts of patterns. */
export const SIZE_WORDS = {
  holes: "отв[а-яі]*|holes?|bohr[a-z]*",
  to: "to|до|bis|至|到",
  between: "between|zwischen|між|между",
  and: "and|und|і|та|и",
  millimetres: "mm|мм",
  maximum: "max|макс",
};

/** What may be typed under a joint's keys. */
export const TYPED_VALUES = {
  yes: /^(?:true|yes|y|t|1|on|\+|так|да|ja|wahr|істина|истина)$/i,
  no: /^(?:false|no|n|f|0|off|none|-|ні|нет|nein|falsch|хибність|ложь)$/i,
  classA: /^(?:class|клас+)?[aа]$/,
  classB: /^(?:class|клас+)?[bв]$/,
  blind: /^(?:blind|глух|sackloch|grundloch)/,
  through: /^(?:through|thru|наскрізн|сквозн|durchgang)/,
};

/** How Ukrainian and Russian spell GOST. */
export const CYRILLIC_GOST = "ГОСТ";

export const CYRILLIC_MILLIMETRES = "мм";

export const hasCyrillic = (text: string): boolean => /[А-я]/.test(text);
