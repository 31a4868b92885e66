import {
  limitStep,
  writeAngle,
  writeAngleDeviations,
  writeDeviations,
  writeLength,
  writeTaper,
} from "../callouts/write.js";
import { denoise, roundDown, roundUp, type Units } from "../common/numbers.js";
import { type Text, t } from "../common/text.js";
import { writeValue } from "../engine/template.js";
import { slopeOf } from "../standards/cones.js";
import type { Deviations } from "../standards/iso286.js";
import * as formulas from "../subjects/cone-fit/formulas.js";
import { coneModel } from "../subjects/cone-fit/model.js";
import { ANGLE_SHARE, DIAMETER_SHARE, inward, SECOND } from "../subjects/cone-fit/suggestions.js";
import { coneFit } from "../subjects/cone-fit/type.js";
import * as kinds from "../subjects/value-kinds.js";
import {
  type Arguments,
  type Calculation,
  type Calculator,
  factLines,
  jointData,
  jointOf,
  type Line,
  type Parameter,
  readArgument,
  required,
  type Table,
  wrongArgument,
} from "./calculation.js";
import { cardLimits, VARIANTS, type Variant } from "./method-card.js";

const PARAMETERS: readonly Parameter[] = [
  { name: "taper", field: "taper", help: "such as 1:50" },
  { name: "interference", field: "interference", help: 'Δ, such as "35 µm"' },
  { name: "length", field: "length", help: "the length of engagement l" },
  { name: "small-diameter", field: "hub.smallDiameter", help: "the hub's small diameter d" },
  { name: "large-diameter", field: "shaft.largeDiameter", help: "the shaft's large diameter D (default: d + K·L)" },
  { name: "span", field: "span", help: "L, from the shaft's large end to the hub's small end (default: (D − d)/K)" },
  { name: "base-distance", field: "baseDistance", help: "its nominal C, to get it as a callout" },
  { name: "variant", help: "the one to draw: 3a, shaft basis (default); 4a, hole basis; 5a, symmetric" },
  { name: "angle-tolerance", help: "t of the chosen cone, at most Δα (default: 0.82 Δα)" },
  { name: "diameter-tolerance", help: "T of the chosen cone, at most Δ·L/l (default: 0.66 of that)" },
  { name: "system", help: "hole or shaft: print a table of fits on that basis" },
  { name: "interferences", help: 'those of that table, such as "25 µm; 35 µm; 50 µm"' },
];

const VARIANT_NAMES: Readonly<Record<Variant, Text>> = {
  "3a": t("shaft basis", "система вала"),
  "4a": t("hole basis", "система отвору"),
  "5a": t("symmetric", "симетричний"),
};
const LIMIT_HEADINGS = [
  t("Shaft slope", "Кут вала"),
  t("Hub slope", "Кут маточини"),
  t("Shaft D", "D вала"),
  t("Hub d", "d маточини"),
];

interface Design {
  taper: number;
  length: number;
  span: number;
  angleTolerance: number;
  diameterTolerance: number;
  units: Units;
  args: Arguments;
}

/** The card's exact limits, and those to print: to the nearest step as in the paper, or inward where that would spread too far. */
function limitsFor(
  variant: Variant,
  interference: number,
  design: Design,
): { exact: formulas.ConeLimits; printed: formulas.ConeLimits } {
  const { taper, length, span, units, args } = design;
  const exact = cardLimits(variant, {
    ...design,
    interference,
    allowedDifference: formulas.allowedAngleDifference(interference, length),
    spanRatio: span / length,
  });
  const step = limitStep(units);
  const rounded = (band: Deviations, unit: number, name: string) => {
    const result = inward(band, unit);
    if (result) return result;
    throw wrongArgument(
      args[name] ? name : "interference",
      args[name] ?? args.interference,
      `variant ${variant} leaves a cone no tolerance that can be printed`,
    );
  };
  const angles = {
    shaftAngle: rounded(exact.shaftAngle, SECOND, "angle-tolerance"),
    hubAngle: rounded(exact.hubAngle, SECOND, "angle-tolerance"),
  };
  const safe = {
    ...angles,
    shaftDiameter: rounded(exact.shaftDiameter, step, "diameter-tolerance"),
    hubDiameter: rounded(exact.hubDiameter, step, "diameter-tolerance"),
  };
  const toStep = (value: number) => denoise(Math.sign(value) * Math.round(denoise(Math.abs(value) / step)) * step);
  const toNearest = ({ upper, lower }: Deviations) => ({ upper: toStep(upper), lower: toStep(lower) });
  const nearest = {
    ...angles,
    shaftDiameter: toNearest(exact.shaftDiameter),
    hubDiameter: toNearest(exact.hubDiameter),
  };
  const fits =
    formulas.baseDistanceSpread(nearest, taper, span, length) <=
    1.02 * formulas.baseDistanceBudget(interference, taper, span, length);
  return { exact, printed: fits ? nearest : safe };
}

