import Papa from "papaparse";
import type { Drawing, ReadContext } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { MAX_TEXT, tooLong } from "../../common/limits.js";
import { t } from "../../common/text.js";
import type { Row } from "../../layout/grid.js";
import { positionAt, SourceText } from "../source-text.js";
import { drawingOfTables, readTable, type Table } from "./read.js";

const DELIMITERS = [";", "\t", ",", "|"];
const PREVIEW_ROWS = 200;

interface CsvRow {
  cells: Row;
  start: number;
  hasBrokenQuote: boolean;
}

function parseRows(source: SourceText, delimiter: string, preview = 0): CsvRow[] {
  const rows: CsvRow[] = [];
  let next = 0;
  Papa.parse<string[]>(source.text, {
    delimiter,
    newline: "\n",
    preview,
    fastMode: false,
    step({ data, errors, meta }) {
      const [start, end] = [next, meta.cursor];
      next = end;
      const cells = data.map((text, column) => ({
        column,
        // Spreadsheets keep a value as text by writing ="1:50".
        text: text.replace(/^\s*=?"([^"]*)"\s*$/, "$1"),
        place() {
          const before = data.slice(0, column).join(delimiter).length;
          return source.place(Math.min(start + before, end - 1), end, text.trim() || undefined);
        },
      }));
      if (data.some((text) => text.trim())) rows.push({ cells, start, hasBrokenQuote: errors.length > 0 });
    },
  });
  return rows;
}

/** A row of the wrong width would put its values under the wrong headings. */
function checkShape(rows: readonly CsvRow[], table: Table, source: SourceText, delimiter: string): void {
  const headerLine = table.header?.[0]?.place().line ?? 0;
  const headerIndex = rows.findIndex((row) => source.place(row.start).line >= headerLine);
  const width = rows[headerIndex]?.cells.length ?? 0;
  const body = rows.slice(headerIndex + 1);
  for (const row of body) {
    if (row.hasBrokenQuote) {
      throw new InputError(
        t(
          "a quoted cell is not closed: the file is cut short, or a quote inside it is not doubled",
          "клітинку в лапках не закрито: файл обірвано або лапку всередині не подвоєно",
        ),
        source.place(row.start),
      );
    }
    const extra = row.cells.slice(width).find((cell) => cell.text.trim());
    if (extra) {
      throw new InputError(
        t(
          `this row has more cells than the header: put quotes around a value that holds "${delimiter}"`,
          `у цьому рядку більше клітинок, ніж у заголовку: візьміть у лапки значення, що містить «${delimiter}»`,
        ),
        extra.place(),
      );
    }
  }
  const last = body.at(-1);
  const isCut =
    last &&
    last.cells.length < width &&
    !/\n\s*$/.test(source.text.slice(-100)) &&
    (last.cells.length > 1 || !/\s/.test(last.cells[0]?.text ?? ""));
  if (isCut && body.slice(0, -1).every((row) => row.cells.length >= width)) {
    throw new InputError(
      t("the last row lacks cells: the file is cut short", "в останньому рядку бракує клітинок: файл обірвано"),
      source.place(last.start),
    );
  }
}

/** Finds an overlong cell before any row is built. One in quotes with delimiters in it is found later. */
function refuseOverlongCell(text: string): void {
  const isBoundary = (at: number) => at < 0 || at >= text.length || ";\t,|\r\n".includes(text[at] ?? "");
  // Such a cell must cover one of these offsets.
  for (let probe = 0; probe < text.length; probe += MAX_TEXT) {
    let [start, end] = [probe, probe];
    while (!isBoundary(start - 1)) start--;
    while (!isBoundary(end) && end - start <= MAX_TEXT + 2) end++;
    const quotes = text[start] === '"' ? 2 : 0;
    if (end - start - quotes > MAX_TEXT) throw tooLong(positionAt(text, start));
  }
}

export function readCsv(text: string, context: ReadContext): Drawing {
  refuseOverlongCell(text);
  const source = new SourceText(text.replace(/\r\n?/g, "\n"));
  const cellsOf = (rows: readonly CsvRow[]) => rows.map((row) => row.cells);
  // The delimiter is the one under which a known header appears. Counting signs is misled by decimal commas.
  const delimiter = DELIMITERS.find(
    (one) => text.includes(one) && readTable(cellsOf(parseRows(source, one, PREVIEW_ROWS)), context).kind,
  );
  const rows = parseRows(source, delimiter ?? ",", delimiter ? 0 : PREVIEW_ROWS);
  const table = readTable(cellsOf(rows), context);
  if (delimiter) checkShape(rows, table, source, delimiter);
  return drawingOfTables("csv", [table]);
}
