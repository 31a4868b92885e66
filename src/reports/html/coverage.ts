// How much of a drawing was read and checked, so that an empty list is never taken for a pass.
import type { Lang, Text } from "../../common/text.js";
import type { FileResult } from "../../engine/results.js";
import { errorText, isBare, positionOf, WORDS } from "../phrases.js";
import { MOST_SHEET_MEGABYTES, type Omission } from "./gallery.js";
import { LABELS, type Label, leftOutForRoom } from "./labels.js";
import { badge, type Content, html, type Markup } from "./markup.js";

/** Why a file has no results at all, where that is so. */
export function refusal({ path, error, notChecked }: FileResult, lang: Lang): Content {
  const entry = (tone: string, severity: string, word: Text, cause: string) => html`
    <p class="finding ${tone}" data-severity="${severity}" data-rule="">${badge(tone, word[lang])} ${cause}</p>`;
  if (error) return entry("error", "error", WORDS.unreadable, `${positionOf(path, error)}: ${errorText(error)}`);
  return notChecked && entry("open", "unchecked", WORDS.unchecked, errorText(notChecked));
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
  const terms = known.map(
    ([label, value]) => html`
      <div${typeof value === "number" && html` class="count"`}><dt>${LABELS[label][lang]}</dt><dd>${value}</dd></div>`,
  );
  return html`
    <dl class="coverage">${terms}</dl>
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
