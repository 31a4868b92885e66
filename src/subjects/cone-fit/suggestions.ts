// The method card, applied to a drawn joint: limits that already suit it are kept, and the rest follow from them.
import { deviationsOf } from "../../callouts/size.js";
import {
  inward,
  limitStep,
  writeAngle,
  writeAngleDeviations,
  writeDeviations,
  writeLength,
} from "../../callouts/write.js";
import { denoise } from "../../common/numbers.js";
import { slopeOf } from "../../standards/cones.js";
import type { Deviations } from "../../standards/iso286.js";
import { DIAMETERS, type Side } from "./fields.js";
import { angleDifference, baseDistanceSpread, ROUNDING_MARGIN, widthOf } from "./formulas.js";
import { compareSlope, writeDiameter } from "./geometry.js";
import { type ConeModel, sizingField } from "./model.js";

export const SECOND = 1 / 60;

// The shares of Δα and of Δ·L/l that the paper's example gives to the cone that is chosen first.
export const ANGLE_SHARE = 0.82;
export const DIAMETER_SHARE = 0.66;

const shifted = ({ upper, lower }: Deviations, by: number): Deviations => ({ upper: upper + by, lower: lower + by });

interface Pair {
  shaft: Deviations;
  hub: Deviations;
  /** The callouts of those that differ from the drawing's, by field. */
  changes: Record<string, string>;
}

function slopeFor(model: ConeModel, side: Side): { nominal: number; band?: Deviations } | undefined {
  const angle = model.values[`${side}.angle`];
  if (angle && compareSlope(model, side)?.agrees !== false)
    return { nominal: angle.nominal, band: side === "shaft" ? model.shaftBand : model.hubBand };
  return model.taper ? { nominal: slopeOf(model.taper) } : undefined;
}

/** The band as printed about a nominal of whole seconds. */
function printedSlope(nominal: number, band: Deviations): { callout: string; band: Deviations } | undefined {
  const printed = Math.round(nominal / SECOND) * SECOND;
  const deviations = inward(shifted(band, -printed), SECOND);
  return (
    deviations && {
      callout: `${writeAngle(printed)} ${writeAngleDeviations(deviations)}`,
      band: shifted(deviations, printed),
    }
  );
}

export function cardAngles(model: ConeModel): Pair | undefined {
  const [shaft, hub, allowed] = [slopeFor(model, "shaft"), slopeFor(model, "hub"), model.allowedDifference];
  if (!shaft || !hub || !allowed) return undefined;
  if (shaft.band && hub.band && denoise(angleDifference(shaft.band, hub.band) - allowed) <= 0)
    return { shaft: shaft.band, hub: hub.band, changes: {} };
  const mate = (nominal: number, band: Deviations) =>
    printedSlope(nominal, { upper: band.lower + allowed, lower: band.upper - allowed });
  const leavesRoom = (band: Deviations | undefined): band is Deviations =>
    band !== undefined && widthOf(band) <= 1.5 * allowed;
  if (leavesRoom(shaft.band)) {
    const mated = mate(hub.nominal, shaft.band);
    return mated && { shaft: shaft.band, hub: mated.band, changes: { "hub.angle": mated.callout } };
  }
  if (leavesRoom(hub.band)) {
    const mated = mate(shaft.nominal, hub.band);
    return mated && { shaft: mated.band, hub: hub.band, changes: { "shaft.angle": mated.callout } };
  }
  const from = Math.round(shaft.nominal / SECOND) * SECOND;
  const basis = printedSlope(from, { upper: from + ANGLE_SHARE * allowed, lower: from });
  const mated = basis && mate(hub.nominal, basis.band);
  return (
    mated && {
      shaft: basis.band,
      hub: mated.band,
      changes: { "shaft.angle": basis.callout, "hub.angle": mated.callout },
    }
  );
}

