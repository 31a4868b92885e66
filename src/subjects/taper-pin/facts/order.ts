// What a plant may ask of how a pin is ordered. No built-in rule uses these.
import { type Citation, citationsIn, datedName } from "../../../callouts/citation.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import type { PinModel } from "../model.js";
import { pinFact } from "./shared.js";

/** The pin's standard as its own texts cite it, with the year if any of them has one. */
function citationOf({ values, context }: PinModel): Citation | undefined {
  const evidence = [...(context.evidence ?? [])].map(({ text }) => text);
  const citations = [context.text("pin.standard") ?? "", ...evidence]
    .flatMap((text) => citationsIn(text))
    .filter(({ standard }) => standard === values["pin.standard"]);
  return citations.find(({ year }) => year) ?? citations[0];
}

export const ORDER_FACTS: Facts<PinModel> = {
  quantity: pinFact("number", t("Number of pins", "Кількість штифтів"), "pin.quantity", (m) =>
    Number.parseInt(m.values["pin.quantity"] ?? "", 10),
  ),
  hasAccuracyClass: pinFact(
    "flag",
    t("The pin's accuracy class is stated", "Клас точності штифта вказано"),
    "pin.accuracyClass",
    (m) => m.context.states("pin.accuracyClass"),
  ),
  accuracyClass: pinFact(
    "word",
    t("That class: A or B", "Клас точності"),
    "pin.accuracyClass",
    (m) => m.values["pin.accuracyClass"],
  ),
  datedStandard: pinFact(
    "word",
    t("Pin standard with its year, where cited: GOST 9465-79", "Стандарт штифта з роком"),
    "pin.standard",
    (m) => {
      const citation = citationOf(m);
      return citation ? datedName(citation) : m.values["pin.standard"];
    },
  ),
  hasYear: pinFact("flag", t("That year is cited", "Вказано рік стандарту"), "pin.standard", (m) => {
    const citation = citationOf(m);
    return citation && citation.year !== undefined;
  }),
};
