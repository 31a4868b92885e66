// Nothing may count as passed that was not checked.
import { expect, test } from "vitest";
import { folderWith } from "../support/command.js";
import { checked, flags } from "../support/drawings.js";

test.each([
  ["DRGB-00-42", 0],
  ["Проходник ввертной 6-22", 0],
  ["Кольцо СП-30-19-3,5", 0],
  ["9.98-10.02", 1],
  ["Bore Ø9.98-10.02 after plating", 1],
])("%s holds %i toleranced sizes", async (text, callouts) => {
  expect((await checked({ annotations: [text] })).coverage.callouts).toBe(callouts);
});

test.each([
  ["Болт ГОСТ 99999-01", false],
  ["Bolt GB 5782-86", false],
  ["Сталь 45 ГОСТ 1050-74", false],
  ["Сталь 45 ГОСТ 1050-2013", true],
])("a standard passes as current only if it is known to be: %s", (text, passes) => {
  const { stdout } = folderWith({ "a.json": { annotations: [text] } }).run("a.json", "--format", "csv");
  expect(/superseded-standard.*passed|passed.*superseded-standard/.test(stdout)).toBe(passes);
});

test("a sheet with only its title block is not taken for one whose texts became lines", async () => {
  const drawing = { titleBlock: { number: "CP-200.01", title: "Pipe" }, partial: true };
  expect(flags(await checked({ drawing, annotations: [] }))).toEqual([]);
  expect(flags(await checked({ annotations: [] }))).toEqual(["input/nothing-found"]);
});