/** Diameter limits that keep the base distance within ΔC, and symmetric about its nominal. */
function cardDiameters(model: ConeModel, angles: Pair): Record<string, string> | undefined {
  const { values, taper, span, length, interference, allowedDifference, budget, context } = model;
  const fields = { shaft: sizingField(values, "shaft"), hub: sizingField(values, "hub") };
  if (
    !taper ||
    !span ||
    !length ||
    !interference ||
    !allowedDifference ||
    !budget ||
    !values[fields.shaft] ||
    !values[fields.hub]
  )
    return undefined;
  const [shaft, hub] = [deviationsOf(values[fields.shaft]), deviationsOf(values[fields.hub])];
  const limits = shaft &&
    hub && { shaftAngle: angles.shaft, hubAngle: angles.hub, shaftDiameter: shaft, hubDiameter: hub };
  if (limits && denoise(baseDistanceSpread(limits, taper, span, length) - ROUNDING_MARGIN * budget) <= 0) return {};

  // As on the card, a slope of Δα counts as Δ/l.
  const nominal = slopeFor(model, "shaft")?.nominal ?? 0;
  const effect = (end: keyof Deviations) =>
    ((Math.abs(2 * span - length) * (angles.shaft[end] - nominal) + length * (angles.hub[end] - nominal)) *
      interference) /
    (allowedDifference * length);
  const half = (budget * taper) / 2;
  const [above, below] = [half - effect("upper"), half + effect("lower")];
  const step = limitStep(context.units);
  const write = (side: Side, band: Deviations) => {
    const size = values[fields[side]];
    return {
      [fields[side]]:
        `${size?.diameter ? "Ø" : ""}${writeLength(size?.nominal ?? 0, context.units)} ${writeDeviations(band, context.units)}`,
    };
  };
  const hubFor = (band: Deviations) => inward({ upper: band.lower + above, lower: band.upper - below }, step);
  const leavesRoom = (band: Deviations | undefined): band is Deviations =>
    band !== undefined && widthOf(band) <= 0.8 * (above + below);
  if (leavesRoom(shaft)) {
    const mated = hubFor(shaft);
    return mated && write("hub", mated);
  }
  if (leavesRoom(hub)) {
    const mated = inward({ upper: hub.lower + below, lower: hub.upper - above }, step);
    return mated && write("shaft", mated);
  }
  const basis = inward({ upper: Math.min((DIAMETER_SHARE * half) / 2, (above + below) / 2), lower: 0 }, step);
  const mated = basis && hubFor(basis);
  return mated && { ...write("shaft", basis), ...write("hub", mated) };
}

/** Every callout that the card changes, or undefined where the drawing lacks what the card needs. */
export function cardChanges(model: ConeModel): Record<string, string> | undefined {
  const angles = cardAngles(model);
  const diameters = angles && cardDiameters(model, angles);
  return diameters && { ...angles.changes, ...diameters };
}

/** The hub's band moved to the middle of the shaft's, so that contact at either end is as likely. */
export function centredHubAngle({ values, shaftBand, hubBand }: ConeModel): string | undefined {
  const nominal = values["hub.angle"]?.nominal;
  if (!shaftBand || !hubBand || !nominal) return undefined;
  return printedSlope(
    nominal,
    shifted(hubBand, (shaftBand.upper + shaftBand.lower - hubBand.upper - hubBand.lower) / 2),
  )?.callout;
}

/** The cones that are sized only by the diameter that cannot be measured, each with the other diameter where it follows. */
export function unmeasurable({ values, taper, context }: ConeModel): { side: Side; field: string; callout?: string }[] {
  const [shaftLarge, shaftSmall, hubLarge, hubSmall] = DIAMETERS.map((field) => values[field]);
  const found: ReturnType<typeof unmeasurable> = [];
  const rise = (side: Side) => (taper ?? Number.NaN) * (values[`${side}.length`] ?? Number.NaN);
  if (shaftSmall?.nominal && !shaftLarge) {
    found.push({
      side: "shaft",
      field: "shaft.largeDiameter",
      callout: writeDiameter(shaftSmall.nominal + rise("shaft"), shaftSmall, context.units),
    });
  }
  if (hubLarge?.nominal && !hubSmall) {
    found.push({
      side: "hub",
      field: "hub.smallDiameter",
      callout: writeDiameter(hubLarge.nominal - rise("hub"), hubLarge, context.units),
    });
  }
  return found;
}

export function measurableDiameters(model: ConeModel): Record<string, string> | undefined {
  const wanted = unmeasurable(model);
  return wanted.every((one) => one.callout)
    ? Object.fromEntries(wanted.map((one) => [one.field, one.callout ?? ""]))
    : undefined;
}
