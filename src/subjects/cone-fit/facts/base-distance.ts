import { isToleranced, toleranceOf } from "../../../callouts/size.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import { type ConeModel, spreadOf } from "../model.js";
import { mendedJoint, planned, reachableBaseDistance } from "../plan.js";
import { ANGLES, coneFact, GEOMETRY, SPAN } from "./shared.js";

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
    (m) => reachableBaseDistance(mendedJoint(m)),
  ),
  mendedSpread: coneFact(
    "length",
    t("That spread once the cones are mended", "Це розсіювання після виправлення конусів"),
    `${SPAN} ${ANGLES}`,
    (m) => spreadOf(mendedJoint(m)),
  ),
  mendedLimits: coneFact(
    "changes",
    t("All that the mended joint draws anew", "Усе, що змінюється у виправленому з'єднанні"),
    `baseDistance ${GEOMETRY} length`,
    (m) => planned(m, "geometry", "dimensioning", "slopes", "diameters", "baseDistance"),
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
