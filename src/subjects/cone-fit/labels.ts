import { type Text, t } from "../../common/text.js";

export const LABELS: Readonly<Record<string, Text>> = {
  taper: t("the taper", "конусність"),
  interference: t("the interference", "натяг"),
  length: t("the length of engagement", "довжина з'єднання"),
  span: t("the span", "відстань між основами"),
  baseDistance: t("the base distance", "базова відстань"),
  inspection: t("the inspection", "контроль"),
  "shaft.length": t("the shaft's length", "довжина конуса вала"),
  "hub.length": t("the hub's length", "довжина маточини"),
  "shaft.angle": t("the shaft's slope", "кут ухилу вала"),
  "hub.angle": t("the hub's slope", "кут ухилу маточини"),
  "shaft.largeDiameter": t("the shaft's large diameter", "більший діаметр вала"),
  "shaft.smallDiameter": t("the shaft's small diameter", "менший діаметр вала"),
  "hub.largeDiameter": t("the hub's large diameter", "більший діаметр маточини"),
  "hub.smallDiameter": t("the hub's small diameter", "менший діаметр маточини"),
};
