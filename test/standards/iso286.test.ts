import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { classLimits, printableLimits } from "../../src/standards/iso286.js";
import { HAS_SHARED, SHARED } from "../support/command.js";

const microns = (limits) => limits && [limits.upper, limits.lower].map((mm) => Number((mm * 1000).toFixed(2)) + 0);
const table = (name) =>
  readFileSync(`${SHARED}/tables/${name}`, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.trim().split(","));

test.each([
  ["H7", 10, 15, 0],
  ["H7", 10.001, 18, 0],
  ["C10", 12, 165, 95],
  ["h9", 12, 0, -43],
  ["m6", 10, 15, 6],
  ["k8", 20, 33, 0],
  ["j6", 40, 11, -5],
  ["J7", 40, 14, -11],
  ["K7", 35, 7, -18],
  ["M6", 300, -9, -41],
  ["N9", 10, 0, -36],
  ["P7", 50, -17, -42],
  ["P9", 10, -15, -51],
  ["js7", 25, 10.5, -10.5],
  ["h01", 3, 0, -0.3],
  ["H18", 3150, 33000, 0],
])("%s at %d mm is %d / %d µm", (name, size, upper, lower) => {
  expect(microns(classLimits(name, size))).toEqual([upper, lower]);
});

test.each([
  ["t6", 10],
  ["H19", 10],
  ["H7", 3151],
  ["H7", 0],
  ["a11", 600],
  ["j9", 10],
  ["K9", 10],
  ["h01", 600],
  ["Q7", 10],
])("there is no %s at %d mm", (name, size) => {
  expect(classLimits(name, size)).toBeUndefined();
});

test.skipIf(!HAS_SHARED)("every pair of the reference table, at both ends of its step", () => {
  const rows = table("iso286-limits.csv");
  const wrong = rows.filter(([name, over, upto, ...limits]) =>
    [Number(over) + 0.001, Number(upto)].some(
      (size) => String(microns(classLimits(name, size))) !== String(limits.map(Number)),
    ),
  );
  expect(rows).toHaveLength(22_932);
  expect(wrong).toEqual([]);
});

test.skipIf(!HAS_SHARED)("js may be printed as GOST 25347-82 rounds it", () => {
  for (const [name, , upto, ...limits] of table("iso286-js-rounded.csv")) {
    expect(printableLimits(name, Number(upto)).map(microns)).toContainEqual(limits.map(Number));
  }
});
