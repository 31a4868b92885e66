import { isToleranced } from "../../../callouts/size.js";
import { t } from "../../../common/text.js";
import type { Facts } from "../../facts.js";
import { SIDES } from "../fields.js";
import { angleDifference, torqueAtSmallEnd } from "../formulas.js";
import { type ConeModel, diameterRatio, sizingField } from "../model.js";
import { planned } from "../plan.js";
import { centredHubAngle } from "../suggestions.js";

import { ANGLES, coneFact, DIAMETERS, GEOMETRY, named } from "./shared.js";

/** For each of the four toleranced sizes, whether it has a tolerance; undefined where it may be stated elsewhere. */
function tolerances({ values, context }: ConeModel): [field: string, has: boolean | undefined][] {
  const state = (field: string, has: boolean | undefined): [string, boolean | undefined] => [
    field,
    context.statesTolerance(field, has === true),
  ];
  const [shaft, hub] = SIDES.map((side) => sizingField(values, side)).map((field) =>
    state(field, values[field] && isToleranced(values[field])),
  );
  const slopes = (["shaft.angle", "hub.angle"] as const).map((field) =>
    state(field, values[field] && values[field].printed !== undefined),
  );
  return [shaft, hub, ...slopes].filter((one) => one !== undefined);
}

const untoleranced = (model: ConeModel): string[] =>
  tolerances(model).flatMap(([field, has]) => (has === false ? [field] : []));

function lacksTolerance(model: ConeModel): boolean | undefined {
  const states = tolerances(model).map(([, has]) => has);
  return states.includes(false) || (states.includes(undefined) ? undefined : false);
}

export const TOLERANCE_FACTS: Facts<ConeModel> = {
  lacksTolerance: coneFact(
    "flag",
    t("A diameter or a slope has no tolerance", "Діаметр або кут ухилу не має допуску"),
    `${ANGLES} ${DIAMETERS}`,
    lacksTolerance,
  ),
  untoleranced: coneFact("phrase", t("The sizes without a tolerance", "Розміри без допуску"), "", (m) =>
    named(untoleranced(m), m),
  ),
  untolerancedField: coneFact("quote", t("The first of them", "Перший із них"), "", (m) => untoleranced(m)[0]),
  cardLimits: coneFact(
    "changes",
    t("The limits that the method card changes", "Межі, які змінює методична карта"),
    `${GEOMETRY} interference length`,
    (m) => planned(m, "geometry", "dimensioning", "slopes", "diameters"),
  ),

  shaftSlopeMin: coneFact(
    "angle",
    t("Shaft's least slope", "Найменший кут ухилу вала"),
    "shaft.angle",
    (m) => m.shaftBand?.lower,
  ),
  shaftSlopeMax: coneFact(
    "angle",
    t("Shaft's largest slope", "Найбільший кут ухилу вала"),
    "shaft.angle",
    (m) => m.shaftBand?.upper,
  ),
  hubSlopeMin: coneFact(
    "angle",
    t("Hub's least slope", "Найменший кут ухилу маточини"),
    "hub.angle",
    (m) => m.hubBand?.lower,
  ),
  hubSlopeMax: coneFact(
    "angle",
    t("Hub's largest slope", "Найбільший кут ухилу маточини"),
    "hub.angle",
    (m) => m.hubBand?.upper,
  ),
  angleDifference: coneFact(
    "angle",
    t("Largest difference of the slopes", "Найбільша різниця кутів ухилу"),
    ANGLES,
    (m) => m.shaftBand && m.hubBand && angleDifference(m.shaftBand, m.hubBand),
  ),
  allowedAngleDifference: coneFact(
    "angle",
    t("Allowed difference Δα", "Допустима різниця Δα"),
    "interference length",
    (m) => m.allowedDifference,
    { formula: "3.5 Δ[µm] / l" },
  ),
  cardAngles: coneFact(
    "changes",
    t("The slopes' limits by the method card", "Межі кутів ухилу за методичною картою"),
    `${ANGLES} interference length`,
    (m) => planned(m, "geometry", "slopes"),
  ),
  centredSlopes: coneFact(
    "changes",
    t("Limits of the slopes that let either end bear", "Межі кутів ухилу, за яких може прилягати будь-яка основа"),
    ANGLES,
    (m) => planned(m, "geometry", "slopes"),
  ),
  centredHubAngle: coneFact(
    "callout",
    t("The hub's band, centred on the shaft's", "Поле допуску маточини, симетричне полю вала"),
    ANGLES,
    centredHubAngle,
  ),
  torqueRatio: coneFact(
    "number",
    t(
      "Torque with contact at the small end, over that of even contact",
      "Момент за контакту на меншій основі відносно рівномірного",
    ),
    "taper length hub.smallDiameter",
    (m) => torqueAtSmallEnd(diameterRatio(m) ?? Number.NaN),
    {
      formula: "0.75 (r² + 2r + 3)/(r² + r + 1) × (r + 1)/(r + 2)",
    },
  ),
};