const limitCells = (
  { shaftAngle, hubAngle, shaftDiameter, hubDiameter }: formulas.ConeLimits,
  units: Units,
): string[] => [
  writeAngleDeviations(shaftAngle),
  writeAngleDeviations(hubAngle),
  writeDeviations(shaftDiameter, units),
  writeDeviations(hubDiameter, units),
];

const halfBudget = (interference: number, { taper, span, length, units }: Design): string =>
  `±${writeLength(roundUp(formulas.baseDistanceBudget(interference, taper, span, length) / 2, 10 * limitStep(units)), units)}`;

function variantsTable(interference: number, design: Design): Table {
  const all = VARIANTS.map((variant) => ({ variant, ...limitsFor(variant, interference, design) }));
  return {
    key: "variants",
    title: t(
      "Limits by the method card (3a shaft basis, 4a hole basis, 5a symmetric)",
      "Межі за методичною картою (3a система вала, 4a система отвору, 5a симетричний)",
    ),
    headings: [t("Variant", "Варіант"), ...LIMIT_HEADINGS],
    rows: all.map(({ variant, printed }) => [variant, ...limitCells(printed, design.units)]),
    data: Object.fromEntries(all.map(({ variant, exact }) => [variant, exact])),
  };
}

/** The basis cone keeps its limits at every interference, and the other takes up the rest. */
function systemTable(variant: Variant, interferences: readonly number[], design: Design): Table {
  const all = interferences.map((interference) => ({ interference, ...limitsFor(variant, interference, design) }));
  return {
    key: "system",
    title: t(`System of fits, ${VARIANT_NAMES[variant].en}`, `Система посадок: ${VARIANT_NAMES[variant].uk}`),
    headings: [t("Interference", "Натяг"), ...LIMIT_HEADINGS, t("Base distance", "Базова відстань")],
    rows: all.map(({ interference, printed }) => [
      writeLength(interference, design.units),
      ...limitCells(printed, design.units),
      halfBudget(interference, design),
    ]),
    data: all.map(({ interference, exact }) => ({
      interference,
      ...exact,
      baseDistanceBudget: formulas.baseDistanceBudget(interference, design.taper, design.span, design.length),
    })),
  };
}

function ratioLines(r: number | undefined): Line[] {
  const line = (key: string, en: string, uk: string, formula: (ratio: number) => number): Line => ({
    key,
    label: t(en, uk),
    unit: "number",
    value: r && formula(r),
  });
  return [
    line("diameterRatio", "Ratio of diameters r", "Відношення діаметрів r", (ratio) => ratio),
    line(
      "peakRatioSmallEnd",
      "Peak interference / Δ, contact at the small end",
      "Найбільший натяг / Δ, контакт меншою основою",
      formulas.peakAtSmallEnd,
    ),
    line(
      "peakRatioLargeEnd",
      "Peak interference / Δ, contact at the large end",
      "Найбільший натяг / Δ, контакт більшою основою",
      formulas.peakAtLargeEnd,
    ),
    line(
      "torqueRatio",
      "Relative torque, contact at the small end",
      "Відносний момент, контакт меншою основою",
      formulas.torqueAtSmallEnd,
    ),
    line(
      "torqueRatioLargeEnd",
      "Relative torque, contact at the large end",
      "Відносний момент, контакт більшою основою",
      formulas.torqueAtLargeEnd,
    ),
  ];
}

