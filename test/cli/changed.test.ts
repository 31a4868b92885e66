import { expect, test } from "vitest";
import { folderWith } from "../support/command.js";
import { PLANT_JOINT } from "../support/drawings.js";

const plant = () =>
  folderWith({
    "pump/old.json": { joints: [PLANT_JOINT] },
    "pump/sheet.json": { annotations: ["Pin 10x70 GOST 9465", "Drill Ø10H10 for the pin"] },
    "pump/values.json": {
      sources: ["sheet.json"],
      joints: [{ type: "taper-pin", pin: "10x70 GOST 9465", interference: 0.015 }],
    },
    "package.json": { name: "plant" },
    ".editor/settings.json": "{ // a comment",
  });
const reported = (run) => [run.status, run.json().files.map(({ path }) => path)];

test("a changed sheet is checked with the file that completes it, and its faulty neighbour is left out", () => {
  const folder = plant();
  expect(folder.run("pump/sheet.json").status).toBe(1);
  expect(reported(folder.run("--changed", "pump/sheet.json", "--format", "json"))).toEqual([0, ["pump/values.json"]]);
});

test("a changed faulty drawing fails", () => {
  expect(reported(plant().run("--changed", "pump/old.json", "--format", "json"))).toEqual([1, ["pump/old.json"]]);
});

test("files that are no drawings, or that a walk passes over, pass", () => {
  const run = plant().run("--changed", "package.json", ".editor/settings.json", "--format", "json");
  expect(reported(run)).toEqual([0, []]);
});

test("a mistyped name does not pass", () => {
  expect(plant().run("--changed", "pumps/old.json")).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("pumps/old.json: no such file"),
  });
});
