import { withDecimalComma, writeLength, writeRa, writeTaper } from "../callouts/write.js";
import type { Units } from "../common/numbers.js";
import { type Text, t } from "../common/text.js";
import { assumptionsOf } from "../engine/explain.js";
import { writeValue } from "../engine/template.js";
import { slopeOf } from "../standards/cones.js";
import { FINEST } from "../subjects/taper-pin/facts/roughness.js";
import {
  contactGap,
  isSpreadPartial,
  type PinModel,
  pinModel,
  SPREAD_TERMS,
  spreadTerms,
} from "../subjects/taper-pin/model.js";
import { pinsInNote } from "../subjects/taper-pin/names.js";
import { suggestedPreDrill } from "../subjects/taper-pin/pre-drill.js";
import { nominalAsReference, rejectRate, rejectRateInWords } from "../subjects/taper-pin/protrusion.js";
import { taperPin } from "../subjects/taper-pin/type.js";
import * as kinds from "../subjects/value-kinds.js";
import {
  type Arguments,
  type Calculation,
  type Calculator,
  factLines,
  jointData,
  jointOf,
  type Line,
  NOT_POSITIVE,
  type Parameter,
  readArgument,
  required,
  wrongArgument,
} from "./calculation.js";

const DEFAULT_STANDARD = "GOST 9465-79";

const PARAMETERS: readonly Parameter[] = [
  { name: "pin", field: "pin", help: 'the designation, such as "10x70 GOST 9465-79", in place of the next three' },
  { name: "standard", field: "pin.standard", help: `the pin's standard (default: ${DEFAULT_STANDARD})` },
  { name: "diameter", field: "pin.diameter", help: "the diameter that the pin is named by" },
  { name: "length", field: "pin.length", help: "the pin's length" },
  { name: "accuracy-class", field: "pin.accuracyClass", help: "A or B (default for GOST: B)" },
  { name: "taper", field: "pin.taper", help: "default: the standard's" },
  { name: "interference", field: "interference", help: "diametral (default: the largest of H7/m6)" },
  { name: "pin-angle-tolerance", field: "pin.angleTolerance", help: "γ, on the slope (default: left out)" },
  {
    name: "hole-angle-tolerance",
    field: "hole.angleTolerance",
    help: "β, on the slope (default: the standard reamer's)",
  },
  { name: "hole-length", field: "hole.length", help: "the working length L (default: 4d)" },
  { name: "runout", field: "hole.runout", help: "the reamer's runout k (default: 0.5d)" },
  { name: "bottom-gap", field: "hole.bottomGap", help: "the gap δ under the pin (default: 0.1k)" },
  { name: "recess", field: "recess", help: "e (default: the neck and one pitch)" },
  { name: "nut-seat", field: "nutSeat", help: "f (default: one pitch, at least 1 mm)" },
  { name: "protrusion-tolerance", help: "a ±t on the protrusion, to estimate what it would reject (default: 2 mm)" },
];

const TERM_LABELS: Readonly<Record<(typeof SPREAD_TERMS)[number], Text>> = {
  pinDiameter: t("pin's diameter, Td/K", "діаметр штифта, Td/K"),
  holeDiameter: t("reamer's diameter, TD/K", "діаметр розгортки, TD/K"),
  pinAngle: t("pin's angle γ", "кут штифта γ"),
  holeAngle: t("hole's angle β", "кут отвору β"),
  pinLength: t("pin's length, Tl", "довжина штифта, Tl"),
  neck: t("neck, Ta", "пасок, Ta"),
  stub: t("threaded stub, Tb", "різьова цапфа, Tb"),
  recess: t("recess, Te", "заглиблення, Te"),
  nutSeat: t("nut's seat, Tf", "місце під гайку, Tf"),
};

