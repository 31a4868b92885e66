// How each kind of field reads its text. All of them use the one callout grammar.

import { parseAngle, parseAngleTolerance } from "../callouts/angle.js";
import { decodePasted } from "../callouts/cad-codes.js";
import { toNumber } from "../callouts/cursor.js";
import { COMMA_BEFORE_THREE_DIGITS, SPREADSHEET_DATE } from "../callouts/doubtful.js";
import { parseArea, parseFactor, parseForce, parseStress, parseTaper, parseThread } from "../callouts/quantities.js";
import { parseRoughness } from "../callouts/roughness.js";
import { parseSize, type Size } from "../callouts/size.js";
import { classesOf } from "../callouts/tolerance-class.js";
import { memoise } from "../common/collections.js";
import { foldKey } from "../common/keys.js";
import { denoise, plainNumber, type Units } from "../common/numbers.js";
import { type Text, t } from "../common/text.js";
import { TYPED_VALUES } from "../words/notation.js";

/** Why a value cannot be used. */
export class Unreadable {
  constructor(readonly cause: Text) {}
}

export interface Kind<T> {
  /** What to write instead of an unreadable value. */
  example: string;
  /** Accepts a list as well as one text. */
  isList?: boolean;
  /** Its values are callouts, which the callout rules check too. */
  callout?: "size" | "roughness";
  read(text: string, units: Units): T | Unreadable;
}

export type Fields = Readonly<Record<string, Kind<unknown>>>;
export type Values<F extends Fields> = { -readonly [K in keyof F]?: F[K] extends Kind<infer T> ? T : never };

const NOT_UNDERSTOOD = new Unreadable(t("it is not understood", "його не вдається прочитати"));
const IMPOSSIBLE = new Unreadable(t("it is impossible for this quantity", "ця величина не може мати такого значення"));
const A_DATE = new Unreadable(
  t(
    "it is a date or a time; a spreadsheet has probably changed what was typed, so format the cell as text",
    "це дата або час; імовірно, таблиця змінила введене, тож задайте клітинці текстовий формат",
  ),
);
const AMBIGUOUS_COMMA = new Unreadable(
  t(
    "it is ambiguous: the comma may mark decimals or thousands",
    "воно неоднозначне: кома може відділяти і дробову частину, і тисячі",
  ),
);

// How a spreadsheet may write 0.015.
const SCIENTIFIC = /^\s*-?\d(?:[.,]\d+)?e[+-]\d\d?\s*$/i;

// Beyond these nothing is a machine part, and the formulas would overflow.
const isPositive = (value: number): boolean => value >= 1e-4 && value <= 1e8;

export function kind<T>(
  example: string,
  parse: (text: string, units: Units) => T | Unreadable | undefined,
  { thousands = false, isList = false, callout }: { thousands?: boolean } & Pick<Kind<T>, "isList" | "callout"> = {},
): Kind<T> {
  const reader = (units: Units) =>
    memoise((raw): T | Unreadable => {
      if (raw.length > 500) return NOT_UNDERSTOOD;
      if ((thousands || units === "in") && COMMA_BEFORE_THREE_DIGITS.test(raw)) return AMBIGUOUS_COMMA;
      const text = SCIENTIFIC.test(raw) ? plainNumber(toNumber(raw)) : decodePasted(raw).trim();
      const value = parse(text, units);
      if (value !== undefined) return value;
      if (SPREADSHEET_DATE.test(text)) return A_DATE;
      return /^[Ø⌀]? ?[-−–] ?\.?\d/.test(text) ? IMPOSSIBLE : NOT_UNDERSTOOD;
    });
  const [metric, inch] = [reader("mm"), reader("in")];
  return { example, isList, callout, read: (text, units) => (units === "mm" ? metric(text) : inch(text)) };
}

const positive = (value: number | undefined) => (value === undefined || isPositive(value) ? value : IMPOSSIBLE);
const notNegative = (value: number | undefined) => (value === 0 ? value : positive(value));

