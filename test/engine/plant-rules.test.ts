import { describe, expect, test } from "vitest";
import { loadRuleFolder } from "../../src/cli/rule-folders.js";
import { FILE_START } from "../../src/common/drawing.js";
import { assemble } from "../../src/engine/assemble.js";
import { judge } from "../../src/engine/judge.js";
import { Rule } from "../../src/engine/rule.js";
import { checkRuleFile } from "../../src/engine/rule-check.js";
import { RuleSet } from "../../src/engine/rule-set.js";
import { readDrawingFile } from "../../src/readers/drawing-file.js";
import { ROOT } from "../support/command.js";
import { partlyRead } from "../support/partly-read.js";

const TEXTS = { message: { uk: "Порушено." }, fix: { description: { uk: "Виправте." } } };
const ruleOf = (subject, failsWhen, more = {}) =>
  new Rule(
    "plant/own",
    checkRuleFile("plant/own", { subject, severity: "warning", failsWhen, source: "1", ...TEXTS, ...more }),
  );

const read = (data) => readDrawingFile(data, "json", () => FILE_START);
const judged = async (rules, drawing) =>
  judge(await assemble([{ path: "a.json", drawing }]), { rules: new RuleSet(rules), lang: "en", detailed: true });

/** Whether the condition holds, or undefined where the rule is unchecked. */
async function holds(subject, condition, drawing) {
  const { findings, unchecked, passed } = await judged([ruleOf(subject, condition)], drawing);
  expect(findings.length + unchecked.length + passed.size).toBe(1);
  return unchecked.length > 0 ? undefined : findings.length > 0;
}

const on = (operator, fact, value) => ({ [operator]: [{ var: fact }, value] });

describe("a drawing", () => {
  const DATA = {
    drawing: { number: "СР-200.01.003", titleBlock: { material: "Steel 45", mass: "" } },
    annotations: ["1. Break sharp\nedges 0,5.\n2. Общие допуски по ГОСТ 30893.1-2002.", "Washer DIN 125", "STP 12-4"],
  };

  test.each([
    [on("contains", "notes", "SHARP EDGES 0.5"), true],
    [on("contains", "notes", "deburr"), false],
    [on("contains", "standards", "GOST 30893"), true],
    [on("contains", "standards", "ГОСТ 30893.1-2002"), true],
    [on("contains", "standards", "ГОСТ 30893.1-89"), false],
    [on("contains", "standards", "DIN 1"), false],
    [on("contains", "standards", "STP 12-4"), true],
    [on("contains", "generalTolerance", "30893"), true],
    [on("like", "number", "CP-###.##.###"), true],
    [on("like", "number", "@@-*3"), true],
    [on("like", "number", "CP-###"), false],
    [on("like", "number", "CP-200.01.003*003"), false],
    [on("==", "material", "Steel 45"), true],
    [on("==", "mass", ""), true],
    [on("==", "scale", ""), undefined],
    [on("==", "units", "mm"), true],
    [{ var: "isAssembly" }, false],
  ])("%j is %s", async (condition, expected) => {
    expect(await holds("drawing", condition, read(DATA))).toBe(expected);
  });

  test("that is partly read shows what it has, and never what it lacks", async () => {
    expect(await holds("drawing", on("contains", "notes", "sharp"), partlyRead(DATA))).toBe(true);
    expect(await holds("drawing", on("contains", "notes", "deburr"), partlyRead(DATA))).toBeUndefined();
    expect(await holds("drawing", on("contains", "standards", "DIN 1"), partlyRead(DATA))).toBeUndefined();
  });
});