function termLines(model: PinModel): Line[] {
  const terms = spreadTerms(model);
  return SPREAD_TERMS.filter((term) => term in terms).map((term) => {
    const line = { key: `spreadTerms.${term}`, label: TERM_LABELS[term], isTerm: true };
    return terms[term] === undefined
      ? { ...line, unit: "phrase", value: t("not known, left out", "невідомо, не враховано") }
      : { ...line, unit: "length", value: terms[term] };
  });
}

/** The ± that the papers found on plants' drawings, mm. */
const USUAL_TOLERANCE = 2;
const PLUS_OR_MINUS = kinds.kind("±2", (text, units) => kinds.length.read(text.replace(/^(?:±|\+\/?-) ?/, ""), units));

function rejectLines(model: PinModel, half: number): Line[] {
  const drawn = (lang: keyof Text) => `±${writeValue(half, "length", lang, model.context.units)}`;
  return [
    {
      key: "protrusionRejectRate",
      label: t(`Share outside a tolerance of ${drawn("en")}`, `Частка поза допуском ${drawn("uk")}`),
      unit: "number",
      value: rejectRate(model, 2 * half),
      isLowerBound: isSpreadPartial(model),
    },
    {
      key: "protrusionRejects",
      label: t(
        "an estimate for independent, centred, normal sizes",
        "оцінка для незалежних, центрованих, нормальних розмірів",
      ),
      unit: "phrase",
      value: rejectRateInWords(model, 2 * half),
      isTerm: true,
    },
  ];
}

function contactLines(model: PinModel): Line[] {
  const pinAngle = model.values["pin.angleTolerance"];
  const isLowerBound = pinAngle === undefined;
  const error = (100 * ((pinAngle ?? 0) + (model.size?.holeAngle ?? 0))) / slopeOf(model.taper);
  return [
    {
      key: "closingTravel",
      label: t("Travel that closes it", "Хід, що його закриває"),
      unit: "length",
      value: (contactGap(model) ?? 0) / model.taper,
      isLowerBound,
    },
    {
      key: "relativeAngleErrorPercent",
      label: t("Total relative angle error (γ + β)/a, %", "Сумарна відносна похибка кутів (γ + β)/a, %"),
      unit: "number",
      value: error,
      isLowerBound,
    },
  ];
}

function noteOf(model: PinModel, preDrill: string, interference: number, protrusion: string | undefined): Text {
  const { units } = model.context;
  const [pins, taper, finish] = [pinsInNote(model), writeTaper(model.taper), writeRa(FINEST.Ra, units)];
  const amount = (lang: keyof Text) => writeValue(interference, "length", lang, units);
  const comma = (text: string) => (units === "mm" ? withDecimalComma(text) : text);
  const starred = protrusion?.endsWith("*");
  const en = [
    `Drill ${preDrill} for ${pins.en} and ream ${taper} at assembly, ${finish}.`,
    `Install ${pins.en} with an interference of ${amount("en")}.`,
    starred && "* Reference dimension.",
  ];
  const uk = [
    `Отвори під ${pins.uk} свердлити ${comma(preDrill)} і розгорнути спільно, конусність ${comma(taper)}, ${comma(finish)}.`,
    `Встановити ${pins.uk} з натягом ${amount("uk")}.`,
    starred && "* Розмір для довідок.",
  ];
  const numbered = (lines: (string | false | undefined)[]) =>
    lines
      .filter(Boolean)
      .map((line, index) => `${index + 1}. ${line}`)
      .join("\n");
  return t(numbered(en), numbered(uk));
}

