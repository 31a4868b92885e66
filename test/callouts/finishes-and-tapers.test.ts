import { expect, test } from "vitest";
import { parseTaper } from "../../src/callouts/quantities.js";
import { parseRoughness } from "../../src/callouts/roughness.js";
import { scan } from "../../src/callouts/scan.js";

const tokenOf = (kind, text, units) => scan(text, units).find((token) => token.kind === kind);

// 32, 63 and 125 µin are the grades N6, N7 and N8 of ISO 1302.
test.each([
  ["32 RMS", "in", 0.8],
  ["RMS 63", "in", 1.6],
  ["125 AA", "in", 3.2],
  ["63 CLA", "mm", 1.6],
  ["1.6 RMS", "mm", 1.6],
  ["N8", "mm", 3.2],
  ["Ra3 3.2", "mm", 3.2],
  ["Ra не більше 1,6", "mm", 1.6],
  ["Ra值不大于0.8μm", "mm", 0.8],
  ["▽6", "mm", 2.5],
  ["▽▽▽7", "mm", 1.25],
  ["▽▽▽", "mm", 1.6],
])("%s in %s is Ra %d", (text, units, microns) => {
  expect(tokenOf("roughness", `ream, ${text}`, units)).toMatchObject({ text, roughness: { parameter: "Ra", microns } });
  expect(parseRoughness(text, units).microns).toBe(microns);
});

test("a count after Ra 1 is no number of sampling lengths", () => {
  expect(tokenOf("roughness", "Ra1 2 holes", "mm").roughness.microns).toBe(1);
});

test.each([
  ['1/4" per foot', 48],
  ["3/4 in/ft", 16],
  [".500 TPF", 24],
  ["1-1/2 IN. PER FT.", 8],
  ["TAPER PER FOOT: .25", 48],
  ["taper 1 in 30", 30],
  ["1 in 50 taper", 50],
  ["锥度1/50", 50],
])("%s is 1:%d", (text, run) => {
  const token = tokenOf("taper", text, "in");
  expect([token.taper, parseTaper(token.text)]).toEqual([1 / run, 1 / run]);
});

test.each(["1/16", "1 in 50 parts", "1/4-18 NPT taper"])("%s is no taper", (text) => {
  expect(tokenOf("taper", text, "in")).toBeUndefined();
});
