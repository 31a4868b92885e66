// A calculation as text or as JSON.

import { type Lang, t } from "../common/text.js";
import { localised, writeValue } from "../engine/template.js";
import { check } from "../index.js";
import { inert, safeJson } from "../reports/escape.js";
import { WORDS } from "../reports/phrases.js";
import type { Calculation } from "./calculation.js";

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

export async function calculationText(calculation: Calculation, lang: Lang): Promise<string> {
  const { title, units, lines, tables = [], assumed = [], callouts, note } = calculation;
  const section = (heading: string, body: readonly string[]) =>
    body.length > 0 ? [[heading, ...body].map(inert).join("\n")] : [];
  const figures = lines.flatMap(({ label, unit, value, isLowerBound, isTerm }) =>
    value === undefined
      ? []
      : [[`${isTerm ? "  " : ""}${label[lang]}`, `${isLowerBound ? "≥ " : ""}${writeValue(value, unit, lang, units)}`]],
  );
  const sections = [
    ...section(title[lang], aligned(figures)),
    ...tables.flatMap((table) =>
      section(
        table.title[lang],
        aligned([
          table.headings.map((one) => one[lang]),
          ...table.rows.map((row) => row.map((cell) => localised(cell, lang, units))),
        ]),
      ),
    ),
    ...section(
      HEADINGS.assumed[lang],
      aligned(
        assumed.map(({ field, unit, value }) => [
          calculation.labels?.[field]?.[lang] ?? field,
          writeValue(value ?? "", unit, lang, units),
        ]),
      ),
    ),
    ...section(
      HEADINGS.remarks[lang],
      (await remarksOn(calculation, lang)).map(
        ({ rule, severity, message }) => `  ${WORDS[severity][lang]}[${rule}] ${message}`,
      ),
    ),
    ...section(
      HEADINGS.callouts[lang],
      aligned(callouts.flatMap(({ label, text }) => (text ? [[label[lang], localised(text, lang, units)]] : []))),
    ),
    ...section(HEADINGS.note[lang], note?.[lang].split("\n").map((line) => `  ${line}`) ?? []),
  ];
  return `${sections.join("\n\n")}\n`;
}

export async function calculationJson(calculation: Calculation, lang: Lang): Promise<string> {
  const { units, lines, tables = [], assumed = [], callouts, note, joint } = calculation;
  const facts: Record<string, unknown> = {};
  const terms: Record<string, unknown> = {};
  for (const { key, value } of lines) {
    const [name = "", term] = key.split(".");
    const data = typeof value === "object" ? (name === "kind" ? value.en : null) : value;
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
