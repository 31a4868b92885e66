import { writeLength } from "../callouts/write.js";
import { denoise, type Units } from "../common/numbers.js";
import { t } from "../common/text.js";
import { assumptionsOf } from "../engine/explain.js";
import { writeValue } from "../engine/template.js";
import { fitClearances } from "../standards/iso286.js";
import * as formulas from "../subjects/rope-clamp/formulas.js";
import { CLAMP_FITS, type ClampModel, clampModel, sufficientFits } from "../subjects/rope-clamp/model.js";
import { ropeClamp } from "../subjects/rope-clamp/type.js";
import {
  type Arguments,
  type Calculation,
  type Calculator,
  factLines,
  jointData,
  jointOf,
  type Line,
  type Parameter,
  required,
  type Table,
  wrongArgument,
} from "./calculation.js";

const PARAMETERS: readonly Parameter[] = [
  { name: "diameter", field: "pin.diameter", help: "the pin's diameter d" },
  { name: "fit", field: "fit", help: "the fit to work with (default: the first that is enough)" },
  { name: "outer-diameter", field: "bushing.outerDiameter", help: "the bushing's D (default: 2d)" },
  { name: "rope-diameter", field: "rope.diameter", help: "dₖ (default: d/2)" },
  { name: "lever-arm", field: "leverArm", help: "lₚ (default: 4dₖ)" },
  { name: "tension", field: "rope.tension", help: "F in N (default: the rope's limit)" },
  { name: "clamp-factor", field: "clampFactor", help: "the clamping force over F (default: 4)" },
  { name: "roughness", field: "bushing.faceRoughness", help: "of the bushing's face (default: Ra 3.2)" },
  { name: "wire-strength", field: "rope.wireStrength", help: "in MPa (default: 2160)" },
  { name: "safety-factor", field: "rope.safetyFactor", help: "of the rope (default: 5)" },
  { name: "wire-area", field: "rope.wireArea", help: "A, of all wires (default: 0.3925 dₖ²)" },
  { name: "thread", field: "pin.thread", help: "default: the coarse thread of diameter d" },
  { name: "free-length", field: "pin.freeLength", help: "the pin's L, for the stress with no gap" },
  { name: "allowable-stress", field: "pin.allowableStress", help: "of the pin, in MPa" },
];

function stressLines({ values, size }: ClampModel): Line[] {
  if (!size?.thread) return [];
  const { thread, clampForce, tilt, clearance } = size;
  const freeLength = values["pin.freeLength"];
  const moment =
    clearance && clearance.max > 0
      ? formulas.ropeMoment(size.diameter, size.wireArea, tilt, clearance.max / 2)
      : undefined;
  const withoutGap = {
    key: "stressWithoutGap",
    label: t("Stress with no gap, eq. 20", "Напруження без зазора, ф. 20"),
  };
  return [
    freeLength
      ? { ...withoutGap, unit: "stress", value: formulas.stressWithoutGap(clampForce, thread, tilt, freeLength) }
      : { ...withoutGap, unit: "phrase", value: t("needs --free-length", "потрібно --free-length") },
    {
      key: "stressWithGap",
      label: t("Stress with the gap, eq. 21", "Напруження із зазором, ф. 21"),
      unit: "stress",
      value: moment && formulas.stressWithGap(clampForce, thread, moment),
    },
    {
      key: "stressSimplified",
      label: t("Stress as 1.3 σₚ, eq. 22", "Напруження як 1,3 σₚ, ф. 22"),
      unit: "stress",
      value: formulas.simplifiedStress(clampForce, thread),
    },
  ];
}

function fitsTable(model: ClampModel, diameter: number, units: Units): Table {
  const enough = sufficientFits(model);
  const data = CLAMP_FITS.flatMap((fit) => {
    const clearance = fitClearances(fit[0], fit[1], diameter);
    return clearance
      ? [
          {
            fit: fit.join("/"),
            minClearance: clearance.min,
            maxClearance: clearance.max,
            isEnough: enough.includes(fit),
          },
        ]
      : [];
  });
  return {
    key: "fits",
    title: t("Fits", "Посадки"),
    headings: [
      t("Fit", "Посадка"),
      t("Least clearance", "Найменший зазор"),
      t("Largest", "Найбільший"),
      t("Enough", "Достатня"),
    ],
    rows: data.map(({ fit, minClearance, maxClearance, isEnough }) => [
      fit,
      writeLength(minClearance, units),
      writeLength(maxClearance, units),
      isEnough ? "✓" : "✕",
    ]),
    data,
  };
}

function calculate(given: Arguments, units: Units): Calculation {
  const asGiven = jointOf(ropeClamp, PARAMETERS, given, units);
  const unfitted = clampModel(asGiven.values, asGiven);
  const { diameter, required: clearance } = required(unfitted.size, "diameter");
  const best = sufficientFits(unfitted)[0]?.join("/");
  const fit = given.fit ?? best;
  if (!fit)
    throw wrongArgument(
      "diameter",
      given.diameter,
      t(
        `none of C10/h9, B10/h9 and A10/h9 leaves the ${writeLength(clearance, units)} ${units} needed; widen the bushing or shorten the lever arm`,
        `жодна з посадок C10/h9, B10/h9 і A10/h9 не дає потрібного зазора ${writeValue(clearance, "length", "uk", units)}; збільште втулку або вкоротіть плече`,
      ),
    );
  const joint = jointOf(ropeClamp, PARAMETERS, { ...given, fit }, units);
  const model = clampModel(joint.values, joint);
  const { hole, shaft } = joint.values.fit ?? {};
  if (!hole || !shaft || !model.size?.clearance)
    throw wrongArgument(
      "fit",
      given.fit,
      t(
        "it must be a fit of ISO 286 at this size, such as C10/h9",
        "потрібна посадка за ISO 286 для цього розміру, наприклад C10/h9",
      ),
    );
  const callout = `Ø${writeLength(diameter, units)} ${hole.name}/${shaft.name}`;
  const isEnough = denoise(model.size.clearance.min - clearance) >= 0;
  const facts = (...names: string[]) => factLines(ropeClamp, model, names);
  return {
    title: ropeClamp.title,
    labels: ropeClamp.labels,
    units,
    lines: [
      ...facts(
        "diameter",
        "outerDiameter",
        "ropeDiameter",
        "leverArm",
        "tension",
        "ropeTensionLimit",
        "contactStress",
        "tiltRadians",
      ),
      { key: "radialGap", label: t("Radial gap δ₂", "Радіальний зазор δ₂"), unit: "length", value: clearance / 2 },
      ...facts("requiredClearance", "minClearance", "maxClearance", "thread"),
      ...stressLines(model),
      ...facts("pinStress"),
    ],
    tables: [fitsTable(model, diameter, units)],
    assumed: assumptionsOf(joint, model),
    callouts: [
      {
        key: "fit",
        label: t("Pin in the bushing", "Палець у втулці"),
        text: isEnough ? callout : best && `Ø${writeLength(diameter, units)} ${best}`,
      },
    ],
    joint: jointData(joint, { fit: callout }),
  };
}

export const ropeClampCalculator: Calculator = {
  summary: "choose the fit of a rope clamp's pin, and work out its stress",
  parameters: PARAMETERS,
  example: `drawlint calc rope-clamp --diameter 12 --outer-diameter 24 --rope-diameter 5.8 --lever-arm 12 --tension 2988 --free-length 22 --wire-area 11.67
  gives θ = 0.000332, δ₂ = 0.0054 mm, the fit Ø12 C10/h9, and stresses of 186.9, 173.2 and 193.7 MPa`,
  calculate,
};
