// How much of a drawing was read and checked, so that an empty list is never taken for a pass.
import type { Lang } from "../../common/text.js";
import type { FileResult } from "../../engine/results.js";
import { errorText, isBare, positionOf, WORDS } from "../phrases.js";
import { MOST_SHEET_MEGABYTES, type Omission } from "./gallery.js";
import { LABELS, type Label, leftOutForRoom } from "./labels.js";
import { type Content, html, type Markup } from "./markup.js";

/** Why a file has no results at all, where that is so. */
export function refusal({ path, error, notChecked }: FileResult, lang: Lang): Content {
  if (error)
    return html`<p class="finding error" data-severity="error" data-rule=""><span class="badge error">${WORDS.unreadable[lang]}</span> ${positionOf(path, error)}: ${errorText(error)}</p>`;
  return (
    notChecked &&
    html`<p class="finding open" data-severity="unchecked" data-rule=""><span class="badge open">${WORDS.unchecked[lang]}</span> ${errorText(notChecked)}</p>`
  );
}

export function coverageOf({ coverage, jointCount, unitsFrom, joined, partial }: FileResult, lang: Lang): Markup {
  const items: [Label, string | number | undefined][] = [
    ["textsRead", coverage.annotations],
    ["jointsFound", jointCount],
    ["calloutsChecked", coverage.callouts],
    ["checksPassed", coverage.passed],
    ["units", unitsFrom],
    ["joined", joined?.join(", ") || undefined],
  ];
  const known = items.filter(([, value]) => value !== undefined);
  return html`<dl class="coverage">${known.map(([label, value]) => html`<div class="${typeof value === "number" ? "count" : "words"}"><dt>${LABELS[label][lang]}</dt><dd>${value}</dd></div>`)}</dl>
${coverage.partial && html`<p class="excuse partial"><b>${LABELS.partial[lang]}</b> ${partial}</p>`}`;
}

/** What it means that a drawing has no findings, or none about joints and sizes. */
export function outcomeOf(file: FileResult, lang: Lang): Content {
  if (isBare(file)) return html`<p class="outcome open">${LABELS.nothingChecked[lang]}</p>`;
  if (file.findings.length > 0) return undefined;
  return file.coverage.partial || file.unchecked.length > 0
    ? html`<p class="outcome open">${LABELS.noFindingsSoFar[lang]}</p>`
    : html`<p class="outcome good">✓ ${LABELS.noFindingsInChecked[lang]}</p>`;
}

export function omissionNote({ path, names, failure }: Omission, lang: Lang): Markup {
  const what = names ? `${path} (${names.join(", ")})` : path;
  const text = failure
    ? `${LABELS.notDrawn[lang]}: ${what}: ${failure}`
    : leftOutForRoom(what, MOST_SHEET_MEGABYTES)[lang];
  return html`<p class="omitted quiet">${text}</p>`;
}
