import { foldKey, isAbsent } from "../common/keys.js";
import { plainNumber } from "../common/numbers.js";
import { stackedDeviations } from "./cad-codes.js";

const PARTS = new Set(["nominal", "value", "#text", "upper", "lower", "holeclass", "shaftclass", "unit", "units"]);

/** `{ nominal, upper, lower }` as the callout that it stands for, so that one grammar reads both. */
export function structuredCallout(value: Record<string, unknown>): string | undefined {
  const parts = new Map<string, string>();
  for (const [key, part] of Object.entries(value)) {
    if (isAbsent(part) || /^x-/i.test(key)) continue;
    if (!PARTS.has(foldKey(key)) || (typeof part !== "string" && typeof part !== "number")) return undefined;
    parts.set(foldKey(key), typeof part === "number" ? plainNumber(part) : part.trim());
  }
  const nominal = parts.get("nominal") ?? parts.get("value") ?? parts.get("#text");
  if (nominal === undefined) return undefined;
  const [upper, lower] = [parts.get("upper"), parts.get("lower")];
  const classes = [parts.get("holeclass"), parts.get("shaftclass")].filter(Boolean).join("/");
  const deviations = (upper ?? lower) === undefined ? "" : stackedDeviations(upper ?? "", lower ?? "");
  return [nominal, classes, deviations, parts.get("unit") ?? parts.get("units")].filter(Boolean).join(" ");
}
