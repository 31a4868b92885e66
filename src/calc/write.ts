// A calculation as text or as JSON.

import { localised } from "../callouts/write.js";
import { type Lang, t } from "../common/text.js";
import { writeValue } from "../engine/template.js";
import { check } from "../index.js";
import { inert, safeJson } from "../reports/escape.js";
import { WORDS } from "../reports/phrases.js";
import type { Calculation, Table } from "./calculation.js";

const HEADINGS = {
  assumed: t("Assumed", "Прийнято"),
  callouts: t("To draw", "На кресленик"),
  note: t("Technical requirements", "Технічні вимоги"),
  remarks: t("As given, the joint fails", "Із заданими значеннями порушено"),
};

/** What `check` says of the designed joint. Only the designer's own arguments can make it fail. */
async function remarksOn({ joint }: Calculation, lang: Lang) {
  const report =
    joint && (await check({ path: "design.json", content: JSON.stringify({ joints: [joint] }) }, { lang }));
  return (report?.files[0]?.findings ?? []).map(({ rule, severity, message, fix }) => ({
    rule,
    severity,
    message: `${message} ${fix.description}`,
  }));
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("   ")}`.trimEnd());
}

/**
 * A part of the answer, worded. A figure that is a term of the one before starts with spaces.
 * A remark is its severity, rule and message.
 */
export interface Section {
  kind: "figures" | "table" | "assumed" | "remarks" | "callouts" | "note";
  heading: string;
  rows: readonly (readonly string[])[];
}

export async function sectionsOf(calculation: Calculation, lang: Lang): Promise<Section[]> {
  const { title, units, lines, tables = [], labels, assumed = [], callouts, note } = calculation;
  const section = (kind: keyof typeof HEADINGS, rows: Section["rows"]): Section => ({
    kind,
    heading: HEADINGS[kind][lang],
    rows,
  });
  const figures = lines.flatMap(({ label, unit, value, isLowerBound, isTerm }) =>
    value === undefined
      ? []
      : [[`${isTerm ? "  " : ""}${label[lang]}`, `${isLowerBound ? "≥ " : ""}${writeValue(value, unit, lang, units)}`]],
  );
  const tableOf = ({ title, headings, rows }: Table): Section => ({
    kind: "table",
    heading: title[lang],
    rows: [headings.map((one) => one[lang]), ...rows.map((row) => row.map((cell) => localised(cell, lang, units)))],
  });
  const assumptions = assumed.map(({ field, unit, value }) => [
    labels?.[field]?.[lang] ?? field,
    writeValue(value ?? "", unit, lang, units),
  ]);
  const remarks = (await remarksOn(calculation, lang)).map((one) => [WORDS[one.severity][lang], one.rule, one.message]);
  const toDraw = callouts.flatMap(({ label, text }) => (text ? [[label[lang], localised(text, lang, units)]] : []));
  const sections: Section[] = [
    { kind: "figures", heading: title[lang], rows: figures },
    ...tables.map(tableOf),
    section("assumed", assumptions),
    section("remarks", remarks),
    section("callouts", toDraw),
    section("note", note?.[lang].split("\n").map((line) => [line]) ?? []),
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}

export async function calculationText(calculation: Calculation, lang: Lang): Promise<string> {
  const sections = await sectionsOf(calculation, lang);
  const linesOf = ({ kind, rows }: Section) =>
    kind === "remarks" ? rows.map(([severity, rule, message]) => `  ${severity}[${rule}] ${message}`) : aligned(rows);
  return `${sections.map((one) => [one.heading, ...linesOf(one)].map(inert).join("\n")).join("\n\n")}\n`;
}

/** The phrases that JSON keeps. Others only say why a figure is absent. */
const WORDED = ["kind", "protrusionRejects"];

export async function calculationJson(calculation: Calculation, lang: Lang): Promise<string> {
  const { units, lines, tables = [], assumed = [], callouts, note, joint } = calculation;
  const facts: Record<string, unknown> = {};
  const terms: Record<string, unknown> = {};
  for (const { key, value } of lines) {
    const [name = "", term] = key.split(".");
    const data = typeof value === "object" ? (WORDED.includes(name) ? value.en : null) : value;
    if (term) terms[term] = data;
    else facts[name] = data;
  }
  return safeJson({
    facts,
    spreadTerms: Object.keys(terms).length > 0 ? terms : undefined,
    lowerBounds: lines.filter((line) => line.isLowerBound).map(({ key }) => key),
    ...Object.fromEntries(tables.map(({ key, data }) => [key, data])),
    assumed: assumed.map(({ field }) => field),
    callouts: Object.fromEntries(callouts.map(({ key, text }) => [key, text && localised(text, lang, units)])),
    note: note?.[lang],
    joint,
    findings: await remarksOn(calculation, lang),
  });
}
