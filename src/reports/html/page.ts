// One self-contained page: the verdict, what to mend first, each drawing, and the audit record.
import { groupBy, unique } from "../../common/collections.js";
import type { Finding } from "../../engine/results.js";
import type { Rule } from "../../engine/rule.js";
import { counted, errorText, noun, verdictOf, WORDS } from "../phrases.js";
import { bySeverity, type Located, openFindings, type Run, SEVERITIES } from "../run.js";
import { auditSection } from "./audit.js";
import { DrawingWriter, drawingName } from "./drawings.js";
import { LABELS } from "./labels.js";
import { type Content, html, Markup } from "./markup.js";
import { SCRIPT } from "./script.js";
import { STYLE } from "./style.js";

const MOST_PRIORITIES = 8;

/** The gravest and commonest faults first, each by its rule. */
function priorities(run: Run): [Located, ...Located[]][] {
  const groups = [
    ...groupBy(openFindings(run.files), ({ finding }) => `${finding.severity} ${finding.rule}`).values(),
  ] as [Located, ...Located[]][];
  return groups.sort((a, b) => bySeverity(a[0].finding, b[0].finding) || b.length - a.length).slice(0, MOST_PRIORITIES);
}

function mendFirst(
  run: Run,
  groups: readonly [Located, ...Located[]][],
  rules: ReadonlyMap<string, Rule>,
  anchors: ReadonlyMap<Finding, string>,
): Content {
  const { lang } = run;
  const unreadable = run.files.flatMap(({ path, error }, index) =>
    error
      ? [
          html`<li><span class="badge error">${WORDS.unreadable[lang]}</span><div><a href="#drawing-${index}">${path}</a><span class="quiet">${errorText(error)}</span></div></li>`,
        ]
      : [],
  );
  const faults = groups.map(([{ file, finding }, ...others]) => {
    const first = [drawingName(file), finding.joint].filter(Boolean).join(", ");
    return html`<li><span class="badge ${finding.severity}">${WORDS[finding.severity][lang]}</span><div><a href="#${anchors.get(finding)}">${rules.get(finding.rule)?.title(lang)}</a>
<span class="quiet">${first}: ${finding.fix.description}${others.length > 0 && html` <b>+${counted(others.length, "more", lang)}</b>`}</span></div></li>`;
  });
  return (
    faults.length + unreadable.length > 0 &&
    html`<section id="first"><h2>${LABELS.mendFirst[lang]}</h2><ol>${unreadable.slice(0, MOST_PRIORITIES)}${faults}</ol></section>`
  );
}

function filters({ files, lang }: Run): Markup {
  const select = (
    name: "severity" | "rule" | "drawing",
    options: readonly (readonly [value: string, text: string])[],
  ) =>
    html`<label>${LABELS[name][lang]}<select id="filter-${name}"><option value="">${LABELS.all[lang]}</option>${options.map(([value, text]) => html`<option value="${value}">${text}</option>`)}</select></label>`;
  const rules = unique(files.flatMap((file) => [...file.findings, ...file.unchecked].map(({ rule }) => rule))).sort();
  return html`<form id="filters" autocomplete="off">${select(
    "severity",
    [...SEVERITIES, "unchecked" as const].map((severity) => [severity, WORDS[severity][lang]]),
  )}
${select(
  "rule",
  rules.map((rule) => [rule, rule]),
)}${select(
  "drawing",
  files.map((file, index) => [
    String(index),
    drawingName(file) === file.path ? file.path : `${drawingName(file)} (${file.path})`,
  ]),
)}
<span>${LABELS.shown[lang]}: <output id="shown"></output></span></form><p id="filtered" hidden>${LABELS.filtered[lang]}</p>`;
}

export function htmlReport(run: Run): string {
  const { lang, summary } = run;
  const rules = new Map([...run.levels.keys()].map((rule) => [rule.id, rule]));
  const groups = priorities(run);
  const anchors = new Map(groups.map(([{ finding }], index) => [finding, `first-${index + 1}`]));
  const writer = new DrawingWriter(rules, anchors, lang);
  const verdict = verdictOf(run);
  const totals = (
    ["files", "joints", "errors", "warnings", "infos", "unchecked", "unreadable", "waived", "baselined"] as const
  )
    .filter((name, index) => index < 6 || summary[name] > 0)
    .map(
      (name) =>
        html`<li class="${summary[name] > 0 ? name : ""}"><b>${summary[name]}</b> ${noun(summary[name], name, lang)}</li>`,
    );
  const hatch = (id: string, angle: number) =>
    html`<pattern id="${id}" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(${angle})"><path d="M3 0v6" stroke="#8b95a1" stroke-width=".7"/></pattern>`;
  return html`<!doctype html>
<html lang="${lang}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,"><title>${LABELS.report[lang]}: ${verdict.text}</title><style>${new Markup(STYLE)}</style></head>
<body data-copied="${LABELS.copied[lang]}"><svg class="patterns" aria-hidden="true"><defs>${hatch("hatch-a", 45)}${hatch("hatch-b", -45)}</defs></svg>
<header class="${verdict.tone}"><p class="quiet">drawlint · ${LABELS.report[lang]}</p><h1>${verdict.text}</h1><ul class="totals">${totals}</ul>${run.notices.map((notice) => html`<p class="excuse">${notice}</p>`)}</header>
${mendFirst(run, groups, rules, anchors)}${filters(run)}
<main>${run.files.map((file, index) => writer.drawing(file, index))}</main>
${auditSection(run)}<script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}
