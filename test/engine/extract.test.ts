import { expect, test } from "vitest";
import { extracted } from "../support/extracted.js";

test.each([
  ["a reversed stack as it stands", "52 0^+0.02", { nominal: 52, upper: 0, lower: 0.02 }],
  ["a typed pair by size, in whichever order", "52 -0.1/+0.2", { nominal: 52, upper: 0.2, lower: -0.1 }],
  ["limits from their midpoint", "Ø5.8-5.85", { nominal: 5.825, upper: 0.025, lower: -0.025 }],
])("a dimension's value gives %s", async (_, text, value) => {
  const { annotations } = await extracted(JSON.stringify({ annotations: [{ kind: "dimension", text }] }), "a.json");
  expect(annotations[0].value).toEqual(value);
});
