export type PinFamily = "plain" | "internal-thread" | "threaded-stub" | "split";

// In each family, the first standard of a body is the one suggested to a drawing that works to that body.
const TAPER_PINS: Readonly<Record<PinFamily, readonly string[]>> = {
  plain: ["GOST 3129", "ISO 2339", "EN 22339", "DIN 1", "GB/T 117", "JIS B 1352", "ASME B18.8.2"],
  "internal-thread": ["GOST 9464", "ISO 8736", "EN 28736", "DIN 7978", "GB/T 118"],
  "threaded-stub": ["GOST 9465", "ISO 8737", "EN 28737", "DIN 7977", "DIN 258", "GB/T 881"],
  split: ["GOST 19119"],
};

const FAMILIES = new Map(
  Object.entries(TAPER_PINS).flatMap(([family, names]) => names.map((name) => [name, family as PinFamily] as const)),
);

/** Cylindrical, grooved, spring and cotter pins: none makes a taper-pin joint. */
const OTHER_PINS = new Set([
  ...["GOST 3128", "GOST 12207", "GOST 24296", "GOST 14229", "GOST 397"],
  ...[
    "ISO 1234",
    "ISO 2338",
    "ISO 8733",
    "ISO 8734",
    "ISO 8735",
    "ISO 8744",
    "ISO 8750",
    "ISO 8752",
    "EN 22338",
    "EN 28734",
  ],
  ...["DIN 7", "DIN 94", "DIN 6325", "DIN 7979", "DIN 1471", "DIN 1481", "JIS B 1354"],
  ...[
    "GB/T 91",
    "GB/T 119",
    "GB/T 119.1",
    "GB/T 119.2",
    "GB/T 120",
    "GB/T 120.1",
    "GB/T 120.2",
    "GB/T 879",
    "GB/T 879.1",
  ],
]);

/** Their stubs have other lengths than ISO 8737's, and no table of them is at hand. */
const UNTABLED_STUBS = ["DIN 258", "GB/T 881"];

/** Covers straight pins too, so it marks a taper pin only beside the word. */
export const INCH_PIN_STANDARD = "ASME B18.8.2";

export const pinFamily = (standard: string | undefined): PinFamily | undefined => FAMILIES.get(standard ?? "");
export const isOtherPinStandard = (standard: string): boolean => OTHER_PINS.has(standard);

/** Metric pins taper 1:50, and inch pins 1:48. */
export const isPinTaper = (taper: number): boolean => taper === 1 / 50 || taper === 1 / 48;

/** The standard of another family from the same body, or ISO's where that body has none. */
export function siblingStandard(standard: string, family: PinFamily): string | undefined {
  const from = (body: string) => TAPER_PINS[family].find((name) => name.startsWith(`${body} `));
  return from(standard.split(" ")[0] ?? "") ?? from("ISO");
}

/** Small-end diameters of ISO 2339, mm. */
export const METRIC_PIN_DIAMETERS = [0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50];

/** Large-end diameters of ASME B18.8.2 by size number, inches. */
export const INCH_PIN_DIAMETERS: ReadonlyMap<string, number> = new Map([
  ...[0.0625, 0.078, 0.094, 0.109, 0.125, 0.141].map((size, index) => [`${7 - index}/0`, size] as const),
  ...[0.156, 0.172, 0.193, 0.219, 0.25, 0.289, 0.341, 0.409, 0.492, 0.591, 0.706, 0.86, 1.032, 1.241, 1.521].map(
    (size, index) => [String(index), size] as const,
  ),
]);

export interface Stub {
  pitch: number;
  neck: number;
  shortest: number;
  longest: number;
}

/** ISO 8737 and DIN 7977: diameter, thread pitch p, neck a₀, and the range of the stub's length b. */
const STUB_ROWS: readonly (readonly [number, number, number, number, number])[] = [
  [5, 0.8, 2.4, 14, 15.6],
  [6, 1, 3, 18, 20],
  [8, 1.25, 4, 22, 24.5],
  [10, 1.5, 4.5, 24, 27],
  [12, 1.75, 5.3, 27, 30.5],
  [16, 2, 6, 35, 39],
  [20, 2, 6, 35, 39],
  [25, 2.5, 7.5, 40, 45],
  [30, 3, 9, 46, 52],
  [40, 3.5, 10.5, 58, 65],
  [50, 4, 12, 70, 78],
];
const STUBS = new Map(
  STUB_ROWS.map(([size, pitch, neck, shortest, longest]) => [size, { pitch, neck, shortest, longest }]),
);

export function stubOf(standard: string | undefined, diameter: number): Stub | undefined {
  return pinFamily(standard) === "threaded-stub" && !UNTABLED_STUBS.includes(standard ?? "")
    ? STUBS.get(diameter)
    : undefined;
}

/** Only the Ø10 row is confirmed for GOST 9465; its other sizes are taken to equal ISO 8737. */
export const isStubAssumed = (standard: string | undefined, diameter: number): boolean =>
  standard === "GOST 9465" && diameter !== 10;
