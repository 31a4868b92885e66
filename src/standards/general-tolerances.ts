// The standards that give tolerances to what has none of its own.

/** For sizes. */
export const SIZE_STANDARDS: readonly string[] = [
  "ISO 2768",
  "EN 22768",
  "DIN 7168",
  "GOST 30893",
  "GOST 25670",
  "GB/T 1804",
];

/** For form and position. */
export const GEOMETRY_STANDARDS: readonly string[] = ["GB/T 1184", "GOST 25069"];

/** For sizes too: under another body's name, or of castings, weldments, stampings, cut plate and mouldings. */
export const OTHER_SIZE_STANDARDS: readonly string[] = [
  ...["DIN 2768", "EN 2768", "DSTU 2768", "GOST 2768", "ISO 22768", "ISO 22081"],
  ...["ISO 8062", "GOST 26645", "GOST 53464", "GB/T 6414", "DIN 1680", "GOST 7505"],
  ...["ISO 13920", "DIN 8570", "GB/T 19804", "DIN 6930", "GB/T 15055", "ISO 9013"],
  ...["ISO 20457", "DIN 16742", "DIN 16901", "GB/T 14486", "ISO 3302"],
];

/** Real standards on tolerances whose numbers lie one slip from those above, and so are no slips. */
export const NEIGHBOURS: readonly string[] = [
  ...["GB/T 1800", "GB/T 1801", "GB/T 1802", "GB/T 1803", "GB/T 1182", "GB/T 1183"],
  ...["DIN 7160", "DIN 7161", "DIN 7162", "DIN 7167"],
];

export type GeneralClass = "f" | "m" | "c" | "v";

/** ISO 2768-1, linear sizes: the upper end of each step, then ± for the classes f, m, c and v, mm. */
const LINEAR: readonly (readonly (number | undefined)[])[] = [
  [3, 0.05, 0.1, 0.2, undefined],
  [6, 0.05, 0.1, 0.3, 0.5],
  [30, 0.1, 0.2, 0.5, 1],
  [120, 0.15, 0.3, 0.8, 1.5],
  [400, 0.2, 0.5, 1.2, 2.5],
  [1000, 0.3, 0.8, 2, 4],
  [2000, 0.5, 1.2, 3, 6],
  [4000, undefined, 2, 4, 8],
];

export const generalDeviation = (grade: GeneralClass, size: number): number | undefined =>
  LINEAR.find(([upTo = 0]) => size <= upTo)?.["fmcv".indexOf(grade) + 1];
