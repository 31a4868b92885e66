// The papers' worked values, recomputed where the printed ones do not follow from the formulas (docs/method.md).
import { describe, expect, test } from "vitest";
import { coneFitCalculator } from "../../src/calc/cone-fit/index.js";
import { calculateFit } from "../../src/calc/fit.js";
import { ropeClampCalculator } from "../../src/calc/rope-clamp.js";
import { taperPinCalculator } from "../../src/calc/taper-pin.js";
import { calculationJson } from "../../src/calc/write.js";
import * as cone from "../../src/subjects/cone-fit/formulas.js";
import { reamerAngleTolerance } from "../../src/subjects/taper-pin/formulas.js";
import { checkedJoint, findingOf, PLANT_JOINT } from "../support/drawings.js";

const asJson = async (calculation) => JSON.parse(await calculationJson(calculation, "en"));
const calc = (calculator, args) => asJson(calculator.calculate(args, "mm"));

/** Each figure must hold to the digits that it is written with. */
function expectFigures(actual, figures) {
  const written = Object.entries(figures).map(([name, figure]) => [
    name,
    actual[name]?.toFixed(figure.split(".")[1]?.length ?? 0),
  ]);
  expect(Object.fromEntries(written)).toEqual(figures);
}

describe("the Ø10 × 70 pin of Dehtiarov et al.", () => {
  test("as drawn", async () => {
    const result = await checkedJoint(PLANT_JOINT);
    expectFigures(result.joints[0].facts, {
      ...{
        suggestedInterference: "0.015",
        interferenceMin: "0.003",
        interferenceMax: "0.019",
        preDrillAllowance: "0.075",
      },
      ...{ protrusionNominal: "22.5", holeAngleTolerance: "2.149", protrusionSpread: "13.56", contactGap: "0.050" },
    });
    expect(result.joints[0].assumed).toEqual(
      expect.arrayContaining(["interference", "hole.length", "hole.runout", "pin.accuracyClass"]),
    );
    expect(result.findings.map(({ fix }) => fix.value).sort()).toEqual(["0.015", "22.5*", "Ra 3.2", "Ø10H10"]);
    expect(findingOf(result, "protrusion-toleranced").message).toContain("at least 13.557 mm");
  });

  test("with the printed angles, the spread is 18.81, not 8.29", async () => {
    const { facts, spreadTerms, callouts, lowerBounds } = await calc(taperPinCalculator, {
      pin: "10x70 GOST 9465-79",
      "pin-angle-tolerance": `5'10"`,
      "hole-angle-tolerance": `2'10"`,
    });
    // The error is (310″ + 130″) / 2063″.
    expectFigures(facts, {
      protrusionSpread: "18.81",
      relativeAngleErrorPercent: "21.3",
      contactGap: "0.171",
      closingTravel: "8.5",
    });
    expectFigures(spreadTerms, {
      pinDiameter: "4.50",
      holeDiameter: "1.80",
      pinAngle: "5.23",
      holeAngle: "2.69",
      pinLength: "0.74",
      neck: "0.30",
      stub: "3.00",
      recess: "0.30",
      nutSeat: "0.25",
    });
    expect(callouts).toEqual({ preDrill: "Ø10H10", roughness: "Ra 3.2", protrusion: "22.5*", interference: "0.015" });
    expect(lowerBounds).toEqual([]);
  });

  test.each([
    [16, 322],
    [40, 129],
    [100, 52],
    [200, 21],
  ])("the hole's angle tolerance at L = %d is %d″", (length, seconds) => {
    expect(Math.round(reamerAngleTolerance(length) * 60)).toBe(seconds);
  });

  test("an inch pin is named by its large end", async () => {
    // 0.25 − 1.5/48 = 0.21875 in.
    expectFigures((await checkedJoint({ type: "taper-pin", pin: "#4 x 1.5 TAPER PIN" })).joints[0].facts, {
      diameter: "5.556",
      taper: "0.02083",
    });
  });

  test("where H7 is too wide, the hole is drilled undersize", async () => {
    // 0.009 − 0.008 leaves 0.001 at Ø1, and IT12 of Ø0.9 is 0.1.
    expect(
      findingOf(await checkedJoint({ type: "taper-pin", pin: "1x12 ISO 2339" }), "predrill-tolerance-missing").fix
        .value,
    ).toBe("Ø0.9H12");
  });
});

