import { describe, expect, test } from "vitest";
import { coneFitCalculator } from "../../src/calc/cone-fit/index.js";
import { taperPinCalculator } from "../../src/calc/taper-pin.js";
import { shareBeyond } from "../../src/common/statistics.js";
import { JOINT_TYPES } from "../../src/subjects/joint-types.js";
import { folderWith } from "../support/command.js";
import { checked, checkedJoint, findingOf, flags, SOUND_JOINT, uncheckedRules } from "../support/drawings.js";

const pin = (members) => ({ ...SOUND_JOINT, ...members });
const clamp = (members) => ({ type: "rope-clamp", fit: "Ø12 B10/h9", ...members });

/** Rabinovich's example. */
const CONE = {
  type: "cone-fit",
  taper: "1:50",
  interference: "35 µm",
  length: 50,
  baseDistance: "15 ±4.55",
  shaft: { largeDiameter: "Ø31.3 +0.030/0", angle: `0°34'23" +2'/0` },
  hub: { smallDiameter: "Ø30 +0.010/-0.055", angle: `0°34'23" +2'27"/-27"` },
};
const cone = (members, hubAngle = CONE.hub.angle) => ({ ...CONE, hub: { ...CONE.hub, angle: hubAngle }, ...members });

describe("an impossible joint is named", () => {
  test.each([
    [pin({ pin: "Pin 16x40 ISO 8737", hole: {}, protrusion: undefined }), /take up the whole pin/],
    [pin({ pin: "Pin 10x50 ISO 2339", protrusion: "(50)" }), /whole length/],
    [pin({ hole: { preDrill: "Ø6 +0.1" } }), /reamer cannot enter/],
    [clamp({ pin: { thread: "M14" } }), /thread is larger than the pin/],
    [clamp({ rope: { diameter: 12 } }), /thinner than the pin/],
    [{ type: "rope-clamp", fit: "C10/h9", rope: { safetyFactor: 0.9 } }, /safety factor under 1/],
    [cone({ length: 80 }), /cannot engage over more than the span/],
    [{ type: "cone-fit", interference: 0.03, length: 60, span: 40 }, /cannot engage over more than the span/],
  ])("%j", async (joint, cause) => {
    const { message, fix } = findingOf(await checkedJoint(joint), "unreadable-value");
    expect(message).toMatch(cause);
    expect(fix.description).toMatch(/contradicts/);
  });

  test.each([
    pin({ pin: "Pin 1x12 GOST 3129", interference: 0.008, hole: { preDrill: "Ø0.8H12" }, protrusion: undefined }),
    clamp({ pin: { thread: "M12" }, rope: { safetyFactor: 1, tension: 500 } }),
    cone({ length: 65, baseDistance: undefined, interference: "50 µm" }),
  ])("but not %j", async (joint) => {
    expect(flags(await checkedJoint(joint))).toEqual([]);
  });

  test("a mistyped taper is blamed, and not the length that it leaves no room for", async () => {
    expect(flags(await checkedJoint(cone({ taper: "1:20" })))).not.toContain("input/unreadable-value");
  });
});

describe("of a range, the worse end counts", () => {
  test.each([
    ["0…0.015", ["taper-pin/interference-out-of-range"]],
    ["-0.002…0.012", ["taper-pin/interference-out-of-range"]],
    ["0.010…0.025", ["taper-pin/interference-out-of-range"]],
    ["12 ±3 µm", []],
  ])("a pin's %s", async (interference, rules) => {
    expect(flags(await checkedJoint(pin({ interference })))).toEqual(rules);
  });

  test("a cone's slopes are judged by its least interference", async () => {
    expect(flags(await checkedJoint(cone({ interference: "35…60 µm" })))).toEqual([]);
    expect(flags(await checkedJoint(cone({ interference: "20…35 µm" })))).toContain("cone-fit/angle-mismatch");
  });
});

test.each([
  ["▽7", ["taper-pin/roughness-too-fine"]],
  ["▽5", []],
  ["∇3", ["taper-pin/roughness-too-coarse"]],
])("the old class %s counts as its Ra", async (roughness, rules) => {
  expect(flags(await checkedJoint(pin({ hole: { ...SOUND_JOINT.hole, roughness } })))).toEqual(rules);
});

