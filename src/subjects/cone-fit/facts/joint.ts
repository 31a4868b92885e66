import { t } from "../../../common/text.js";
import { slopeOf } from "../../../standards/cones.js";
import type { Facts } from "../../facts.js";
import { type ConeModel, nearestPressFitTaper } from "../model.js";

import { mendedJoint } from "../plan.js";
import { coneFact } from "./shared.js";

export const JOINT_FACTS: Facts<ConeModel> = {
  taper: coneFact("taper", t("Taper K", "Конусність K"), "taper", (m) => m.taper),
  slope: coneFact(
    "angle",
    t("Slope at that taper", "Кут ухилу за цієї конусності"),
    "taper",
    (m) => m.taper && slopeOf(m.taper),
    { formula: "atan(K / 2)" },
  ),
  interferencePerMillimetre: coneFact(
    "length",
    t("Interference gained in 1 mm of travel", "Приріст натягу на 1 мм ходу"),
    "taper",
    (m) => m.taper,
  ),
  nearestTaper: coneFact(
    "taper",
    t("The nearest taper of press fits", "Найближча конусність пресових посадок"),
    "taper",
    (m) => m.taper && nearestPressFitTaper(mendedJoint(m).taper ?? m.taper),
  ),
  taperError: coneFact(
    "number",
    t("Relative distance from that taper", "Відносне відхилення від цієї конусності"),
    "taper",
    (m) => m.taper && Math.abs(m.taper / nearestPressFitTaper(m.taper) - 1),
  ),
  hasInterference: coneFact(
    "flag",
    t("An interference above 0 is stated", "Вказано натяг, більший за 0"),
    "interference",
    (m) => m.context.states("interference") && m.interference !== undefined,
  ),
  interference: coneFact("length", t("Interference Δ", "Натяг Δ"), "interference", (m) => m.interference),
  pressTravel: coneFact(
    "length",
    t("Press travel from first contact", "Хід напресування від першого дотику"),
    "taper interference",
    (m) => m.interference && m.taper && m.interference / m.taper,
    { formula: "Δ / K" },
  ),
  length: coneFact("length", t("Length of engagement l", "Довжина з'єднання l"), "length", (m) => m.length),
  span: coneFact(
    "length",
    t(
      "Span L, from the shaft's large end to the hub's small end",
      "Відстань L від більшої основи вала до меншої основи маточини",
    ),
    "taper span? shaft.largeDiameter hub.smallDiameter",
    (m) => m.span,
    { formula: "(D − d) / K" },
  ),
};
