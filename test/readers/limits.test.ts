import { expect, test } from "vitest";
import { dxf, text } from "../../scripts/samples/dxf.js";
import { xlsx } from "../../scripts/samples/xlsx.js";
import { NotADrawing } from "../../src/common/errors.js";
import { READ_CONTEXT } from "../../src/engine/assemble.js";
import { readDrawing } from "../../src/readers/index.js";
import { PLANT_QIF } from "../support/exports.js";

const read = (path, content) => readDrawing(path, Buffer.from(content), READ_CONTEXT);
const SLOW = { timeout: 60_000 };
const LONG = "x".repeat(100_000);

test.for([
  ["100,000 annotations", "a.json", () => JSON.stringify({ annotations: Array(100_001).fill("a") })],
  ["10,000 joints", "a.json", () => JSON.stringify({ joints: Array(10_001).fill({ type: "taper-pin" }) })],
  ["characters in all its texts", "a.json", () => JSON.stringify({ annotations: Array(101).fill(LONG) })],
  ["500,000 figures", "a.json", () => JSON.stringify({ annotations: Array(11).fill("1 ".repeat(50_000)) })],
  ["1,000,000 values", "a.json", () => JSON.stringify({ annotations: [], data: Array(1e6).fill(0) })],
  ["1,000,000 elements", "a.xml", () => `<drawing>${'<a b="" c="" d=""/>'.repeat(250_000)}</drawing>`],
  ["100,000 filled rows", "a.csv", () => `Item,Name\n${"1\n".repeat(100_000)}`],
  ["2,000,000 characters in a row", "a.csv", () => `Item,Name\n${"1,".repeat(1_000_100)}\n`],
  ["characters in all its texts", "a.xlsx", () => xlsx({ Parts: [["Item", "Name"], ...Array(101).fill([1, LONG])] })],
  [
    "2,000,000 groups",
    "a.dxf",
    () => String(dxf({ entities: [text(0, 0, "@")] })).replace("@", `a${"\n7\na".repeat(2e6)}`),
  ],
])("a file past the limit of %s is refused: %s", SLOW, async ([limit, path, content]) => {
  await expect(read(path, content())).rejects.toThrow(new RegExp(`over the limit of .*${limit}`));
});

test.for([
  ["a.json", () => JSON.stringify({ points: Array(1.1e6).fill(0) })],
  ["a.xml", () => `<mesh>${'<a b="" c="" d=""/>'.repeat(260_000)}</mesh>`],
  ["a.csv", () => `time,load\n${"1,2\n".repeat(110_000)}`],
])("another tool's %s is no drawing, whatever its size", SLOW, async ([path, content]) => {
  await expect(read(path, content())).rejects.toBeInstanceOf(NotADrawing);
});

test("a QIF model's geometry counts towards no limit", SLOW, async () => {
  const geometry = `<GeometrySet>${'<a b="" c="" d=""/>'.repeat(260_000)}<Mesh>${LONG} 1</Mesh></GeometrySet>`;
  const { annotations } = await read("a.qif", PLANT_QIF.replace("<Characteristics>", `${geometry}$&`));
  expect(annotations).toHaveLength(4);
});