describe("findings on one joint ask for the same figures", () => {
  const askedFor = ({ findings }) =>
    findings.flatMap(({ fix }) => Object.entries(fix.values ?? (fix.value ? { [fix.field]: fix.value } : {})));

  test.each([
    pin({ protrusion: "30 ±2" }),
    cone({}, `0°34'23" ±5'`),
    cone({ baseDistance: "15 ±1" }, `0°34'23" +7'/+2'`),
    cone({ baseDistance: "15 ±1" }, `1°8'45" ±5'`),
  ])("%j", async (joint) => {
    const asked = askedFor(await checkedJoint(joint));
    const fields = new Set(asked.map(([field]) => field));
    expect(asked.length).toBeGreaterThan(fields.size);
    expect(new Set(asked.map(String)).size).toBe(fields.size);
  });

  test("a base distance that the mended cones can hold is not widened", async () => {
    expect(askedFor(await checkedJoint(cone({}, `0°34'23" ±5'`))).map(([field]) => field)).not.toContain(
      "baseDistance",
    );
  });

  test("a hole suits the runout that is advised, as well as the one that is drawn", async () => {
    const file = await checkedJoint(pin({ hole: { runout: 9, preDrill: "Ø10" } }));
    expect(findingOf(file, "predrill-tolerance-missing").fix.value).toBe("Ø10H10");
  });

  test("a hole is not blamed for an excessive interference", async () => {
    const file = await checkedJoint(pin({ interference: 0.05 }));
    expect(findingOf(file, "predrill-tolerance-too-wide").fix.description).toMatch(/^Correct the interference/);
  });

  test("a pin that only bends for lack of clearance needs no larger thread", async () => {
    const rope = { diameter: 5.8, tension: 2988 };
    const joint = clamp({ fit: "Ø12 H7/h6", leverArm: 12, rope, pin: { allowableStress: 200, freeLength: 5 } });
    expect(findingOf(await checkedJoint(joint), "pin-overstressed").fix).toEqual({
      description: expect.stringMatching(/193\.7 MPa/),
    });
  });

  test("a thread that the pin cannot carry is named, but is no value to copy", async () => {
    // 1.3 × 4 Fc / π d₁² at Fc = 12 kN is 194 MPa for M12 and 142 MPa for M14.
    const joint = clamp({ rope: { tension: 3000 }, pin: { allowableStress: 150 } });
    expect(findingOf(await checkedJoint(joint), "pin-overstressed").fix).toEqual({
      description: expect.stringMatching(/M14.*enlarged/),
    });
  });

  test("a tolerance wider than the spread is not said to be too narrow", async () => {
    const { message } = findingOf(await checkedJoint(pin({ protrusion: "22.5 ±10" })), "protrusion-toleranced");
    expect(message).toMatch(/checks nothing/);
    expect(message).not.toMatch(/but/);
  });
});

test("a clamp given by limits gets a fit at its nominal size", async () => {
  const joint = { type: "rope-clamp", pin: { diameter: "11.966…11.984" }, bushing: { bore: "12.000…12.018" } };
  expect(findingOf(await checkedJoint(joint), "clearance-too-small").fix.value).toBe("Ø12 C10/h9");
});

test.each([
  ["clearance-too-small", { fit: "Ø12 H7/h6" }],
  ["fit-missing", { fit: undefined, pin: { diameter: 12 } }],
  ["pin-overstressed", { pin: { allowableStress: 100 } }],
])("%s says in its first sentence when the load is assumed", async (rule, members) => {
  const firstSentence = async (rope) =>
    findingOf(await checkedJoint(clamp({ ...members, rope })), rule).message.split(". ")[0];
  expect(await firstSentence({})).toMatch(/assumed rope tension/);
  expect(await firstSentence({ tension: 3000 })).not.toMatch(/assumed/);
});

describe("an inch pin", () => {
  const inchPin = (members) => checkedJoint({ type: "taper-pin", pin: "#4 TAPER PIN", ...members }, { units: "in" });

  test("is named by its number", async () => {
    const { message, fix } = findingOf(await inchPin({}), "interference-missing");
    expect([message, fix.note]).toEqual([expect.stringContaining("#4"), expect.stringContaining("#4")]);
  });

  test("without its length passes no hole, but fails one that is beyond its large end", async () => {
    const rule = "taper-pin/predrill-tolerance-too-wide";
    expect(uncheckedRules(await inchPin({ hole: { preDrill: "Ø.240 +.002" } }))).toContain(rule);
    expect(flags(await inchPin({ hole: { preDrill: "Ø.260 +.002" } }))).toContain(rule);
    expect(() => taperPinCalculator.calculate({ pin: "#4 TAPER PIN" }, "in")).toThrow(/--length/);
  });
});

test("a hole with an upper limit alone is judged by it", async () => {
  expect(flags(await checkedJoint(pin({ hole: { preDrill: "Ø10.05 MAX" } })))).toEqual([]);
  expect(flags(await checkedJoint(pin({ hole: { preDrill: "Ø10,2 макс" } })))).toEqual([
    "taper-pin/predrill-tolerance-too-wide",
  ]);
});

