// Tapers, threads, forces, stresses and areas.
import { denoise, MM_PER_INCH, type Units } from "../common/numbers.js";
import { COARSE_THREADS, minorDiameter, type Thread } from "../standards/threads.js";
import { Cursor, LETTER, NUMBER, readWhole, sticky, TIMES, toNumber } from "./cursor.js";

const RATIO = sticky(`[◁▷⊲⊳◅▻△∆<>]? ?0?1 ?: ?(${NUMBER})(?![:\\d])`);
const TAPER_NAME = sticky(`[${LETTER}]{1,15}\\.? ?[=:]? ?`);
const FRACTION = sticky(`1 ?/ ?(${NUMBER})`);
const FIGURE = sticky(`${NUMBER}(?:e[+-]?\\d{1,2})?`, "i");

/** `1:50` as 0.02. */
export function takeTaper(cursor: Cursor): number | undefined {
  return cursor.attempt(() => {
    const run = toNumber(cursor.take(RATIO)?.[1]);
    return run > 0 ? 1 / run : undefined;
  });
}

export const parseTaper = (text: string): number | undefined =>
  readWhole(text, (cursor) => {
    cursor.take(TAPER_NAME);
    const fraction = cursor.take(FRACTION)?.[1];
    const taper = fraction ? 1 / toNumber(fraction) : (takeTaper(cursor) ?? toNumber(cursor.take(FIGURE)?.[0]));
    return taper >= 1e-4 && taper <= 1 ? taper : undefined;
  });

export const THREAD = sticky(
  String.raw`[MМ] ?(${NUMBER})(?: ?${TIMES} ?(${NUMBER}))?(?: ?LH)?(?: ?- ?\d[A-Za-zН](?:/?\d[A-Za-zН]?)?)?`,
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
  unit("N|Н", 1),
  unit("kN|кН", 1000),
  unit("kgf|кгс", 9.80665),
  unit("lbf|lbs?", 4.448222),
];
const STRESS_UNITS: UnitTable = [
  unit("MPa|МПа|[NН]/(?:mm|мм)[²2]", 1),
  unit("ksi", 6.894757),
  unit("psi", 0.006894757),
];
const AREA_UNITS: UnitTable = [unit("(?:mm|мм)[²2]", 1), unit("in[²2]", MM_PER_INCH ** 2)];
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
