/** Beyond this many standard deviations a normal tail is lost in rounding. */
const FARTHEST = 8;

/** The share of a normal population that lies further than `sigmas` from its mean, on either side: erfc(sigmas/√2). */
export function shareBeyond(sigmas: number): number {
  if (sigmas >= FARTHEST) return 0;
  // The share within is 2φ(z) × (z + z³/3 + z⁵/(3·5) + …), whose terms are all positive.
  let sum = 0;
  for (let term = sigmas, odd = 3; term > sum * Number.EPSILON; term *= sigmas ** 2 / odd, odd += 2) sum += term;
  return Math.max(0, 1 - Math.sqrt(2 / Math.PI) * Math.exp(-(sigmas ** 2) / 2) * sum);
}
