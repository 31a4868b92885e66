import { type Text, t } from "../../../common/text.js";
import { fact } from "../../facts.js";
import { LABELS } from "../labels.js";
import type { ConeModel } from "../model.js";

export const ANGLES = "shaft.angle hub.angle";
export const SPAN = "taper span? shaft.largeDiameter hub.smallDiameter length";
export const DIAMETERS = "shaft.largeDiameter hub.smallDiameter shaft.smallDiameter? hub.largeDiameter?";
export const GEOMETRY = `taper ${ANGLES} ${DIAMETERS} shaft.length? hub.length? span?`;

export const coneFact = fact<ConeModel>;

export function named(fields: readonly string[], { context }: ConeModel): Text | undefined {
  const inLanguage = (lang: keyof Text) =>
    fields
      .map((field) => `${LABELS[field]?.[lang]}${context.text(field) ? ` (${context.text(field)?.trim()})` : ""}`)
      .join(", ");
  return fields.length > 0 ? t(inLanguage("en"), inLanguage("uk")) : undefined;
}
