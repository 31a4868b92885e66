import { expect, test } from "vitest";
import { cell, drawn, drawnSheets, letters, line, printedPages, table, text, withoutLines } from "../support/layout.js";

const rowsOf = ({ annotations }) =>
  annotations.filter(({ kind }) => kind === "item").map(({ position, quantity, text }) => [position, quantity, text]);

const ASME = [
  ["ITEM NO.", "PART NUMBER", "DESCRIPTION", "QTY."],
  ["1", "A-100", "HOUSING", "1"],
  ["2", "", "TAPER PIN #4", "2"],
];
const ASME_ROWS = [
  ["1", 1, "HOUSING A-100"],
  ["2", 2, "TAPER PIN #4"],
];
const WIDTHS = [20, 30, 50, 15];

test.each([
  ["under its header", table(0, 100, WIDTHS, ASME)],
  ["over its header, as ISO 7573 allows", table(0, 100, WIDTHS, [...ASME.slice(1), ASME[0]])],
  ["without lines", withoutLines(table(0, 100, WIDTHS, ASME))],
])("a list %s", (_, list) => {
  expect(rowsOf(drawn(list))).toEqual(ASME_ROWS);
});

test("a row is marked across all its cells", () => {
  const { frame } = drawn(table(0, 100, WIDTHS, ASME)).annotations[0].locate().mark;
  expect(frame.y).toBeCloseTo(88);
  expect(frame.x - frame.width / 2).toBeLessThan(10);
  expect(frame.x + frame.width / 2).toBeGreaterThan(107);
});

test("a GB list has headings on two lines, and goes on beside the title block without them", () => {
  const widths = [10, 40, 44, 10, 30];
  const header = [
    table(134, 64, widths, [["", "代 号", "名 称", "数量", "材 料"]]),
    text("序", 138, 62, 2.5),
    text("号", 138, 58, 2.5),
  ];
  const first = table(134, 72, widths, [["1", "", "箱座", "1", "HT200"]]);
  const second = table(0, 16, widths, [
    ["3", "", "箱盖", "1", "45"],
    ["2", "GB/T 117-2000", "销 A6×30", "2", "35"],
  ]);
  expect(rowsOf(drawn(header, first, second))).toEqual([
    ["1", 1, "箱座 HT200"],
    ["3", 1, "箱盖"],
    ["2", 2, "销 A6×30 GB/T 117-2000"],
  ]);
});

test("a section's heading across the columns does not end the list", () => {
  const list = [
    table(0, 100, WIDTHS, ASME.slice(0, 2)),
    cell("Bought parts", 0, 76, 115, 8),
    table(0, 76, WIDTHS, ASME.slice(2)),
  ];
  expect(rowsOf(drawn(list))).toEqual(ASME_ROWS);
});

const specification = (...rows) =>
  table(20, 290, [8, 8, 70, 63, 10], [["Зона", "Поз.", "Позначення", "Найменування", "Кіл."], ...rows]);

test("a specification's heading holds on its next page, and the file is a parts list", () => {
  const layout = drawnSheets(
    specification(["", "", "", "Штифти ГОСТ 3129-70"], ["", "7", "", "6×30", "2"]),
    specification(["", "8", "", "8×40", "4"]),
  );
  expect(rowsOf(layout)).toEqual([
    ["7", 2, "Штифти ГОСТ 3129-70 6×30"],
    ["8", 4, "Штифти ГОСТ 3129-70 8×40"],
  ]);
  expect(layout.info.kind).toBe("parts-list");
});

test("a specification on a sheet with notes is part of a drawing", () => {
  expect(
    drawn(specification(["", "7", "", "Штифт", "2"]), text("1. Розміри для довідок.", 30, 100)).info.kind,
  ).toBeUndefined();
});

test("a printed table alone is a parts list, and with a balloon's leader it is an assembly", () => {
  const list = table(0, 100, WIDTHS, ASME)
    .flat(Infinity)
    .map((item) => item.loose?.map((one) => letters(one.text, one.x, one.y - 1, 3.5)) ?? item);
  expect(printedPages(list).info.kind).toBe("parts-list");
  expect(printedPages([list, line([200, 100], [220, 130])]).info.kind).toBeUndefined();
});

test("a gear's grade with its standard is no row", () => {
  expect(rowsOf(drawn(table(0, 100, [10, 70], [["1", "8-8-7J GB/T 10095.1"]])))).toEqual([]);
});

test("a row under headings in an unknown language is known by its standard", () => {
  const list = table(
    0,
    100,
    [10, 40, 30, 10],
    [
      ["Lp", "Nazwa", "Wzór", "Ile"],
      ["5", "Kołek 6x30", "ISO 2339", "2"],
    ],
  );
  expect(rowsOf(drawn(list))).toEqual([["5", 2, "Kołek 6x30 ISO 2339"]]);
});

test.each(["Поз. обозначение", "Поз. позначення"])("a list of elements under %s is a parts list", (heading) => {
  const rows = [
    [heading, "Наименование", "Кол."],
    ["DD1", "Микросхема К155ЛА3", "1"],
    ["R1", "Резистор 10 кОм", "2"],
  ];
  const list = table(0, 100, [50, 60, 15], rows)
    .flat(Infinity)
    .map((item) => item.loose?.map((one) => letters(one.text, one.x, one.y - 1, 3.5)) ?? item);
  const layout = printedPages(list);
  expect(rowsOf(layout)).toEqual([
    ["DD1", 1, "Микросхема К155ЛА3"],
    ["R1", 2, "Резистор 10 кОм"],
  ]);
  expect(layout.info.kind).toBe("parts-list");
});
