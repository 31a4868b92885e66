import { t } from "../../common/text.js";
import { slopeOf } from "../../standards/cones.js";
import { standardTolerance } from "../../standards/iso286.js";
import { INCH_PIN_STANDARD, isStubAssumed, pinFamily, stubOf } from "../../standards/pins.js";
import type { Assumption } from "../facts.js";
import type { JointContext } from "../joint.js";
import { lacksLength, type PinValues, smallEnd, taperOf } from "./fields.js";
import * as formulas from "./formulas.js";

export const SPREAD_TERMS = [
  "pinDiameter",
  "holeDiameter",
  "pinAngle",
  "holeAngle",
  "pinLength",
  "neck",
  "stub",
  "recess",
  "nutSeat",
] as const;

/** The terms of D1 (14), mm. One that applies but cannot be had is undefined. */
export type SpreadTerms = Partial<Record<(typeof SPREAD_TERMS)[number], number | undefined>>;

/** IT10 for class A and ISO pins, IT11 for class B, which is GOST's default. */
function pinGrade({ "pin.standard": standard, "pin.accuracyClass": accuracy }: PinValues): number | undefined {
  if (standard === INCH_PIN_STANDARD) return undefined;
  if (pinFamily(standard) && !standard?.startsWith("GOST")) return 10;
  return accuracy === "A" ? 10 : accuracy || pinFamily(standard) ? 11 : undefined;
}

/** Everything that follows from the pin's diameter. */
function sized(values: PinValues, diameter: number, taper: number) {
  const range = formulas.interferenceRange(diameter);
  const stated = values.interference?.most ?? 0;
  const interference = stated > 0 ? stated : range?.suggested;
  const runout = values["hole.runout"] ?? diameter / 2;
  const bottomGap = values["hole.bottomGap"] ?? runout / 10;
  const holeLength = values["hole.length"] ?? 4 * diameter;
  const stub = stubOf(values["pin.standard"], diameter);
  const recess = stub && (values.recess ?? stub.neck + stub.pitch);
  const nutSeat = stub && (values.nutSeat ?? Math.max(stub.pitch, 1));
  return {
    diameter,
    range,
    interference,
    runout,
    bottomGap,
    holeLength,
    stub,
    recess,
    nutSeat,
    holeAngle: values["hole.angleTolerance"] ?? formulas.reamerAngleTolerance(holeLength),
    allowance:
      interference === undefined ? undefined : formulas.preDrillAllowance(taper, runout, bottomGap, interference),
    protrusion: stub && formulas.protrusionNominal(stub, recess ?? 0, nutSeat ?? 0),
  };
}

export function pinModel(values: PinValues, context: JointContext) {
  const taper = taperOf(values);
  const diameter = smallEnd(values);
  const family = pinFamily(values["pin.standard"]);
  const size = diameter === undefined ? undefined : sized(values, diameter, taper);
  return { values, context, taper, family, size, lacksLength: lacksLength(values) };
}

export type PinModel = ReturnType<typeof pinModel>;

export function spreadTerms({ values, taper, family, size }: PinModel): SpreadTerms {
  if (!size) return {};
  const { diameter, holeLength, holeAngle, stub } = size;
  const slope = slopeOf(taper);
  const axial = (grade: number | undefined) => {
    const tolerance = grade && standardTolerance(grade, diameter);
    return tolerance && tolerance / taper;
  };
  const free = (length: number | undefined) => length && standardTolerance(14, length);
  const pinAngle = values["pin.angleTolerance"];
  const terms: SpreadTerms = {
    pinDiameter: axial(pinGrade(values)),
    holeDiameter: axial(9),
    pinAngle: pinAngle && formulas.axialShift(holeLength, slope, pinAngle),
    holeAngle: holeAngle < slope ? formulas.axialShift(holeLength, slope, -holeAngle) : undefined,
    pinLength: free(values["pin.length"]),
  };
  if (family && family !== "threaded-stub") return terms;
  return {
    ...terms,
    neck: free(stub?.neck),
    stub: stub && stub.longest - stub.shortest,
    recess: free(size.recess),
    nutSeat: free(size.nutSeat),
  };
}

export const protrusionSpread = (model: PinModel): number | undefined =>
  model.size && Object.values(spreadTerms(model)).reduce((sum: number, term) => sum + (term ?? 0), 0);

export const isSpreadPartial = (model: PinModel): boolean =>
  Object.values(spreadTerms(model)).some((term) => term === undefined);

export const contactGap = ({ values, taper, size }: PinModel): number | undefined =>
  size && formulas.contactGap(size.holeLength, slopeOf(taper), values["pin.angleTolerance"] ?? 0, size.holeAngle);

const LARGE_END_ASSUMED = t("unknown, so d is the large end", "невідома, тож за d узято більший діаметр");

export function pinDefaults({ values, taper, family, size }: PinModel): Assumption[] {
  const standard = values["pin.standard"];
  const stubIsAssumed = size?.stub && isStubAssumed(standard, size.diameter);
  return [
    {
      field: "interference",
      unit: "length",
      value: size?.range?.suggested,
      overrides: (values.interference?.most ?? 1) <= 0,
    },
    { field: "pin.taper", unit: "taper", value: family ? undefined : taper },
    {
      field: "pin.length",
      unit: "phrase",
      value: standard === INCH_PIN_STANDARD && size ? LARGE_END_ASSUMED : undefined,
    },
    {
      field: "pin.accuracyClass",
      unit: "word",
      value: family && size && standard?.startsWith("GOST") ? "B" : undefined,
    },
    { field: "pin.angleTolerance", unit: "angle", value: size && 0 },
    { field: "pin.stub", unit: "word", value: stubIsAssumed ? "ISO 8737" : undefined },
    { field: "hole.length", unit: "length", value: size?.holeLength },
    { field: "hole.runout", unit: "length", value: size?.runout },
    { field: "hole.bottomGap", unit: "length", value: size?.bottomGap },
    { field: "hole.angleTolerance", unit: "angle", value: size?.holeAngle },
    { field: "recess", unit: "length", value: size?.recess },
    { field: "nutSeat", unit: "length", value: size?.nutSeat },
    { field: "reassembled", unit: "flag", value: family === "plain" || family === "split" ? true : undefined },
  ];
}
