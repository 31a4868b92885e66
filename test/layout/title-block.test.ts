import { expect, test } from "vitest";
import { box, cell, drawn, drawnSheets, table, text, withoutLines } from "../support/layout.js";

const blockOf = (...items) => drawn(...items).info.titleBlock;

/** GOST 2.104, form 1. */
const eskd = ({ number = "АБВГ.715423.001", title = "Вал", material = "Сталь 45" } = {}) => [
  table(0, 35, [17, 23, 15, 10], [["Зм.", "№ докум.", "Підпис", "Дата"], ["Розроб.", "Іваненко"], ["Перев."]], 5),
  cell(number, 65, 40, 120, 15, 7),
  cell(title, 65, 15, 70, 25, 7),
  cell(material, 65, 0, 70, 15, 5),
  table(135, 40, [15, 17, 18], [["Літ.", "Маса", "Масштаб"]], 5),
  table(135, 35, [15, 17, 18], [["", "1,4", "1:2"]], 15),
];

/** GB/T 10609.1. */
const GB = [
  table(
    0,
    35,
    [12, 12, 16, 16],
    [
      ["标记", "处数", "分区", "签名"],
      ["设计", "王明"],
    ],
    7,
  ),
  cell("HT200", 80, 28, 50, 28, 5),
  table(
    80,
    28,
    [26, 12, 12],
    [
      ["阶段标记", "重量", "比例"],
      ["", "", "1:1"],
    ],
    9.5,
  ),
  cell("某某大学", 130, 38, 50, 18, 5),
  cell("箱座", 130, 18, 50, 20, 5),
  cell("JSQ-01", 130, 0, 50, 18, 5),
];

/** A label in its cell's corner, as ISO 7200 and ASME Y14.1 have it. */
const field = (label, value, left, bottom, width) => [
  box(left, bottom, left + width, bottom + 12),
  text(label, left + 1, bottom + 10, 1.8),
  value ? text(value, left + 3, bottom + 4) : [],
];

test("ESKD: the fields lie around the stage", () => {
  expect(blockOf(eskd())).toEqual({
    number: "АБВГ.715423.001",
    title: "Вал",
    material: "Сталь 45",
    mass: "1,4",
    scale: "1:2",
  });
});

test("ESKD: an empty cell is told from a missing one, and the kind of document is no part of the title", () => {
  const { info } = drawn(eskd({ number: "", title: "Насос Складальний кресленик" }));
  expect(info).toMatchObject({ number: undefined, title: "Насос", titleBlock: { number: "" } });
  expect(info.titleBlock.revision).toBeUndefined();
});

test("a long title that wraps is in the cell where it starts", () => {
  const title = text("Вимірювач ємності. Схема електрична принципова", 67, 30, 5);
  expect(blockOf(eskd({ title: "" }), title).title).toBe("Вимірювач ємності. Схема електрична принципова");
});

test("GB: the title is right of the scale, between the owner and the number", () => {
  expect(blockOf(GB)).toEqual({ number: "JSQ-01", title: "箱座", material: "HT200", mass: "", scale: "1:1" });
});

test.each([
  ["ESKD", eskd(), { number: "АБВГ.715423.001", title: "Вал" }],
  ["GB", GB, { number: "JSQ-01", title: "箱座" }],
])("%s without its lines is read by the standard's distances", (_, block, expected) => {
  expect(drawn(withoutLines(block)).info).toMatchObject(expected);
});

test("ISO 7200 and ASME: a value shares its label's cell, or its text", () => {
  const block = [
    field("TITLE:", "Pump casing", 0, 24, 90),
    field("DWG NO.", "PC-200", 0, 12, 70),
    field("REV", "B", 70, 12, 20),
    field("MATERIAL:", "", 0, 0, 45),
    cell("SCALE: 1:2", 45, 0, 45, 12, 1.8),
  ];
  expect(drawn(block).info).toMatchObject({
    number: "PC-200",
    title: "Pump casing",
    revision: "B",
    titleBlock: { material: "", scale: "1:2" },
  });
});

test("a school's block: values follow their labels, and the title is the largest wording but the school's", () => {
  const block = [
    cell("输出轴", 0, 16, 60, 16, 5),
    table(
      60,
      32,
      [15, 25, 15, 25],
      [
        ["比例", "1:2", "图号", "03"],
        ["数量", "1", "材料", "45"],
      ],
    ),
    table(0, 16, [15, 25, 20], [["制图", "王明"], ["审核"]]),
    cell("某某大学", 60, 0, 80, 16, 7),
  ];
  expect(blockOf(block)).toEqual({ number: "03", title: "输出轴", material: "45", scale: "1:2" });
});

test("a school's block in one size of letters has its title in the tall cell at the top", () => {
  const block = [
    cell("大 齿 轮", 0, 16, 60, 16),
    table(
      60,
      32,
      [20, 20],
      [
        ["比例", "1:2"],
        ["共 1 张", "第 1 张"],
      ],
    ),
    table(0, 16, [15, 45], [["设计", "王明"], ["审阅"]]),
    cell("毕业实习", 60, 0, 40, 16),
  ];
  expect(blockOf(block).title).toBe("大齿轮");
});

test("a template's placeholder is the field's text, and no label", () => {
  const { info } = drawn(eskd({ title: "Найменування" }));
  expect([info.title, info.titleBlock.title]).toEqual([undefined, "Найменування"]);
});

test("a name beside its label is no title, and a date no number", () => {
  const block = [
    table(0, 16, [20], [["Drawn"], ["Checked"], ["Standard"]]),
    cell("Miller", 20, 8, 30, 8, 3.5),
    cell("23.01.2018", 50, 8, 30, 8),
  ];
  expect(blockOf(block)).toEqual({});
});

test("the number of a mating gear, in a table far from the block, is not the drawing's", () => {
  expect(blockOf(GB, table(100, 280, [30, 30], [["图号", "JSQ-07"]])).number).toBe("JSQ-01");
});

test("attributes are read by their tags", () => {
  const { info } = drawn(text("PC-200", 0, 0, 5, { tag: "DWG_NO" }), text("Casing", 0, 20, 5, { tag: "TITLE" }));
  expect(info).toMatchObject({ number: "PC-200", title: "Casing" });
});

test("a table with one such heading is no title block", () => {
  expect(
    drawn(
      table(
        0,
        100,
        [40, 40],
        [
          ["Description", "Value"],
          ["Power", "3 kW"],
        ],
      ),
    ).info,
  ).toEqual({});
});

test("the first sheet that is named names the file", () => {
  expect(drawnSheets([text("Contents", 0, 0)], eskd(), GB).info.title).toBe("Вал");
});

test.each([
  ["Castor fork", "Castor fork"],
  ["", ""],
  ["Skala 2:1", undefined],
])("Inventor's ISO block has its number beside the edition, however wordy, under %j", (upper, title) => {
  const block = blockOf(
    field("Designed by", "Kim", 0, 24, 60),
    field("Checked by", "", 60, 24, 50),
    field("Date", "5/7/2020", 110, 24, 55),
    cell("Acme", 0, 0, 73, 24, 5),
    cell(upper, 73, 12, 92, 12, 3.5),
    cell("Rear cover", 73, 0, 58, 12, 3.5),
    field("Edition", "B", 131, 0, 15),
    field("Sheet", "1 / 1", 146, 0, 19),
  );
  expect([block.number, block.revision]).toEqual(["Rear cover", "B"]);
  expect(block.title).toBe(title);
});