describe("Rabinovich's example", () => {
  const example = {
    taper: "1:50",
    interference: "35 µm",
    length: "50",
    "large-diameter": "31.3",
    "small-diameter": "30",
    "base-distance": "15",
    "angle-tolerance": "2'",
    "diameter-tolerance": "30 µm",
  };
  const inMicrons = ({ upper, lower }) => [upper, lower].map((mm) => Number((mm * 1000).toFixed(1)));

  test("by variant 3a, with ±4.55 and +10.3 µm for the printed ±4.05 and +11", async () => {
    const { facts, variants, callouts } = await calc(coneFitCalculator, example);
    expectFigures(facts, { allowedAngleDifference: "2.45", baseDistanceBudget: "9.10", span: "65.0" });
    expect(inMicrons(variants["3a"].hubDiameter)).toEqual([10.3, -54.6]);
    expect(callouts).toMatchObject({
      shaftAngle: `0°34'23" +2'/0`,
      hubAngle: `0°34'23" +2'27"/-27"`,
      hubSmallDiameter: "Ø30 +0.01/-0.055",
      baseDistance: "15 ±4.55",
    });
  });

  test("by variants 4a and 5a, with q = 40/49 and λ = 1.3", async () => {
    const { variants } = await calc(coneFitCalculator, example);
    expect(inMicrons(variants["4a"].shaftDiameter)).toEqual([6.4, -50.7]);
    expect(inMicrons(variants["5a"].hubDiameter)).toEqual([32.4, -32.4]);
    expect(variants["5a"].hubAngle.upper).toBeCloseTo(1.45);
  });

  test("as printed, the base distance spreads over 9.24", async () => {
    const shaft = { largeDiameter: "31.3 +0.030/0", angle: `0°34'23" +2'/0` };
    const hub = { smallDiameter: "30 +0.011/-0.055", angle: `0°34'23" +2'27"/-27"` };
    const result = await checkedJoint({
      type: "cone-fit",
      taper: "1:50",
      interference: "35 µm",
      length: 50,
      shaft,
      hub,
    });
    expectFigures(result.joints[0].facts, { angleDifference: "2.45", baseDistanceSpread: "9.24" });
  });

  test("the ratios at r = 1.2", () => {
    const ratios = {
      small: cone.peakAtSmallEnd(1.2),
      large: cone.peakAtLargeEnd(1.2),
      weaker: cone.torqueAtSmallEnd(1.2),
      stronger: cone.torqueAtLargeEnd(1.2),
    };
    expectFigures(ratios, { small: "2.06", large: "1.94", weaker: "0.969", stronger: "1.03" });
  });

  test.each([
    ["hole", "hubDiameter", "shaftDiameter"],
    ["shaft", "shaftDiameter", "hubDiameter"],
  ])("in a %s-basis system that cone keeps its limits", async (system, basis, mate) => {
    const rows = (
      await calc(coneFitCalculator, { taper: "1:50", length: "50", span: "65", system, interferences: "25,35,50 µm" })
    ).system;
    expect(rows.map((row) => Number(row.baseDistanceBudget.toFixed(2)))).toEqual([6.5, 9.1, 13]);
    expect(new Set(rows.map((row) => JSON.stringify(row[basis]))).size).toBe(1);
    expect(new Set(rows.map((row) => JSON.stringify(row[mate]))).size).toBe(3);
  });
});

describe("Protsenko's table 1", () => {
  test("with the right moment of inertia", async () => {
    const args = {
      diameter: "12",
      "outer-diameter": "24",
      "rope-diameter": "5.8",
      "lever-arm": "12",
      tension: "2988",
      "free-length": "22",
      "wire-area": "11.67",
    };
    const { facts, callouts } = await calc(ropeClampCalculator, args);
    expectFigures(facts, {
      ...{
        ropeTensionLimit: "4796",
        contactStress: "35.2",
        tiltRadians: "0.000332",
        radialGap: "0.0054",
        requiredClearance: "0.0108",
      },
      ...{
        minClearance: "0.095",
        maxClearance: "0.208",
        stressWithoutGap: "186.9",
        stressWithGap: "173.2",
        stressSimplified: "193.7",
      },
    });
    expect(callouts.fit).toBe("Ø12 C10/h9");
  });

  test("at Ø27, C10/h9 gives 0.110 where 0.1115 is needed", async () => {
    const { facts, fits, callouts, findings } = await calc(ropeClampCalculator, { diameter: "27", fit: "C10/h9" });
    expectFigures(facts, { minClearance: "0.110", requiredClearance: "0.1115" });
    expect(fits.map(({ isEnough }) => isEnough)).toEqual([false, true, true]);
    expect([findings[0].rule, callouts.fit]).toEqual(["rope-clamp/clearance-too-small", "Ø27 B10/h9"]);
  });

  test.each([
    ["Ø24 D10/h9", "clearance", 0.065, 0.201],
    ["10 H7/m6", "transition", -0.015, 0.009],
    ["Ø80H7/r6", "interference", -0.062, -0.013],
    ["12 H7/h6", "clearance", 0, 0.029],
  ])("%s is a %s fit", async (callout, kind, minClearance, maxClearance) => {
    expect((await asJson(calculateFit(callout, "mm"))).facts).toMatchObject({ kind, minClearance, maxClearance });
  });
});
