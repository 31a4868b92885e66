// Writes XLSX workbooks for tests and samples.
import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const escaped = (value: unknown): string =>
  String(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export const zip = (members: Record<string, string | Uint8Array>): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Object.entries(members).map(([name, content]) => [
        name,
        typeof content === "string" ? strToU8(content) : content,
      ]),
    ),
    { mtime: new Date(2026, 0, 1) },
  );

type Cell = string | number | { date: number } | undefined;

/** `sheets` maps names to rows. A cell is a text, a number, or `{ date }` with a serial number. */
export function xlsx(sheets: Record<string, Cell[][]>): Uint8Array {
  const strings: string[] = [];
  const cellXml = (value: Cell, reference: string) => {
    if (value === "" || value === undefined) return "";
    if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
    if (typeof value === "object") return `<c r="${reference}" s="1"><v>${value.date}</v></c>`;
    return `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const rowXml = (row: Cell[], index: number) =>
    `<row r="${index + 1}">${row.map((value, column) => cellXml(value, String.fromCharCode(65 + column) + (index + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const parts = [
    ...names.map((_, index) => ["worksheet", `worksheets/sheet${index + 1}.xml`]),
    ["sharedStrings", "sharedStrings.xml"],
    ["styles", "styles.xml"],
  ];
  const columns = '<cols><col min="2" max="3" width="46" customWidth="1"/></cols>';
  const worksheets = names.map((name, index) => [
    `xl/${parts[index]?.[1]}`,
    `<worksheet ${MAIN}>${columns}<sheetData>${sheets[name]?.map(rowXml).join("")}</sheetData></worksheet>`,
  ]);
  const relations = (list: string[][]) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${list.map(([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const types = [["sheet.main", "workbook.xml"], ...parts].map(
    ([type, name]) => `<Override PartName="/xl/${name}" ContentType="${TYPE}.${type}+xml"/>`,
  );
  return zip({
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${names.map((name, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(parts),
    ...Object.fromEntries(worksheets),
    "xl/sharedStrings.xml": `<sst ${MAIN}>${strings.map((value) => `<si><t>${escaped(value)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  });
}
