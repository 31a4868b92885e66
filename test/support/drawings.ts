import { check } from "../../src/index.js";

export const PLANT_JOINT = {
  id: "J1",
  type: "taper-pin",
  pin: { standard: "GOST 9465-79", diameter: 10, length: 70 },
  hole: { kind: "blind", roughness: "Ra 1.6", preDrill: "Ø10" },
  protrusion: "22.5 ±2",
};

export const SOUND_JOINT = {
  ...PLANT_JOINT,
  hole: { kind: "blind", roughness: "Ra 3.2", preDrill: "Ø10H10" },
  protrusion: "22.5*",
  interference: 0.015,
};

export const PLANT_FLAGS = [
  "interference-missing",
  "predrill-tolerance-missing",
  "protrusion-toleranced",
  "roughness-too-fine",
].map((name) => `taper-pin/${name}`);

const isContent = (value) => typeof value === "string" || value instanceof Uint8Array;

/** The report's entry for one drawing, given as text, bytes or the drawing file's data. */
export async function checked(content, path = "drawing.json", options = {}) {
  const report = await check({ path, content: isContent(content) ? content : JSON.stringify(content) }, options);
  return report.files[0];
}

export const checkedJoint = (joint, drawing) => checked({ drawing, joints: [joint] });

/** The errors and warnings, sorted. An unreadable file gives its message, so that it cannot pass for a clean one. */
export const flags = (file) =>
  file.error?.message ??
  file.findings
    .filter(({ severity }) => severity !== "info")
    .map(({ rule }) => rule)
    .sort();

export const uncheckedRules = (file) => file.unchecked.map(({ rule }) => rule);
export const findingOf = (file, name) => file.findings.find(({ rule }) => rule.endsWith(name));
