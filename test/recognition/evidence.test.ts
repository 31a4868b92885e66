import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { checked, findingOf, flags, uncheckedRules } from "../support/drawings.js";

const row = (position, text) => ({ kind: "item", position, quantity: 2, text });
const PIN = row(7, "Штифт 10×70 ГОСТ 9465-79");
const SOUND = [PIN, "Отв. Ø10H10 під штифти поз. 7", "Штифти поз. 7 встановити з натягом 0,015 мм."];
const notes = (...annotations) => checked({ annotations });

test("a joint lists the annotations that it rests on, and no others", async () => {
  const { joints } = await notes(...SOUND, "Ra 1,6", "Підшипник встановити з натягом 0,02.");
  expect(joints[0].evidence.map(({ text }) => text)).toEqual([PIN.text, ...SOUND.slice(1)]);
});

test("an interference that could be either pin's leaves both unchecked, with the reason", async () => {
  const result = await notes(PIN, row(8, "Штифт 16×120 ГОСТ 9465-79"), "Штифти встановити з натягом 0,015.");
  const open = result.unchecked.filter(({ rule }) => rule === "taper-pin/interference-missing");
  expect(open.map(({ joint }) => joint)).toEqual(["J1", "J2"]);
  expect(open[0].reason).toMatch(/0,015.*could belong/);
});

test("two different values for one field are not chosen between", async () => {
  const result = await notes(...SOUND, "Отвори під штифти поз. 7 Ra 1,6", "Отвори під штифти поз. 7 Ra 3,2");
  expect(flags(result)).toEqual([]);
  expect(result.unchecked.find(({ rule }) => rule.endsWith("too-fine")).reason).toMatch(/both "Ra 1,6" and "Ra 3,2"/);
});

test.each([
  [105, 54, ["taper-pin/roughness-too-fine"]],
  [300, 54, []],
  [105, 86, []],
])("a mark at %d, %d is the hole's only when that is its nearest callout", async (x, y, expected) => {
  const callouts = [
    { text: SOUND[1], x: 100, y: 50 },
    { text: "Ø80H7", x: 100, y: 82 },
  ];
  expect(flags(await notes(PIN, SOUND[2], ...callouts, { text: "Ra 1,6", x, y }))).toEqual(expected);
});

test("a text of an absurd height does not hang the search for marks", async () => {
  expect(flags(await notes(PIN, SOUND[2], { text: SOUND[1], x: 0, y: 0, height: 1e308 }))).toEqual([]);
});

test("a bare length is not the protrusion when two match", async () => {
  const result = await notes(...SOUND, "22,5±2", "22,5±0,1");
  expect(flags(result)).toEqual([]);
  expect(uncheckedRules(result)).toContain("taper-pin/protrusion-toleranced");
});

test("a radial interference counts twice", async () => {
  expect((await notes(PIN, "Штифти поз. 7: радіальний натяг 0,007 мм")).joints[0].facts.interference).toBe(0.014);
});

test("a stated hole is not missing just because the pin's size is unknown", async () => {
  expect(flags(await notes(row(1, "Taper pin"), "Drill Ø6H9 and ream for item 1; interference 0.01"))).toEqual([]);
});

test("a reamer for taper pins is no joint", async () => {
  expect((await notes(row(1, "TAPER PIN REAMER 8 MM"))).joints).toEqual([]);
});

test("a declared joint and a recognised one are one, and declared values win", async () => {
  const result = await checked({
    joints: [{ id: "cover", type: "taper-pin", pin: { diameter: 10 }, interference: 0.05 }],
    annotations: SOUND,
  });
  expect(result.joints).toMatchObject([{ id: "cover", facts: { interference: 0.05, family: "threaded-stub" } }]);
});

test("sources add what no drawing prints, and a finding names its own file", async () => {
  const { files } = await check([
    {
      path: "clamp/load.json",
      content: JSON.stringify({
        sources: ["sheet.json"],
        joints: [{ type: "rope-clamp", pin: { diameter: 12 }, rope: { tension: 9000 } }],
      }),
    },
    { path: "clamp/sheet.json", content: JSON.stringify({ annotations: ["Rope clamp: pin in bushing Ø12 H7/h6"] }) },
  ]);
  expect(files).toHaveLength(1);
  expect(flags(files[0])).toEqual(["rope-clamp/clearance-too-small", "rope-clamp/rope-overloaded"]);
  expect(findingOf(files[0], "too-small").path).toBe("clamp/sheet.json");
});

test("when a file of the drawing is unreadable, nothing is called missing", async () => {
  const { files } = await check(
    [
      { path: "a.json", content: JSON.stringify({ annotations: [PIN] }) },
      { path: "b.dxf", content: "0\nSECTION\n" },
    ],
    { together: true },
  );
  expect(flags(files[0])).toEqual([]);
  expect(uncheckedRules(files[0])).toContain("taper-pin/interference-missing");
  expect(files[1].error.message).toMatch(/cut short/);
});
