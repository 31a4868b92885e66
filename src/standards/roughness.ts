/** Ra of the grades N1 to N12, µm. */
export const GRADE_RA = [0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50];
const GRADE_MICROINCHES = [1, 2, 4, 8, 16, 32, 63, 125, 250, 500, 1000, 2000];

/** The coarsest Ra of the classes ▽1 to ▽14 of GOST 2789-59, which old drawings still carry. */
export const OLD_CLASS_RA = [80, 40, 20, 10, 5, 2.5, 1.25, 0.63, 0.32, 0.16, 0.08, 0.04, 0.02, 0.01];

/** Ra of the marks ▽ to ▽▽▽▽, which have no figure, as Japanese and Taiwanese drawings use them. */
export const TRIANGLES_RA = [25, 6.3, 1.6, 0.2];

export const RA_SERIES = [
  0.008, 0.01, 0.012, 0.016, 0.02, 0.025, 0.032, 0.04, 0.05, 0.063, 0.08, 0.1, 0.125, 0.16, 0.2, 0.25, 0.32, 0.4, 0.5,
  0.63, 0.8, 1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 32, 40, 50, 63, 80, 100,
];

/** A value in µin counts as its grade: 125 µin is Ra 3.2, not 3.175. */
export function microinchesToMicrons(value: number): number {
  const grade = GRADE_MICROINCHES.findIndex((size) => Math.abs(value / size - 1) <= 0.02);
  return GRADE_RA[grade] ?? value * 0.0254;
}

export const gradeMicroinches = (ra: number): number | undefined => GRADE_MICROINCHES[GRADE_RA.indexOf(ra)];
