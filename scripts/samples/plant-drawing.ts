// The pump plant's joint as a designer would draw it. `npm run docs` writes these to samples/.

import { block, type DxfParts, dimension, insert, leader, line, mtext, overrides, text, type Xy } from "./dxf.js";
import { xlsx } from "./xlsx.js";

const PARTS = [
  [1, "ЦН-200.01.001", "Корпус", 1],
  [2, "ЦН-200.01.002", "Кришка", 1],
  [5, "", "Підшипник 310 ГОСТ 8338-75", 2],
  [6, "", "Болт М12×40 ГОСТ 7798-70", 8],
  [7, "", "Штифт 10×70 ГОСТ 9465-79", 2],
];

const notes = (corrected: boolean) => [
  "1. *Розміри для довідок.",
  "2. H14, h14, ±IT14/2.",
  "3. Підшипники поз. 5 встановити з натягом 0,02 мм.",
  "4. Отвори під штифти поз. 7 глухі; свердлити та розгорнути спільно з кришкою поз. 2.",
  ...(corrected ? ["5. Штифти поз. 7 встановити з натягом 0,015 мм."] : []),
];

const outline = (...points: Xy[]) => points.slice(1).map((point, index) => line(...(points[index] ?? point), ...point));
const box = (left: number, bottom: number, right: number, top: number) =>
  outline([left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]);

function partsList() {
  const columns = [230, 245, 305, 400, 415];
  const rows = [["Поз.", "Позначення", "Найменування", "Кіл."], ...PARTS];
  return [
    ...rows.flatMap((row, index) => [
      line(230, 108 - 8 * index, 415, 108 - 8 * index),
      ...row.flatMap((cell, column) =>
        cell === "" ? [] : [text((columns[column] ?? 0) + 2, 102 - 8 * index, String(cell))],
      ),
    ]),
    ...columns.map((x) => line(x, 60, x, 108)),
  ];
}

export function plantDxf(corrected: boolean): DxfParts {
  const mark = block("ROUGHNESS", ...outline([-3, 5], [0, 0], [6, 10], [22, 10]));
  const roughness = (x: number, y: number, value: string) => [
    ...insert("ROUGHNESS", x, y, 66, 1),
    0,
    "ATTRIB",
    8,
    "0",
    10,
    x + 7,
    20,
    y + 5,
    40,
    3.5,
    1,
    value,
    2,
    "RA",
    70,
    0,
    0,
    "SEQEND",
  ];
  const tolerance = corrected ? [1, "<>*"] : overrides([71, 1], [47, 2], [48, 2]);
  return {
    header: [9, "$ACADVER", 1, "AC1021", 9, "$INSUNITS", 70, 4],
    blocks: [mark],
    entities: [
      ...box(20, 5, 415, 292),
      ...box(50, 200, 130, 220),
      ...box(50, 150, 130, 200),
      ...outline([85, 242.5], [95, 242.5], [95.5, 220], [95, 172.5], [85, 172.5], [84.5, 220], [85, 242.5]),
      dimension(
        10,
        65,
        20,
        242.5,
        11,
        62,
        21,
        231,
        70,
        0,
        42,
        22.5,
        13,
        85,
        23,
        220,
        14,
        85,
        24,
        242.5,
        50,
        90,
        ...tolerance,
      ),
      mtext(140, 186, `2 отв. %%c10${corrected ? "H10" : ""}\\Pпід штифт конічний 1:50`, 3.5, 5, "A1"),
      leader(
        [
          [95, 185],
          [138, 181],
        ],
        340,
        "A1",
      ),
      roughness(150, 187, corrected ? "Ra 3,2" : "Ra 1,6"),
      ...box(50, 40, 160, 100),
      dimension(10, 160, 20, 110, 11, 105, 21, 113, 70, 0, 1, "%%c<>H7", 42, 110, 13, 50, 23, 100, 14, 160, 24, 100),
      roughness(125, 110, "Ra 0,8"),
      mtext(230, 160, notes(corrected).join("\\P"), 3),
      ...partsList(),
      ...box(230, 5, 415, 60),
      text(320, 49, "ЦН-200.00.000 СК", 5),
      text(300, 30, "Корпус насоса", 5),
      text(383, 41, "Маса", 2.5),
      text(398, 41, "Масштаб", 2.5),
      text(402, 31, "1:1"),
    ],
  };
}

export const plantXlsx = (corrected: boolean): Uint8Array =>
  xlsx({
    Специфікація: [["ЦН-200.00.000 Корпус насоса"], [], ["Поз.", "Позначення", "Найменування", "Кіл."], ...PARTS],
    "Карта контролю": [
      ["№", "Вимога кресленика", "Зона"],
      [1, `2 отв. Ø10${corrected ? "H10" : ""} під штифт конічний 1:50, Ra ${corrected ? "3,2" : "1,6"}`, "B3"],
      [2, corrected ? "22,5*" : "22,5±2", "A3"],
      [3, "Ø110H7, Ra 0,8", "C2"],
    ],
    "Технічні вимоги": notes(corrected).map((note) => [note]),
  });
