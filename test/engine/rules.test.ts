import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { exampleDrawings } from "../../src/engine/examples.js";
import { Rule } from "../../src/engine/rule.js";
import { checkRuleFile } from "../../src/engine/rule-check.js";
import { placeholdersIn } from "../../src/engine/template.js";
import { check } from "../../src/index.js";
import { ROOT } from "../support/command.js";
import { checkedJoint, findingOf, flags, SOUND_JOINT, uncheckedRules } from "../support/drawings.js";

const RULES = readdirSync(`${ROOT}/rules`, { recursive: true })
  .filter((name) => name.endsWith(".json"))
  .map((name) => [
    name.replace(".json", "").replace("\\", "/"),
    JSON.parse(readFileSync(`${ROOT}/rules/${name}`, "utf8")),
  ]);

const textsIn = (value) =>
  value?.en ? [value] : typeof value === "object" ? Object.values(value ?? {}).flatMap(textsIn) : [];

describe.each(RULES)("%s", (id, file) => {
  const run = async (example, lang) => {
    const drawings = exampleDrawings(new Rule(id, checkRuleFile(id, file)), example);
    const inputs = drawings.map((data, index) => ({ path: `${index}.json`, content: JSON.stringify(data) }));
    return (await check(inputs, { lang, rules: { [id]: "error" } })).files[0];
  };

  test.each(file.examples.fails)("fails on %j, with a fix, in both languages", async (example) => {
    const [english, ukrainian] = [findingOf(await run(example, "en"), id), findingOf(await run(example, "uk"), id)];
    expect(english.fix.description).not.toBe(file.title.en);
    expect(ukrainian.message).toMatch(/[а-яі]{3}/);
    expect(ukrainian.fix.description).toMatch(/[а-яі]{3}/);
  });

  test.each([...file.examples.passes, ...(file.examples.onLimit ?? [])])("passes %j", async (example) => {
    const result = await run(example, "en");
    expect(flags(result)).not.toContain(id);
    expect(uncheckedRules(result)).not.toContain(id);
  });

  test("has every text in both languages, with the same placeholders", () => {
    expect(file.source.uk).toBeTypeOf("string");
    for (const { en, uk } of textsIn(file)) {
      expect(uk, en).toMatch(/[а-яі]/);
      expect(placeholdersIn(uk).sort(), en).toEqual(placeholdersIn(en).sort());
    }
  });
});

describe("a run that passes with the released rules still does", () => {
  const RELEASED = {
    error: [
      "callout/deviation-mismatch",
      "callout/malformed-fit",
      "callout/reversed-limits",
      "callout/unknown-class",
      "cone-fit/angle-mismatch",
      "cone-fit/inconsistent-geometry",
      "cone-fit/interference-missing",
      "cone-fit/tolerance-missing",
      "input/unreadable-value",
      "rope-clamp/clearance-too-small",
      "rope-clamp/fit-missing",
      "rope-clamp/pin-overstressed",
      "taper-pin/interference-missing",
      "taper-pin/pin-stuck-in-blind-hole",
      "taper-pin/predrill-tolerance-missing",
      "taper-pin/predrill-tolerance-too-wide",
      "taper-pin/protrusion-toleranced",
      "taper-pin/roughness-too-fine",
      "taper-pin/taper-mismatch",
    ],
    info: ["callout/nonstandard-roughness", "cone-fit/small-end-contact", "taper-pin/needless-threaded-pin"],
    warning: [
      "cone-fit/base-distance-spread",
      "cone-fit/base-distance-unreachable",
      "cone-fit/dimensioning",
      "cone-fit/gauge-only-inspection",
      "cone-fit/taper-out-of-range",
      "input/nothing-found",
      "input/unknown-key",
      "rope-clamp/rope-overloaded",
      "taper-pin/extraction-nut",
      "taper-pin/interference-out-of-range",
      "taper-pin/protrusion-nominal",
      "taper-pin/roughness-too-coarse",
      "taper-pin/runout-too-deep",
      "taper-pin/split-pin-reused",
    ],
    off: ["taper-pin/contact-not-assured"],
  };
  const withSeverity = (wanted) => RULES.filter(([, { severity }]) => severity === wanted).map(([id]) => id);

  test.each(Object.entries(RELEASED))("the released rules of severity %s keep it", (severity, ids) => {
    expect(withSeverity(severity)).toEqual(expect.arrayContaining(ids));
  });

  test("no new rule is an error", () => {
    expect(withSeverity("error").sort()).toEqual(RELEASED.error.toSorted());
  });
});

describe("what cannot be decided is unchecked", () => {
  test.each([undefined, null, "", " "])("a roughness of %j", async (roughness) => {
    const result = await checkedJoint({ ...SOUND_JOINT, hole: { ...SOUND_JOINT.hole, roughness } });
    expect(flags(result)).toEqual([]);
    expect(result.unchecked).toContainEqual({
      rule: "taper-pin/roughness-too-fine",
      joint: "J1",
      missing: ["hole.roughness"],
    });
  });

  test("an unreadable interference is not replaced by the suggested one", async () => {
    const result = await checkedJoint({ ...SOUND_JOINT, interference: "tight" });
    expect(flags(result)).toEqual(["input/unreadable-value"]);
    expect(uncheckedRules(result)).toEqual(
      ["interference-missing", "interference-out-of-range", "predrill-tolerance-too-wide"].map(
        (name) => `taper-pin/${name}`,
      ),
    );
  });

  test("but what a drawing may omit does not apply", async () => {
    expect((await checkedJoint({ ...SOUND_JOINT, protrusion: undefined })).unchecked).toEqual([]);
  });
});

test("a plain protrusion is bound by general tolerances, and only by them", async () => {
  const joint = { ...SOUND_JOINT, protrusion: 22.5 };
  expect(flags(await checkedJoint(joint))).toEqual([]);
  expect(flags(await checkedJoint(joint, { generalTolerance: "ISO 2768-m" }))).toEqual([
    "taper-pin/protrusion-toleranced",
  ]);
});

test.each([
  [{ type: "taper-pin", hole: { preDrill: "Ø10h10" } }, /shaft's class/],
  [{ type: "taper-pin", pin: { diameter: 10, angleTolerance: 5 } }, /bare number is degrees/],
  [{ type: "cone-fit", interference: 35, hub: { smallDiameter: 30 } }, /micrometres/],
  [{ type: "cone-fit", shaft: { largeDiameter: 29 }, hub: { smallDiameter: 30 } }, /must be larger/],
  [{ type: "rope-clamp", fit: "Ø12 C10/h9", bushing: { bore: "12 H7" } }, /contradicts/],
  [{ type: "rope-clamp", fit: "Ø20 C10/h9", pin: { diameter: 12 } }, /contradicts/],
  [{ type: "rope-clamp", fit: "Ø12 C10/h9", bushing: { outerDiameter: 12 } }, /larger than its pin/],
])("the impossible %j is named", async (joint, cause) => {
  expect(findingOf(await checkedJoint(joint), "unreadable-value").message).toMatch(cause);
});