function readInterferences(args: Arguments, units: Units): number[] {
  const text = args.interferences ?? "";
  const clearlySplit = text.split(/;|, |,(?=\d*\.)/);
  const parts = clearlySplit.length > 1 ? clearlySplit : text.split(/(?<!^0),/);
  // In "25,35,50 µm" the last unit is that of all.
  const unit = /[^\d\s.,]+$/.exec(text.trim())?.[0] ?? "";
  const listed = parts
    .filter((part) => part.trim())
    .map(
      (part) =>
        readArgument(
          { interferences: /\d\s*$/.test(part) ? `${part} ${unit}` : part },
          "interferences",
          kinds.interference,
          units,
        ) ?? 0,
    );
  if (listed.some((one) => one <= 0)) throw wrongArgument("interferences", text, "each must be above 0");
  return listed.sort((a, b) => a - b);
}

function chooseVariant({ variant, system, interferences }: Arguments): Variant {
  if (system !== undefined && system !== "hole" && system !== "shaft")
    throw wrongArgument("system", system, "it must be hole or shaft");
  if (system) required(interferences, "interferences");
  const bySystem = system && (system === "hole" ? "4a" : "3a");
  const chosen = VARIANTS.find((one) => one === (variant?.toLowerCase().replace("а", "a") ?? bySystem ?? "3a"));
  if (!chosen || (bySystem && chosen !== bySystem))
    throw wrongArgument(
      "variant",
      variant,
      bySystem ? `a ${system}-basis system is variant ${bySystem}` : "it must be 3a, 4a or 5a",
    );
  return chosen;
}

/** The chosen cone's tolerances, which must suit the least interference. */
function chosenTolerances(
  args: Arguments,
  units: Units,
  least: number,
  length: number,
  span: number,
): Pick<Design, "angleTolerance" | "diameterTolerance"> {
  const [mostAngle, mostDiameter] = [formulas.allowedAngleDifference(least, length), (least * span) / length];
  const angleTolerance =
    readArgument(args, "angle-tolerance", kinds.angleTolerance, units) ?? roundDown(ANGLE_SHARE * mostAngle, SECOND);
  const diameterTolerance =
    readArgument(args, "diameter-tolerance", kinds.length, units) ??
    roundDown(DIAMETER_SHARE * mostDiameter, limitStep(units));
  if (denoise(angleTolerance - mostAngle) > 0)
    throw wrongArgument(
      "angle-tolerance",
      args["angle-tolerance"],
      `it must be at most Δα = ${writeAngle(mostAngle, true)}; a bare number is degrees`,
    );
  if (denoise(diameterTolerance - mostDiameter) > 0)
    throw wrongArgument(
      "diameter-tolerance",
      args["diameter-tolerance"],
      `it must be at most Δ·L/l = ${writeValue(mostDiameter, "length", "en", units)}`,
    );
  return { angleTolerance, diameterTolerance };
}

