// Each toleranced diameter of a part, beside the fit of that size on its assembly's drawing.
import { isHoleClass } from "../../callouts/tolerance-class.js";
import { groupBy } from "../../common/collections.js";
import { mentions } from "../../words/index.js";
import type { PairCase } from "../case.js";
import type { Diameter, Digest, Zone } from "../digest.js";
import { type Mating, matchesFit } from "./facts.js";
import { PartsIndex, type Tie } from "./ties.js";

const nameOf = ({ zones }: Diameter): string => zones.map(({ name }) => name).join("/");
const bySize = (diameters: readonly Diameter[]) => groupBy(diameters, ({ nominal }) => nominal);

const onlyFits = new WeakMap<Digest, Map<number, Diameter>>();

/** The assembly's fit or class of that size, unless it has several. */
function onlyFit(assembly: Digest, nominal: number): Diameter | undefined {
  const known = onlyFits.get(assembly);
  if (known) return known.get(nominal);
  const fits = new Map<number, Diameter>();
  for (const [size, [first, ...others]] of bySize(assembly.diameters)) {
    if (first && nameOf(first) && others.every((other) => nameOf(other) === nameOf(first))) fits.set(size, first);
  }
  onlyFits.set(assembly, fits);
  return fits.get(nominal);
}

/** A lone class is one part's of two, as a housing's H7 is. The cover that enters it is not at fault. */
function mayBeOtherSide({ name, lower }: Zone, { zones: [given, second] }: Diameter, part: Digest): boolean {
  if (!given || second) return false;
  const isHole = isHoleClass(given.name ?? "");
  if (name) return isHoleClass(name) !== isHole;
  if (mentions(part.title ?? "", "shaft")) return isHole;
  // Deviations alone: a hole's start at 0, or above it beside a shaft that clears it.
  return isHole ? lower !== 0 && lower < given.upper : lower === 0 || (lower > 0 && given.upper <= 0);
}

function matingsOf(part: Digest, drawn: readonly Diameter[], { assemblies, isUncertain }: Tie): Mating[] {
  const nominal = drawn[0]?.nominal ?? 0;
  const fits = assemblies.map((assembly) => ({ assembly, fit: onlyFit(assembly, nominal) }));
  const names = new Set(fits.map(({ fit }) => fit && nameOf(fit)));
  if (isUncertain && names.size > 1) return [];
  const matings = fits.flatMap(({ assembly, fit }) => {
    const source = { assemblyPath: assembly.path, partial: part.partial ?? assembly.partial };
    const candidates = fit ? drawn.map((diameter): Mating => ({ diameter, fit, ...source })) : [];
    // Where one surface of this size has the fit's limits, any other is a different surface.
    const mating =
      candidates.find(matchesFit) ??
      candidates.find((one) => one.diameter.zones.every((zone) => !mayBeOtherSide(zone, one.fit, part)));
    return mating ?? [];
  });
  const worst = matings.find((mating) => !matchesFit(mating)) ?? matings[0];
  return worst ? [worst] : [];
}

function pairCase(part: Digest, model: Mating): PairCase {
  const { diameter, fit, assemblyPath } = model;
  return {
    kind: "set",
    model,
    units: "mm",
    entry: { text: diameter.text, units: "mm" },
    isCallout: true,
    own: { path: part.path, text: diameter.text, place: diameter.place },
    related: { path: assemblyPath, text: fit.text, place: fit.place },
  };
}

/** For each drawing, given as the digests of its files, the cases of its parts. Files checked as one are tied. */
export function pairCases(drawings: readonly (readonly Digest[])[]): PairCase[][] {
  const all = groupBy(drawings.flat(), ({ isAssembly }) => isAssembly);
  const [assemblies, parts] = [all.get(true), all.get(false)];
  if (!assemblies || !parts) return [];
  const index = new PartsIndex(assemblies, parts);
  return drawings.map((files) => {
    const own = files.filter(({ isAssembly }) => isAssembly);
    return files.flatMap((part) => {
      if (part.isAssembly) return [];
      const listed = own.length === 1 ? undefined : index.tieOf(part);
      const tie = listed?.assemblies.length ? listed : { assemblies: own, isUncertain: true };
      const matings = [...bySize(part.diameters).values()].flatMap((drawn) => matingsOf(part, drawn, tie));
      return matings.map((mating) => pairCase(part, mating));
    });
  });
}
