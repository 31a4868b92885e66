import { expect, test } from "vitest";
import { Ruling } from "../../src/layout/ruling.js";
import { box, line } from "../support/layout.js";

const cellAround = (x, y, ...items) =>
  new Ruling(
    items.flatMap(({ strokes }) => strokes),
    3.5,
  ).cellAround({ x, y });
const CELL = { left: 0, bottom: 0, right: 40, top: 10 };

test("a wall that is drawn in pieces, or stops just short of its corner, closes a cell", () => {
  const walls = [line([0, 0], [15, 0]), line([15, 0], [40, 0], [40, 10], [0, 10], [0, 1])];
  expect(cellAround(20, 5, ...walls)).toEqual(CELL);
});

test("an underline in a cell is no wall of it", () => {
  expect(cellAround(20, 5, box(0, 0, 40, 10), line([10, 3], [30, 3]))).toEqual(CELL);
});

test("three walls, or a slanted fourth, close nothing", () => {
  expect(cellAround(20, 5, line([0, 0], [40, 0], [40, 10], [0, 10]))).toBeUndefined();
  expect(cellAround(20, 5, line([0, 0], [40, 0], [40, 10], [3, 10], [0, 0]))).toBeUndefined();
});
