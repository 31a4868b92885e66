import { writeLength } from "../../callouts/write.js";
import { type Text, t } from "../../common/text.js";
import * as formulas from "../../subjects/cone-fit/formulas.js";
import type { Table } from "../calculation.js";
import { type Design, halfBudget, limitCells, limitsFor } from "./limits.js";
import { VARIANTS, type Variant } from "./method-card.js";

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

export function variantsTable(interference: number, design: Design): Table {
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
export function systemTable(variant: Variant, interferences: readonly number[], design: Design): Table {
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
