import { MM_PER_INCH, type Units } from "../common/numbers.js";
import { withMendedScripts } from "../words/fold.js";
import { DIAMETER_LETTERS, LENGTH_UNITS, LETTER, TIMES_LETTERS } from "../words/notation.js";

export { LETTER };
export const NUMBER = String.raw`(?:\d{1,9}(?:[.,]\d{1,20})?|\.\d{1,20})`;
export const TIMES = `[×*${TIMES_LETTERS}]`;

const SAME_SIGN: readonly (readonly [RegExp, string])[] = [
  [/[ø⌀∅]/g, "Ø"],
  [new RegExp(`(?<![${LETTER}])(?:${DIAMETER_LETTERS})`, "g"), "Ø"],
  [/[\u2010-\u2015−]/g, "-"],
  [/[\t\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g, " "],
  [/[′’‘´`ʼ]/g, "'"],
  [/[″”“]/g, '"'],
  [/[º˚◦]/g, "°"],
  [/μ/g, "µ"],
  [/∶/g, ":"],
];

const FULL_WIDTH = /[\uff01-\uff5e]/g;

/** One spelling for each sign. The length is kept, so an offset here is an offset in the drawing's own text. */
export function unifySigns(text: string): string {
  if (/^[ -_a-~Ø±]*$/.test(text)) return text;
  const signs = SAME_SIGN.reduce(
    (unified, [spellings, sign]) => unified.replace(spellings, sign),
    text.replace(FULL_WIDTH, (sign) => sign.normalize("NFKC")),
  );
  return withMendedScripts(signs);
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
  ` {0,3}(?:(${LENGTH_UNITS.millimetres})|(${LENGTH_UNITS.microns})|(${LENGTH_UNITS.inches})|(${LENGTH_UNITS.centimetres}))(?![${LETTER}])`,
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
