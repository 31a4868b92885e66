import { isToleranced, toleranceOf } from "../../../callouts/size.js";
import { limitStep, writeLength } from "../../../callouts/write.js";
import { roundUp } from "../../../common/numbers.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import { type ConeModel, spreadOf } from "../model.js";

import { ANGLES, coneFact, SPAN } from "./shared.js";

function reachableBaseDistance(model: ConeModel): string | undefined {
  const [nominal, spread, { units }] = [model.values.baseDistance?.nominal, spreadOf(model), model.context];
  if (nominal === undefined || !spread) return undefined;
  return `${writeLength(nominal, units)} ±${writeLength(roundUp(spread / 2, 10 * limitStep(units)), units)}`;
}

export const BASE_DISTANCE_FACTS: Facts<ConeModel> = {
  baseDistanceBudget: coneFact(
    "length",
    t("Budget of the base distance ΔC", "Допуск базової відстані ΔC"),
    `${SPAN} interference`,
    (m) => m.budget,
    { formula: "4 (Δ/K)(L/l)" },
  ),
  baseDistanceSpread: coneFact(
    "length",
    t("Spread of the base distance", "Розсіювання базової відстані"),
    `${SPAN} ${ANGLES}`,
    spreadOf,
    { formula: "(δD − δd − (2L − l) s − l h) / K" },
  ),
  baseDistanceToleranced: coneFact(
    "flag",
    t("The base distance has a tolerance", "Базова відстань має допуск"),
    "baseDistance",
    (m) => (m.values.baseDistance ? isToleranced(m.values.baseDistance) : m.context.states("baseDistance")),
  ),
  baseDistanceTolerance: coneFact(
    "length",
    t("Tolerance drawn on the base distance", "Допуск базової відстані за креслеником"),
    "baseDistance",
    (m) => toleranceOf(m.values.baseDistance),
  ),
  reachableBaseDistance: coneFact(
    "callout",
    t("The base distance with ± half the spread", "Базова відстань із ± половиною розсіювання"),
    `baseDistance ${SPAN} ${ANGLES}`,
    reachableBaseDistance,
  ),

  hasInspection: coneFact("flag", t("The inspection is stated", "Вказано контроль"), "inspection", (m) =>
    m.context.states("inspection"),
  ),
  inspectsBaseDistanceOnly: coneFact(
    "flag",
    t("Only the base distance is inspected", "Контролюють лише базову відстань"),
    "inspection",
    (m) => m.values.inspection?.every((item) => item === "base-distance"),
  ),
};
