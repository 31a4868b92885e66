import type { Lang } from "../../common/text.js";
import { LABELS } from "../../reports/html/labels.js";
import { html, type Markup } from "../../reports/html/markup.js";
import { type CalculatorName, type Field, FORMS, type Form } from "../forms.js";
import { PAGE_LABELS, type PageLabel } from "../labels.js";

function fieldMarkup([name, { label, hint, choices }]: [string, Field], lang: Lang): Markup {
  const attributes = html`id="field-${name}" name="${name}" aria-describedby="hint-${name} refusal-${name}"`;
  const control = choices
    ? html`<select ${attributes}><option></option>${Object.entries(choices).map(([value, text]) => html`<option value="${value}">${text[lang]}</option>`)}</select>`
    : html`<input ${attributes} spellcheck="false" autocapitalize="off">`;
  return html`<div class="field"><label for="field-${name}">${label[lang]}</label>${control}<div><small id="hint-${name}">${hint?.[lang]}</small><small class="refusal" id="refusal-${name}"></small></div></div>`;
}

export function calculatorMarkup(current: CalculatorName, lang: Lang): Markup {
  const label = (name: PageLabel) => PAGE_LABELS[name][lang];
  const { title, summary, main, more } = FORMS[current];
  const fields = (group: Form["main"]) =>
    html`<div class="fields">${Object.entries(group).map((entry) => fieldMarkup(entry, lang))}</div>`;
  const tabs = Object.entries(FORMS).map(
    ([name, form]) =>
      html`<button type="button" class="tab" data-calculator="${name}" aria-pressed="${String(name === current)}">${form.title[lang]}</button>`,
  );
  const units = (["mm", "in"] as const).map((unit) => html`<option value="${unit}">${LABELS[unit][lang]}</option>`);
  const hasMore = Object.keys(more).length > 0;
  return html`<main class="calculator"><div class="choices">${tabs}</div><h1>${title[lang]}</h1><p class="lead">${summary[lang]}</p>
<div class="halves"><form autocomplete="off">${hasMore && html`<p class="quiet">${label("asDrawn")}</p>`}${fields(main)}${hasMore && html`<details><summary>${label("moreValues")}</summary>${fields(more)}</details>`}
<div class="buttons"><button type="button" data-do="example">${label("example")}</button><button type="button" data-do="clear">${label("clear")}</button><label class="units">${label("units")} <select name="units">${units}</select></label></div></form>
<section class="answer" aria-live="polite"></section></div></main>`;
}
