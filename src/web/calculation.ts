// A form's values to the calculator's answer, as markup.
import { type Calculation, WrongArgument } from "../calc/calculation.js";
import { calculateFit } from "../calc/fit.js";
import { CALCULATORS } from "../calc/index.js";
import { type Section, sectionsOf } from "../calc/write.js";
import { inQuotes, type Lang } from "../common/text.js";
import { copyable, html, type Markup } from "../reports/html/markup.js";
import { FORMS, fieldsOf } from "./forms.js";
import type { Calculated, RequestOf } from "./messages.js";

type Rows = Section["rows"];

const pair = ([label = "", value]: Rows[number]): Markup => html`
  <tr><td${label.startsWith(" ") && html` class="term"`}>${label.trim()}</td><td class="value">${value}</td></tr>`;

const pairs = (rows: Rows): Markup => html`<table>${rows.map(pair)}</table>`;

const table = ([headings = [], ...rows]: Rows): Markup => html`
  <div class="scroll">
    <table class="grid">
      <tr>${headings.map((cell) => html`<th>${cell}</th>`)}</tr>
      ${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}
    </table>
  </div>`;

const callout = ([label, text = ""]: Rows[number], lang: Lang): Markup =>
  html`<div class="now"><h5>${label}</h5>${copyable(text, lang)}</div>`;

/** In the order shown: a warning, then what goes on the drawing, then its grounds. */
const WRITERS: Readonly<Record<Section["kind"], (rows: Rows, lang: Lang) => Markup>> = {
  remarks: (rows) =>
    html`${rows.map(([severity, , message]) => html`<p class="excuse"><b>${severity}:</b> ${message}</p>`)}`,
  callouts: (rows, lang) => html`<div class="callouts">${rows.map((row) => callout(row, lang))}</div>`,
  note: (rows, lang) => html`<div class="now note">${copyable(rows.flat().join("\n"), lang)}</div>`,
  figures: pairs,
  table,
  assumed: pairs,
};

function calculationOf({ name, values, units }: RequestOf<"calculate">): Calculation {
  return name === "fit" ? calculateFit(values.callout ?? "", units) : CALCULATORS[name].calculate(values, units);
}

export async function calculate(request: RequestOf<"calculate">): Promise<Calculated> {
  const { name, lang } = request;
  const fields = fieldsOf(FORMS[name]);
  // The calculators' sentences name the command's options, which a form has as fields.
  const inFormWords = (text: string) =>
    text.replace(/--([a-z][a-z-]*)/g, (option, parameter: string) => {
      const label = fields[parameter]?.label;
      return label ? inQuotes(label[lang], lang) : option;
    });
  try {
    const sections = await sectionsOf(calculationOf(request), lang);
    const ordered = Object.keys(WRITERS).flatMap((kind) => sections.filter((one) => one.kind === kind));
    const parts = ordered.map(({ kind, heading, rows }) => {
      const worded = rows.map((row) => row.map(inFormWords));
      return html`<h3>${heading}</h3>${WRITERS[kind](worded, lang)}`;
    });
    return { markup: html`${parts}`.source };
  } catch (error) {
    if (!(error instanceof WrongArgument)) throw error;
    return { parameter: error.parameter, refusal: inFormWords(error.reason[lang]) };
  }
}
