import { MM_PER_INCH, type Units } from "../common/numbers.js";

/** Letters of the languages that are read, for telling where a word ends. */
export const LETTER = "A-Za-zÄÖÜäöüßА-яЁёІіЇїЄєҐґ";
export const NUMBER = String.raw`(?:\d{1,9}(?:[.,]\d{1,20})?|\.\d{1,20})`;
export const TIMES = "[x×XхХ*]";

const SAME_SIGN: readonly (readonly [RegExp, string])[] = [
  [/[ø⌀∅]/g, "Ø"],
  [new RegExp(`(?<![${LETTER}])(?:[φΦϕФф](?= ?\\.?\\d)|Ш(?=\\d))`, "g"), "Ø"],
  [/[\u2010-\u2015−]/g, "-"],
  [/[\t\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g, " "],
  [/[′’‘´`ʼ]/g, "'"],
  [/[″”“]/g, '"'],
  [/[º˚◦]/g, "°"],
  [/μ/g, "µ"],
  [/∶/g, ":"],
];

const FULL_WIDTH = /[\uff01-\uff5e]/g;
const MIXED_SCRIPTS = /[A-Za-z][А-я]|[А-я][A-Za-z]/;
const LATIN_TWINS = "ABCEHIKMOPTXaceiopxy";
const CYRILLIC_TWINS = "АВСЕНІКМОРТХасеіорху";

/** A Cyrillic word typed with some Latin look-alikes, as "ГOCT" is. */
function inOneScript(word: string): string {
  const mended = word.replace(/[A-Za-z]/g, (letter) => CYRILLIC_TWINS[LATIN_TWINS.indexOf(letter)] ?? letter);
  return /[А-я]/.test(word) && !/[A-Za-z]/.test(mended) ? mended : word;
}

/** One spelling for each sign. The length is kept, so an offset here is an offset in the drawing's own text. */
export function unifySigns(text: string): string {
  if (/^[ -_a-~Ø±]*$/.test(text)) return text;
  const signs = SAME_SIGN.reduce(
    (unified, [spellings, sign]) => unified.replace(spellings, sign),
    text.replace(FULL_WIDTH, (sign) => sign.normalize("NFKC")),
  );
  return MIXED_SCRIPTS.test(signs) ? signs.replace(/[A-Za-zА-яІіЇїЄє]{2,}/g, inOneScript) : signs;
}

export const toNumber = (text: string | undefined): number => Number(text?.replace(",", "."));

/** The signed figure in a short text, whatever its minus, decimal sign and unit; NaN where there is none. */
export const figureOf = (text: string): number =>
  Number.parseFloat(
    text
      .replace(/[−–]/, "-")
      .replace(",", ".")
      .replace(/\s|^[^\d.+-]+/g, ""),
  );

/** The place value of a number's last printed digit. */
export const lastDigit = (text: string): number => 10 ** -(/[.,](\d+)/.exec(text)?.[1]?.length ?? 0);

export const sticky = (source: string, flags = ""): RegExp => new RegExp(source, `y${flags}`);

/** A position in a text, moved on by the patterns that match there. */
export class Cursor {
  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match ?? undefined;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Runs a reader, and moves back if it finds nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const start = this.at;
    const result = read();
    if (result === undefined) this.at = start;
    return result;
  }
}

/** Reads a text that must be one value and nothing else. */
export function readWhole<T>(text: string, read: (cursor: Cursor) => T | undefined): T | undefined {
  const cursor = new Cursor(unifySigns(text).replace(/\s+/g, " ").trim());
  const value = read(cursor);
  return cursor.at === cursor.text.length ? value : undefined;
}

const LENGTH_UNIT = sticky(
  String.raw` {0,3}(?:(mm|мм|毫米)|(µm|um|мкм|微米|µ(?! ?in)|mi[ck]ro(?:ns?|met(?:er|re)[sn]?)|м[іи]кро(?:н|метр)[а-яі]{0,3})|(inch(?:es)?|in(?![ ]+(?:the|an?|der|die|das|den|dem|acc\w*|each|all|both)\b)|"|'')|(cm|см))(?![${LETTER}])`,
  "i",
);

/** Millimetres in the unit that follows, if one does. */
export function takeLengthUnit(cursor: Cursor, units: Units): number | undefined {
  return cursor.attempt(() => {
    const [spelling, millimetres, microns, inches] = cursor.take(LENGTH_UNIT) ?? [];
    if (!spelling) return undefined;
    // On a metric drawing "Ø10 in cover" has a preposition, not a unit.
    if (inches?.toLowerCase() === "in" && units === "mm" && cursor.sees(/ +(?!interference|dia)[a-zäöü]/iy))
      return undefined;
    return millimetres ? 1 : microns ? 0.001 : inches ? MM_PER_INCH : 10;
  });
}
