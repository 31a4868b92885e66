// Figures as spreadsheets write them, turned into figures as drawings print them.
import { SPREADSHEET_DATE } from "../../callouts/doubtful.js";
import { InputError } from "../../common/errors.js";
import { plainNumber } from "../../common/numbers.js";
import { clip, t } from "../../common/text.js";
import type { Cell } from "../../layout/grid.js";

const FULL_WIDTH_FIGURES = /[＋－．０-９]+/g;
const WITH_EXPONENT = /^([+-]?)(\d+(?:[.,]\d+)?e[+-]?\d{1,2})$/i;
const TRAILING_MINUS = /^([\d.,]+)-$/;
/** Thousands that a blank or an apostrophe sets off, or a sign other than the decimal one that follows. */
const GROUPED = /^(\d{1,3})(?:[\s'](?=\d{3}(?:[.,]\d+)?$)|,(?=\d{3}\.\d+$)|\.(?=\d{3},\d+$))/;
const MAY_BE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export const plainFigure = (text: string): string =>
  text
    .replace(FULL_WIDTH_FIGURES, (figures) => figures.normalize("NFKC"))
    .replace(WITH_EXPONENT, (_, sign: string, figure: string) => sign + plainNumber(Number(figure.replace(",", "."))))
    .replace(TRAILING_MINUS, "-$1")
    .replace(GROUPED, "$1");

export function refuseDate(cell: Cell): void {
  if (!cell.isDate && !SPREADSHEET_DATE.test(cell.text)) return;
  const text = clip(cell.text);
  throw new InputError(
    t(
      `"${text}" is a date: the spreadsheet has changed what was typed. Format the cell as text and type the value again`,
      `«${text}» є датою: таблиця змінила введене. Задайте клітинці текстовий формат і введіть значення знову`,
    ),
    cell.place(),
  );
}

/** `1,250` is a decimal among figures with decimal commas. Among only those with points it may be thousands. */
export function refuseThousands(values: readonly Cell[]): void {
  const cells = values.filter(({ isNumber }) => !isNumber);
  const signs = new Set(
    cells.flatMap(({ text }) => (MAY_BE_THOUSANDS.test(text) ? [] : (/^[+±−-]?\d*([.,])\d+$/.exec(text)?.[1] ?? []))),
  );
  const cell = cells.find(({ text }) => MAY_BE_THOUSANDS.test(text) && !signs.has(text.replace(/\d/g, "")));
  if (!cell || signs.size === 0) return;
  throw new InputError(
    t(
      `"${cell.text}" is ambiguous: the table's other figures have another decimal sign. Write it without a thousands separator`,
      `«${cell.text}» неоднозначне: в інших числах таблиці інший десятковий знак. Запишіть його без роздільника тисяч`,
    ),
    cell.place(),
  );
}
