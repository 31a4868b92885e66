import { writeLength } from "../../../callouts/write.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import type { PinModel } from "../model.js";

import { pinFact, SIZE } from "./shared.js";

export const INTERFERENCE_FACTS: Facts<PinModel> = {
  hasInterference: pinFact(
    "flag",
    t("An interference above 0 is stated", "Вказано натяг, більший за 0"),
    "interference",
    (m) => m.context.states("interference") && (m.values.interference ?? 0) > 0,
  ),
  hasPressSetting: pinFact(
    "flag",
    t("A press force or travel is stated", "Вказано зусилля або хід запресування"),
    "",
    (m) => (m.values.pressForce ?? m.values.pressTravel) !== undefined,
  ),
  interference: pinFact(
    "length",
    t("Interference N, stated or suggested", "Натяг N, вказаний або рекомендований"),
    "interference?",
    (m) => m.size?.interference ?? m.values.interference,
  ),
  suggestedInterference: pinFact(
    "length",
    t("Suggested interference", "Рекомендований натяг"),
    SIZE,
    (m) => m.size?.range?.suggested,
    { formula: "max H7/m6" },
  ),
  interferenceMin: pinFact("length", t("Least interference", "Найменший натяг"), SIZE, (m) => m.size?.range?.least, {
    formula: "(max + min) / 2, H7/m6",
  }),
  interferenceMax: pinFact("length", t("Largest interference", "Найбільший натяг"), SIZE, (m) => m.size?.range?.most, {
    formula: "max H7/n6",
  }),
  interferenceCallout: pinFact(
    "callout",
    t("The suggested interference, to draw", "Рекомендований натяг для кресленика"),
    SIZE,
    (m) => m.size?.range && writeLength(m.size.range.suggested, m.context.units),
  ),
};
