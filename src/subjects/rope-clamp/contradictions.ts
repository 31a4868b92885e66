// Values that can each be read, but cannot be those of one rope clamp.
import { deviationsOf, type Size } from "../../callouts/size.js";
import { type Text, t } from "../../common/text.js";
import { classLimits } from "../../standards/iso286.js";
import { contradict } from "../entries.js";
import type { Joint } from "../joint.js";
import { type ClampFields, type ClampValues, pinDiameter } from "./fields.js";
import { carries } from "./model.js";

/** Limits converted from inches may be a micron or two out, mm. */
const CONVERSION_SLACK = 0.002;
/** No clearance is as large as this share of the pin. */
const MOST_OFFSET = 0.15;

/** Whether a part's own size is another one than the fit's, or reaches outside the fit's class. */
function leavesFit(size: Size | undefined, className: string | undefined, diameter: number): boolean {
  if (size?.nominal === undefined) return false;
  const offset = size.nominal - diameter;
  const [own, zone] = [deviationsOf(size), className && classLimits(className, diameter)];
  if (!own || !zone) return Math.abs(offset) > MOST_OFFSET * diameter;
  return own.upper + offset > zone.upper + CONVERSION_SLACK || own.lower + offset < zone.lower - CONVERSION_SLACK;
}

const AGAINST_FIT = t(
  "it contradicts the fit, or the other part's size",
  "воно суперечить посадці або розміру іншої деталі",
);

/** Without the pin's size `diameter` is NaN, so that no comparison with it holds. */
type Test = (values: ClampValues, diameter: number) => boolean;

const CONTRADICTIONS: readonly (readonly [field: string, holds: Test, cause: Text])[] = [
  [
    "pin.diameter",
    (values, diameter) => leavesFit(values["pin.diameter"], values.fit?.shaft?.name, diameter),
    AGAINST_FIT,
  ],
  [
    "bushing.bore",
    (values, diameter) => leavesFit(values["bushing.bore"], values.fit?.hole?.name, diameter),
    AGAINST_FIT,
  ],
  [
    "bushing.outerDiameter",
    (values, diameter) => (values["bushing.outerDiameter"] ?? Number.NaN) <= diameter,
    t("the bushing must be larger than its pin", "втулка має бути більшою за палець"),
  ],
  [
    "pin.thread",
    ({ "pin.thread": thread }, diameter) => thread !== undefined && diameter > 0 && !carries(diameter, thread),
    t(
      "the thread is larger than the pin, so the bushing cannot pass over it",
      "різь більша за палець, тож втулка через неї не пройде",
    ),
  ],
  [
    "rope.diameter",
    (values, diameter) => (values["rope.diameter"] ?? Number.NaN) >= diameter,
    t(
      "the rope passes through the pin, so it must be thinner than the pin",
      "канат проходить крізь палець, тож має бути тоншим за нього",
    ),
  ],
  [
    "rope.safetyFactor",
    (values) => (values["rope.safetyFactor"] ?? 1) < 1,
    t(
      "a safety factor under 1 loads the rope beyond its breaking strength",
      "за коефіцієнта запасу, меншого за 1, навантаження перевищує розривне зусилля каната",
    ),
  ],
];

export function rejectContradictions(joint: Joint<ClampFields>): void {
  const diameter = pinDiameter(joint.values) ?? Number.NaN;
  for (const [field, holds, cause] of CONTRADICTIONS)
    if (holds(joint.values, diameter)) contradict(joint, field, cause);
}