test.each([
  ["GOST 3128-70", "GOST 3129"],
  ["ISO 2338", "ISO 2339"],
  ["DIN 6325", "DIN 1"],
])("a taper pin to %s is told to cite %s", async (standard, right) => {
  const file = await checkedJoint(pin({ pin: `Taper pin 10x50 ${standard}` }));
  expect(flags(file)).toEqual(["taper-pin/wrong-standard"]);
  expect(findingOf(file, "wrong-standard").fix.value).toBe(right);
});

describe("what a tolerance on the protrusion costs", () => {
  test.each([
    [0, 1],
    [1, 0.317311],
    [1.959964, 0.05],
    [3, 0.0026998],
  ])("%d σ leave out %d of a normal population", (sigmas, share) => {
    expect(shareBeyond(sigmas)).toBeCloseTo(share, 6);
  });

  const ANGLES = { pin: { ...SOUND_JOINT.pin, angleTolerance: `5'10"` }, hole: { angleTolerance: `2'10"` } };

  test.each([
    [{ ...ANGLES, protrusion: "22.5 ±2" }, 0.145, /about 1 good joint in 7 is rejected\./],
    [{ protrusion: "22.5 ±2" }, 0.059, /about 1 good joint in 17 is rejected, or more/],
    [{ ...ANGLES, protrusion: "22.5 ±0.5" }, 0.716, /about 7 good joints in 10 are rejected/],
    [{ ...ANGLES, protrusion: "22.5 ±0.05" }, 0.971, /nearly every good joint/],
    [{ ...ANGLES, protrusion: "22.5 ±6" }, 0, /fewer than 1 good joint in 1000/],
  ])("%j", async (members, rate, words) => {
    const file = await checkedJoint(pin(members));
    expect(file.joints[0].facts.protrusionRejectRate).toBeCloseTo(rate, 3);
    expect(findingOf(file, "protrusion-toleranced").message).toMatch(words);
  });

  test("calc gives it for ±2, or for the tolerance asked", () => {
    const lineOf = (args, key) =>
      taperPinCalculator.calculate({ pin: "10x70 GOST 9465", ...args }, "mm").lines.find((line) => line.key === key);
    expect(lineOf({}, "protrusionRejects").value.en).toMatch(/1 good joint in 17/);
    expect(lineOf({ "protrusion-tolerance": "±3" }, "protrusionRejectRate").value).toBeCloseTo(0.0046, 4);
  });
});

test("calc cone-fit gives the press travel", () => {
  const { lines } = coneFitCalculator.calculate(
    { taper: "1:50", interference: "35 µm", length: "50", span: "65" },
    "mm",
  );
  expect(lines.find(({ key }) => key === "pressTravel").value).toBeCloseTo(1.75);
});

describe("people read no raw key", () => {
  const KEYS = JOINT_TYPES.flatMap(({ fields }) => Object.keys(fields)).filter((key) => /[.A-Z]/.test(key));

  test.each(JOINT_TYPES)("every field of $name has a name in words", ({ fields, labels }) => {
    expect(Object.keys(fields).filter((field) => !labels[field])).toEqual([]);
  });

  test("in a message on an unusable value", async () => {
    const file = await checked({ joints: [pin({ hole: { preDrill: "wide" } })] }, "a.json", { lang: "uk" });
    expect(findingOf(file, "unreadable-value").message).toContain("отвір під розгортання");
  });

  test("in any report for people", () => {
    const rows = ["type,pin,hole.roughness,hole.preDrill", "taper-pin,Pin 10x60 GOST 19119,smooth,Ø10"];
    const folder = folderWith({ "a.csv": rows.join("\n"), "b.json": { annotations: ["Rope clamp pin Ø12 H7/h6"] } });
    const formats = ["markdown", "csv", "junit", "github", "gitlab"];
    const files = formats.flatMap((name) => ["--format", `${name}=.${name}`]);
    const { stdout } = folder.run("a.csv", "b.json", "--verbose", "--fail-on-unchecked", "--format", "text", ...files);
    expect(stdout).toContain("kind of hole");
    for (const report of [stdout, ...formats.map((name) => folder.read(`.${name}`))])
      expect(KEYS.filter((key) => report.includes(key))).toEqual([]);
  });
});

test.each([
  ["taper-pin/predrill-tolerance-missing", ["Штифт 10×70 ГОСТ 9465-79", "2 отв. Ø10 під штифт"]],
  ["cone-fit/tolerance-missing", ["Hub pressed on a 1:50 taper, interference 0.035 mm", "Shaft large diameter Ø31.3"]],
])("a partial reading may have missed a size's tolerance, so %s is unchecked", async (rule, annotations) => {
  expect(flags(await checked({ annotations }))).toContain(rule);
  expect(uncheckedRules(await checked({ drawing: { partial: true }, annotations }))).toContain(rule);
});
