// Values that can each be read, but cannot be those of one conical fit.
import { t } from "../../common/text.js";
import { taperOfSlope } from "../../standards/cones.js";
import { contradict, reject } from "../entries.js";
import type { Joint } from "../joint.js";
import { type ConeFields, type ConeValues, DIAMETERS } from "./fields.js";

// Steel yields at a tenth of this.
const MOST_STRAIN = 0.02;
/** Stands in for the diameter of a joint that gives no size at all, mm. */
const USUAL_SIZE = 100;
/** As in the comparison of sizes with the taper. */
const SPAN_LEEWAY = 1.01;

const OVERSTRAINED = t(
  "no metal takes that; a bare number is in the drawing's units, so micrometres need their unit",
  "такого натягу не витримає жоден метал; число без одиниць не є мікрометрами, тож допишіть «мкм»",
);
const ENDS_SWAPPED = t(
  "the shaft's large end must be larger than the hub's small end",
  "більша основа вала має бути більшою за меншу основу маточини",
);
const NO_DIAMETER = t("a diameter must be above 0", "діаметр має бути більшим за 0");
const LONGER_THAN_SPAN = t(
  "the cones cannot engage over more than the span from the shaft's large end to the hub's small end",
  "довжина з'єднання не може перевищувати відстань від більшої основи вала до меншої основи маточини",
);

/** The longest span that any of the values imply, with their rounding. Where they disagree, another rule says so. */
function longestSpan(values: ConeValues): number | undefined {
  const { span, taper, "shaft.largeDiameter": large, "hub.smallDiameter": small } = values;
  const slopes = [values["shaft.angle"], values["hub.angle"]].map((angle) => angle && taperOfSlope(angle.nominal));
  const tapers = [taper, ...slopes].filter((one) => one !== undefined);
  if (!large?.nominal || !small?.nominal || tapers.length === 0) return span;
  const rise = large.nominal - small.nominal + Math.min(large.resolution, small.resolution) / 2;
  return Math.max(span ?? 0, rise / Math.min(...tapers));
}

export function rejectContradictions(joint: Joint<ConeFields>): void {
  const { values } = joint;
  const { interference = 0, span, length, "shaft.largeDiameter": large, "hub.smallDiameter": small } = values;
  if (interference > MOST_STRAIN * ((small ?? large)?.nominal || (length ?? USUAL_SIZE)))
    reject(joint, "interference", OVERSTRAINED);
  if (large?.nominal && small?.nominal && large.nominal <= small.nominal && span === undefined)
    contradict(joint, "shaft.largeDiameter", ENDS_SWAPPED);
  for (const field of DIAMETERS) if (values[field]?.nominal === 0) reject(joint, field, NO_DIAMETER);
  if (length && length > SPAN_LEEWAY * (longestSpan(values) ?? length)) contradict(joint, "length", LONGER_THAN_SPAN);
}
