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

export const hasCyrillic = (text: string): boolean => /[\u0400-\u04ff]/.test(text);

/** Letters of the languages that are read, for telling where a word ends. */
export const LETTER = "A-Za-zÄÖÜäöüßА-яЁёІіЇїЄєҐґ";

/** Letters that stand for Ø before a figure. Ш is what a Western Ø becomes in the Cyrillic code page. */
export const DIAMETER_LETTERS = String.raw`[φΦϕФф](?= ?\.?\d)|Ш(?=\d)`;

/** After a figure, as parts of patterns. */
export const LENGTH_UNITS = {
  millimetres: "mm|мм|毫米",
  microns: "µm|um|мкм|微米|µ(?! ?in)|mi[ck]ro(?:ns?|met(?:er|re)[sn]?)|м[іи]кро(?:н|метр)[а-яі]{0,3}",
  inches: String.raw`inch(?:es)?|in(?![ ]+(?:the|an?|der|die|das|den|dem|acc\w*|each|all|both)\b)|"|''`,
  centimetres: "cm|см",
};

/** What may be typed under `units`. */
export const TYPED_UNITS = {
  mm: /^(?:mm|мм|millimet(?:er|re)s?|metric)$/,
  in: /^(?:in|inch|inches|"|zoll|дюйм[иы]?)$/,
};
