// Read from the archive directly: the spreadsheet libraries unpack without a limit and fill in every empty cell.

import { type Drawing, placeInText, type ReadContext, whereIs } from "../../common/drawing.js";
import { plainNumber } from "../../common/numbers.js";
import type { Cell, Row } from "../../layout/grid.js";
import { attribute, child, descendants, type XmlElement } from "../xml/parse.js";
import type { Zip } from "../zip.js";
import { drawingOfTables, readTable } from "./read.js";

interface Workbook {
  strings: readonly string[];
  /** For each cell style, whether it shows a date or a time. */
  dateStyles: readonly boolean[];
}

const DAY_ZERO = Date.UTC(1899, 11, 30);

function richText(element: XmlElement | undefined): string {
  const runs = descendants(element, (name) => name === "t" || name === "rPh").filter((one) => one.name === "t");
  const text = runs.map((run) => run.text).join("");
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function dateStyles(styles: XmlElement | undefined): boolean[] {
  const custom = new Map(
    child(styles, "numFmts")?.children.map((one) => [attribute(one, "numFmtId"), attribute(one, "formatCode")]),
  );
  return (child(styles, "cellXfs")?.children ?? []).map((style) => {
    const id = attribute(style, "numFmtId");
    const code = custom.get(id)?.slice(0, 200);
    if (code !== undefined) return /[dmyhs]/i.test(code.replace(/"[^"]*"|\\.|\[[^\]]*\]|general/gi, ""));
    return (Number(id) >= 14 && Number(id) <= 22) || (Number(id) >= 45 && Number(id) <= 47);
  });
}

function contentOf(cell: XmlElement, { strings, dateStyles }: Workbook): Pick<Cell, "text" | "isDate"> {
  const type = attribute(cell, "t") ?? "n";
  const stored = child(cell, "v")?.text ?? "";
  if (type === "inlineStr") return { text: richText(child(cell, "is")) };
  // A formula that was never calculated has no value; its source is shown so that it does not pass for an empty cell.
  if (stored === "") return { text: child(cell, "f") && type !== "str" ? `=${child(cell, "f")?.text}` : "" };
  if (type === "s") return { text: strings[Number(stored)] ?? "" };
  if (type === "b") return { text: stored === "1" ? "true" : "false" };
  const value = Number(stored);
  if (type !== "n" || !Number.isFinite(value)) return { text: stored, isDate: type === "d" };
  if (!dateStyles[Number(attribute(cell, "s"))] || Math.abs(value) > 2e6)
    return { text: plainNumber(Number(value.toPrecision(12))) };
  const moment = new Date(DAY_ZERO + Math.round(value * 86400) * 1000).toISOString();
  return { text: value < 1 ? moment.slice(11, 19) : moment.slice(0, 10), isDate: true };
}

function readRows(sheet: XmlElement, name: string, workbook: Workbook): Row[] {
  let line = 0;
  return (child(sheet, "sheetData")?.children ?? []).map((row) => {
    line = Math.max(line + 1, Math.floor(Number(attribute(row, "r"))) || 0);
    const rowLine = line;
    let next = 0;
    return row.children.map((cell) => {
      const letters = /^[A-Z]{1,3}/.exec(attribute(cell, "r") ?? "")?.[0];
      const column = letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : next;
      next = column + 1;
      const content = contentOf(cell, workbook);
      const where = () => whereIs({ sheet: name, cell: letters ? letters + rowLine : `R${rowLine}C${column + 1}` });
      return {
        column,
        ...content,
        place: () => placeInText(content.text, undefined, { line: rowLine, column: column + 1, where: where() }),
      };
    });
  });
}

export function readXlsx(zip: Zip, context: ReadContext): Drawing {
  const relations = zip.requiredXml("xl/_rels/workbook.xml.rels").children;
  const memberOf = (relation: XmlElement | undefined) => {
    const target = attribute(relation, "Target") ?? "";
    return target.startsWith("/") ? target.slice(1) : `xl/${target}`;
  };
  const part = (type: string) => {
    const relation = relations.find((one) => attribute(one, "Type")?.endsWith(`/${type}`));
    return relation ? zip.requiredXml(memberOf(relation)) : zip.xml(`xl/${type}.xml`);
  };
  const workbook = {
    strings: part("sharedStrings")?.children.map(richText) ?? [],
    dateStyles: dateStyles(part("styles")),
  };
  const sheets = child(zip.requiredXml("xl/workbook.xml"), "sheets")?.children ?? [];
  const tables = sheets
    .filter((sheet) => !/hidden/i.test(attribute(sheet, "state") ?? ""))
    .map((sheet) => {
      const content = zip.requiredXml(
        memberOf(relations.find((one) => attribute(one, "Id") === attribute(sheet, "id"))),
      );
      return readTable(readRows(content, attribute(sheet, "name") ?? "", workbook), context);
    });
  return drawingOfTables("xlsx", tables);
}