describe("a pin", () => {
  const listed = read({ annotations: [{ kind: "item", position: 7, quantity: 3, text: "Штифт 10×70 ГОСТ 9465-79" }] });
  const declared = read({
    joints: [{ type: "taper-pin", pin: { standard: "GOST 9465", diameter: 10, accuracyClass: "A", quantity: 2 } }],
  });

  test.each([
    [on("==", "quantity", 3), true, false],
    [on("==", "standard", "GOST 9465"), true, true],
    [on("==", "datedStandard", "GOST 9465-79"), true, false],
    [{ var: "hasYear" }, true, false],
    [on("==", "accuracyClass", "A"), undefined, true],
  ])("%j is %s when listed and %s when declared", async (condition, ofListed, ofDeclared) => {
    expect(await holds("taper-pin", condition, listed)).toBe(ofListed);
    expect(await holds("taper-pin", condition, declared)).toBe(ofDeclared);
  });

  test.each([
    ["Штифт 10×70 ГОСТ 9465-79, клас точності А", true],
    ["Taper pin 10x70 GOST 9465-79, class B", false],
    ["Taper pin ISO 2339 - A - 6 x 30 - St", undefined],
  ])("%s is of class A: %s", async (text, expected) => {
    const drawing = read({ annotations: [{ kind: "item", position: 7, text }] });
    expect(await holds("taper-pin", on("==", "accuracyClass", "A"), drawing)).toBe(expected);
  });

  test("a designation gives its year, and a quantity in words is no fault", async () => {
    const pin = { designation: "Pin 10x70 GOST 9465-79", quantity: "as required" };
    const drawing = read({ joints: [{ type: "taper-pin", pin }] });
    expect(await holds("taper-pin", on("==", "datedStandard", "GOST 9465-79"), drawing)).toBe(true);
    expect(await holds("taper-pin", on(">", "quantity", 1), drawing)).toBeUndefined();
  });
});

test.each([
  [0.3, 0.1, 0],
  [25.4, 0.2, 0],
  [1.15, 0.05, 0],
  [10.25, 0.1, 0.05],
  [-7, 2, -1],
])("%d modulo %d is %d", async (a, b, remainder) => {
  expect(await holds("note", { "==": [{ "%": [a, b] }, remainder] }, read({ annotations: ["Deburr"] }))).toBe(true);
});

test("a remainder by zero is unchecked", async () => {
  expect(await holds("note", { "==": [{ "%": [1, 0] }, 0] }, read({ annotations: ["Deburr"] }))).toBeUndefined();
});

test.each([
  [on("like", "number", "*a*a*"), /one "\*"/],
  [on("like", "notes", "a*"), /only with "contains"/],
  [on("contains", "freeSizes", "3"), /a word or a text/],
  [on("contains", "notes", ""), /1 to 200/],
  [on("contains", "notse", "a"), /did you mean "notes"/],
  [{ contains: ["a", { var: "notes" }] }, /takes a fact and a text/],
  [on("==", "notes", "a"), /only "contains"/],
])("%j is refused", (condition, cause) => {
  expect(() => ruleOf("drawing", condition)).toThrow(cause);
});

test("a text needs one language", () => {
  expect(() => ruleOf("note", { var: "isNumbered" }, { message: {} })).toThrow(/"en" or "uk"/);
  expect(() => ruleOf("note", { var: "isNumbered" }, { title: {} })).toThrow(/"en" or "uk"/);
});

test("the sample rules flag a drawing, a row and a note, each in the language that it has", async () => {
  const rules = await loadRuleFolder(`${ROOT}/samples/plant-rules/rules`, []);
  const part = await judged(rules, read({ annotations: ["1. Deburr.\n2. Drill to suit."] }));
  const list = await judged(rules, read({ annotations: [{ kind: "item", text: "Гайка М8 ГОСТ 5915" }] }));
  expect([...part.findings, ...list.findings].map(({ identity, message }) => [identity, message])).toEqual([
    ["Drilltosuit", expect.stringMatching(/^Spares/)],
    ["", expect.stringMatching(/^Кресленик/)],
    [expect.stringContaining("5915"), expect.stringMatching(/GOST 5915 has no year/)],
  ]);
});
