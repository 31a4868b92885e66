// Sheets made of texts and lines, in millimetres, with no file behind them.
import { pageToSheet } from "../../src/layout/print/page.js";
import { layOut, layOutSheet } from "../../src/layout/sheet.js";

export const A3 = { left: 0, bottom: 0, right: 420, top: 297 };

/** Each letter is half the font's size wide, so 2.5 mm by default. The point is the start of the baseline. */
export const letters = (text, x, y, size = 5) => ({
  letters: [...text].flatMap((letter, index) =>
    letter === " " ? [] : [{ text: letter, x: x + (index * size) / 2, y, size, width: size / 2, angle: 0 }],
  ),
});

export const line = (...points) => ({
  strokes: points
    .slice(1)
    .map(([x, y], index) => ({ from: { x: points[index][0], y: points[index][1] }, to: { x, y } })),
});

export const box = (left, bottom, right, top) =>
  line([left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]);

/** An open arrowhead with its tip at the first point, on a line from the second. */
export function arrow([x, y], [fromX, fromY]) {
  const share = 3 / Math.hypot(fromX - x, fromY - y);
  const [dx, dy] = [(fromX - x) * share, (fromY - y) * share];
  return line([x + dx - dy / 6, y + dy + dx / 6], [x, y], [x + dx + dy / 6, y + dy - dx / 6]);
}

export const dimensionLine = (from, to) => [line(from, to), arrow(from, to), arrow(to, from)];

const all = (items, key) => items.flat(Infinity).flatMap((item) => item[key] ?? []);

export function turnedBy(degrees, ...items) {
  const angle = (degrees * Math.PI) / 180;
  const turn = ({ x, y }) => ({
    x: x * Math.cos(angle) - y * Math.sin(angle),
    y: x * Math.sin(angle) + y * Math.cos(angle),
  });
  return {
    letters: all(items, "letters").map((letter) => ({ ...letter, ...turn(letter), angle })),
    strokes: all(items, "strokes").map(({ from, to }) => ({ from: turn(from), to: turn(to) })),
  };
}

const printedSheet = (items, name = "1") =>
  pageToSheet({
    name,
    bounds: A3,
    texts: [],
    letters: all(items, "letters"),
    strokes: all(items, "strokes"),
    rounds: all(items, "rounds"),
    bows: all(items, "bows"),
  });

export const printedPage = (...items) => layOutSheet(printedSheet(items));
export const printedPages = (...pages) => layOut(pages.map((items, index) => printedSheet(items, String(index + 1))));
export const printed = (...items) => printedPages(items).annotations;
export const textsOf = (annotations) => annotations.map(({ text, isDoubtful }) => (isDoubtful ? `${text} ?` : text));
export const printedTexts = (...items) => textsOf(printed(...items));

/** A CAD file's text, whose width is not known. The point is its left end, at half its height. */
export const text = (content, x, y, height = 3.5, more = {}) => ({
  loose: [{ text: content, x, y, height, angle: 0, line: 1, handle: "", alignment: 0, ...more }],
});

/** A ruled cell with a text in its middle. */
export const cell = (content, left, bottom, width, height, letter = 2.5) => [
  box(left, bottom, left + width, bottom + height),
  content
    ? text(content, left + width / 2 - content.length * letter * 0.36, bottom + height / 2, letter, { alignment: 0.5 })
    : [],
];

/** Rows of cells from the top down. */
export const table = (left, top, widths, rows, height = 8) =>
  rows.map((row, down) =>
    widths.map((width, across) => {
      const x = left + widths.slice(0, across).reduce((sum, one) => sum + one, 0);
      return cell(row[across], x, top - (down + 1) * height, width, height);
    }),
  );

export const withoutLines = (...items) => ({ loose: all(items, "loose") });

export const drawnSheets = (...sheets) =>
  layOut(
    sheets.map((items, index) => ({
      name: String(index + 1),
      whole: [],
      loose: all(items, "loose"),
      strokes: all(items, "strokes"),
      leaders: [],
      tableRows: [],
    })),
  );

export const drawn = (...items) => drawnSheets(items);
