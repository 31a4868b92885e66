import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import { SIDES } from "../fields.js";
import { comparisons, disagreements, isGeometryCertain } from "../geometry.js";
import { type ConeModel, sizingField } from "../model.js";
import { planned } from "../plan.js";
import { unmeasurable } from "../suggestions.js";

import { coneFact, DIAMETERS, GEOMETRY, named } from "./shared.js";

const wronglySized = (model: ConeModel): string[] =>
  unmeasurable(model).map(({ side }) => sizingField(model.values, side));

function sizedByWrongEnd(model: ConeModel): boolean | undefined {
  const isSized = SIDES.every((side) => model.values[sizingField(model.values, side)]);
  return wronglySized(model).length > 0 || (isSized ? false : undefined);
}

export const GEOMETRY_FACTS: Facts<ConeModel> = {
  isInconsistent: coneFact(
    "flag",
    t("A size disagrees with the taper", "Розмір не відповідає конусності"),
    GEOMETRY,
    (m) => {
      const all = comparisons(m);
      return all.length > 0 ? all.some((one) => !one.agrees) : undefined;
    },
  ),
  taperIsOutvoted: coneFact(
    "flag",
    t("All the sizes agree on another taper", "Усі розміри вказують на іншу конусність"),
    GEOMETRY,
    (m) => disagreements(m)[0]?.field === "taper",
  ),
  inconsistent: coneFact(
    "phrase",
    t("The values that disagree with the rest", "Значення, що суперечать решті"),
    "",
    (m) =>
      named(
        disagreements(m).map((one) => one.field),
        m,
      ),
  ),
  inconsistentField: coneFact("quote", t("The first of them", "Перше з них"), "", (m) => disagreements(m)[0]?.field),
  impliedValues: coneFact(
    "changes",
    t("The values that the rest imply", "Значення, що випливають із решти"),
    GEOMETRY,
    (m) => planned(m, "geometry"),
  ),
  isGeometryCertain: coneFact(
    "flag",
    t("The sizes agree, or it is plain which of them is wrong", "Розміри узгоджено, або ясно, який із них хибний"),
    "",
    isGeometryCertain,
  ),

  sizedByWrongEnd: coneFact(
    "flag",
    t("A cone is sized only by the end that cannot be measured", "Конус задано лише діаметром, який не виміряти"),
    DIAMETERS,
    sizedByWrongEnd,
  ),
  wronglySized: coneFact("phrase", t("Those diameters", "Ці діаметри"), "", (m) => named(wronglySized(m), m)),
  wronglySizedField: coneFact("quote", t("The first of them", "Перший із них"), "", (m) => wronglySized(m)[0]),
  measurableDiameters: coneFact(
    "changes",
    t("The diameters that can be measured", "Діаметри, які можна виміряти"),
    GEOMETRY,
    (m) => planned(m, "dimensioning"),
  ),
};
