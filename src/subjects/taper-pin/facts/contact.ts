import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import { knownTaper } from "../fields.js";
import { contactGap, type PinModel } from "../model.js";

import { ANGLES, pinFact, SIZE } from "./shared.js";

export const CONTACT_FACTS: Facts<PinModel> = {
  hasHoleTaper: pinFact("flag", t("The hole's taper is stated", "Вказано конусність отвору"), "hole.taper", (m) =>
    m.context.states("hole.taper"),
  ),
  holeTaper: pinFact("taper", t("Hole taper", "Конусність отвору"), "hole.taper", (m) => m.values["hole.taper"]),
  taperError: pinFact(
    "number",
    t("Relative difference of the two tapers", "Відносна різниця конусностей"),
    "hole.taper pin.standard pin.taper?",
    (m) => Math.abs((m.values["hole.taper"] ?? Number.NaN) / (knownTaper(m.values) ?? Number.NaN) - 1),
  ),
  holeAngleTolerance: pinFact(
    "angle",
    t("Hole's angle tolerance β", "Допуск кута отвору β"),
    `${SIZE} hole.length? hole.angleTolerance?`,
    (m) => m.size?.holeAngle,
    { formula: "atan(x / 2L)" },
  ),
  contactGap: pinFact("length", t("Gap at the large end", "Зазор на більшому діаметрі"), ANGLES, contactGap, {
    formula: "2L (tan(a + γ) − tan(a − β))",
    isLowerBound: (m) => m.values["pin.angleTolerance"] === undefined,
  }),
  hasContactCheck: pinFact(
    "flag",
    t("A contact check is required", "Вимагається контроль контакту"),
    "contactCheck",
    (m) => m.values.contactCheck ?? m.context.states("contactCheck"),
  ),
};
