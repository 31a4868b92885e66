// Protsenko 2018, "Features of fit selection and strength calculation of devices for steel ropes clamping".
// Lengths are in mm, forces in N and stresses in MPa.
import { minorDiameter, pitchDiameter, type Thread } from "../../standards/threads.js";

const YOUNGS_MODULUS = 210_000;
/** C₀ for turned faces whose marks cross. */
const LAY_FACTOR = 500;
/** The thread's lead angle and friction angle together. */
const THREAD_ANGLE = (9 * Math.PI) / 180;
/** G as the paper prints it. */
const ROPE_SHEAR_MODULUS = 22.5;

/** (14). */
export const ropeTensionLimit = (ropeDiameter: number, wireStrength: number, safetyFactor: number): number =>
  (0.33 * ropeDiameter ** 2 * wireStrength) / safetyFactor;

/** σ₀ of (6). */
export const contactStress = (clampForce: number, outer: number, pin: number): number =>
  (4 * clampForce) / (Math.PI * (outer ** 2 - pin ** 2));

/** (5), (6): θ in radians, by which the moment tilts the bushing on its face. */
export function tilt(moment: number, outer: number, pin: number, ra: number, stress: number): number {
  const compliance = (0.5 * ra * LAY_FACTOR * 1e-3) / Math.sqrt(YOUNGS_MODULUS * stress);
  const inertia = (Math.PI * (outer ** 4 - pin ** 4)) / 64;
  return (compliance * (outer / 50) * moment) / inertia;
}

/** (4), (7): 2δ₂, because a fit's clearance is diametral. */
export const requiredClearance = (leverArm: number, ropeDiameter: number, theta: number): number =>
  2 * (leverArm + 0.75 * ropeDiameter) * theta;

const tensileStress = (clampForce: number, thread: Thread): number =>
  (4 * clampForce) / (Math.PI * minorDiameter(thread) ** 2);

function equivalentStress(clampForce: number, thread: Thread, bending: number): number {
  const torsion =
    (8 * pitchDiameter(thread) * Math.tan(THREAD_ANGLE) * clampForce) / (Math.PI * minorDiameter(thread) ** 3);
  return Math.sqrt((bending + tensileStress(clampForce, thread)) ** 2 + 3 * torsion ** 2);
}

/** (20): with no gap, the pin tilts with the bushing. */
export const stressWithoutGap = (clampForce: number, thread: Thread, theta: number, freeLength: number): number =>
  equivalentStress(clampForce, thread, (0.5 * YOUNGS_MODULUS * theta * minorDiameter(thread)) / freeLength);

/** (16), (17), (19): the moment with which the sheared rope bends the pin across the radial gap. */
export function ropeMoment(pin: number, wireArea: number, theta: number, gap: number): number {
  const shear = Math.atan(((0.5 * pin + gap) * theta) / gap);
  return 0.5 * pin * wireArea * ROPE_SHEAR_MODULUS * shear;
}

/** (21). */
export const stressWithGap = (clampForce: number, thread: Thread, moment: number): number =>
  equivalentStress(clampForce, thread, (32 * moment) / (Math.PI * minorDiameter(thread) ** 3));

/** (22). */
export const simplifiedStress = (clampForce: number, thread: Thread): number => 1.3 * tensileStress(clampForce, thread);
