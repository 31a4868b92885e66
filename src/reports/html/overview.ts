// The top of the report: the verdict, what to mend first, and every drawing in a line.
import { groupBy } from "../../common/collections.js";
import type { Lang } from "../../common/text.js";
import { type FileResult, summarise } from "../../engine/results.js";
import { counted, errorText, isBare, noun, verdictOf, WORDS } from "../phrases.js";
import { bySeverity, type Located, openFindings, type Run } from "../run.js";
import { drawingName } from "./drawings.js";
import { type ReportContext, ruleTitle } from "./entries.js";
import { LABELS, type Label } from "./labels.js";
import { badge, type Content, html, type Markup, quiet } from "./markup.js";

const MOST_PRIORITIES = 8;
/** A longer table starts folded, so that it does not push the drawings far down. */
const MOST_ROWS_UNFOLDED = 12;

export function header(run: Run): Markup {
  const { summary, lang, notices } = run;
  const verdict = verdictOf(run);
  const always = ["files", "joints", "errors", "warnings", "infos", "unchecked"] as const;
  const seldom = (["unreadable", "notChecked", "waived", "baselined"] as const).filter((name) => summary[name] > 0);
  const totals = [...always, ...seldom].map(
    (name) =>
      html`<li class="${summary[name] > 0 ? name : ""}"><b>${summary[name]}</b> ${noun(summary[name], name, lang)}</li>`,
  );
  return html`
    <header class="verdict ${verdict.tone}">
      <p class="quiet">drawlint · ${LABELS.report[lang]}</p>
      <h1>${verdict.text}</h1>
      <ul class="totals">${totals}</ul>
      ${notices.map((notice) => html`<p class="excuse">${notice}</p>`)}
    </header>`;
}

/** The gravest and commonest faults first, each by its rule. */
function priorities(run: Run): [Located, ...Located[]][] {
  const groups = [
    ...groupBy(openFindings(run.files), ({ finding }) => `${finding.severity} ${finding.rule}`).values(),
  ] as [Located, ...Located[]][];
  return groups.sort((a, b) => bySeverity(a[0].finding, b[0].finding) || b.length - a.length).slice(0, MOST_PRIORITIES);
}

const priority = (kind: Markup, target: string, title: string, detail: Content): Markup =>
  html`<li>${kind}<div><a href="#${target}">${title}</a> ${quiet(detail)}</div></li>`;

export function mendFirst(run: Run, context: ReportContext): Content {
  const { idOf, lang } = context;
  const unreadable = run.files.flatMap(({ path, error }, index) =>
    error ? priority(badge("error", WORDS.unreadable[lang]), `drawing-${index}`, path, errorText(error)) : [],
  );
  const faults = priorities(run).map(([{ file, finding }, ...others]) => {
    const { severity, rule, joint, fix } = finding;
    const first = [drawingName(file), joint].filter(Boolean).join(", ");
    const more = others.length > 0 && html` <b>+${counted(others.length, "more", lang)}</b>`;
    const detail = html`${first}: ${fix.description}${more}`;
    return priority(badge(severity, WORDS[severity][lang]), idOf(finding), ruleTitle(rule, context), detail);
  });
  const items = [...unreadable.slice(0, MOST_PRIORITIES), ...faults];
  return items.length > 0 && html`<section id="first"><h2>${LABELS.mendFirst[lang]}</h2><ol>${items}</ol></section>`;
}

function reservationAbout(file: FileResult, lang: Lang): string | undefined {
  if (file.error) return WORDS.unreadable[lang];
  if (file.notChecked) return WORDS.unchecked[lang];
  if (file.coverage.partial) return LABELS.partlyRead[lang];
  return isBare(file) ? LABELS.nothingToCheck[lang] : undefined;
}

function drawingRow(file: FileResult, index: number, lang: Lang): Markup {
  const { errors, warnings, unchecked } = summarise([file]);
  const reservation = reservationAbout(file, lang);
  const cell = (count: number, tone = "") =>
    html`<td class="number ${count > 0 ? tone : "nought"}">${file.error || file.notChecked ? "–" : count}</td>`;
  const name = drawingName(file);
  return html`
    <tr>
      <td>
        <a href="#drawing-${index}">${name}</a>
        ${name !== file.path && [" ", quiet(file.path)]}
        ${reservation && [" ", badge(file.error ? "error" : "open", reservation)]}
      </td>
      ${cell(errors, "bad")}${cell(warnings)}${cell(unchecked)}${cell(file.coverage.passed)}
    </tr>`;
}

export function drawingsTable({ files, lang }: Run): Content {
  if (files.length < 2) return undefined;
  const counts: Label[] = ["errors", "warnings", "unchecked", "passed"];
  const headings = counts.map((name) => html`<th class="number">${LABELS[name][lang]}</th>`);
  return html`
    <details id="drawings"${files.length <= MOST_ROWS_UNFOLDED && " open"}>
      <summary>${LABELS.drawings[lang]} (${files.length})</summary>
      <div class="scroll">
        <table>
          <thead><tr><th>${LABELS.drawing[lang]}</th>${headings}</tr></thead>
          <tbody>${files.map((file, index) => drawingRow(file, index, lang))}</tbody>
        </table>
      </div>
    </details>`;
}
