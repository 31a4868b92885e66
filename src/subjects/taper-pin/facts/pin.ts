import { t } from "../../../common/text.js";
import { isOtherPinStandard, siblingStandard } from "../../../standards/pins.js";
import type { Facts } from "../../facts.js";
import { knownTaper } from "../fields.js";
import type { PinModel } from "../model.js";
import { otherPin, pinName, pinsInNote } from "../names.js";

import { pinFact, SIZE } from "./shared.js";

export const PIN_FACTS: Facts<PinModel> = {
  diameter: pinFact("length", t("Small-end diameter d", "Менший діаметр d"), SIZE, (m) => m.size?.diameter),
  pinLength: pinFact("length", t("Pin length l", "Довжина штифта l"), "pin.length", (m) => m.values["pin.length"]),
  standard: pinFact("word", t("Pin standard", "Стандарт штифта"), "pin.standard", (m) => m.values["pin.standard"]),
  hasStandard: pinFact("flag", t("The pin's standard is stated", "Вказано стандарт штифта"), "pin.standard", (m) =>
    m.context.states("pin.standard"),
  ),
  citesOtherPin: pinFact(
    "flag",
    t("That standard is a cylindrical or a grooved pin's", "Це стандарт циліндричного або насічного штифта"),
    "pin.standard",
    ({ values: { "pin.standard": standard } }) => (standard === undefined ? undefined : isOtherPinStandard(standard)),
  ),
  plainStandard: pinFact(
    "word",
    t("The same body's standard of plain taper pins", "Стандарт гладких конічних штифтів тієї самої системи"),
    "pin.standard",
    ({ values: { "pin.standard": standard } }) =>
      standard && isOtherPinStandard(standard) ? siblingStandard(standard, "plain") : undefined,
  ),
  isGost: pinFact("flag", t("The pin is to a GOST", "Штифт за ГОСТ"), "pin.standard", (m) =>
    m.values["pin.standard"]?.startsWith("GOST"),
  ),
  family: pinFact(
    "word",
    t("Pin family: plain, internal-thread, threaded-stub or split", "Вид штифта"),
    "pin.standard",
    (m) => m.family,
  ),
  taper: pinFact("taper", t("Pin taper K", "Конусність штифта K"), "pin.standard pin.taper?", (m) =>
    knownTaper(m.values),
  ),
  pinName: pinFact(
    "phrase",
    t("The pin's size: Ø10 mm, or #4", "Розмір штифта: Ø10 мм або #4"),
    "pin.diameter",
    pinName,
  ),
  pins: pinFact("phrase", t("The pins, as a note names them", "Штифти, як їх названо у вимозі"), "", pinsInNote),
  threadedPin: pinFact(
    "callout",
    t("A pin of this size with an internal thread", "Штифт цього розміру з внутрішньою різзю"),
    "pin.standard pin.diameter",
    (m) => otherPin(m, "internal-thread"),
  ),
  plainPin: pinFact(
    "callout",
    t("A plain pin of this size", "Гладкий штифт цього розміру"),
    "pin.standard pin.diameter",
    (m) => otherPin(m, "plain"),
  ),
  holeKind: pinFact(
    "word",
    t("Hole: blind or through", "Отвір: глухий чи наскрізний"),
    "hole.kind",
    (m) => m.values["hole.kind"],
  ),
  reassembled: pinFact(
    "flag",
    t("The joint is taken apart in service", "З'єднання розбирають в експлуатації"),
    "reassembled?",
    (m) => m.values.reassembled ?? true,
  ),
  statesNut: pinFact(
    "flag",
    t("The drawing says where the extraction nut goes", "Вказано, де гайка для демонтажу"),
    "extractionNut",
    (m) => m.context.states("extractionNut"),
  ),
  extractionNut: pinFact(
    "flag",
    t("The extraction nut is part of the assembly", "Гайка для демонтажу входить до виробу"),
    "extractionNut",
    (m) => m.values.extractionNut,
  ),
};
