import { expect, test } from "vitest";
import { folderWith } from "../support/command.js";
import { PLANT_JOINT } from "../support/drawings.js";

const FAULTY = { joints: [PLANT_JOINT] };

test.each([[["--lang", "uk"]], [["--lang=uk"]], [["--config", "plant.json", "--lang", "uk"]]])(
  "a command's name may follow %j",
  (options) => {
    const folder = folderWith({ "a.json": FAULTY, "plant.json": {} });
    const { status, stdout } = folder.run(...options, "extract", "a.json");
    expect([status, stdout]).toEqual([0, folder.run("extract", "a.json", ...options).stdout]);
  },
);

test.each([
  ["web", ["web"]],
  ["extract", ["--lang", "uk", "extract"]],
])("a folder called %s is checked, as it always was", (name, args) => {
  const run = folderWith({ [`${name}/a.json`]: FAULTY }).run(...args, "--format", "json");
  expect([run.status, run.json().files[0].path]).toEqual([1, `${name}/a.json`]);
});

test.each([
  ["--jobs", "0"],
  ["--jobs", "1.5"],
  ["--timeout", "soon"],
])("%s %s is a wrong call", (...option) => {
  expect(folderWith({ "a.json": FAULTY }).run("a.json", ...option)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("number above 0"),
  });
});
