// One self-contained page: the verdict, what to mend first, each drawing, and the audit record.
import { unique } from "../../common/collections.js";
import { REPORT_ASSETS } from "../../generated/report-assets.js";
import { verdictOf, WORDS } from "../phrases.js";
import { type Run, SEVERITIES } from "../run.js";
import { auditSection } from "./audit.js";
import { htmlDocument } from "./document.js";
import { drawingName, drawingSection } from "./drawings.js";
import type { ReportContext } from "./entries.js";
import { Gallery, type GalleryOptions } from "./gallery.js";
import { LABELS } from "./labels.js";
import { CloseUps } from "./marks.js";
import { html, type Markup } from "./markup.js";
import { drawingsTable, header, mendFirst } from "./overview.js";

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

const hatch = (id: string, angle: number): Markup =>
  html`<pattern id="${id}" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(${angle})"><path d="M3 0v6" stroke="#8b95a1" stroke-width=".7"/></pattern>`;

function contextOf({ lang, levels }: Run, gallery: Gallery): ReportContext {
  const ids = new Map<object, string>();
  const idOf = (entry: object) => {
    const id = ids.get(entry) ?? `entry-${ids.size + 1}`;
    ids.set(entry, id);
    return id;
  };
  const rules = new Map([...levels.keys()].map((rule) => [rule.id, rule]));
  return { lang, rules, gallery, closeUps: new CloseUps(), idOf };
}

/** The report without its document, as the page of `drawlint web` shows it too. */
export async function reportBody(run: Run, options?: GalleryOptions): Promise<Markup> {
  const gallery = await Gallery.of(run, options);
  const context = contextOf(run, gallery);
  const hasSheets = run.files.some((file) => gallery.sheetsOf(file).length > 0);
  // A single drawing's marked sheet is its own overview, and should be on the first screen.
  const overview = !(hasSheets && run.files.length === 1) && [mendFirst(run, context), drawingsTable(run)];
  return html`<div class="report${hasSheets && " with-sheets"}"><svg class="patterns" aria-hidden="true"><defs>${hatch("hatch-a", 45)}${hatch("hatch-b", -45)}</defs></svg>
${header(run)}${overview}${filters(run)}
<main>${run.files.map((file, index) => drawingSection(file, index, context))}</main>
${auditSection(run)}</div>`;
}

export const reportDocument = (run: Run, body: Markup): string =>
  htmlDocument({ ...REPORT_ASSETS, lang: run.lang, title: `${LABELS.report[run.lang]}: ${verdictOf(run).text}`, body });

export const htmlReport = async (run: Run): Promise<string> => reportDocument(run, await reportBody(run));
