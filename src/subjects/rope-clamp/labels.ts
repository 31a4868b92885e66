import { type Text, t } from "../../common/text.js";

export const LABELS: Readonly<Record<string, Text>> = {
  fit: t("fit", "посадка"),
  leverArm: t("lever arm", "плече"),
  clampFactor: t("clamping factor", "коефіцієнт затягування"),
  "pin.diameter": t("pin diameter", "діаметр пальця"),
  "pin.thread": t("thread", "різь"),
  "pin.freeLength": t("pin free length", "вільна довжина пальця"),
  "pin.allowableStress": t("allowable stress", "допустиме напруження"),
  "bushing.bore": t("bushing bore", "отвір втулки"),
  "bushing.outerDiameter": t("bushing outer diameter", "зовнішній діаметр втулки"),
  "bushing.faceRoughness": t("face Ra", "Ra торця"),
  "rope.diameter": t("rope diameter", "діаметр каната"),
  "rope.tension": t("rope tension", "натяг каната"),
  "rope.wireStrength": t("wire strength", "міцність дроту"),
  "rope.wireArea": t("wire area", "площа дротів"),
  "rope.safetyFactor": t("safety factor", "коефіцієнт запасу"),
};
