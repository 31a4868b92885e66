import Papa from "papaparse";
import type { Drawing, ReadContext } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { limitOf, MAX_TEXT, TooMany, tooLong } from "../../common/limits.js";
import { t } from "../../common/text.js";
import type { Cell, Row } from "../../layout/grid.js";
import { SourceText } from "../source-text.js";
import { type Header, headerOf } from "./header.js";
import { drawingOfTables, filledRows, noTable, PREVIEW_ROWS, tableOf } from "./read.js";

const DELIMITERS = [";", "\t", ",", "|"];
const LINES_AT_A_TIME = 20_000;

interface Line {
  /** The offsets of its first character and of the next line's. */
  start: number;
  end: number;
  values: string[];
  hasBrokenQuote: boolean;
}

/** The lines that begin at an offset. The text is parsed a part at a time, so the last one may be cut. */
function linesFrom(text: string, from: number, delimiter: string): Line[] {
  const lines: Line[] = [];
  // The length is kept, so offsets hold.
  const part = text.slice(from, from + limitOf("rowCharacters") + 2).replace(/\r(?!\n)/g, "\n");
  Papa.parse<string[]>(part, {
    delimiter,
    newline: "\n",
    preview: LINES_AT_A_TIME,
    fastMode: false,
    step({ data, errors, meta }) {
      const start = lines.at(-1)?.end ?? from;
      lines.push({ start, end: from + meta.cursor, values: data, hasBrokenQuote: errors.length > 0 });
    },
  });
  return lines;
}

/** A spreadsheet may write a million empty rows after its last, and they need no parsing. */
function nextFilledLine(text: string, from: number): number {
  const blank = text.slice(from).search(/[^\s,;|]/);
  return blank < 0 ? text.length : from + text.slice(from, from + blank).lastIndexOf("\n") + 1;
}

function* filledLines(source: SourceText, delimiter: string): Generator<Line> {
  const { text } = source;
  for (let from = nextFilledLine(text, 0); from < text.length; ) {
    const lines = linesFrom(text, from, delimiter);
    const last = lines.at(-1);
    const cut = last && last.end < text.length ? lines.pop() : undefined;
    if (cut && lines.length === 0) {
      const place = source.place(from);
      throw cut.values.some(({ length }) => length > MAX_TEXT) ? tooLong(place) : new TooMany("rowCharacters", place);
    }
    for (const line of lines) if (line.values.some((value) => value.trim())) yield line;
    from = cut ? nextFilledLine(text, cut.start) : text.length;
  }
}

function rowOf({ start, end, values }: Line, source: SourceText): Row {
  const cells: Cell[] = [];
  let next = start;
  for (const [column, value] of values.entries()) {
    const at = Math.min(next, end - 1);
    next += value.length + 1;
    // Spreadsheets keep a value as text by writing ="1:50".
    const text = value
      .replace(/^\s*=?"([^"]*)"\s*$/, "$1")
      .replaceAll("\r\n", "\n")
      .trim();
    if (text) cells.push({ column, text, place: () => source.place(at, end, text) });
  }
  return cells;
}

/** What `checkShape` needs of each filled row, which its cells no longer tell. */
type Shape = Omit<Line, "values"> & { width: number };

function readRows(source: SourceText, delimiter: string, most?: number): { rows: Row[]; shapes: Shape[] } {
  const shapes: Shape[] = [];
  function* grid(): Generator<Row> {
    for (const line of filledLines(source, delimiter)) {
      const { values, ...shape } = line;
      const row = rowOf(line, source);
      if (row.length > 0) shapes.push({ ...shape, width: values.length });
      yield row;
    }
  }
  return { rows: filledRows(grid(), { most }), shapes };
}

/** A row of the wrong width would put its values under the wrong headings. */
function checkShape(
  { rows, shapes }: ReturnType<typeof readRows>,
  header: Header,
  source: SourceText,
  delimiter: string,
): void {
  const width = Math.max(...shapes.slice(header.start, header.end).map((shape) => shape.width));
  const body = shapes.slice(header.end);
  for (const [index, shape] of body.entries()) {
    if (shape.hasBrokenQuote) {
      throw new InputError(
        t(
          "a quoted cell is not closed: the file is cut short, or a quote inside it is not doubled",
          "клітинку в лапках не закрито: файл обірвано або лапку всередині не подвоєно",
        ),
        source.place(shape.start),
      );
    }
    const extra = rows[header.end + index]?.find(({ column }) => column >= width);
    if (extra) {
      throw new InputError(
        t(
          `this row has more cells than the header: put quotes around a value that holds "${delimiter}", or give the column a heading`,
          `у цьому рядку більше клітинок, ніж у заголовку: візьміть у лапки значення, що містить «${delimiter}», або дайте стовпцю заголовок`,
        ),
        extra.place(),
      );
    }
  }
  const last = body.at(-1);
  const isCut =
    last &&
    last.width < width &&
    !/[\r\n]\s*$/.test(source.text.slice(-100)) &&
    (last.width > 1 || !/\s/.test(rows.at(-1)?.[0]?.text ?? ""));
  if (isCut && body.slice(0, -1).every((shape) => shape.width >= width)) {
    throw new InputError(
      t("the last row lacks cells: the file is cut short", "в останньому рядку бракує клітинок: файл обірвано"),
      source.place(last.start),
    );
  }
}

export function readCsv(text: string, context: ReadContext): Drawing {
  const source = new SourceText(text);
  const preview = (delimiter: string) => readRows(source, delimiter, PREVIEW_ROWS).rows;
  // The delimiter is the one under which a known header appears. Counting signs is misled by decimal commas.
  for (const delimiter of DELIMITERS.filter((one) => text.includes(one))) {
    const header = headerOf(preview(delimiter), context);
    if (!header) continue;
    const whole = readRows(source, delimiter);
    checkShape(whole, header, source, delimiter);
    return drawingOfTables("csv", [tableOf(whole.rows, header)]);
  }
  throw noTable(preview(",").length === 0);
}
