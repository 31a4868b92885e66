import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";

const assembly = (row, ...fits) => ({ annotations: [...fits, { kind: "item", position: 3, text: row }] });
const part = (drawing, ...sizes) => ({ drawing, annotations: sizes });
const SHAFT = { title: "Output shaft" };

function checkFiles(files, options = {}) {
  const inputs = Object.entries(files).map(([path, data]) => ({ path, content: JSON.stringify(data, null, 1) }));
  return check(inputs, options);
}

async function mismatches(files, options = {}) {
  const report = await checkFiles(files, options);
  return report.files.flatMap(({ path, findings }) =>
    findings
      .filter(({ rule }) => rule === "set/fit-mismatch")
      .map((finding) => ({ ...finding, path: finding.path ?? path })),
  );
}

test("the finding stands on the part, and names the assembly's place", async () => {
  const files = { "a.json": assembly("Output shaft", "Ø41 H8/f9"), "b.json": part(SHAFT, "Ø41 -0.25/-0.87") };
  for (const together of [false, true]) {
    const [finding, another] = await mismatches(files, { together });
    expect(finding).toMatchObject({ path: "b.json", line: 6, related: { path: "a.json", line: 3 } });
    expect(finding.message).toContain("a.json:3");
    expect(finding.fix.description).toContain("f9 (-0.025/-0.087)");
    expect(another).toBeUndefined();
  }
});

test.each([
  ["Ø41 H8/f9", "Ø41 h9", "Draw Ø41 f9 (-0.025/-0.087)"],
  ["Ø41 H8/f9", "Ø41 H7", "Draw Ø41 H8 (+0.039/0)"],
  ["Ø41 f9", "Ø41 -0.25/-0.87", "Draw Ø41 f9 (-0.025/-0.087)"],
])("against %s, the fix for %s names the part's side", async (fit, size, advice) => {
  const [finding] = await mismatches({ "a.json": assembly("Cover", fit), "b.json": part({ title: "Cover" }, size) });
  expect(finding.fix.description).toContain(advice);
});

test.each([
  ["Ø41 H8/f9", ["Ø41 h9"], 1],
  ["Ø41 H8/f9", ["Ø41 +0.039/0"], 0],
  ["Ø41 H8/f9", ["Ø41 -0.03/-0.09"], 0],
  ["Ø41 H8/f9", ["Ø40.913…40.975"], 0],
  ["Ø41 H8/f9", ["Ø40.9…40.95"], 1],
  ["Ø41 H8/f9", ["Ø41 h11", "Ø41 f9"], 0],
  ["Ø41 H8/f9", ["41 h9", "Ø41"], 0],
  ["Ø41 H8/f9; Ø41 k6", ["Ø41 h9"], 0],
  ["Ø72 H7", ["Ø72 d11"], 0],
  ["Ø72 H7", ["Ø72 -0.1/-0.29"], 0],
  ["Ø72 H7", ["Ø72 +0.046/0"], 1],
  ["Ø35 k6", ["Ø35 +0.1/0"], 0],
  ["Ø35 k6", ["Ø35 +0.025/+0.009"], 1],
])("against %s, a part with %j has %i mismatches", async (fit, sizes, count) => {
  const files = { "a.json": assembly("Cover", fit), "b.json": part({ title: "Cover" }, ...sizes) };
  expect(await mismatches(files)).toHaveLength(count);
});

test("a mismatch is unchecked where either drawing is partly read, since the matching size may be unread", async () => {
  const whole = { "a.json": assembly("Output shaft", "Ø41 H8/f9"), "b.json": part(SHAFT, "Ø41 h9") };
  for (const [path, data] of Object.entries(whole)) {
    const { files } = await checkFiles({ ...whole, [path]: { ...data, drawing: { ...data.drawing, partial: true } } });
    expect(files[1].findings).toEqual([]);
    expect(files[1].unchecked.find(({ rule }) => rule === "set/fit-mismatch").reason).toContain("Ø41 H8/f9");
  }
});

describe("ties within a run", () => {
  test.each([
    ["OUTPUT SHAFT C45", SHAFT, 1],
    ["Shaft, output Steel 45", SHAFT, 1],
    ["输出轴 45", { title: "输出轴" }, 1],
    ["输 出 轴 45", { title: "输出轴" }, 1],
    ["P-7 Output shaft (hardened)", { titleBlock: SHAFT }, 1],
    ["Деталь", { title: "Деталь" }, 0],
    ["Вал КП 20.01.003", { number: "KП 20.01.003", title: "Вал тихохідний" }, 1],
    ["Output shaft CP-20.01.003", SHAFT, 1],
    ["Output shaft CP-20.01.003", { ...SHAFT, number: "CP-30.01.003" }, 0],
    ["Shaft CP-20.01.0031", { number: "CP-20.01.003" }, 0],
    ["Nut ISO 4032", { number: "4032" }, 0],
    ["Output shaft seal", SHAFT, 0],
  ])("the row %s and the part %j: %i", async (row, drawing, count) => {
    const files = { "a.json": assembly(row, "Ø41 H8/f9"), "b.json": part(drawing, "Ø41 h9") };
    expect(await mismatches(files)).toHaveLength(count);
  });

  test("--together needs no name", async () => {
    const files = { "a.json": { annotations: ["Ø41 H8/f9"] }, "b.json": part({}, "Ø41 h9") };
    expect(await mismatches(files, { together: true })).toHaveLength(1);
    expect(await mismatches(files)).toEqual([]);
  });

  test("a title that two products share goes by the folder, or else ties nothing", async () => {
    const [pump, fan] = ["Ø41 H8/f9", "Ø41 H8/h9"].map((fit) => assembly("Output shaft", fit));
    const shaft = part(SHAFT, "Ø41 h9");
    const apart = { "pump/a.json": pump, "pump/parts/b.json": shaft, "fan/a.json": fan, "fan/parts/b.json": shaft };
    expect((await mismatches(apart)).map(({ path }) => path)).toEqual(["pump/parts/b.json"]);
    expect(await mismatches({ "pump.json": pump, "fan.json": fan, "b.json": shaft })).toEqual([]);
  });
});
