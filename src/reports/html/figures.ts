import { standardTolerance } from "../../standards/iso286.js";
import { type Band, bandChart } from "./bands.js";
import type { FigureData } from "./figure-data.js";
import type { Label } from "./labels.js";
import type { Markup } from "./markup.js";
import { pinSection } from "./pin-section.js";

function spreadChart(data: FigureData): Markup | undefined {
  const [drawn, spread] = [data.number("protrusionTolerance"), data.number("protrusionSpread")];
  if (drawn === undefined || spread === undefined) return undefined;
  const band = (label: Label, width: number, tone: Band["tone"], sign = ""): Band => ({
    label: data.label(label),
    value: sign + data.write(width),
    from: -width / 2,
    to: width / 2,
    tone,
  });
  const bound = data.joint.facts.protrusionSpreadIsPartial ? "≥ " : "";
  return bandChart(
    data.label("spreadTitle"),
    [band("drawnTolerance", drawn, "bad"), band("realSpread", spread, "plain", bound)],
    [-drawn / 2, drawn / 2],
  );
}

function preDrillChart(data: FigureData): Markup | undefined {
  const [diameter, allowance] = [data.number("diameter"), data.number("preDrillAllowance")];
  if (!diameter || allowance === undefined) return undefined;
  const band = (label: Label, from: number, to: number, tone: Band["tone"]): Band => ({
    label: data.label(label),
    value: data.range(from, to),
    from,
    to,
    tone,
  });
  const bands = [
    { ...band("allowance", Math.min(0, allowance), allowance, "limit"), value: `≤ ${data.write(allowance)}` },
  ];
  const [largest, tolerance] = [data.number("preDrillLargest"), data.number("preDrillTolerance")];
  const [from, to] = [data.number("suggestedPreDrillNominal"), data.number("suggestedPreDrillLargest")];
  const fails = data.fails("predrill");
  if (largest && tolerance !== undefined)
    bands.push(band("drawnTolerance", largest - tolerance - diameter, largest - diameter, fails ? "bad" : "plain"));
  else if (fails)
    bands.push(
      band(
        "shopDefault",
        (largest ?? diameter) - diameter,
        (largest ?? diameter) - diameter + (standardTolerance(14, diameter) ?? 0),
        "bad",
      ),
    );
  if (fails && from && to) bands.push(band("suggested", from - diameter, to - diameter, "good"));
  return bands.length > 1 ? bandChart(data.label("preDrillTitle"), bands, [allowance]) : undefined;
}

function fitChart(data: FigureData): Markup | undefined {
  const [holeUpper, holeLower, shaftUpper, shaftLower, gap] = [
    "holeUpper",
    "holeLower",
    "shaftUpper",
    "shaftLower",
    "requiredClearance",
  ].map((fact) => data.number(fact));
  if (
    holeUpper === undefined ||
    holeLower === undefined ||
    shaftUpper === undefined ||
    shaftLower === undefined ||
    gap === undefined
  )
    return undefined;
  const bands: Band[] = [
    {
      label: data.label("pin"),
      value: data.range(shaftLower, shaftUpper),
      from: shaftLower,
      to: shaftUpper,
      tone: "plain",
    },
    { label: data.label("gap"), value: data.write(gap), from: shaftUpper, to: shaftUpper + gap, tone: "limit" },
    {
      label: data.label("bore"),
      value: data.range(holeLower, holeUpper),
      from: holeLower,
      to: holeUpper,
      tone: data.fails("clearance") ? "bad" : "plain",
    },
  ];
  return bandChart(data.label("fitTitle"), bands, [shaftUpper, shaftUpper + gap]);
}

function slopeChart(data: FigureData): Markup | undefined {
  const [shaftMin, shaftMax, hubMin, hubMax, allowed] = [
    "shaftSlopeMin",
    "shaftSlopeMax",
    "hubSlopeMin",
    "hubSlopeMax",
    "allowedAngleDifference",
  ].map((fact) => data.number(fact));
  if (shaftMin === undefined || shaftMax === undefined || hubMin === undefined || hubMax === undefined)
    return undefined;
  const nominal = Math.round((data.number("slope") ?? shaftMin) * 60) / 60;
  const band = (label: Label, from: number, to: number, tone: Band["tone"]): Band => ({
    label: data.label(label),
    value: data.range(from - nominal, to - nominal, "angle"),
    from,
    to,
    tone,
  });
  const bands = [
    band("shaft", shaftMin, shaftMax, "plain"),
    band("hub", hubMin, hubMax, data.fails("angle-mismatch") ? "bad" : "plain"),
  ];
  const limits =
    allowed !== undefined && shaftMax - allowed < shaftMin + allowed
      ? ([shaftMax - allowed, shaftMin + allowed] as const)
      : undefined;
  return bandChart(
    data.label("slopesTitle"),
    limits ? [...bands, band("hubAllowed", ...limits, "limit")] : bands,
    limits ?? [nominal],
  );
}

const FIGURES: Readonly<Record<string, readonly ((data: FigureData) => Markup | undefined)[]>> = {
  "taper-pin": [pinSection, spreadChart, preDrillChart],
  "rope-clamp": [fitChart],
  "cone-fit": [slopeChart],
};

/** The figures that the joint has the numbers for. */
export const figuresOf = (data: FigureData): Markup[] =>
  (FIGURES[data.joint.type] ?? []).flatMap((figure) => figure(data) ?? []);
