import { t } from "../../common/text.js";
import { fitClearances } from "../../standards/iso286.js";
import { threadName } from "../../standards/threads.js";
import { type Facts, fact } from "../facts.js";
import { simplifiedStress } from "./formulas.js";
import {
  type ClampModel,
  carries,
  hasFit,
  pinStress,
  sufficientFits,
  sufficientThread,
  tensionLimit,
} from "./model.js";
import { fitChanges, sufficientRope, suggestedFit, thinnestRope } from "./suggestions.js";

const SIZE = "fit pin.diameter? bushing.bore?";
const ROPE = "rope.diameter? rope.wireStrength? rope.safetyFactor?";
const LOAD = `${SIZE} ${ROPE} rope.tension? clampFactor?`;
const TILT = `${LOAD} bushing.outerDiameter? bushing.faceRoughness? leverArm?`;

const clampFact = fact<ClampModel>;

function ropeLimit({ values, size }: ClampModel): number | undefined {
  const diameter = size?.ropeDiameter ?? values["rope.diameter"];
  return diameter && tensionLimit(values, diameter);
}

export const FACTS: Facts<ClampModel> = {
  diameter: clampFact("length", t("Pin diameter d", "Діаметр пальця d"), SIZE, (m) => m.size?.diameter),
  outerDiameter: clampFact(
    "length",
    t("Bushing's outer diameter D", "Зовнішній діаметр втулки D"),
    `${SIZE} bushing.outerDiameter?`,
    (m) => m.size?.outerDiameter,
  ),
  ropeDiameter: clampFact(
    "length",
    t("Rope diameter dₖ", "Діаметр каната dₖ"),
    `${SIZE} rope.diameter?`,
    (m) => m.size?.ropeDiameter ?? m.values["rope.diameter"],
  ),
  leverArm: clampFact(
    "length",
    t("Lever arm lₚ", "Плече lₚ"),
    `${SIZE} rope.diameter? leverArm?`,
    (m) => m.size?.leverArm,
  ),
  hasTension: clampFact("flag", t("The rope's tension is stated", "Вказано натяг каната"), "rope.tension", (m) =>
    m.context.states("rope.tension"),
  ),
  isLoadAssumed: clampFact(
    "flag",
    t("The rope's limit stands in for its tension", "За натяг каната взято допустимий"),
    "",
    (m) => m.values["rope.tension"] === undefined,
  ),
  tension: clampFact(
    "force",
    t("Rope tension F", "Натяг каната F"),
    `${SIZE} ${ROPE} rope.tension?`,
    (m) => m.values["rope.tension"] ?? m.size?.tension,
  ),
  ropeTensionLimit: clampFact(
    "force",
    t("Largest tension of the rope", "Найбільший натяг каната"),
    `${SIZE} ${ROPE}`,
    ropeLimit,
    { formula: "0.33 dₖ² σ / n" },
  ),
  sufficientRope: clampFact(
    "callout",
    t("The thinnest rope that is enough", "Найтонший достатній канат"),
    "rope.tension",
    sufficientRope,
  ),
  thinnestRope: clampFact("length", t("Its diameter", "Його діаметр"), "rope.tension", thinnestRope),
  ropeOutgrowsPin: clampFact(
    "flag",
    t("That rope cannot pass through the pin", "Цей канат не пройде крізь палець"),
    `${SIZE} rope.tension`,
    (m) => m.size && (thinnestRope(m) ?? 0) >= m.size.diameter,
  ),
  contactStress: clampFact(
    "stress",
    t("Contact stress σ₀", "Напруження в стику σ₀"),
    `${LOAD} bushing.outerDiameter?`,
    (m) => m.size?.contactStress,
    { formula: "4 Fc / π(D² − d²)" },
  ),
  tiltRadians: clampFact(
    "number",
    t("Tilt of the bushing θ, rad", "Кут повороту втулки θ, рад"),
    TILT,
    (m) => m.size?.tilt,
    { formula: "k (D/50) F lₚ / I" },
  ),
  requiredClearance: clampFact(
    "length",
    t("Required clearance 2δ₂", "Потрібний зазор 2δ₂"),
    TILT,
    (m) => m.size?.required,
    { formula: "2 (lₚ + 0.75 dₖ) θ" },
  ),

  hasFit: clampFact(
    "flag",
    t("A fit, or limits of both parts, is stated", "Вказано посадку або межі обох деталей"),
    SIZE,
    hasFit,
  ),
  fitField: clampFact("quote", t("The field that states the fit", "Поле, що задає посадку"), "", (m) =>
    m.values.fit ? "fit" : "bushing.bore",
  ),
  holeUpper: clampFact(
    "length",
    t("Bore's upper deviation", "Верхнє відхилення отвору"),
    SIZE,
    (m) => m.size?.hole?.upper,
  ),
  holeLower: clampFact(
    "length",
    t("Bore's lower deviation", "Нижнє відхилення отвору"),
    SIZE,
    (m) => m.size?.hole?.lower,
  ),
  shaftUpper: clampFact(
    "length",
    t("Pin's upper deviation", "Верхнє відхилення пальця"),
    SIZE,
    (m) => m.size?.shaft?.upper,
  ),
  shaftLower: clampFact(
    "length",
    t("Pin's lower deviation", "Нижнє відхилення пальця"),
    SIZE,
    (m) => m.size?.shaft?.lower,
  ),
  minClearance: clampFact(
    "length",
    t("Least clearance of the fit", "Найменший зазор посадки"),
    SIZE,
    (m) => m.size?.clearance?.min,
    { formula: "EI − es" },
  ),
  maxClearance: clampFact(
    "length",
    t("Largest clearance of the fit", "Найбільший зазор посадки"),
    SIZE,
    (m) => m.size?.clearance?.max,
    { formula: "ES − ei" },
  ),
  suggestedFit: clampFact("callout", t("The first fit that is enough", "Перша достатня посадка"), TILT, suggestedFit),
  suggestedClearance: clampFact("length", t("Its least clearance", "Її найменший зазор"), TILT, (m) => {
    const [fit] = sufficientFits(m);
    return fit && m.size && fitClearances(fit[0], fit[1], m.size.diameter)?.min;
  }),
  fitChanges: clampFact(
    "changes",
    t("That fit, with the parts' own limits", "Ця посадка з межами самих деталей"),
    TILT,
    fitChanges,
  ),

  thread: clampFact(
    "word",
    t("The pin's thread", "Різь пальця"),
    `${SIZE} pin.thread?`,
    (m) => m.size?.thread && threadName(m.size.thread),
  ),
  pinStress: clampFact(
    "stress",
    t("Equivalent stress in the pin", "Еквівалентне напруження в пальці"),
    `${TILT} pin.thread? pin.freeLength?`,
    (m) => pinStress(m),
    { formula: "1.3 × 4 Fc / π d₁²" },
  ),
  unbentStress: clampFact(
    "stress",
    t("That stress once the clearance is enough", "Це напруження за достатнього зазора"),
    `${LOAD} pin.thread?`,
    ({ size }) => size?.thread && simplifiedStress(size.clampForce, size.thread),
    { formula: "1.3 × 4 Fc / π d₁²" },
  ),
  allowableStress: clampFact(
    "stress",
    t("Allowable stress", "Допустиме напруження"),
    "pin.allowableStress",
    (m) => m.values["pin.allowableStress"],
  ),
  sufficientThread: clampFact(
    "callout",
    t("The next thread that is enough", "Наступна достатня різь"),
    `${TILT} pin.allowableStress`,
    (m) => {
      const thread = sufficientThread(m);
      return thread && threadName(thread);
    },
  ),
  needsLargerPin: clampFact(
    "flag",
    t("The pin is too thin for that thread", "Палець затонкий для цієї різі"),
    `${TILT} pin.allowableStress`,
    (m) => {
      const thread = sufficientThread(m);
      return thread && m.size && !carries(m.size.diameter, thread);
    },
  ),
};
