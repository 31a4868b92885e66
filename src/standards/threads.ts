export interface Thread {
  diameter: number;
  pitch: number;
}

const COARSE_DIAMETERS = [3, 3.5, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48];
const COARSE_PITCHES = [
  0.5, 0.6, 0.7, 0.8, 1, 1, 1.25, 1.5, 1.75, 2, 2, 2.5, 2.5, 2.5, 3, 3, 3.5, 3.5, 4, 4, 4.5, 4.5, 5,
];

export const COARSE_THREADS: readonly Thread[] = COARSE_DIAMETERS.map((diameter, index) => ({
  diameter,
  pitch: COARSE_PITCHES[index] ?? 0,
}));

// ISO 724 tabulates its diameters to whole microns.
const tabulated = (size: number): number => Math.round(size * 1000) / 1000;

/** d₂. */
export const pitchDiameter = ({ diameter, pitch }: Thread): number => tabulated(diameter - 0.649519 * pitch);

/** d₁. */
export const minorDiameter = ({ diameter, pitch }: Thread): number => tabulated(diameter - 1.082532 * pitch);

export function threadName({ diameter, pitch }: Thread): string {
  const isCoarse = COARSE_THREADS.some((coarse) => coarse.diameter === diameter && coarse.pitch === pitch);
  return isCoarse ? `M${diameter}` : `M${diameter}×${pitch}`;
}
