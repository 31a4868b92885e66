// The parts of an XLSX archive, found by their relationships as the packaging standard (ECMA-376, part 2) has it.
import { checkCount } from "../../common/limits.js";
import { attribute, child, descendants, type XmlElement } from "../xml/parse.js";
import { damagedPart, type Zip } from "../zip.js";
import { builtInFormat } from "./number-format.js";

export interface CellStyle {
  format: string;
  isStruckOut: boolean;
}

export interface Workbook {
  sheets: { name: string; part: string }[];
  strings: readonly string[];
  styles: readonly CellStyle[];
}

interface Relationship {
  id?: string;
  type: string;
  part: string;
}

const USUAL_PART = "xl/workbook.xml";
const folderOf = (part: string): string => part.slice(0, part.lastIndexOf("/") + 1);

function resolved(target: string, folder: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

const relationshipsPart = (part: string): string => `${folderOf(part)}_rels/${part.slice(folderOf(part).length)}.rels`;

const relationshipsIn = (list: XmlElement | undefined, owner: string): Relationship[] =>
  (list?.children ?? []).map((one) => ({
    id: attribute(one, "Id"),
    type: attribute(one, "Type")?.replace(/^.*\//, "") ?? "",
    part: resolved(attribute(one, "Target") ?? "", folderOf(owner)),
  }));

/** Where an archive keeps its workbook, if it is one. A Word file has a main part too. */
export function workbookPart(zip: Zip): string | undefined {
  if (zip.has(USUAL_PART)) return USUAL_PART;
  const main = relationshipsIn(zip.xml(relationshipsPart("")), "").find(({ type }) => type === "officeDocument")?.part;
  return main && /\.xml$/i.test(main) && zip.xml(main, () => false)?.name === "workbook" ? main : undefined;
}

const strikesOut = (font: XmlElement | undefined): boolean => {
  const strike = child(font, "strike");
  return strike !== undefined && !/^(?:0|false)$/.test(attribute(strike, "val") ?? "");
};

/** A text without its phonetic guides and its struck-out runs. */
export function richText(element: XmlElement | undefined): string {
  const runs = descendants(element, (name) => name === "t" || name === "r" || name === "rPh");
  return runs
    .map((run) =>
      run.name === "t" ? run : run.name === "r" && !strikesOut(child(run, "rPr")) ? child(run, "t") : undefined,
    )
    .map((run) => run?.text ?? "")
    .join("")
    .replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function sharedStrings(zip: Zip, part: string): string[] {
  const strings: string[] = [];
  if (zip.has(part)) for (const item of zip.records(part, "si")) checkCount("cells", strings.push(richText(item)));
  return strings;
}

function cellStyles(styles: XmlElement | undefined): CellStyle[] {
  const custom = new Map(
    child(styles, "numFmts")?.children.map((one) => [attribute(one, "numFmtId"), attribute(one, "formatCode")]),
  );
  const fonts = child(styles, "fonts")?.children ?? [];
  return (child(styles, "cellXfs")?.children ?? []).map((style) => {
    const id = attribute(style, "numFmtId");
    return {
      format: custom.get(id) ?? builtInFormat(Number(id)),
      isStruckOut: strikesOut(fonts[Number(attribute(style, "fontId"))]),
    };
  });
}

/** The visible sheets, with what their cells refer to. Styles and strings may be named and yet be absent. */
export function openWorkbook(zip: Zip, main: string): Workbook {
  const relationships = relationshipsIn(zip.requiredXml(relationshipsPart(main)), main);
  const partOf = (type: string) =>
    relationships.find((one) => one.type === type)?.part ?? `${folderOf(main)}${type}.xml`;
  const parts = new Map(relationships.map(({ id, part }) => [id, part]));
  const visible = (child(zip.requiredXml(main), "sheets")?.children ?? []).filter(
    (sheet) => !/hidden/i.test(attribute(sheet, "state") ?? ""),
  );
  const names = new Map<string, string>();
  for (const sheet of visible) {
    const part = parts.get(attribute(sheet, "id"));
    if (!part) throw damagedPart(relationshipsPart(main));
    names.set(part, attribute(sheet, "name") ?? "");
  }
  return {
    sheets: [...names].map(([part, name]) => ({ name, part })),
    strings: sharedStrings(zip, partOf("sharedStrings")),
    styles: cellStyles(zip.xml(partOf("styles"))),
  };
}
