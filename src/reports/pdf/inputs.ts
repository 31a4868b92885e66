import { t } from "../../common/text.js";
import type { FileResult } from "../../engine/results.js";

export const NO_PDF = t(
  "No PDF was among the drawings checked, so no marked PDF is written.",
  "Серед перевірених креслеників немає PDF, тож PDF із позначками не записано.",
);

/** The PDFs that a drawing was read from. */
export const pdfsOf = ({ inputs }: FileResult): string[] =>
  inputs.filter(({ format }) => format === "pdf").map(({ path }) => path);
