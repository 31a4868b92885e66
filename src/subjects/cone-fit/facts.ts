import { isToleranced, toleranceOf } from "../../callouts/size.js";
import { limitStep, writeLength } from "../../callouts/write.js";
import { roundUp } from "../../common/numbers.js";
import { type Text, t } from "../../common/text.js";
import { slopeOf } from "../../standards/cones.js";
import { type Facts, fact } from "../facts.js";
import { SIDES } from "./fields.js";
import { angleDifference, torqueAtSmallEnd } from "./formulas.js";
import { comparisons, disagreements } from "./geometry.js";
import { LABELS } from "./labels.js";
import { type ConeModel, diameterRatio, nearestPressFitTaper, sizingField, spreadOf } from "./model.js";
import { cardAngles, cardChanges, centredHubAngle, unmeasurable } from "./suggestions.js";

const ANGLES = "shaft.angle hub.angle";
const SPAN = "taper span? shaft.largeDiameter hub.smallDiameter length";
const DIAMETERS = "shaft.largeDiameter hub.smallDiameter shaft.smallDiameter? hub.largeDiameter?";
const GEOMETRY = `taper ${ANGLES} ${DIAMETERS} shaft.length? hub.length? span?`;

const coneFact = fact<ConeModel>;

function named(fields: readonly string[], { context }: ConeModel): Text | undefined {
  const inLanguage = (lang: keyof Text) =>
    fields
      .map((field) => `${LABELS[field]?.[lang]}${context.text(field) ? ` (${context.text(field)?.trim()})` : ""}`)
      .join(", ");
  return fields.length > 0 ? t(inLanguage("en"), inLanguage("uk")) : undefined;
}

/** For each of the four toleranced sizes, whether it has a tolerance; undefined where it may be stated elsewhere. */
function tolerances({ values, context }: ConeModel): [field: string, has: boolean | undefined][] {
  const state = (field: string, has: boolean | undefined): [string, boolean | undefined] => [
    field,
    has ?? context.states(field),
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

function impliedValues(model: ConeModel): Record<string, string> | undefined {
  const wrong = disagreements(model);
  return wrong.every((one) => one.implied)
    ? Object.fromEntries(wrong.map((one) => [one.field, one.implied ?? ""]))
    : undefined;
}

function measurableDiameters(model: ConeModel): Record<string, string> | undefined {
  const wanted = unmeasurable(model);
  return wanted.every((one) => one.callout)
    ? Object.fromEntries(wanted.map((one) => [one.field, one.callout ?? ""]))
    : undefined;
}

const wronglySized = (model: ConeModel): string[] =>
  unmeasurable(model).map(({ side }) => sizingField(model.values, side));

function sizedByWrongEnd(model: ConeModel): boolean | undefined {
  const isSized = SIDES.every((side) => model.values[sizingField(model.values, side)]);
  return wronglySized(model).length > 0 || (isSized ? false : undefined);
}

function reachableBaseDistance(model: ConeModel): string | undefined {
  const [nominal, spread, { units }] = [model.values.baseDistance?.nominal, spreadOf(model), model.context];
  if (nominal === undefined || !spread) return undefined;
  return `${writeLength(nominal, units)} ±${writeLength(roundUp(spread / 2, 10 * limitStep(units)), units)}`;
}

export const FACTS: Facts<ConeModel> = {
  taper: coneFact("taper", t("Taper K", "Конусність K"), "taper", (m) => m.taper),
  slope: coneFact(
    "angle",
    t("Slope at that taper", "Кут ухилу за цієї конусності"),
    "taper",
    (m) => m.taper && slopeOf(m.taper),
    { formula: "atan(K / 2)" },
  ),
  interferencePerMillimetre: coneFact(
    "length",
    t("Interference gained in 1 mm of travel", "Приріст натягу на 1 мм ходу"),
    "taper",
    (m) => m.taper,
  ),
  nearestTaper: coneFact(
    "taper",
    t("The nearest taper of press fits", "Найближча конусність пресових посадок"),
    "taper",
    (m) => m.taper && nearestPressFitTaper(m.taper),
  ),
  taperError: coneFact(
    "number",
    t("Relative distance from that taper", "Відносне відхилення від цієї конусності"),
    "taper",
    (m) => m.taper && Math.abs(m.taper / nearestPressFitTaper(m.taper) - 1),
  ),
  hasInterference: coneFact(
    "flag",
    t("An interference above 0 is stated", "Вказано натяг, більший за 0"),
    "interference",
    (m) => m.context.states("interference") && m.interference !== undefined,
  ),
  interference: coneFact("length", t("Interference Δ", "Натяг Δ"), "interference", (m) => m.interference),
  length: coneFact("length", t("Length of engagement l", "Довжина з'єднання l"), "length", (m) => m.length),
  span: coneFact(
    "length",
    t(
      "Span L, from the shaft's large end to the hub's small end",
      "Відстань L від більшої основи вала до меншої основи маточини",
    ),
    "taper span? shaft.largeDiameter hub.smallDiameter",
    (m) => m.span,
    { formula: "(D − d) / K" },
  ),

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
    cardChanges,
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
    (m) => cardAngles(m)?.changes,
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
    impliedValues,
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
    measurableDiameters,
  ),

  baseDistanceBudget: coneFact(
    "length",
    t("Budget of the base distance ΔC", "Допуск базової відстані ΔC"),
    `${SPAN} interference`,
    (m) => m.budget,
    { formula: "4 (Δ/K)(L/l)" },
  ),
  baseDistanceSpread: coneFact(
    "length",
    t("Spread of the base distance", "Розсіювання базової відстані"),
    `${SPAN} ${ANGLES}`,
    spreadOf,
    { formula: "(δD − δd − (2L − l) s − l h) / K" },
  ),
  baseDistanceToleranced: coneFact(
    "flag",
    t("The base distance has a tolerance", "Базова відстань має допуск"),
    "baseDistance",
    (m) => (m.values.baseDistance ? isToleranced(m.values.baseDistance) : m.context.states("baseDistance")),
  ),
  baseDistanceTolerance: coneFact(
    "length",
    t("Tolerance drawn on the base distance", "Допуск базової відстані за креслеником"),
    "baseDistance",
    (m) => toleranceOf(m.values.baseDistance),
  ),
  reachableBaseDistance: coneFact(
    "callout",
    t("The base distance with ± half the spread", "Базова відстань із ± половиною розсіювання"),
    `baseDistance ${SPAN} ${ANGLES}`,
    reachableBaseDistance,
  ),

  hasInspection: coneFact("flag", t("The inspection is stated", "Вказано контроль"), "inspection", (m) =>
    m.context.states("inspection"),
  ),
  inspectsBaseDistanceOnly: coneFact(
    "flag",
    t("Only the base distance is inspected", "Контролюють лише базову відстань"),
    "inspection",
    (m) => m.values.inspection?.every((item) => item === "base-distance"),
  ),
};
