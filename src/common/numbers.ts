export type Units = "mm" | "in";

export const MM_PER_INCH = 25.4;
export const RADIANS_PER_MINUTE = Math.PI / 180 / 60;

/** Drops floating-point noise, so that a value exactly on a limit compares as equal to it. */
export const denoise = (value: number): number => (Math.abs(value) < 1e6 ? Math.round(value * 1e9) / 1e9 : value);

export const roundDown = (value: number, step: number): number => denoise(Math.floor(value / step + 1e-6) * step);
export const roundUp = (value: number, step: number): number => denoise(Math.ceil(value / step - 1e-6) * step);

/** At most `places` decimals, without trailing zeros. */
export const decimal = (value: number, places: number): string => String(Number(value.toFixed(places)) + 0);

/** A number as text, never with an exponent. */
export function plainNumber(value: number): string {
  if (!Number.isFinite(value)) return "∞";
  return value !== 0 && Math.abs(value) < 1e-6 ? value.toFixed(12) : String(value);
}

/**
 * A printed figure in mm. One converted from a round metric figure is that figure again:
 * .3937 in is 10 mm, in the ISO 286 step that ends at 10, and .00007874 in is 2 µm.
 */
export function inMillimetres(value: number, lastDigit: number, scale: number): number {
  const exact = denoise(value * scale);
  if (scale !== MM_PER_INCH || lastDigit > 2e-4) return exact;
  const step = lastDigit > 2e-6 ? 0.25 : 0.0005;
  const metric = denoise(Math.round(exact / step) * step);
  return metric !== 0 && Math.abs(exact - metric) <= (lastDigit * scale) / 2 ? metric : exact;
}

export function nearest<T>(items: readonly T[], distance: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const away = distance(item);
    if (away < least) {
      best = item;
      least = away;
    }
  }
  return best;
}
