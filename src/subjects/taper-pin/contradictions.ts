// Values that can each be read, but cannot be those of one pin joint.
import { largestOf } from "../../callouts/size.js";
import { type Text, t } from "../../common/text.js";
import { slopeOf } from "../../standards/cones.js";
import { stubOf } from "../../standards/pins.js";
import { contradict, reject } from "../entries.js";
import type { Joint } from "../joint.js";
import { lacksLength, type PinFields, type PinValues, smallEnd, taperOf } from "./fields.js";
import { smallestSuggestedDrill } from "./pre-drill.js";

/** A taper reamer cannot enter a hole below this share of the pin's small end. */
export const LEAST_REAMABLE = 0.8;
/** The longest inch pins taper to no less than this share of their large end. */
const LEAST_SMALL_END = 0.6;

function isShorterThanStub({
  "pin.standard": standard,
  "pin.diameter": diameter = 0,
  "pin.length": length,
}: PinValues) {
  const stub = stubOf(standard, diameter);
  return stub !== undefined && length !== undefined && length <= stub.neck + stub.longest;
}

function isDrilledFarBelow(values: PinValues): boolean {
  const diameter = (smallEnd(values) ?? 0) * (lacksLength(values) ? LEAST_SMALL_END : 1);
  const least = Math.min(LEAST_REAMABLE * diameter, smallestSuggestedDrill(diameter));
  return (largestOf(values["hole.preDrill"]) ?? least) < least;
}

const CONTRADICTIONS: readonly (readonly [field: string, holds: (values: PinValues) => boolean, cause: Text])[] = [
  [
    "pin.length",
    (values) => (smallEnd(values) ?? 1) <= 0,
    t("a pin of this taper would end in a point sooner", "штифт із такою конусністю зійшов би на вістря раніше"),
  ],
  [
    "pin.length",
    isShorterThanStub,
    t(
      "the threaded stub and its neck would take up the whole pin",
      "різьова цапфа з паском зайняла б усю довжину штифта",
    ),
  ],
  [
    "protrusion",
    (values) => (values.protrusion?.nominal ?? 0) >= (values["pin.length"] ?? Number.POSITIVE_INFINITY),
    t("a pin cannot stand proud by its whole length", "штифт не може виступати на всю свою довжину"),
  ],
  [
    "hole.preDrill",
    isDrilledFarBelow,
    t(
      "the hole is so far below the pin that the reamer cannot enter it",
      "отвір настільки менший за штифт, що розгортка в нього не ввійде",
    ),
  ],
];

const AS_LARGE_AS_SLOPE = t(
  "it is as large as the slope itself; a bare number is degrees",
  "допуск не менший за сам кут ухилу; число без одиниць означає градуси",
);

export function rejectContradictions(joint: Joint<PinFields>): void {
  const { values } = joint;
  for (const [field, holds, cause] of CONTRADICTIONS) if (holds(values)) contradict(joint, field, cause);
  for (const field of ["pin.angleTolerance", "hole.angleTolerance"] as const)
    if (values[field] && values[field] >= slopeOf(taperOf(values))) reject(joint, field, AS_LARGE_AS_SLOPE);
}
