// The frame and title block of GOST 2.104 and the parts list of GOST 2.106, on an A3 sheet, in Ukrainian.
import { box, centred, label, type Pen, type Primitive, path } from "./sheet.js";

export const A3 = { width: 420, height: 297 };
/** The title block's lower left corner, and its size. */
const [LEFT, BOTTOM, WIDTH, HEIGHT] = [230, 5, 185, 55];
const SMALL = 2.2;

export type PartRow = readonly [position: number, number: string, name: string, quantity: number];

interface Title {
  number: string;
  name: string;
  mass: string;
  scale: string;
}

// These take millimetres from the title block's corner.
const level = (pen: Pen, y: number, from: number, to: number) =>
  path(pen, [LEFT + from, BOTTOM + y], [LEFT + to, BOTTOM + y]);
const upright = (pen: Pen, x: number, from: number, to: number) =>
  path(pen, [LEFT + x, BOTTOM + from], [LEFT + x, BOTTOM + to]);
const middle = (text: string, x: number, y: number, height = SMALL) =>
  centred(text, [LEFT + x, BOTTOM + y - height / 2], height);
const leftmost = (text: string, x: number, y: number, height = SMALL) =>
  label(text, [LEFT + x + 1, BOTTOM + y - height / 2], height);

function signatures(): Primitive[] {
  const headings = { "Зм.": 3.5, "Арк.": 12, "№ докум.": 28.5, Підпис: 47.5, Дата: 60 };
  const roles = { "Розроб.": 27.5, "Перев.": 22.5, "Т. контр.": 17.5, "Н. контр.": 7.5, "Затв.": 2.5 };
  return [
    ...[5, 10, 15, 20, 25, 40, 45, 50].map((y) => level("thin", y, 0, 65)),
    ...[30, 35].map((y) => level("thick", y, 0, 65)),
    ...[17, 40, 55, 65].map((x) => upright("thick", x, 0, HEIGHT)),
    upright("thick", 7, 30, HEIGHT),
    ...Object.entries(headings).map(([text, x]) => middle(text, x, 32.5)),
    ...Object.entries(roles).map(([text, y]) => leftmost(text, 0, y)),
  ];
}

export function frameAndTitle({ number, name, mass, scale }: Title): Primitive[] {
  return [
    box("thin", 0, 0, A3.width, A3.height),
    box("thick", 20, BOTTOM, LEFT + WIDTH, A3.height - 5),
    box("thick", LEFT, BOTTOM, LEFT + WIDTH, BOTTOM + HEIGHT),
    ...signatures(),
    ...[15, 40].map((y) => level("thick", y, 65, WIDTH)),
    ...[20, 35].map((y) => level("thick", y, 135, WIDTH)),
    upright("thick", 135, 0, 40),
    ...[140, 145].map((x) => upright("thin", x, 20, 35)),
    ...[150, 167].map((x) => upright("thick", x, 20, 40)),
    upright("thick", 155, 15, 20),
    middle("Літ.", 142.5, 37.5),
    middle("Маса", 158.5, 37.5),
    middle("Масштаб", 176, 37.5),
    leftmost("Аркуш", 135, 17.5),
    leftmost("Аркушів 1", 155, 17.5),
    middle(mass, 158.5, 27.5, 3.5),
    middle(scale, 176, 27.5, 3.5),
    middle(number, 125, 47.5, 5),
    middle(name, 100, 31, 5),
    middle("Складальний кресленик", 100, 21, 2.5),
  ];
}

/** It stands on the title block. */
export function partsList(parts: readonly PartRow[]): Primitive[] {
  const [rowHeight, headHeight, textHeight] = [8, 15, 2.5];
  const head = HEIGHT + rowHeight * parts.length;
  const headMiddle = head + headHeight / 2;
  const narrow = { Формат: 3, Зона: 9, "Поз.": 16, "Кіл.": 158 };
  const wide = { Позначення: 55, Найменування: 121.5, Примітка: 174 };
  const rows = parts.flatMap(([position, number, name, quantity], index) => {
    const y = head - rowHeight * (index + 0.5);
    return [
      level(index === 0 ? "thick" : "thin", head - rowHeight * index, 0, WIDTH),
      middle(String(position), 16, y, textHeight),
      ...(number ? [leftmost(number, 21, y, textHeight)] : []),
      leftmost(name, 91, y, textHeight),
      middle(String(quantity), 158, y, textHeight),
    ];
  });
  return [
    level("thick", head + headHeight, 0, WIDTH),
    ...[0, 6, 12, 20, 90, 153, 163].map((x) => upright("thick", x, HEIGHT, head + headHeight)),
    ...Object.entries(narrow).map(([text, x]) => ({
      ...centred(text, [LEFT + x + SMALL / 2, BOTTOM + headMiddle], SMALL),
      angle: 90,
    })),
    ...Object.entries(wide).map(([text, x]) => middle(text, x, headMiddle, textHeight)),
    ...rows,
  ];
}
