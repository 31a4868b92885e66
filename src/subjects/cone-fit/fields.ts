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
  interference: kinds.leastInterference,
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
