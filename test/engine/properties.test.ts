import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coneFitCalculator } from "../../src/calc/cone-fit/index.js";
import { ropeClampCalculator } from "../../src/calc/rope-clamp.js";
import { taperPinCalculator } from "../../src/calc/taper-pin.js";
import { check } from "../../src/index.js";
import { checked, checkedJoint, flags } from "../support/drawings.js";
import { flawOf, mutated, randomText, SEEDS } from "../support/fuzzing.js";
import { seeded } from "../support/random.js";
import { toXml } from "../support/xml.js";

const holds = (arbitraries, predicate) =>
  fc.assert(fc.asyncProperty(...arbitraries, predicate), { seed: 286, numRuns: 200 });
const oneOf = fc.constantFrom;
const whole = (min, max) => fc.integer({ min, max });
const maybe = (...values) => oneOf(undefined, ...values);
const units = oneOf("mm", "in");

/** Joints as functions of the way a length is written, so that one joint can be had in either unit. */
const pins = fc
  .tuple(
    oneOf("GOST 9465", "GOST 3129", "ISO 8736", "ISO 8737", "GOST 19119"),
    oneOf(1, 2, 5, 6, 8, 10, 12, 16, 25, 50),
    maybe(0.002, 0.012, 0.05),
    maybe(0, 0.02, 0.4),
    maybe(0, 2),
    maybe("Ra 1.6", "Ra 3.2", "Ra 12.5"),
    maybe("blind", "through"),
    maybe(0.4, 0.9),
    maybe("1:50", "1:48"),
  )
  .map(([standard, diameter, interference, over, leeway, roughness, kind, runout, taper]) => (write) => ({
    type: "taper-pin",
    pin: { standard, diameter: write(diameter), length: write(7 * diameter + 30) },
    interference: interference && write(interference),
    hole: {
      kind,
      roughness,
      taper,
      runout: runout && write(runout * diameter),
      preDrill: over === undefined ? undefined : `Ø${write(diameter)}${over ? ` +${write(over)}/0` : ""}`,
    },
    protrusion: leeway === undefined ? undefined : `${write(22.5)}${leeway ? ` ±${write(leeway)}` : "*"}`,
  }));

const slope = maybe(`0°34'23"`, `0°34'23" +2'/0`, `0°34'23" ±5'`, `0°34'23" 0/-20"`, `0°34'23" +30"/0`, `1°8'45" ±1'`);
const cones = fc
  .tuple(whole(20, 90), whole(20, 60), whole(30, 64), slope, slope, maybe(0.02, 0.3), maybe(0.02, 0.3), maybe(0.5, 30))
  .map(([small, microns, length, shaftAngle, hubAngle, shaftBand, hubBand, leeway]) => (write) => ({
    type: "cone-fit",
    taper: "1:50",
    interference: write(microns / 1000),
    length: write(length),
    baseDistance: leeway && `${write(40)} ±${write(leeway)}`,
    shaft: { largeDiameter: `${write(small + 1.3)}${shaftBand ? ` +${write(shaftBand)}/0` : ""}`, angle: shaftAngle },
    hub: { smallDiameter: `${write(small)}${hubBand ? ` ±${write(hubBand)}` : ""}`, angle: hubAngle },
  }));

const clamps = fc
  .tuple(
    oneOf(6, 10, 12, 18, 27),
    maybe("H7/h6", "H7/g6", "C10/h9", "H7/p6"),
    maybe(2000, 9000),
    maybe(120, 400),
    maybe(10, 30),
  )
  .map(([diameter, fit, tension, allowableStress, freeLength]) => (write) => ({
    type: "rope-clamp",
    fit: fit && `Ø${write(diameter)} ${fit}`,
    pin: { diameter: write(diameter), allowableStress, freeLength: freeLength && write(freeLength) },
    rope: { tension },
  }));

const joints = fc.oneof(pins, cones, clamps);
const WRITERS = { mm: (mm) => Number(mm.toFixed(4)), in: (mm) => (mm / 25.4).toFixed(8) };
const verdicts = (file) => [
  file.error,
  file.findings.map(({ rule }) => rule).sort(),
  file.unchecked.map(({ rule }) => rule).sort(),
];

