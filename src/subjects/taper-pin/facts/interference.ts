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
    (m) => m.context.states("interference") && (m.values.interference?.most ?? 0) > 0,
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
    (m) => m.size?.interference ?? m.values.interference?.most,
  ),
  leastInterference: pinFact("length", t("The bottom of its range", "Нижня межа натягу"), "interference?", (m) =>
    m.values.interference?.most ? m.values.interference.least : m.size?.interference,
  ),
  interferenceIsWorkedOut: pinFact(
    "flag",
    t("It is drawn as a travel or on the radius", "Його задано ходом або на радіус"),
    "",
    (m) => m.context.isWorkedOut("interference"),
  ),
  suggestedInterference: pinFact(
    "length",
    t("Suggested interference", "Рекомендований натяг"),
    SIZE,
    (m) => m.size?.range?.suggested,
    { formula: "max H7/m6" },
  ),
  suggestedTravel: pinFact(
    "length",
    t("The travel that gives it", "Хід, що його дає"),
    `${SIZE} pin.taper?`,
    (m) => m.size?.range && m.size.range.suggested / m.taper,
    { formula: "N / K" },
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
