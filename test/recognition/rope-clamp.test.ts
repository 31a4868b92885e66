import { expect, test } from "vitest";
import { checked, flags } from "../support/drawings.js";
import { fieldOf, row, typesOf } from "../support/sheets.js";

const FIT = "Ø12 H7/h6";
const PARTS = [row(1, "Rope clamp pin"), row(2, "Rope clamp bushing")];
const PLAIN_PARTS = [row(1, "Pin"), row(2, "Bushing")];
const NOTE = `Rope clamp: pin in bushing ${FIT}`;

test.each([
  ["by its words", [NOTE], FIT],
  ["not the bearing's in the same note", [`Bearing Ø30 H7/k6, rope clamp pin in bushing ${FIT}`], FIT],
  ["by item numbers", [...PLAIN_PARTS, "Wire rope clamp", `Items 1 and 2: ${FIT}`, "Ø30 H7/k6"], FIT],
  ["a lone one, by the parts", [...PARTS, FIT], FIT],
  ["the same one in two views", [...PARTS, FIT, "Ø12H7/h6"], FIT],
  ["by plain parts under the clamp's title", ["Затискач каната", row(1, "Палець"), row(2, "Втулка"), FIT], FIT],
  ["by an axle that is the clamp's", [row(1, "Вісь затискача каната"), row(2, "Втулка"), FIT], FIT],
  ["of several, none", [...PARTS, FIT, "Ø16 H8/f7"], "undecided"],
  ["of several, that of the pin's size", [row(1, "Rope clamp pin Ø12"), PARTS[1], FIT, "Ø16 H8/f7"], FIT],
  ["of several, not the bushing's in its body", [...PARTS, FIT, "Bushing in flange Ø24 H7/p6"], FIT],
])("the fit: %s", async (_, sheet, expected) => expect(await fieldOf("fit", ...sheet)).toBe(expected));

test.each([
  ["in words", ["Rope clamp pin Ø12 h9", "Bushing bore Ø12 C10"]],
  ["as bare dimensions", [...PARTS, "Ø12 h9", "Ø12 C10"]],
])("a pin and a bore of one size stand for the fit: %s", async (_, sheet) => {
  expect([await fieldOf("pin.diameter", ...sheet), await fieldOf("bushing.bore", ...sheet)]).toEqual([
    "Ø12 h9",
    "Ø12 C10",
  ]);
});

test.each([
  ["a sheave's pin and bushing", [...PLAIN_PARTS, row(3, "Wire rope 12"), row(4, "Rope clip"), FIT]],
  ["a clamp that holds no rope", [row(1, "Clamp pin"), row(2, "Clamp bushing"), FIT]],
  ["a bushing alone", [`Rope clamp bushing in flange ${FIT}`]],
  ["a cotter pin", [`Rope clamp: cotter pin in bushing ${FIT}`]],
])("no clamp: %s", async (_, sheet) => expect(await typesOf(...sheet)).toEqual([]));

test.each([
  ["the rope's diameter", "Wire rope 6 mm", "rope.diameter", "6 mm"],
  ["not its length", "Wire rope 20 m", "rope.diameter", undefined],
  ["not the size of the rope clamp", "Rope clamp Ø24", "rope.diameter", undefined],
  ["the rope's pull", "Rope tension 3 kN", "rope.tension", "3 kN"],
  ["not the clamping force", "Rope clamp force 12 kN", "rope.tension", undefined],
])("loads: %s", async (_, text, field, expected) => expect(await fieldOf(field, NOTE, text)).toBe(expected));

test("a fit with no size takes the pin's", async () => {
  expect(await fieldOf("pin.diameter", "Rope clamp: pin in bushing H8/h7, pin diameter 16")).toBe("Ø16");
});

test("a guess that proves impossible is no error of the drawing, but a stated value is", async () => {
  const flagsWith = async (text) => flags(await checked({ annotations: [NOTE, text] }));
  expect(await flagsWith("Rope 20")).not.toContain("input/unreadable-value");
  expect(await flagsWith("Rope Ø20")).toContain("input/unreadable-value");
});
