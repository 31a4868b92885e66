import { limitStep, writeAngle, writeLength, writeTaper } from "../../callouts/write.js";
import { denoise, roundUp, type Units } from "../../common/numbers.js";
import { type Text, t } from "../../common/text.js";
import { writeValue } from "../../engine/template.js";
import { slopeOf } from "../../standards/cones.js";
import * as formulas from "../../subjects/cone-fit/formulas.js";
import { coneModel } from "../../subjects/cone-fit/model.js";
import { coneFit } from "../../subjects/cone-fit/type.js";
import {
  type Arguments,
  type Calculation,
  type Calculator,
  factLines,
  jointData,
  jointOf,
  NOT_POSITIVE,
  required,
  wrongArgument,
} from "../calculation.js";
import { chooseVariant, chosenTolerances, PARAMETERS, readInterferences } from "./arguments.js";
import { type Design, halfBudget, limitCells, limitsFor } from "./limits.js";
import { ratioLines } from "./ratios.js";
import { systemTable, variantsTable } from "./tables.js";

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
  if (interference <= 0) throw wrongArgument("interference", args.interference, NOT_POSITIVE);
  if (!model.span)
    throw wrongArgument(
      "span",
      undefined,
      t(
        "give it, or both --large-diameter and --small-diameter",
        "задайте це значення або обидва діаметри: --large-diameter і --small-diameter",
      ),
    );
  const { span } = model;
  const spanName = args.span ? "span" : "large-diameter";
  if (denoise(span - length) < 0)
    throw wrongArgument(
      spanName,
      args[spanName],
      t(
        "the span L cannot be shorter than the length of engagement",
        "відстань L не може бути меншою за довжину з'єднання",
      ),
    );
  if (givenLarge && givenSmall && Math.abs((givenLarge - givenSmall) / taper / span - 1) > 0.01)
    throw wrongArgument(
      "span",
      args.span,
      t("it disagrees with the two diameters and the taper", "не узгоджується з обома діаметрами й конусністю"),
    );
  const small = givenSmall ?? (givenLarge && givenLarge - taper * span);
  const large = givenLarge ?? (small && small + taper * span);
  if (small !== undefined && small <= 0)
    throw wrongArgument(
      "span",
      args.span,
      t("the cone would end in a point sooner", "конус зійшовся б у точку раніше"),
    );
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
        "pressTravel",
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
