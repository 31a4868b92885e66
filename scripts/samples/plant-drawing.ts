// The pump plant's joint as a designer would draw it. `npm run docs` writes these to samples/.

import type { DxfParts } from "./dxf.js";
import { A3, frameAndTitle, type PartRow, partsList } from "./eskd-form.js";
import { casingView, jointView } from "./pump-views.js";
import type { Sheet } from "./sheet.js";
import { sheetToDxf } from "./sheet-dxf.js";
import { xlsx } from "./xlsx.js";

const PARTS: PartRow[] = [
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

/** Breaks a note after its semicolon, where it is too long for the title block's width. */
const wrapped = (note: string) => (note.length > 60 ? note.split(/(?<=;) /) : [note]);

export const plantSheet = (corrected: boolean): Sheet => ({
  ...A3,
  items: [
    ...jointView(corrected),
    ...casingView(),
    { kind: "note", lines: notes(corrected).flatMap(wrapped), topLeft: [232, 160] },
    ...partsList(PARTS),
    ...frameAndTitle({ number: "ЦН-200.00.000 СК", name: "Корпус насоса", mass: "18,4", scale: "1:2" }),
  ],
});

export const plantDxf = (corrected: boolean): DxfParts => sheetToDxf(plantSheet(corrected));

export const plantXlsx = (corrected: boolean): Uint8Array =>
  xlsx({
    Специфікація: [
      ["ЦН-200.00.000 Корпус насоса"],
      [],
      ["Поз.", "Позначення", "Найменування", "Кіл."],
      ...PARTS.map((row) => [...row]),
    ],
    "Карта контролю": [
      ["№", "Вимога кресленика", "Зона"],
      [1, `2 отв. Ø10${corrected ? "H10" : ""} під штифт конічний 1:50, Ra ${corrected ? "3,2" : "1,6"}`, "B3"],
      [2, corrected ? "22,5*" : "22,5±2", "A3"],
      [3, "Ø110H7, Ra 0,8", "C2"],
    ],
    "Технічні вимоги": notes(corrected).map((note) => [note]),
  });