function calculate(args: Arguments, units: Units): Calculation {
  const joint = jointOf(coneFit, PARAMETERS, args, units);
  const { values } = joint;
  const [variant, interferences] = [chooseVariant(args), readInterferences(args, units)];
  values.interference ??= interferences[0];
  // The limits must suit the interference as it will be printed.
  if (units === "in" && values.interference) values.interference = roundUp(values.interference, limitStep(units));
  const model = coneModel(values, joint);
  const [taper, interference, length] = [
    required(values.taper, "taper"),
    required(values.interference, "interference"),
    required(values.length, "length"),
  ];
  const [givenLarge, givenSmall] = [values["shaft.largeDiameter"]?.nominal, values["hub.smallDiameter"]?.nominal];
  if (interference <= 0) throw wrongArgument("interference", args.interference, "it must be above 0");
  if (!model.span) throw wrongArgument("span", undefined, "give it, or both --large-diameter and --small-diameter");
  const { span } = model;
  const spanName = args.span ? "span" : "large-diameter";
  if (denoise(span - length) < 0)
    throw wrongArgument(spanName, args[spanName], "the span L cannot be shorter than the length of engagement");
  if (givenLarge && givenSmall && Math.abs((givenLarge - givenSmall) / taper / span - 1) > 0.01)
    throw wrongArgument("span", args.span, "it disagrees with the two diameters and the taper");
  const small = givenSmall ?? (givenLarge && givenLarge - taper * span);
  const large = givenLarge ?? (small && small + taper * span);
  if (small !== undefined && small <= 0) throw wrongArgument("span", args.span, "the cone would end in a point sooner");
  for (const listed of interferences)
    jointOf(
      coneFit,
      [
        ...PARAMETERS.filter(({ field }) => field !== "interference"),
        { name: "interferences", field: "interference", help: "" },
      ],
      { ...args, interferences: `${listed} mm` },
      units,
    );

  const design: Design = {
    taper,
    length,
    span,
    units,
    args,
    ...chosenTolerances(args, units, Math.min(interference, ...interferences), length, span),
  };
  const { printed } = limitsFor(variant, interference, design);
  const [shaftAngle, hubAngle, shaftDiameter, hubDiameter] = limitCells(printed, units);
  const slope = writeAngle(slopeOf(taper));
  const sized = (nominal: number | undefined, tolerance: string | undefined, sign = "Ø") =>
    nominal === undefined ? undefined : `${sign}${writeLength(nominal, units)} ${tolerance}`;
  const designed = {
    "shaft.largeDiameter": sized(large, shaftDiameter),
    "shaft.angle": `${slope} ${shaftAngle}`,
    "hub.smallDiameter": sized(small, hubDiameter),
    "hub.angle": `${slope} ${hubAngle}`,
    baseDistance: sized(values.baseDistance?.nominal, halfBudget(interference, design), ""),
  };
  const amount = (lang: keyof Text) => writeValue(interference, "length", lang, units);
  return {
    title: t(`${coneFit.title.en}, variant ${variant}`, `${coneFit.title.uk}, варіант ${variant}`),
    units,
    lines: [
      ...factLines(coneFit, model, [
        "taper",
        "slope",
        "interference",
        "length",
        "span",
        "allowedAngleDifference",
        "baseDistanceBudget",
      ]),
      {
        key: "baseDistanceSpread",
        label: t("Its spread within the limits below", "Її розсіювання в наведених межах"),
        unit: "length",
        value: formulas.baseDistanceSpread(printed, taper, span, length),
      },
      {
        key: "angleTolerance",
        label: t("Chosen cone's angle tolerance t", "Допуск кута вибраного конуса t"),
        unit: "angle",
        value: design.angleTolerance,
      },
      {
        key: "diameterTolerance",
        label: t("Chosen cone's diameter tolerance T", "Допуск діаметра вибраного конуса T"),
        unit: "length",
        value: design.diameterTolerance,
      },
      ...ratioLines(small && (small + taper * length) / small),
    ],
    tables: [
      variantsTable(interference, design),
      ...(interferences.length > 0 ? [systemTable(variant, interferences, design)] : []),
    ],
    callouts: [
      {
        key: "shaftLargeDiameter",
        label: t("Shaft's large diameter", "Більший діаметр вала"),
        text: designed["shaft.largeDiameter"] ?? shaftDiameter,
      },
      { key: "shaftAngle", label: t("Shaft's slope", "Кут ухилу вала"), text: designed["shaft.angle"] },
      {
        key: "hubSmallDiameter",
        label: t("Hub's small diameter", "Менший діаметр маточини"),
        text: designed["hub.smallDiameter"] ?? hubDiameter,
      },
      { key: "hubAngle", label: t("Hub's slope", "Кут ухилу маточини"), text: designed["hub.angle"] },
      {
        key: "baseDistance",
        label: t("Base distance", "Базова відстань"),
        text: designed.baseDistance ?? halfBudget(interference, design),
      },
    ],
    note: t(
      `Press the hub on to the ${writeTaper(taper)} taper with an interference of ${amount("en")}.`,
      `Маточину напресувати на конус ${writeValue(taper, "taper", "uk", units)} з натягом ${amount("uk")}.`,
    ),
    joint:
      small === undefined
        ? undefined
        : jointData(joint, { interference: writeLength(interference, units), ...designed }),
  };
}

export const coneFitCalculator: Calculator = {
  summary: "design a conical press fit, or a system of such fits",
  parameters: PARAMETERS,
  example: `drawlint calc cone-fit --taper 1:50 --interference "35 µm" --length 50 --large-diameter 31.3 --small-diameter 30 --base-distance 15
  gives Δα = 2'27", the shaft Ø31.3 +0.03/0, the hub Ø30 +0.01/-0.055 and the base distance 15 ±4.55`,
  calculate,
};