export const length = kind("70", (text, units) => positive(parseSize(text, units)?.nominal));
export const gap = kind("0.5", (text, units) => notNegative(parseSize(text, units)?.nominal));

/** A size with its tolerance. `part` refuses the other part's class, which would put the zone on the wrong side. */
export function sizeKind(example: string, part?: "hole" | "shaft" | "fit"): Kind<Size> {
  return kind(
    example,
    (text, units) => {
      const size = parseSize(text, units);
      if (!size || (size.nominal === undefined && !part)) return undefined;
      if (size.nominal !== undefined && (part ? positive : notNegative)(size.nominal) === IMPOSSIBLE) return IMPOSSIBLE;
      const foreign = part === "hole" ? size.shaft : part === "shaft" ? size.hole : undefined;
      if (!foreign) return size;
      const { name } = foreign;
      return new Unreadable(
        part === "hole"
          ? t(
              `${name} is a shaft's class, and a hole's class has a capital letter`,
              `${name} є полем допуску вала, а поле допуску отвору пишуть з великої літери`,
            )
          : t(
              `${name} is a hole's class, and a shaft's class has a small letter`,
              `${name} є полем допуску отвору, а поле допуску вала пишуть з малої літери`,
            ),
      );
    },
    { callout: "size" },
  );
}

/** A single value is a range whose ends are equal. */
export interface Range {
  least: number;
  most: number;
}

function parseInterference(text: string, units: Units): Range | undefined {
  const [, minus, rest = ""] = /^(?:[NΔ] ?= ?)?(?:\+|([-−–]))? ?([\s\S]*)$/.exec(text) ?? [];
  const size = parseSize(rest.replace(/(…|\.\.) ?\+/, "$1"), units, "amount");
  if (size?.nominal === undefined || classesOf(size).length > 0) return undefined;
  const { upper, lower } = size.printed ?? { upper: 0, lower: 0 };
  const [least, most] = [denoise(size.nominal + lower), denoise(size.nominal + upper)];
  if (!minus) return { least, most };
  // The minus of "-0.003…0.015" is its first figure's alone.
  return size.fromLimits ? { least: 0 - least, most } : { least: 0 - most, most: 0 - least };
}

/** A value of zero or less is readable: it states that there is no interference. */
export const interferenceRange = kind("0.015", parseInterference);
export const leastInterference = kind("0.015", (text, units) => parseInterference(text, units)?.least);

export const roughness = kind(
  "Ra 3.2",
  (text, units) => {
    const value = parseRoughness(text, units);
    return value && !isPositive(value.microns) ? IMPOSSIBLE : value;
  },
  { callout: "roughness" },
);

export const angle = kind(`0°34'23" +2'/0`, (text) => {
  const value = parseAngle(text);
  return value && (value.nominal <= 0 || value.nominal >= 90 * 60) ? IMPOSSIBLE : value;
});

export const angleTolerance = kind(`5'10"`, parseAngleTolerance);
export const taper = kind("1:50", parseTaper);
export const thread = kind("M12", parseThread);
export const factor = kind("4", (text) => positive(parseFactor(text)));
export const area = kind("11.67", (text, units) => positive(parseArea(text, units)));
export const force = kind("2988", (text) => positive(parseForce(text)), { thousands: true });
export const stress = kind("240", (text) => positive(parseStress(text)), { thousands: true });

/** One of several meanings, each with a pattern for its folded spellings. */
export function choice<T extends string>(meanings: Readonly<Record<T, RegExp>>): Kind<T> {
  const names = Object.keys(meanings) as T[];
  return kind(names.join('" or "'), (text) => names.find((name) => meanings[name].test(foldKey(text))));
}

export function parseFlag(text: string): boolean | undefined {
  if (TYPED_VALUES.yes.test(text)) return true;
  return TYPED_VALUES.no.test(text) ? false : undefined;
}

export const flag = kind('true" or "false', parseFlag);
