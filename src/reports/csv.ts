// One row for each finding, unchecked rule and passed rule, for an audit in a spreadsheet.

import Papa from "papaparse";
import { t } from "../common/text.js";
import type { FileResult } from "../engine/results.js";
import { inert } from "./escape.js";
import { coverageLine, joinedLine, WORDS, whyUnchecked } from "./phrases.js";
import type { Run } from "./run.js";

const COLUMNS = {
  file: t("File", "Файл"),
  drawing: t("Drawing", "Кресленик"),
  joint: t("Joint", "З'єднання"),
  rule: t("Rule", "Правило"),
  status: t("Status", "Стан"),
  count: t("Times", "Разів"),
  severity: t("Severity", "Рівень"),
  line: t("Line", "Рядок"),
  column: t("Column", "Стовпець"),
  where: t("Place", "Місце"),
  message: t("Message", "Повідомлення"),
  fix: t("Fix", "Що зробити"),
  toDraw: t("To draw", "Що проставити"),
  source: t("Source", "Джерело"),
  waiver: t("Reason for the waiver", "Підстава дозволу"),
  sha256: t("SHA-256", "SHA-256"),
  coverage: t("Coverage", "Охоплення"),
};

type Row = Partial<Record<keyof typeof COLUMNS, string | number>>;

function rowsOf(result: FileResult, { lang }: Run): Row[] {
  const { path, info, inputs, error, notChecked, findings, unchecked, passed, joined } = result;
  const coverage = info && [coverageLine(result, lang), ...(joined ? [joinedLine(result, lang)] : [])].join("; ");
  const of = (file = path): Row => ({
    file,
    drawing: info?.number,
    count: 1,
    coverage,
    sha256: inputs.find((input) => input.path === file)?.sha256,
  });
  if (error) return [{ ...of(), ...error, status: WORDS.unreadable[lang] }];
  if (notChecked) return [{ ...of(), ...notChecked, status: WORDS.unchecked[lang] }];
  return [
    ...findings.map(
      ({ path: file, rule, joint, severity, line, column, where, message, fix, toDraw, source, waived, baseline }) => ({
        ...of(file),
        ...{ rule, joint, line, column, where, message, source },
        status: WORDS[waived ? "waived" : baseline ? "baseline" : "failed"][lang],
        severity: WORDS[severity][lang],
        fix: fix.description,
        // With its field before it, "1:50" is not taken for a time.
        toDraw: toDraw.map(({ label, value }) => `${label}: ${value}`).join("; "),
        waiver: waived?.reason,
      }),
    ),
    ...unchecked.map((one) => ({
      ...of(one.quoted?.path),
      ...{ line: one.quoted?.line, column: one.quoted?.column, where: one.quoted?.where },
      rule: one.rule,
      joint: one.joint,
      status: WORDS.unchecked[lang],
      message: whyUnchecked(one, lang),
    })),
    ...[...(passed ?? [])].map(([rule, count]) => ({ ...of(), rule, count, status: WORDS.passed[lang] })),
  ];
}

/** No formula may begin a cell, nor a piece of one that Excel would split off at the other locale's separator. */
const asText = (text: string): string =>
  inert(text).replace(/(^|[;,])(?= *"?[=+\-@＝＋＠](?!\d+(?:[.,]\d+)?(?:['"/ )]|$)))|^(?=[+-])/g, "$1'");

export function csvReport(run: Run): string {
  const keys = Object.keys(COLUMNS) as (keyof Row)[];
  const data = run.files
    .flatMap((file) => rowsOf(file, run))
    .map((row) => keys.map((key) => asText(String(row[key] ?? ""))));
  // Excel takes UTF-8 only with the mark, and splits at semicolons where the decimal sign is a comma.
  const table = Papa.unparse([keys.map((key) => COLUMNS[key][run.lang]), ...data], {
    delimiter: run.lang === "uk" ? ";" : ",",
  });
  return `\ufeff${table}\r\n`;
}
