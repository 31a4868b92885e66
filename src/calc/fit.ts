import { parseSize } from "../callouts/size.js";
import { writeDeviations, writeLength } from "../callouts/write.js";
import { denoise, type Units } from "../common/numbers.js";
import { clip, type Text, t } from "../common/text.js";
import { writeValue } from "../engine/template.js";
import { classLimits, clearances, type Deviations, LARGEST_SIZE } from "../standards/iso286.js";
import { type Calculation, type Line, WrongArgument } from "./calculation.js";

const PARTS = { hole: t("Hole", "Отвір"), shaft: t("Shaft", "Вал") };
const KINDS = {
  clearance: t("clearance", "із зазором"),
  transition: t("transition", "перехідна"),
  interference: t("interference", "з натягом"),
};

const length = (key: string, en: string, uk: string, value: number): Line => ({
  key,
  label: t(en, uk),
  unit: "length",
  value: denoise(value),
});

function partLines(part: keyof typeof PARTS, name: string, nominal: number, { upper, lower }: Deviations): Line[] {
  const terms = [
    length(`${part}Upper`, "upper deviation", "верхнє відхилення", upper),
    length(`${part}Lower`, "lower deviation", "нижнє відхилення", lower),
    length(`${part}Max`, "largest size", "найбільший розмір", nominal + upper),
    length(`${part}Min`, "smallest size", "найменший розмір", nominal + lower),
    length(`${part}Tolerance`, "tolerance", "допуск", upper - lower),
  ];
  return [
    { key: `${part}Class`, label: PARTS[part], unit: "word", value: name },
    ...terms.map((line) => ({ ...line, isTerm: true })),
  ];
}

function fitLines(hole: Deviations, shaft: Deviations): Line[] {
  const { min, max } = clearances(hole, shaft);
  const kind = min >= 0 ? "clearance" : max <= 0 ? "interference" : "transition";
  return [
    { key: "kind", label: t("Kind of fit", "Вид посадки"), unit: "phrase", value: KINDS[kind] },
    length(
      "minClearance",
      "Least clearance (below 0, an interference)",
      "Найменший зазор (менший за 0 є натягом)",
      min,
    ),
    length("maxClearance", "Largest clearance", "Найбільший зазор", max),
  ];
}

export function calculateFit(callout: string, units: Units): Calculation {
  const refuse = (reason: Text) => new WrongArgument("callout", reason, `"${clip(callout)}"`);
  const size = parseSize(callout, units);
  if (size?.misordered)
    throw refuse(
      t(
        "a fit is the hole's class over the shaft's, such as H7/k6",
        "посадку пишуть як поле допуску отвору над полем допуску вала, наприклад H7/k6",
      ),
    );
  const { nominal } = size ?? {};
  if (!size || nominal === undefined || !(size.hole ?? size.shaft))
    throw refuse(
      t(
        'give a size with a class or a fit, such as "Ø12 C10/h9"',
        "укажіть розмір із полем допуску або посадкою, наприклад «Ø12 C10/h9»",
      ),
    );
  if (nominal <= 0 || nominal > LARGEST_SIZE)
    throw refuse(
      t(
        `ISO 286 covers sizes above 0 up to ${LARGEST_SIZE} mm`,
        `ISO 286 охоплює розміри понад 0 до ${LARGEST_SIZE} мм`,
      ),
    );
  const parts = (["hole", "shaft"] as const).flatMap((part) => {
    const name = size[part]?.name;
    const limits = name && classLimits(name, nominal);
    if (name && !limits)
      throw refuse(
        t(
          `ISO 286 has no class ${name} at ${nominal} mm`,
          `в ISO 286 немає поля допуску ${name} для ${writeValue(nominal, "length", "uk", "mm")}`,
        ),
      );
    return name && limits ? [{ part, name, limits }] : [];
  });
  const [first, second] = parts;
  return {
    title: t("Limits by ISO 286", "Граничні розміри за ISO 286"),
    units,
    lines: [
      length("nominal", "Nominal size", "Номінальний розмір", nominal),
      ...parts.flatMap(({ part, name, limits }) => partLines(part, name, nominal, limits)),
      ...(first && second ? fitLines(first.limits, second.limits) : []),
    ],
    callouts: parts.map(({ part, name, limits }) => ({
      key: part,
      label: PARTS[part],
      text: `${size.diameter ? "Ø" : ""}${writeLength(nominal, units)} ${name}(${writeDeviations(limits, units)})`,
    })),
  };
}
