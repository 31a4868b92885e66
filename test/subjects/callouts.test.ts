import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HAS_SHARED, SHARED } from "../support/command.js";
import { checked, flags } from "../support/drawings.js";

const checkedCallouts = (texts, units) =>
  checked({ drawing: { units }, annotations: texts.map((text) => ({ kind: "dimension", text })) });

test.each([
  "Ø35 L0/k6",
  "35 L6/js6",
  "Ø80 Н7/l0",
  "Ø35 L0(-0.012)/k6(+0.018/+0.002)",
  "Ø62 H7/I0",
  "Ø16 H7 1.6/3.2",
  "Ø10 H7 (2/4)",
  "Ø10 H7 (0.3937/0.3943)",
  "Ø25 H7 (+21/0)",
  "Ø25 +0.021/0 H7",
  "Ø40 X7/h6",
  "Ø10 x 8 deep",
  "Ø10 x8 +0.2",
  "Ø60 H7 (+0.03)",
])("%s raises nothing", async (text) => {
  expect(flags(await checkedCallouts([text]))).toEqual([]);
});

test.each([
  ["Ø35 L0/k66", "unknown-class", "Ø35 L0/k6"],
  ["Ø35 L0/K6", "malformed-fit", "Ø35 L0/k6"],
  ["Ø80 l0/H7", "malformed-fit", "Ø80 H7/l0"],
  ["Ø40 h6(0/-0.016)/H7(+0.025)", "malformed-fit", "Ø40 H7(+0.025/0)/h6(0/-0.016)"],
  ["Ø35 L0(-0.012)/k6(+0.028/+0.002)", "deviation-mismatch", "Ø35 L0(0/-0.012)/k6(+0.018/+0.002)"],
  ["Ø50 H8 (50.062/50.000)", "deviation-mismatch", "Ø50 H8(+0.039/0)"],
  ["Ø25 H7 +33/0 µm", "deviation-mismatch", "Ø25 H7(+0.021/0)"],
  ["R10 H7 (+0.15)", "deviation-mismatch", "R10 H7(+0.015/0)"],
  ["Ø50 h7 (0/-0.05)", "deviation-mismatch", "Ø50 h7(0/-0.025)"],
  ["Ø83 h7 (0/-0.04)", "deviations-rounded", "Ø83 h7(0/-0.035)"],
  ["Ø30 k6 (+0,02/0)", "deviations-rounded", "Ø30 k6(+0.015/+0.002)"],
  ["14 0^+0.043", "reversed-limits", "14 0/-0.043"],
  ["14 -0.02^+0.041", "reversed-limits", "14 -0.02/-0.041"],
  ["14 -0.2^-0.1", "reversed-limits", "14 -0.1/-0.2"],
  ["10.4^9.6", "reversed-limits", "9.6…10.4"],
])("%s fails only %s, and %s is suggested", async (text, rule, value) => {
  const { findings } = await checkedCallouts([text]);
  expect(findings.map((one) => [one.rule, one.fix.value])).toEqual([[`callout/${rule}`, value]]);
});

test("a metric callout on an inch drawing is mended in millimetres", async () => {
  const { findings } = await checkedCallouts(["Ø25 H7 (+0.21/0) mm"], "in");
  expect(findings.map(({ fix }) => fix.value)).toEqual(["Ø25 H7(+0.021/0) mm"]);
});

test("figures that are right in the other units are not rewritten in the drawing's", async () => {
  const { findings } = await checkedCallouts(["Ø25 H7 (+0.021/0)"], "in");
  expect(findings.map(({ fix }) => fix)).toEqual([{ description: expect.stringMatching(/right in the other units/) }]);
});

test("deviations that are another class's name that class", async () => {
  const { findings } = await checkedCallouts(["Ø25 H7 (+0.033/0)"]);
  expect(findings[0].fix.description).toMatch(/deviations of H8/);
});

test.skipIf(!HAS_SHARED)(
  "every pair of the reference table passes, and is flagged once its upper deviation is wrong",
  async () => {
    const rows = readFileSync(`${SHARED}/tables/iso286-limits.csv`, "utf8").trim().split("\n").slice(1);
    const signed = (microns) => `${microns < 0 ? "" : "+"}${(microns / 1000).toFixed(5)}`;
    const calloutsWith = (error) =>
      rows.map((row) => {
        const [name, , size, upper, lower] = row.split(",");
        return `Ø${size} ${name} (${signed(Number(upper) + error)}/${signed(Number(lower))})`;
      });
    expect((await checkedCallouts(calloutsWith(0))).findings).toEqual([]);
    const wrong = calloutsWith(25);
    const { findings } = await checkedCallouts(wrong);
    const flagged = new Set(findings.flatMap((one) => (one.rule === "callout/deviation-mismatch" ? one.callout : [])));
    expect(wrong.filter((text) => !flagged.has(text))).toEqual([]);
  },
  120_000,
);
