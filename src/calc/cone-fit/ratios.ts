import { t } from "../../common/text.js";
import * as formulas from "../../subjects/cone-fit/formulas.js";
import type { Line } from "../calculation.js";

export function ratioLines(r: number | undefined): Line[] {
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
