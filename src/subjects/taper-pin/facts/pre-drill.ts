import { isToleranced, largestOf, toleranceOf } from "../../../callouts/size.js";
import { limitStep, writeLength } from "../../../callouts/write.js";
import { denoise, roundDown } from "../../../common/numbers.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import type { PinModel } from "../model.js";
import { suggestedPreDrill } from "../pre-drill.js";

import { ALLOWANCE, pinFact, SIZE } from "./shared.js";

const limitOf = ({ size }: PinModel): number | undefined =>
  size?.allowance === undefined ? undefined : size.diameter + size.allowance;

/** How far the drawn hole may pass that limit; NaN where either is unknown. */
const excessOf = (model: PinModel): number =>
  denoise((largestOf(model.values["hole.preDrill"]) ?? Number.NaN) - (limitOf(model) ?? Number.NaN));

function servesAtSuggestedInterference(model: PinModel): boolean {
  const { interference = 0, range } = model.size ?? {};
  return range !== undefined && interference > range.most && excessOf(model) <= interference - range.suggested;
}

export const PRE_DRILL_FACTS: Facts<PinModel> = {
  preDrillToleranced: pinFact(
    "flag",
    t("The pre-drilled hole has its own tolerance", "Отвір під розгортання має власний допуск"),
    "hole.preDrill",
    ({ values: { "hole.preDrill": hole }, context }) =>
      context.statesTolerance("hole.preDrill", hole !== undefined && (isToleranced(hole) || hole.isMaximum === true)),
  ),
  preDrillNominal: pinFact(
    "length",
    t("Pre-drilled size", "Розмір отвору під розгортання"),
    "hole.preDrill",
    (m) => m.values["hole.preDrill"]?.nominal,
  ),
  preDrillLargest: pinFact(
    "length",
    t("Largest pre-drilled size drawn", "Найбільший розмір отвору за креслеником"),
    "hole.preDrill",
    (m) => largestOf(m.values["hole.preDrill"]),
  ),
  preDrillTolerance: pinFact(
    "length",
    t("Tolerance of the pre-drilled hole", "Допуск отвору під розгортання"),
    "hole.preDrill",
    (m) => toleranceOf(m.values["hole.preDrill"]),
  ),
  preDrillAllowance: pinFact(
    "length",
    t("Pre-drill allowance", "Допустиме збільшення отвору"),
    ALLOWANCE,
    (m) => m.size?.allowance,
    { formula: "K (k − δ) − N" },
  ),
  preDrillLimit: pinFact(
    "length",
    t("Largest size that the reamer cleans up", "Найбільший розмір, який прокалібрує розгортка"),
    ALLOWANCE,
    limitOf,
    { formula: "d + K (k − δ) − N" },
  ),
  lacksPinLength: pinFact(
    "flag",
    t(
      "An inch pin has no length, so its small end is not known",
      "Дюймовий штифт не має довжини, тож його менший діаметр невідомий",
    ),
    "",
    (m) => m.lacksLength,
  ),
  canJudgePreDrill: pinFact(
    "flag",
    t(
      "The small end is known, or the hole is too large even for the large end",
      "Менший діаметр відомий, або отвір завеликий навіть для більшого",
    ),
    "pin.length",
    (m) => !m.lacksLength || excessOf(m) > 0 || undefined,
  ),
  servesAtSuggestedInterference: pinFact(
    "flag",
    t(
      "The drawn hole serves once an excessive interference is corrected",
      "Отвір за креслеником придатний, якщо зменшити завеликий натяг",
    ),
    `hole.preDrill ${ALLOWANCE}`,
    servesAtSuggestedInterference,
  ),
  suggestedPreDrill: pinFact(
    "callout",
    t("The pre-drilled hole, to draw", "Отвір під розгортання для кресленика"),
    SIZE,
    (m) => suggestedPreDrill(m)?.callout,
  ),
  suggestedPreDrillNominal: pinFact(
    "length",
    t("Smallest suggested pre-drilled size", "Найменший рекомендований розмір отвору"),
    SIZE,
    (m) => suggestedPreDrill(m)?.nominal,
  ),
  suggestedPreDrillLargest: pinFact(
    "length",
    t("Largest suggested pre-drilled size", "Найбільший рекомендований розмір отвору"),
    SIZE,
    (m) => suggestedPreDrill(m)?.largest,
  ),
  needsUndersizeDrill: pinFact(
    "flag",
    t("Even H7 is too wide at the pin's size", "Навіть H7 завеликий для розміру штифта"),
    SIZE,
    (m) => suggestedPreDrill(m)?.isUndersize,
  ),

  hasRunout: pinFact("flag", t("The reamer's runout is stated", "Вказано вихід розгортки"), "hole.runout", (m) =>
    m.context.states("hole.runout"),
  ),
  runout: pinFact("length", t("Reamer's runout k", "Вихід розгортки k"), `${SIZE} hole.runout?`, (m) => m.size?.runout),
  runoutLimit: pinFact(
    "length",
    t("Deepest useful runout", "Найбільший доцільний вихід"),
    SIZE,
    (m) => m.size && m.size.diameter / 2,
    { formula: "0.5 d" },
  ),
  runoutCallout: pinFact(
    "callout",
    t("That runout, to draw", "Цей вихід для кресленика"),
    SIZE,
    (m) => m.size && writeLength(roundDown(m.size.diameter / 2, limitStep(m.context.units)), m.context.units),
  ),
};
