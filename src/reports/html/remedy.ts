// The lower half of a finding: what to draw instead, and the grounds for it.
import type { Lang } from "../../common/text.js";
import type { Figure, Finding } from "../../engine/results.js";
import { inLanguage, type Rule } from "../../engine/rule.js";
import { LABELS } from "./labels.js";
import { type Content, copyable, html, type Markup } from "./markup.js";

const comparison = ({ field, label, value, drawn }: Finding["toDraw"][number], lang: Lang): Markup => html`
  <div class="compare">
    <div class="was">
      <h5>${LABELS.drawn[lang]}${label !== field && `: ${label}`}</h5>
      ${drawn ? html`<code>${drawn}</code>` : html`<em>${LABELS.notStated[lang]}</em>`}
    </div>
    <div class="now"><h5>${LABELS.toDraw[lang]}</h5>${copyable(value, lang)}</div>
  </div>`;

/** The note is copied in the drawing's language, and explained in the reader's. */
function requirement({ note, noteToDraw }: Finding["fix"], lang: Lang): Content {
  if (!note) return undefined;
  return html`
    <div class="now note">
      <h5>${LABELS.note[lang]}</h5>
      ${copyable(noteToDraw ?? note, lang)}${noteToDraw && html`<p class="quiet">${note}</p>`}
    </div>`;
}

export function remedy({ toDraw, fix }: Finding, lang: Lang): Markup {
  // "false" is a value of the drawing file, not a text to draw.
  const callouts = toDraw.filter(({ value }) => /\d/.test(value));
  return html`
    ${callouts.map((callout) => comparison(callout, lang))}
    <p class="fix">${fix.description}</p>
    ${requirement(fix, lang)}`;
}

const figureRow = ({ label, formula, value }: Figure): Markup => html`
  <tr>
    <td>${label}${formula && html`<span class="formula">${formula}</span>`}</td><td class="number">${value}</td>
  </tr>`;

export function reasoning({ calculation, assumed, source }: Finding, rule: Rule | undefined, lang: Lang): Markup {
  const why = rule?.file.why;
  const assumptions = assumed.map(({ label, value }) => `${label} = ${value}`).join("; ");
  return html`
    <details>
      <summary>${LABELS.calculation[lang]}</summary>
      ${why && html`<p>${inLanguage(why, lang)}</p>`}
      ${calculation.length > 0 && html`<table>${calculation.map(figureRow)}</table>`}
      ${assumptions && html`<p class="quiet">${LABELS.assumed[lang]}: ${assumptions}.</p>`}
      <p class="quiet">${LABELS.source[lang]}: ${source}</p>
    </details>`;
}
