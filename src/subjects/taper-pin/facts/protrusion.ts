import { isToleranced, toleranceOf } from "../../../callouts/size.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import { isSpreadPartial, type PinModel, protrusionSpread } from "../model.js";
import { asReference } from "../suggestions.js";

import { ANGLES, pinFact, SIZE, STUB } from "./shared.js";

export const PROTRUSION_FACTS: Facts<PinModel> = {
  hasProtrusion: pinFact("flag", t("The protrusion is stated", "Вказано виступання штифта"), "protrusion", (m) =>
    m.context.states("protrusion"),
  ),
  protrusion: pinFact(
    "length",
    t("Protrusion h as drawn", "Виступання h за креслеником"),
    "protrusion",
    (m) => m.values.protrusion?.nominal,
  ),
  protrusionToleranced: pinFact(
    "flag",
    t("h has a tolerance", "h має допуск"),
    "protrusion",
    (m) => m.values.protrusion && isToleranced(m.values.protrusion),
  ),
  protrusionIsReference: pinFact(
    "flag",
    t("h is a reference dimension", "h є довідковим розміром"),
    "protrusion",
    (m) => m.values.protrusion?.reference,
  ),
  protrusionTolerance: pinFact("length", t("Tolerance drawn on h", "Допуск h за креслеником"), "protrusion", (m) =>
    toleranceOf(m.values.protrusion),
  ),
  hasGeneralTolerance: pinFact(
    "flag",
    t("The drawing has general tolerances", "Кресленик має загальні допуски"),
    "",
    (m) => m.context.hasGeneralTolerance,
  ),
  protrusionNominal: pinFact(
    "length",
    t("Nominal protrusion", "Номінальне виступання"),
    STUB,
    (m) => m.size?.protrusion,
    { formula: "a₀ + b − e − f" },
  ),
  protrusionOffset: pinFact(
    "length",
    t("Distance of h from the nominal", "Відхилення h від номінального"),
    `protrusion ${STUB}`,
    (m) => Math.abs((m.values.protrusion?.nominal ?? Number.NaN) - (m.size?.protrusion ?? Number.NaN)),
  ),
  protrusionLeeway: pinFact(
    "length",
    t("Half the range of the stub's length", "Половина допуску довжини цапфи"),
    "pin.standard pin.diameter pin.stub?",
    (m) => m.size?.stub && (m.size.stub.longest - m.size.stub.shortest) / 2,
    { formula: "Tb / 2" },
  ),
  protrusionSpread: pinFact(
    "length",
    t("Real spread of the protrusion Th", "Дійсне розсіювання виступання Th"),
    `${ANGLES} pin.standard? pin.accuracyClass? pin.stub? recess? nutSeat?`,
    protrusionSpread,
    {
      formula: "(Td + TD)/K + L tan γ / tan(a + γ) + L tan β / tan(a − β) + Tl + Ta + Tb + Te + Tf",
      isLowerBound: isSpreadPartial,
    },
  ),
  protrusionSpreadIsPartial: pinFact(
    "flag",
    t("Terms of that spread are left out", "Частину складових розсіювання не враховано"),
    SIZE,
    (m) => m.size && isSpreadPartial(m),
  ),
  protrusionAsReference: pinFact(
    "callout",
    t("h as a reference dimension", "h як довідковий розмір"),
    "protrusion",
    (m) => asReference(m, m.values.protrusion?.nominal),
  ),
  nominalAsReference: pinFact(
    "callout",
    t("The nominal h as a reference dimension", "Номінальне h як довідковий розмір"),
    STUB,
    (m) => asReference(m, m.size?.protrusion),
  ),
};
