import { limitStep, writeAngle } from "../../callouts/write.js";
import { denoise, roundDown, type Units } from "../../common/numbers.js";
import { t } from "../../common/text.js";
import { writeValue } from "../../engine/template.js";
import * as formulas from "../../subjects/cone-fit/formulas.js";
import { ANGLE_SHARE, DIAMETER_SHARE, SECOND } from "../../subjects/cone-fit/suggestions.js";
import * as kinds from "../../subjects/value-kinds.js";
import { inLatinLetters } from "../../words/notation.js";
import { type Arguments, type Parameter, readArgument, required, wrongArgument } from "../calculation.js";
import type { Design } from "./limits.js";
import { VARIANTS, type Variant } from "./method-card.js";

export const PARAMETERS: readonly Parameter[] = [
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

export function readInterferences(args: Arguments, units: Units): number[] {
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
          kinds.leastInterference,
          units,
        ) ?? 0,
    );
  if (listed.some((one) => one <= 0))
    throw wrongArgument("interferences", text, t("each must be above 0", "кожен має бути більшим за 0"));
  return listed.sort((a, b) => a - b);
}

export function chooseVariant({ variant, system, interferences }: Arguments): Variant {
  if (system !== undefined && system !== "hole" && system !== "shaft")
    throw wrongArgument("system", system, t("it must be hole or shaft", "має бути hole або shaft"));
  if (system) required(interferences, "interferences");
  const bySystem = system && (system === "hole" ? "4a" : "3a");
  const chosen = VARIANTS.find((one) => one === inLatinLetters(variant?.toLowerCase() ?? bySystem ?? "3a"));
  if (!chosen || (bySystem && chosen !== bySystem))
    throw wrongArgument(
      "variant",
      variant,
      bySystem
        ? t(
            `a ${system}-basis system is variant ${bySystem}`,
            `системі ${system === "hole" ? "отвору" : "вала"} відповідає варіант ${bySystem}`,
          )
        : t("it must be 3a, 4a or 5a", "має бути 3a, 4a або 5a"),
    );
  return chosen;
}

/** The chosen cone's tolerances, which must suit the least interference. */
export function chosenTolerances(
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
      t(
        `it must be at most Δα = ${writeAngle(mostAngle, true)}; a bare number is degrees`,
        `має бути не більшим за Δα = ${writeAngle(mostAngle, true)}; число без одиниць означає градуси`,
      ),
    );
  if (denoise(diameterTolerance - mostDiameter) > 0)
    throw wrongArgument(
      "diameter-tolerance",
      args["diameter-tolerance"],
      t(
        `it must be at most Δ·L/l = ${writeValue(mostDiameter, "length", "en", units)}`,
        `має бути не більшим за Δ·L/l = ${writeValue(mostDiameter, "length", "uk", units)}`,
      ),
    );
  return { angleTolerance, diameterTolerance };
}
