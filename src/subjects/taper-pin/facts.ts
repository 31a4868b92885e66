import { isToleranced, largestOf, toleranceOf } from "../../callouts/size.js";
import { limitStep, writeLength, writeRa } from "../../callouts/write.js";
import { roundDown } from "../../common/numbers.js";
import { t } from "../../common/text.js";
import { type Facts, fact } from "../facts.js";
import { knownTaper } from "./fields.js";
import { contactGap, isSpreadPartial, type PinModel, protrusionSpread } from "./model.js";
import { asReference, otherPin, pinsInNote, suggestedPreDrill } from "./suggestions.js";

const SIZE = "pin.diameter pin.length?";
const ALLOWANCE = `${SIZE} pin.taper? interference? hole.runout? hole.bottomGap?`;
const STUB = "pin.standard pin.diameter pin.stub? recess? nutSeat?";
const ANGLES = `${SIZE} pin.taper? pin.angleTolerance? hole.length? hole.angleTolerance?`;

// All that standard reamers promise (GOST 10083-81), and the coarsest finish that D1 recommends.
export const FINEST = { Ra: 3.2, Rz: 12.5 };
const COARSEST = { Ra: 6.3, Rz: 25 };

const pinFact = fact<PinModel>;

function roughnessLimit(limits: typeof FINEST) {
  return ({ values }: PinModel) => values["hole.roughness"] && limits[values["hole.roughness"].parameter];
}

function roughnessCallout(limits: typeof FINEST) {
  return ({ values, context }: PinModel) =>
    values["hole.roughness"]?.parameter === "Rz" ? `Rz ${limits.Rz}` : writeRa(limits.Ra, context.units);
}

export const FACTS: Facts<PinModel> = {
  diameter: pinFact("length", t("Small-end diameter d", "Менший діаметр d"), SIZE, (m) => m.size?.diameter),
  pinLength: pinFact("length", t("Pin length l", "Довжина штифта l"), "pin.length", (m) => m.values["pin.length"]),
  standard: pinFact("word", t("Pin standard", "Стандарт штифта"), "pin.standard", (m) => m.values["pin.standard"]),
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

  hasInterference: pinFact(
    "flag",
    t("An interference above 0 is stated", "Вказано натяг, більший за 0"),
    "interference",
    (m) => m.context.states("interference") && (m.values.interference ?? 0) > 0,
  ),
  hasPressSetting: pinFact(
    "flag",
    t("A press force or travel is stated", "Вказано зусилля або хід запресування"),
    "",
    (m) => (m.values.pressForce ?? m.values.pressTravel) !== undefined,
  ),
  interference: pinFact(
    "length",
    t("Interference N, stated or suggested", "Натяг N, вказаний або рекомендований"),
    "interference?",
    (m) => m.size?.interference ?? m.values.interference,
  ),
  suggestedInterference: pinFact(
    "length",
    t("Suggested interference", "Рекомендований натяг"),
    SIZE,
    (m) => m.size?.range?.suggested,
    { formula: "max H7/m6" },
  ),
  interferenceMin: pinFact("length", t("Least interference", "Найменший натяг"), SIZE, (m) => m.size?.range?.least, {
    formula: "(max + min) / 2, H7/m6",
  }),
  interferenceMax: pinFact("length", t("Largest interference", "Найбільший натяг"), SIZE, (m) => m.size?.range?.most, {
    formula: "max H7/n6",
  }),
  interferenceCallout: pinFact(
    "callout",
    t("The suggested interference, to draw", "Рекомендований натяг для кресленика"),
    SIZE,
    (m) => m.size?.range && writeLength(m.size.range.suggested, m.context.units),
  ),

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

  preDrillToleranced: pinFact(
    "flag",
    t("The pre-drilled hole has its own tolerance", "Отвір під розгортання має власний допуск"),
    "hole.preDrill",
    (m) => (m.values["hole.preDrill"] ? isToleranced(m.values["hole.preDrill"]) : m.context.states("hole.preDrill")),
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
    t("Largest size that the reamer cleans up", "Найбільший розмір, який виправить розгортка"),
    ALLOWANCE,
    (m) => (m.size?.allowance === undefined ? undefined : m.size.diameter + m.size.allowance),
    { formula: "d + K (k − δ) − N" },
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

  hasHoleTaper: pinFact("flag", t("The hole's taper is stated", "Вказано конусність отвору"), "hole.taper", (m) =>
    m.context.states("hole.taper"),
  ),
  holeTaper: pinFact("taper", t("Hole taper", "Конусність отвору"), "hole.taper", (m) => m.values["hole.taper"]),
  taperError: pinFact(
    "number",
    t("Relative difference of the two tapers", "Відносна різниця конусностей"),
    "hole.taper pin.standard pin.taper?",
    (m) => Math.abs((m.values["hole.taper"] ?? Number.NaN) / (knownTaper(m.values) ?? Number.NaN) - 1),
  ),
  holeAngleTolerance: pinFact(
    "angle",
    t("Hole's angle tolerance β", "Допуск кута отвору β"),
    `${SIZE} hole.length? hole.angleTolerance?`,
    (m) => m.size?.holeAngle,
    { formula: "atan(x / 2L)" },
  ),
  contactGap: pinFact("length", t("Gap at the large end", "Зазор на більшому діаметрі"), ANGLES, contactGap, {
    formula: "2L (tan(a + γ) − tan(a − β))",
    isLowerBound: (m) => m.values["pin.angleTolerance"] === undefined,
  }),
  hasContactCheck: pinFact(
    "flag",
    t("A contact check is required", "Вимагається контроль контакту"),
    "contactCheck",
    (m) => m.values.contactCheck ?? m.context.states("contactCheck"),
  ),
};
