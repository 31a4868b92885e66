import type { Lang } from "../common/text.js";
import { counts, type FileResult, type Finding } from "../engine/results.js";
import { inert } from "./escape.js";
import { counted, errorText, positionOf, summaryLine, uncheckedGroups, WORDS, withJoint } from "./phrases.js";
import type { Run } from "./run.js";

const STYLES = { error: "1;31", warning: "1;33", info: "1;36", bold: "1", dim: "2", help: "1;32" };
const MOST_PLACES = 3;

type Paint = (style: keyof typeof STYLES, text: string) => string;

// Chinese and Japanese signs take two columns.
const widthOf = (text: string): number => text.length + (text.match(/[\u2e80-\u9fff\uff00-\uff60]/g)?.length ?? 0);

function findingLines(finding: Finding, path: string, { lang, verbose }: Run, paint: Paint): string[] {
  const { rule, severity, line, excerpt, where, fix, waived, baseline } = finding;
  const gutter = " ".repeat(String(line).length);
  const labelled = (label: keyof typeof WORDS, text: string) =>
    `${gutter} = ${paint(label === "help" ? "help" : "bold", `${WORDS[label][lang]}:`)} ${inert(text)}`;
  const lines = [
    `${paint(severity, `${WORDS[severity][lang]}[${inert(rule)}]`)} ${paint("bold", inert(withJoint(finding)))}`,
    `${gutter}--> ${inert(positionOf(path, finding))}${where ? ` (${inert(where)})` : ""}`,
  ];
  if (excerpt) {
    const { text, start, length } = excerpt;
    const mark =
      " ".repeat(widthOf(text.slice(0, start))) +
      paint(severity, "^".repeat(Math.max(1, widthOf(text.slice(start, start + length)))));
    lines.push(`${line} | ${inert(text).trimEnd()}`, `${gutter} | ${mark}`);
  }
  lines.push(labelled("help", fix.description));
  if (fix.note) lines.push(labelled("note", fix.note));
  if (verbose)
    for (const { label, value } of finding.calculation) lines.push(`${gutter} = ${inert(label)}: ${inert(value)}`);
  if (finding.assumed.length > 0)
    lines.push(labelled("assumed", finding.assumed.map(({ label, value }) => `${label} ${value}`).join("; ")));
  lines.push(labelled("source", finding.source));
  if (waived) lines.push(labelled("waived", waived.reason));
  if (baseline) lines.push(`${gutter} = ${WORDS.baseline[lang]}`);
  return [...lines, ""];
}

function jointLines({ path, joints }: FileResult, lang: Lang, paint: Paint): string[] {
  return joints.flatMap(({ id, title, stated, evidence }) => [
    paint("bold", `--> ${inert(path)}: ${inert(id)}, ${title}`),
    ...Object.entries(stated).map(([field, text]) => `    ${field} = ${inert(text)}`),
    ...evidence.map(
      (one) =>
        `    ${WORDS.restsOn[lang]} ${inert(`${one.path ?? path}:${one.line}${one.where ? ` (${one.where})` : ""}: ${one.text}`)}`,
    ),
    "",
  ]);
}

function uncheckedLines({ files, lang, verbose }: Run, paint: Paint): string[] {
  const some = <T>(items: readonly T[], write: (item: T) => string, joiner: string) =>
    [
      ...(verbose ? items : items.slice(0, MOST_PLACES)).map(write),
      ...(!verbose && items.length > MOST_PLACES ? [`+${counted(items.length - MOST_PLACES, "more", lang)}`] : []),
    ].join(joiner);
  const lines = uncheckedGroups(files, lang).flatMap(({ rules, why, places }) => [
    `${paint("bold", `${WORDS.unchecked[lang]}:`)} ${inert(`${rules.join(", ")}: ${why}`)}`,
    paint(
      "dim",
      `  --> ${inert(some(places, ({ path, joints }) => `${path} ${some(joints, String, ", ")}`.trim(), "; "))}`,
    ),
  ]);
  return lines.length > 0 ? [...lines, ""] : [];
}

export function textReport(run: Run): string {
  const { lang, verbose, shown } = run;
  const paint: Paint = (style, text) => (run.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const blocks: string[][] = [];
  for (const file of run.files) {
    if (file.error)
      blocks.push([
        `${paint("error", WORDS.error[lang])} ${inert(`${positionOf(file.path, file.error)}: ${errorText(file.error)}`)}`,
        "",
      ]);
    if (verbose) blocks.push(jointLines(file, lang, paint));
    for (const finding of file.findings) {
      if (verbose || (counts(finding) && shown.includes(finding.severity)))
        blocks.push(findingLines(finding, finding.path ?? file.path, run, paint));
    }
  }
  if (shown.includes("info")) blocks.push(uncheckedLines(run, paint));
  if (run.notices.length > 0) blocks.push([...run.notices.map(inert), ""]);
  blocks.push([paint(run.status === 0 ? "bold" : "error", summaryLine(run.summary, lang))]);
  return `${blocks.flat().join("\n")}\n`;
}