describe("a joint that calc designs passes check", () => {
  const passes = async (calculator, args, unit) => {
    const { joint, note } = calculator.calculate(args, unit);
    expect((await checkedJoint(joint)).findings).toEqual([]);
    for (const text of Object.values(note ?? {}))
      expect(flags(await checked({ drawing: { units: unit }, annotations: [text, args.pin ?? ""] }))).toEqual([]);
  };

  test("taper pins, and their notes alone", () =>
    holds(
      [
        oneOf("GOST 9465", "GOST 3129", "ISO 8736", "DIN 258"),
        oneOf(0.6, 1, 1.5, 2, 3, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50),
        whole(4, 9),
        units,
      ],
      (standard, diameter, ratio, unit) =>
        passes(taperPinCalculator, { pin: `Taper pin ${diameter}x${Math.ceil(ratio * diameter)} ${standard}` }, unit),
    ));

  test("inch pins", () =>
    holds([whole(0, 10), oneOf(1, 1.5, 2), units], (size, length, unit) =>
      passes(taperPinCalculator, { pin: `#${size} x ${length} TAPER PIN` }, unit),
    ));

  test("cones", () =>
    holds(
      [
        oneOf(20, 30, 50, 100, 200),
        whole(10, 120),
        whole(20, 150),
        whole(0, 60),
        whole(20, 200),
        oneOf("3a", "4a", "5a"),
        units,
      ],
      (run, microns, length, more, small, variant, unit) =>
        passes(
          coneFitCalculator,
          {
            taper: `1:${run}`,
            interference: `${microns} µm`,
            length: `${length} mm`,
            span: `${length + more} mm`,
            "small-diameter": `${small} mm`,
            "base-distance": "15 mm",
            variant,
          },
          unit,
        ),
    ));

  test("rope clamps", () =>
    holds([whole(6, 36), units], (diameter, unit) =>
      passes(ropeClampCalculator, { diameter: `${diameter} mm` }, unit),
    ));
});

function withFix(joint, { field, value, values = { [field]: value } }) {
  const changed = structuredClone(joint);
  for (const [path, text] of Object.entries(values)) {
    const [key, member] = path.split(".");
    changed[key] = member ? { ...changed[key], [member]: text } : text;
  }
  return changed;
}

test("a suggested value clears its finding, and suggestions come to rest", () =>
  holds([joints, units], async (make, unit) => {
    let joint = make(WRITERS[unit]);
    for (let round = 0; ; round++) {
      const finding = (await checkedJoint(joint, { units: unit })).findings.find(({ fix }) => fix.value ?? fix.values);
      if (!finding) return;
      expect(round).toBeLessThan(15);
      joint = withFix(joint, finding.fix);
      const after = await checkedJoint(joint, { units: unit });
      expect([...after.findings, ...after.unchecked].map(({ rule }) => rule)).not.toContain(finding.rule);
      expect(flags(after)).not.toContain("input/unreadable-value");
    }
  }));

test("the same joint gets the same findings in mm and in inches", () =>
  holds([joints], async (make) => {
    expect(verdicts(await checkedJoint(make(WRITERS.in), { units: "in" }))).toEqual(
      verdicts(await checkedJoint(make(WRITERS.mm))),
    );
  }));

test("the same joint gets the same findings in JSON and in XML", () =>
  holds([joints], async (make) => {
    const file = { joints: [make(WRITERS.mm)] };
    expect(verdicts(await checked(toXml(file), "drawing.xml"))).toEqual(verdicts(await checked(file)));
  }));

describe("no input gives NaN, Infinity, an unfilled placeholder or a crash", () => {
  test("extreme values in any field", () =>
    holds(
      [joints, fc.nat(), oneOf(0, -1, 1e-12, 1e-4, 5000, 1e8, 1e300, "0:0", true, [], {}), oneOf("en", "uk")],
      async (make, pick, value, lang) => {
        const joint = make(WRITERS.mm);
        const paths = Object.entries(joint).flatMap(([key, member]) =>
          typeof member === "object" ? Object.keys(member).map((name) => `${key}.${name}`) : key,
        );
        const content = JSON.stringify({ joints: [withFix(joint, { field: paths[pick % paths.length], value })] });
        expect(flawOf(await check({ path: "a.json", content }, { lang }))).toBeUndefined();
      },
    ));

  test("random callouts and notes", async () => {
    const random = seeded(1);
    for (let run = 0; run < 600; run++) {
      const content = JSON.stringify({ annotations: [randomText(random), randomText(random)] });
      expect(flawOf(await check({ path: "a.json", content })), content).toBeUndefined();
    }
  });

  test.each(SEEDS)("mutations of $path", async (seed) => {
    const random = seeded(2);
    for (let run = 0; run < 60; run++)
      expect(flawOf(await check({ path: seed.path, content: mutated(random, seed) }))).toBeUndefined();
  });
});

test.each(SEEDS.filter(({ isDelimited }) => isDelimited))(
  "$path is never read when cut short",
  async ({ path, bytes }) => {
    const random = seeded(3);
    for (const length of [bytes.length - 2, ...Array.from({ length: 40 }, () => random.below(bytes.length - 2))]) {
      const report = await check({ path, content: bytes.subarray(0, length) });
      expect(report.summary.unreadable, `${length} bytes`).toBe(1);
      expect(flawOf(report)).toBeUndefined();
    }
  },
);
