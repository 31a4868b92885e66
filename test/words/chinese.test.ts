import { expect, test } from "vitest";
import { scan } from "../../src/callouts/scan.js";
import { countWords } from "../../src/words/grammar.js";
import { mentions } from "../../src/words/index.js";

test.each([
  ["圆锥销", "pin", true],
  ["圓錐銷", "pin", true],
  ["鋼絲繩", "rope", true],
  ["主轴", "shaft", true],
  ["轴承", "shaft", false],
  ["軸向", "shaft", false],
  ["销售", "pin", false],
  ["不得钻通", "through", false],
])("%s holds a word for %s: %s", (text, concept, expected) => expect(mentions(text, concept)).toBe(expected));

test("two characters count as a word, so that reach is about the same in every language", () => {
  expect(countWords("应控制在0.01")).toBe(3);
});

test.each([
  ["销件号12", { kind: "item", positions: ["12"] }],
  ["5号件", { kind: "item", positions: ["5"] }],
  ["45号钢", { kind: "size" }],
  ["2-φ8", { kind: "count", count: 2 }],
  ["孔的直径10", { size: { nominal: 10, diameter: true } }],
  ["过盈15微米", { size: { nominal: 0.015 } }],
  ["φ10，2处", { size: { nominal: 10 } }],
  ["ＧＢ／Ｔ　１１７", { standard: "GB/T 117" }],
])("%s", (text, token) => expect(scan(text, "mm")[0]).toMatchObject(token));
