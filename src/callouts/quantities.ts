// Tapers, threads, forces, stresses and areas.

import { denoise, MM_PER_INCH, type Units } from "../common/numbers.js";
import { COARSE_THREADS, minorDiameter, type Thread } from "../standards/threads.js";
import { TAPER_WORDS, TYPED_LETTERS, UNIT_WORDS } from "../words/quantities.js";
import { Cursor, LETTER, NUMBER, readWhole, sticky, TIMES, toNumber } from "./cursor.js";

const RATIO = sticky(`[◁▷⊲⊳◅▻△∆<>]? ?0?1 ?: ?(${NUMBER})(?![:\\d])`);
const TAPER_NAME = sticky(`[${LETTER}\\u4e00-\\u9fff]{1,15}\\.? ?[=:]? ?`);
const FRACTION = sticky(`1 ?(?:/|in) ?(${NUMBER})`, "i");
const FIGURE = sticky(`${NUMBER}(?:e[+-]?\\d{1,2})?`, "i");

const { taper: TAPER, inches: INCHES, per: PER, foot: FOOT, perFoot: PER_FOOT, name: NAME } = TAPER_WORDS;
/** `1/50` and `1 in 50` are tapers only beside the word. "TAPER 1/4 PER FT" is none of them. */
const NAMED_FRACTION = sticky(
  String.raw`(?<=(?:${NAME})(?: of)? ?[=:]? ?)1 ?(?:/|in) ?(\d{2,3})(?![\d"])|1 in (\d{1,3})(?= (?:${TAPER}))`,
  "i",
);
const RISE = String.raw`(?:(\d)[ -])?(\d{1,2})/(\d{1,2})|(${NUMBER})`;
const A_FOOT = `(?:${TAPER})? ?(?:${PER}) ?(?:${FOOT})`;
const RISES_PER_FOOT = [
  sticky(`(?:${RISE}) ?(?:${INCHES})? ?(?:${A_FOOT}|${PER_FOOT})(?![${LETTER}])`, "i"),
  sticky(`(?:(?:${TAPER}) ?(?:${PER}) ?(?:${FOOT})|${PER_FOOT}) ?[=:]? ?(?:${RISE})(?: ?")?`, "i"),
];
const INCHES_PER_FOOT = 12;
const FLATTEST_TAPER = 1e-4;

/** The length along which a taper such as `1/4" per foot` gains one unit of diameter. */
function takeRunPerFoot(cursor: Cursor): number | undefined {
  const pattern = RISES_PER_FOOT.find((one) => cursor.sees(one));
  if (!pattern) return undefined;
  const [, whole = 0, above, below, decimal] = cursor.take(pattern) ?? [];
  return INCHES_PER_FOOT / (decimal ? toNumber(decimal) : Number(whole) + Number(above) / Number(below));
}

function takeRun(cursor: Cursor): number {
  const run = cursor.take(RATIO)?.[1];
  return run ? toNumber(run) : (takeRunPerFoot(cursor) ?? Number(cursor.take(NAMED_FRACTION)?.slice(1).join("")));
}

/** `1:50` as 0.02. */
export function takeTaper(cursor: Cursor): number | undefined {
  return cursor.attempt(() => {
    const run = takeRun(cursor);
    return run > 0 && Number.isFinite(run) ? 1 / run : undefined;
  });
}

function takeNamedTaper(cursor: Cursor): number {
  cursor.take(TAPER_NAME);
  const taper = takeTaper(cursor);
  if (taper) return taper;
  const fraction = cursor.take(FRACTION)?.[1];
  return fraction ? 1 / toNumber(fraction) : toNumber(cursor.take(FIGURE)?.[0]);
}

export const parseTaper = (text: string): number | undefined =>
  readWhole(text, (cursor) => {
    const taper = takeTaper(cursor) ?? takeNamedTaper(cursor);
    return taper >= FLATTEST_TAPER && taper <= 1 ? taper : undefined;
  });

export const THREAD = sticky(
  String.raw`[${TYPED_LETTERS.thread}] ?(${NUMBER})(?: ?${TIMES} ?(${NUMBER}))?(?: ?LH)?(?: ?- ?\d[A-Z${TYPED_LETTERS.holeClass}](?:/?\d[A-Z${TYPED_LETTERS.holeClass}]?)?)?`,
  "i",
);

export const isThread = (text: string): boolean => new Cursor(text).sees(THREAD);

export const parseThread = (text: string): Thread | undefined =>
  readWhole(/^\d/.test(text) ? `M${text}` : text, (cursor) => {
    const [, size, fine] = cursor.take(THREAD) ?? [];
    const diameter = toNumber(size);
    const pitch = fine ? toNumber(fine) : COARSE_THREADS.find((one) => one.diameter === diameter)?.pitch;
    return pitch && minorDiameter({ diameter, pitch }) > diameter / 2 ? { diameter, pitch } : undefined;
  });

type UnitTable = readonly (readonly [spellings: RegExp, factor: number])[];

const unit = (spellings: string, factor: number) =>
  [sticky(` ?(?:${spellings})(?![${LETTER}\\d/·])`, "i"), factor] as const;

const FORCE_UNITS: UnitTable = [
  unit(UNIT_WORDS.newtons, 1),
  unit(UNIT_WORDS.kilonewtons, 1000),
  unit(UNIT_WORDS.kilogramsForce, 9.80665),
  unit(UNIT_WORDS.poundsForce, 4.448222),
];
const STRESS_UNITS: UnitTable = [unit(UNIT_WORDS.megapascals, 1), unit("ksi", 6.894757), unit("psi", 0.006894757)];
const AREA_UNITS: UnitTable = [unit(UNIT_WORDS.squareMillimetres, 1), unit("in[²2]", MM_PER_INCH ** 2)];
const GROUPED = sticky(String.raw`\d{1,3}(?:[ ']\d{3}){1,3}(?:[.,]\d+)?(?!\d)`);

function takeMeasure(cursor: Cursor, table: UnitTable, bare?: number): number | undefined {
  return cursor.attempt(() => {
    const figure = (cursor.take(GROUPED) ?? cursor.take(FIGURE))?.[0].replace(/[ ']/g, "");
    const factor = figure && (table.find(([spellings]) => cursor.take(spellings))?.[1] ?? bare);
    return factor ? denoise(toNumber(figure) * factor) : undefined;
  });
}

/** A force with its unit, in N. */
export const takeForce = (cursor: Cursor): number | undefined => takeMeasure(cursor, FORCE_UNITS);

export const parseForce = (text: string) => readWhole(text, (cursor) => takeMeasure(cursor, FORCE_UNITS, 1));
export const parseStress = (text: string) => readWhole(text, (cursor) => takeMeasure(cursor, STRESS_UNITS, 1));
export const parseFactor = (text: string) => readWhole(text, (cursor) => takeMeasure(cursor, [], 1));
export const parseArea = (text: string, units: Units) =>
  readWhole(text, (cursor) => takeMeasure(cursor, AREA_UNITS, units === "in" ? MM_PER_INCH ** 2 : 1));