function calculate(given: Arguments, units: Units): Calculation {
  const hasStandard =
    given.standard !== undefined || jointOf(taperPin, PARAMETERS, given, units).values["pin.standard"] !== undefined;
  const joint = jointOf(taperPin, PARAMETERS, hasStandard ? given : { ...given, standard: DEFAULT_STANDARD }, units);
  const model = pinModel(joint.values, joint);
  const size = required(model.size, "diameter");
  if (!model.family)
    throw wrongArgument(
      given.standard ? "standard" : "pin",
      given.standard ?? given.pin,
      t(
        "this is no known standard of taper pins; try GOST 9465, GOST 3129, ISO 2339 or ASME B18.8.2",
        "такий стандарт конічних штифтів невідомий; спробуйте ГОСТ 9465, ГОСТ 3129, ISO 2339 або ASME B18.8.2",
      ),
    );
  if ((joint.values.interference?.most ?? 1) <= 0)
    throw wrongArgument("interference", given.interference, NOT_POSITIVE);
  if (model.lacksLength)
    throw wrongArgument(
      "length",
      undefined,
      t(
        "an inch pin is named by its large end, so its hole depends on its length",
        "дюймовий штифт позначають за більшим діаметром, тож його отвір залежить від довжини",
      ),
    );
  if (size.bottomGap > size.runout)
    throw wrongArgument(
      "bottom-gap",
      given["bottom-gap"],
      t("it cannot be deeper than the runout", "зазор не може бути більшим за вихід розгортки"),
    );
  if ((size.protrusion ?? 0) < 0)
    throw wrongArgument(
      given.recess ? "recess" : "nut-seat",
      given.recess ?? given["nut-seat"],
      t("the stub would not reach the surface", "цапфа не дійшла б до поверхні"),
    );
  const preDrill = suggestedPreDrill(model)?.callout;
  if (!preDrill || size.interference === undefined) {
    const name = given.interference && size.range ? "interference" : "diameter";
    throw wrongArgument(
      name,
      given[name],
      t(
        'no drilled hole leaves the reamer metal to cut; a bare number is in mm, so write micrometres as "15 µm"',
        "жоден просвердлений отвір не лишає припуску на розгортання; число без одиниць означає міліметри, а мікрометри пишіть як «15 мкм»",
      ),
    );
  }
  const protrusion = nominalAsReference(model);
  const designed = {
    interference: writeLength(size.interference, units),
    "hole.preDrill": preDrill,
    "hole.roughness": writeRa(FINEST.Ra, units),
    protrusion,
  };
  const facts = (...names: string[]) => factLines(taperPin, model, names);
  return {
    title: taperPin.title,
    labels: taperPin.labels,
    units,
    lines: [
      ...facts(
        "standard",
        "diameter",
        "taper",
        "interference",
        "suggestedInterference",
        "interferenceMin",
        "interferenceMax",
        "protrusionNominal",
        "protrusionSpread",
      ),
      ...termLines(model),
      ...rejectLines(model, readArgument(given, "protrusion-tolerance", PLUS_OR_MINUS, units) ?? USUAL_TOLERANCE),
      ...facts("preDrillAllowance", "holeAngleTolerance", "contactGap"),
      ...contactLines(model),
    ],
    assumed: [
      ...(hasStandard ? [] : [{ field: "pin.standard", unit: "word" as const, value: DEFAULT_STANDARD }]),
      ...assumptionsOf(joint, model),
    ],
    callouts: [
      { key: "preDrill", label: t("Pre-drilled hole", "Отвір під розгортання"), text: preDrill },
      { key: "roughness", label: t("Reamed hole", "Розгорнутий отвір"), text: designed["hole.roughness"] },
      { key: "protrusion", label: t("Protrusion", "Виступання"), text: protrusion },
      { key: "interference", label: t("Interference", "Натяг"), text: designed.interference },
    ],
    note: noteOf(model, preDrill, size.interference, protrusion),
    joint: jointData(joint, {
      ...designed,
      extractionNut: model.family === "threaded-stub" ? false : undefined,
      reassembled: model.family === "split" ? false : undefined,
    }),
  };
}

export const taperPinCalculator: Calculator = {
  summary: "design a taper-pin joint",
  parameters: PARAMETERS,
  example: `drawlint calc taper-pin --pin "10x70 GOST 9465-79" --pin-angle-tolerance "5'10''" --hole-angle-tolerance "2'10''"
  gives an interference of 0.015 mm, h = 22.5 mm with a spread of 18.807 mm, and the hole Ø10H10`,
  calculate,
};
