import { t } from "../../common/text.js";
import { reject } from "../entries.js";
import type { Joint } from "../joint.js";
import * as kinds from "../value-kinds.js";

const inspected = kinds.choice({ "base-distance": /^basedistance$/, diameter: /^diameter$/, angle: /^angle$/ });

const inspection = kinds.kind(
  "base-distance, diameter",
  (text, units) => {
    const items = text
      .split(/[,;|/+\n]/)
      .filter((item) => item.trim())
      .map((item) => inspected.read(item, units));
    return items.every((item) => typeof item === "string") ? items : undefined;
  },
  { isList: true },
);

const diameter = kinds.sizeKind("31.3 +0.030/0");

export const FIELDS = {
  taper: kinds.taper,
  interference: kinds.interference,
  length: kinds.length,
  span: kinds.length,
  baseDistance: kinds.sizeKind("15 ±4.55"),
  inspection,
  "shaft.largeDiameter": diameter,
  "shaft.smallDiameter": diameter,
  "shaft.length": kinds.length,
  "shaft.angle": kinds.angle,
  "hub.largeDiameter": diameter,
  "hub.smallDiameter": diameter,
  "hub.length": kinds.length,
  "hub.angle": kinds.angle,
} satisfies kinds.Fields;

export type ConeFields = typeof FIELDS;
export type ConeValues = kinds.Values<ConeFields>;

export const SIDES = ["shaft", "hub"] as const;
export type Side = (typeof SIDES)[number];
export const DIAMETERS = [
  "shaft.largeDiameter",
  "shaft.smallDiameter",
  "hub.largeDiameter",
  "hub.smallDiameter",
] as const;
export type DiameterField = (typeof DIAMETERS)[number];

// Steel yields at a tenth of this.
const MOST_STRAIN = 0.02;

export function complete(joint: Joint<ConeFields>): void {
  const { interference = 0, span, length, "shaft.largeDiameter": large, "hub.smallDiameter": small } = joint.values;
  if (interference > MOST_STRAIN * ((small ?? large)?.nominal || (length ?? 100))) {
    reject(
      joint,
      "interference",
      t(
        "no metal takes that; a bare number is in the drawing's units, so micrometres need their unit",
        "такого натягу не витримає жоден метал; число без одиниць не є мікрометрами, тож допишіть «мкм»",
      ),
    );
  }
  if (large?.nominal && small?.nominal && large.nominal <= small.nominal && span === undefined) {
    reject(
      joint,
      "shaft.largeDiameter",
      t(
        "the shaft's large end must be larger than the hub's small end",
        "більша основа вала має бути більшою за меншу основу маточини",
      ),
    );
  }
  for (const field of DIAMETERS) {
    if (joint.values[field]?.nominal === 0)
      reject(joint, field, t("a diameter must be above 0", "діаметр має бути більшим за 0"));
  }
}
