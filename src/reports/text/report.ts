import { counts, type Finding } from "../../engine/results.js";
import { inert } from "../escape.js";
import { errorText, positionOf, summaryLine, WORDS, withJoint } from "../phrases.js";
import { hasLines, placeForPeople, placeInFile } from "../place.js";
import type { Run } from "../run.js";
import { coverageLines, jointLines, notCheckedLines, uncheckedLines, unitsLines } from "./coverage.js";
import { type Paint, painter } from "./paint.js";

// Chinese and Japanese signs take two columns.
const widthOf = (text: string): number => text.length + (text.match(/[\u2e80-\u9fff\uff00-\uff60]/g)?.length ?? 0);

function findingLines(finding: Finding, path: string, { lang, verbose }: Run, paint: Paint): string[] {
  const { rule, severity, excerpt, mark, related, fix, waived, baseline } = finding;
  const line = mark || !hasLines(path) ? " " : String(finding.line);
  const gutter = " ".repeat(line.length);
  const text = mark && excerpt?.text;
  const labelled = (label: keyof typeof WORDS, text: string) =>
    `${gutter} = ${paint(label === "help" ? "help" : "bold", `${WORDS[label][lang]}:`)} ${inert(text)}`;
  const lines = [
    `${paint(severity, `${WORDS[severity][lang]}[${inert(rule)}]`)} ${paint("bold", inert(withJoint(finding)))}`,
    `${gutter}--> ${inert(placeForPeople(path, { ...finding, text }, lang))}`,
  ];
  if (excerpt) {
    const { text, start, length } = excerpt;
    const carets =
      " ".repeat(widthOf(text.slice(0, start))) +
      paint(severity, "^".repeat(Math.max(1, widthOf(text.slice(start, start + length)))));
    lines.push(`${line} | ${inert(text).trimEnd()}`, `${gutter} | ${carets}`);
  }
  if (related) lines.push(labelled("comparedWith", placeForPeople(related.path ?? path, related, lang)));
  lines.push(labelled("help", fix.description));
  if (fix.note) lines.push(labelled("note", fix.noteToDraw ?? fix.note));
  if (verbose)
    for (const { label, value } of finding.calculation) lines.push(`${gutter} = ${inert(label)}: ${inert(value)}`);
  if (finding.assumed.length > 0)
    lines.push(labelled("assumed", finding.assumed.map(({ label, value }) => `${label} ${value}`).join("; ")));
  lines.push(labelled("source", finding.source));
  if (mark && (verbose || hasLines(path))) lines.push(labelled("inFile", placeInFile(path, finding)));
  if (waived) lines.push(labelled("waived", waived.reason));
  if (baseline) lines.push(`${gutter} = ${WORDS.baseline[lang]}`);
  return [...lines, ""];
}

export function textReport(run: Run): string {
  const { lang, verbose, shown } = run;
  const paint = painter(run.colour);
  const blocks: string[][] = [];
  for (const file of run.files) {
    if (file.error)
      blocks.push([
        `${paint("error", WORDS.error[lang])} ${inert(`${positionOf(file.path, file.error)}: ${errorText(file.error)}`)}`,
        "",
      ]);
    if (verbose) blocks.push(unitsLines(file, lang, paint), jointLines(file, lang, paint));
    for (const finding of file.findings) {
      if (verbose || (counts(finding) && shown.includes(finding.severity)))
        blocks.push(findingLines(finding, finding.path ?? file.path, run, paint));
    }
  }
  if (shown.includes("info"))
    blocks.push(uncheckedLines(run, paint), notCheckedLines(run, paint), coverageLines(run, paint));
  if (run.notices.length > 0) blocks.push([...run.notices.map(inert), ""]);
  blocks.push([paint(run.status === 0 ? "bold" : "error", summaryLine(run.summary, lang))]);
  return `${blocks.flat().join("\n")}\n`;
}
