// What the texts on a sheet show of its units, when none of them says it outright.
import { unifySigns } from "../../callouts/cursor.js";
import { standardsIn } from "../../callouts/designation.js";
import { scan } from "../../callouts/scan.js";
import { classesOf } from "../../callouts/tolerance-class.js";
import type { Annotation } from "../../common/drawing.js";
import type { Units } from "../../common/numbers.js";
import { printableLimits } from "../../standards/iso286.js";

export interface Sign {
  units: Units;
  weight: number;
  text: string;
}

/** Drawings in either units borrow the other's threads, so a hint counts for little. A proof is no accident. */
export const WEIGHT = { hint: 1, habit: 2, proof: 6 };

// More texts than this add nothing to the picture.
const MOST_TEXTS = 3000;
const METRIC_STANDARD = /^(?:GOST|DSTU|GB\/T) |^(?:ISO|DIN|EN) (?:2?2768|7168|22081)$/;

const SPELLINGS: readonly (Omit<Sign, "text"> & { pattern: RegExp; onDimensionsOnly?: boolean })[] = [
  // A metric thread, M10 or M12×1.5.
  { units: "mm", weight: WEIGHT.hint, pattern: /(?<![\p{L}\d])M\d{1,2}(?![\dA-WYZ])/u },
  // A class on a size of whole millimetres, 40 H7.
  { units: "mm", weight: WEIGHT.hint, pattern: /(?<![\d.,])[1-9]\d{1,2} ?[Hf-hkmnp-s][5-9](?!\d)/ },
  { units: "mm", weight: WEIGHT.hint, pattern: /\d,\d\d?(?!\d)/, onDimensionsOnly: true },
  // A unified thread, 1/4-20 UNC.
  { units: "in", weight: WEIGHT.hint, pattern: /\d ?UN[CF]\b/ },
  { units: "in", weight: WEIGHT.hint, pattern: /(?<![\d.,+±-])\d\.\d\d0(?!\d)/, onDimensionsOnly: true },
  // ASME Y14.5 drops the zero before the point in inches, and keeps it in millimetres.
  { units: "in", weight: WEIGHT.habit, pattern: /(?:^|[\sØ±+(=])\.\d{3,4}(?![\d.]| ?(?:mm|"|in\b))/i },
];

/** Whether printed deviations are their class's, when the callout is read in those units. */
function matchesItsClass(text: string, units: Units): boolean {
  return scan(text, units).some((token) => {
    if (token.kind !== "size" || token.size.hasUnit) return false;
    return classesOf(token.size).some(({ name, printed }) =>
      printableLimits(name, token.size.nominal ?? 0).some(({ upper, lower }) => {
        // A figure rounded to less than a third of the zone would match by chance.
        const slack = Math.min(printed?.resolution ?? 0, (upper - lower) / 3) * 0.75;
        return printed && Math.abs(upper - printed.upper) <= slack && Math.abs(lower - printed.lower) <= slack;
      }),
    );
  });
}

/** A taper is a ratio, even where it is written in inches to the foot. */
function withoutTapers(text: string): string {
  const tapers = /\.\d{3}/.test(text) ? scan(text, "in").filter(({ kind }) => kind === "taper") : [];
  return tapers.reduce((rest, taper) => rest.replace(taper.text, " "), text);
}

function signsOf({ text, kind }: Annotation): Sign[] {
  const unified = unifySigns(withoutTapers(text));
  const signs = SPELLINGS.filter(
    ({ pattern, onDimensionsOnly }) => (kind === "dimension" || !onDimensionsOnly) && pattern.test(unified),
  ).map(({ units, weight }): Sign => ({ units, weight, text }));
  if (standardsIn(text).some((name) => METRIC_STANDARD.test(name)))
    signs.push({ units: "mm", weight: WEIGHT.habit, text });
  if (!/[A-Za-z]\d.{0,4}[+±-]/.test(unified)) return signs;
  const [units, other] = (["mm", "in"] as const).filter((one) => matchesItsClass(text, one));
  return units && !other ? [{ units, weight: WEIGHT.proof, text }] : signs;
}

/** The signs of either units, the weightiest first. */
export const unitsSigns = (annotations: readonly Annotation[]): Sign[] =>
  annotations
    .slice(0, MOST_TEXTS)
    .flatMap((annotation) => (annotation.units || annotation.isDoubtful ? [] : signsOf(annotation)))
    .sort((a, b) => b.weight - a.weight);
