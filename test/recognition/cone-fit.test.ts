import { expect, test } from "vitest";
import { fieldIn, fieldOf, jointsOf, typesOf } from "../support/sheets.js";

const PRESS = "Press the hub on the 1:50 taper";

test.each([
  ["words of pressing", [PRESS]],
  ["a hydraulic fit", ["Coupling hydraulically fitted, taper 1:20"]],
  ["a taper per foot", ['Shrink the hub on, 1/2" per foot']],
  ["oil injection right after the taper", ["Shaft taper 1:30", "Press the hub onto the taper by oil injection"]],
  ["a hub that is heated and mounted", ["Heat the hub to 200 °C and fit it on the 1:50 taper"]],
  ["a press", ["Півмуфту встановити на конус 1:50 під пресом"]],
  ["a hub's travel", ["Taper 1:30, hub travel 4 mm"]],
  ["a hub's interference beside the only taper", ["◁1:50", "Press the hub on the shaft, interference 0.05"]],
  ["two notes on one cone", ["Press the hub on the cone", PRESS]],
])("one cone: %s", async (_, sheet) => expect(await typesOf(...sheet)).toEqual(["cone-fit"]));

test.each([
  ["a scale", ["1:50", "Press the hub on the shaft, interference 0.05"]],
  ["a taper that is not pressed", ["Shaft end taper 1:10"]],
  ["a denial", ["Taper 1:10 without interference"]],
  ["a hub that is mounted cold", ["Fit the hub on the 1:10 taper without heating"]],
  ["a hub that is heated to harden it", ["Конус 1:10 ступицы закалить с нагревом ТВЧ"]],
  ["a tool's taper", ["Press in the Morse taper"]],
  ["a tapered part that is pressed to a straight fit", ["Sprue taper 1:20. Press it in to Ø30 H7/m6."]],
  ["a taper key", ["Taper key 1:100, press in"]],
  ["a bevel gear", ["Напресувати конічне колесо"]],
  ["a tapered bearing", ["Press the tapered roller bearing on"]],
  ["a hub that may be on a straight seat", ["◁1:10", "Press the hub on the shaft"]],
])("no cone: %s", async (_, sheet) => expect(await typesOf(...sheet)).toEqual([]));

test.each([
  ["an axial one is a travel", [`${PRESS}. Axial interference 3 mm.`], "0.06 mm"],
  ["so is a drive-up in a note of its own", ["Druckölpressverband, Kegel 1:30", "Aufschubweg 3,6 mm"], "0.12 mm"],
  ["a stated one beats the drive-up", [`${PRESS}, interference 0.05, drive-up 3 mm`], "0.05"],
  ["and a depth of pressing", ["Nabe auf Kegel 1:50 aufpressen, Einschubtiefe 4 mm"], "0.08 mm"],
  ["a travel needs the taper", ["Press the hub on the cone, drive-up 3 mm"], "undecided"],
  ["millimetres may be axial unsaid", [`${PRESS}, interference 3 mm`], "undecided"],
  ["the oil that mounts it is no other part", [`${PRESS}, by oil injection to 0.06 interference`], "0.06"],
  ["a bearing's is not the cone's", [`${PRESS}; bearing interference 0.02`], undefined],
  ["one that names no part may be", [PRESS, "Interference 0.05"], "undecided"],
  ["one that shares its item is", ["Press item 2 on the 1:50 taper", "Item 2: interference 0.05"], "0.05"],
])("interference: %s", async (_, sheet, expected) => expect(await fieldOf("interference", ...sheet)).toBe(expected));

test("two tapers are two cones, each with its own values", async () => {
  const cones = await jointsOf(`${PRESS}, interference 0.05`, "Press the pulley on the 1:20 taper");
  expect(cones.map((cone) => fieldIn(cone, "interference"))).toEqual(["0.05", undefined]);
});

test.each([
  ["a shaft is sized at its large end", "Shaft cone Ø40 +0.03/0", "shaft.largeDiameter", "Ø40 +0.03/0"],
  ["unless a word says otherwise", "Shaft cone, small end Ø39 +0.03/0", "shaft.smallDiameter", "Ø39 +0.03/0"],
  [
    "a bare diameter in the note on pressing only names it",
    "Press on the shaft cone Ø40",
    "shaft.largeDiameter",
    undefined,
  ],
  ["an angle near the slope is the slope", `Hub cone 0°34'23" ±1'`, "hub.angle", `0°34'23" ±1'`],
  ["the whole cone's angle is not", `Hub cone 1°8'45" ±1'`, "hub.angle", undefined],
])("sizes: %s", async (_, text, field, expected) => expect(await fieldOf(field, PRESS, text)).toBe(expected));
