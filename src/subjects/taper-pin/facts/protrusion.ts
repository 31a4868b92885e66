import { isToleranced, toleranceOf } from "../../../callouts/size.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import { isSpreadPartial, type PinModel, protrusionSpread } from "../model.js";
import { asReference, asteriskOf, nominalAsReference, rejectRate, rejectRateInWords } from "../protrusion.js";

import { ANGLES, pinFact, SIZE, STUB } from "./shared.js";

const SPREAD = `${ANGLES} pin.standard? pin.accuracyClass? pin.stub? recess? nutSeat?`;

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
    SPREAD,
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
  protrusionRejectRate: pinFact(
    "number",
    t("Share of good joints outside the drawn tolerance", "Частка придатних з'єднань поза допуском за креслеником"),
    `protrusion ${SPREAD}`,
    (m) => rejectRate(m, toleranceOf(m.values.protrusion)),
    { formula: "erfc(t / σ√2), 6σ = √ΣTᵢ²", isLowerBound: isSpreadPartial },
  ),
  protrusionRejects: pinFact("phrase", t("That share in words", "Ця частка словами"), `protrusion ${SPREAD}`, (m) =>
    rejectRateInWords(m, toleranceOf(m.values.protrusion)),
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
    nominalAsReference,
  ),
  referenceMark: pinFact(
    "quote",
    t(
      "The asterisks of that dimension, where no footnote explains them yet",
      "Зірочки цього розміру, якщо їх ще не пояснено у виносці",
    ),
    "",
    (m) => {
      const asterisk = asteriskOf(m);
      return asterisk?.isExplained ? undefined : asterisk?.mark;
    },
  ),
};
