import { writeRa } from "../../../callouts/write.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import type { PinModel } from "../model.js";

import { pinFact } from "./shared.js";

// All that standard reamers promise (GOST 10083-81), and the coarsest finish that D1 recommends.
export const FINEST = { Ra: 3.2, Rz: 12.5 };
const COARSEST = { Ra: 6.3, Rz: 25 };

function roughnessLimit(limits: typeof FINEST) {
  return ({ values }: PinModel) => values["hole.roughness"] && limits[values["hole.roughness"].parameter];
}

function roughnessCallout(limits: typeof FINEST) {
  return ({ values, context }: PinModel) =>
    values["hole.roughness"]?.parameter === "Rz" ? `Rz ${limits.Rz}` : writeRa(limits.Ra, context.units);
}

export const ROUGHNESS_FACTS: Facts<PinModel> = {
  roughness: pinFact(
    "roughness",
    t("Roughness of the reamed hole, Ra or Rz as drawn", "Шорсткість розгорнутого отвору"),
    "hole.roughness",
    (m) => m.values["hole.roughness"]?.microns,
  ),
  roughnessParameter: pinFact(
    "word",
    t("Roughness parameter: Ra or Rz", "Параметр шорсткості"),
    "hole.roughness",
    (m) => m.values["hole.roughness"]?.parameter,
  ),
  roughnessCallout: pinFact(
    "callout",
    t("That roughness as a callout", "Ця шорсткість як позначення"),
    "hole.roughness",
    ({ values: { "hole.roughness": drawn }, context }) =>
      drawn &&
      (drawn.parameter === "Ra"
        ? writeRa(Number(drawn.microns.toFixed(3)), context.units)
        : `Rz ${Number(drawn.microns.toFixed(3))}`),
  ),
  finestRoughness: pinFact(
    "roughness",
    t("Finest that standard reamers promise", "Найменша, яку гарантують стандартні розгортки"),
    "hole.roughness",
    roughnessLimit(FINEST),
  ),
  coarsestRoughness: pinFact(
    "roughness",
    t("Coarsest recommended", "Найбільша рекомендована"),
    "hole.roughness",
    roughnessLimit(COARSEST),
  ),
  finestCallout: pinFact(
    "callout",
    t("The finest roughness, to draw", "Найменша шорсткість для кресленика"),
    "",
    roughnessCallout(FINEST),
  ),
  coarsestCallout: pinFact(
    "callout",
    t("The coarsest roughness, to draw", "Найбільша шорсткість для кресленика"),
    "",
    roughnessCallout(COARSEST),
  ),
};
