import type { Lang } from "../../common/text.js";
import { LABELS } from "../../reports/html/labels.js";
import { html, type Markup, option } from "../../reports/html/markup.js";
import { type CalculatorName, type Field, FORMS, type Form } from "../forms.js";
import { PAGE_LABELS, type PageLabel } from "../labels.js";

function fieldMarkup([name, { label, hint, choices }]: [string, Field], lang: Lang): Markup {
  const attributes = html`id="field-${name}" name="${name}" aria-describedby="hint-${name} refusal-${name}"`;
  const options = choices && Object.entries(choices).map(([value, text]) => option([value, text[lang]]));
  const control = options
    ? html`<select ${attributes}><option></option>${options}</select>`
    : html`<input ${attributes} spellcheck="false" autocapitalize="off">`;
  return html`
    <div class="field">
      <label for="field-${name}">${label[lang]}</label>
      ${control}
      <div><small id="hint-${name}">${hint?.[lang]}</small><small class="refusal" id="refusal-${name}"></small></div>
    </div>`;
}

function formMarkup({ main, more }: Form, lang: Lang): Markup {
  const label = (name: PageLabel) => PAGE_LABELS[name][lang];
  const fields = (group: Form["main"]) =>
    html`<div class="fields">${Object.entries(group).map((entry) => fieldMarkup(entry, lang))}</div>`;
  const units = (["mm", "in"] as const).map((unit) => option([unit, LABELS[unit][lang]]));
  const hasMore = Object.keys(more).length > 0;
  return html`
    <form autocomplete="off">
      <p class="quiet">${label("asDrawn")}</p>
      ${fields(main)}
      ${hasMore && html`<details><summary>${label("moreValues")}</summary>${fields(more)}</details>`}
      <div class="buttons">
        <button type="button" data-do="example">${label("example")}</button>
        <button type="button" data-do="clear">${label("clear")}</button>
        <label class="units">${label("units")} <select name="units">${units}</select></label>
      </div>
    </form>`;
}

export function calculatorMarkup(current: CalculatorName, lang: Lang): Markup {
  const tab = ([name, { title }]: [string, Form]) => html`
    <button type="button" class="tab" data-calculator="${name}" aria-pressed="${String(name === current)}">
      ${title[lang]}
    </button>`;
  const form = FORMS[current];
  return html`
    <main class="calculator">
      <div class="choices">${Object.entries(FORMS).map(tab)}</div>
      <h1>${form.title[lang]}</h1>
      <p class="lead">${form.summary[lang]}</p>
      <div class="halves">${formMarkup(form, lang)}<section class="answer" aria-live="polite"></section></div>
    </main>`;
}
