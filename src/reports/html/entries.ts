// The entries of one drawing's list: findings, and what could not be checked. It gathers their markers as it goes.
import { inQuotes, type Lang } from "../../common/text.js";
import {
  counts,
  type FileResult,
  type Finding,
  NOT_UNDERSTOOD,
  type Quotation,
  type Unchecked,
} from "../../engine/results.js";
import { inLanguage, type Rule } from "../../engine/rule.js";
import { WORDS, whyUnchecked } from "../phrases.js";
import { placeInFile, sheetPlace } from "../place.js";
import { inNumberOrder } from "../run.js";
import type { Gallery, Spot } from "./gallery.js";
import { LABELS, type Label } from "./labels.js";
import type { CloseUps, Marker } from "./marks.js";
import { type Content, copyable, html, type Markup } from "./markup.js";

/** What the drawings of a report share. */
export interface ReportContext {
  lang: Lang;
  rules: ReadonlyMap<string, Rule>;
  gallery: Gallery;
  closeUps: CloseUps;
  /** Gives each entry an id, the same whenever it is asked. */
  idOf(entry: Finding | Unchecked): string;
}

export const ruleTitle = (id: string, { rules, lang }: ReportContext): string =>
  id === NOT_UNDERSTOOD ? LABELS.notUnderstood[lang] : (rules.get(id)?.title(lang) ?? id);

export class EntryWriter {
  readonly markers: Marker[] = [];
  private readonly numbers: ReadonlyMap<Finding, number>;

  constructor(
    private readonly file: FileResult,
    private readonly context: ReportContext,
  ) {
    const hasSheets = context.gallery.sheetsOf(file).length > 0;
    this.numbers = new Map(hasSheets ? inNumberOrder(file).map((finding, index) => [finding, index + 1]) : []);
  }

  private label(name: Label): string {
    return LABELS[name][this.context.lang];
  }

  /** A line's number means nothing to the reader of a sheet, and the drawing's own file needs no naming there. */
  placeOf({ path = this.file.path, ...place }: Omit<Quotation, "text">): string {
    if (!place.mark) return placeInFile(path, place);
    return [this.file.inputs.length > 1 && path, sheetPlace(place.mark, this.context.lang)].filter(Boolean).join(", ");
  }

  private mark(spots: readonly Spot[], marker: Omit<Marker, keyof Spot>): void {
    const { inputs } = this.file;
    for (const spot of spots)
      if (inputs.some(({ path }) => path === spot.sheet.path)) this.markers.push({ ...spot, ...marker });
  }

  private locator(sign: string | number): Markup {
    return html`<button type="button" class="locate" title="${this.label("locate")}" aria-label="${sign}: ${this.label("locate")}">${sign}</button>`;
  }

  private remedy({ toDraw, fix }: Finding): Markup {
    const { lang } = this.context;
    // "false" is a value of the drawing file, not a text to draw.
    const comparisons = toDraw
      .filter(({ value }) => /\d/.test(value))
      .map(({ field, label, value, drawn }) => {
        const was = drawn ? html`<code>${drawn}</code>` : html`<em>${this.label("notStated")}</em>`;
        return html`<div class="compare"><div class="was"><h5>${this.label("drawn")}${label !== field && `: ${label}`}</h5>${was}</div>
<div class="now"><h5>${this.label("toDraw")}</h5>${copyable(value, lang)}</div></div>`;
      });
    const note =
      fix.note &&
      html`<div class="now note"><h5>${this.label("note")}</h5>${copyable(fix.noteToDraw ?? fix.note, lang)}${fix.noteToDraw && html`<p class="quiet">${fix.note}</p>`}</div>`;
    return html`${comparisons}<p class="fix">${fix.description}</p>${note}`;
  }

  private reasoning({ rule, calculation, assumed, source }: Finding): Content {
    const why = this.context.rules.get(rule)?.file.why;
    const rows = calculation.map(
      ({ label, formula, value }) =>
        html`<tr><td>${label}${formula && html`<span class="formula">${formula}</span>`}</td><td class="number">${value}</td></tr>`,
    );
    return html`<details><summary>${this.label("calculation")}</summary>${why && html`<p>${inLanguage(why, this.context.lang)}</p>`}${rows.length > 0 && html`<table>${rows}</table>`}${
      assumed.length > 0 &&
      html`<p class="quiet">${this.label("assumed")}: ${assumed.map(({ label, value }) => `${label} = ${value}`).join("; ")}.</p>`
    }<p class="quiet">${this.label("source")}: ${source}</p></details>`;
  }

  private secondPlace(related: Quotation, spot: Spot | undefined): Markup {
    return html`<div class="related"><h5>${this.label("secondPlace")}</h5><code>${related.text}</code> <span class="quiet">${this.placeOf(related)}</span>${this.context.closeUps.of(spot, this.label("closeUp"))}</div>`;
  }

  finding(finding: Finding): Markup {
    const { rule, severity, message, waived, baseline, related } = finding;
    const { lang, gallery, closeUps, idOf } = this.context;
    const [entry, title] = [idOf(finding), ruleTitle(rule, this.context)];
    const tone = counts(finding) ? severity : `${severity} excused`;
    const { spots, evidence } = gallery.spotsOfFinding(finding, this.file);
    const secondSpots = related ? gallery.spotsOf(related, this.file) : [];
    const number = this.numbers.get(finding);
    this.mark(spots, { entry, tone, title, number });
    this.mark(secondSpots, { entry, tone: `${tone} second`, title, number });
    this.mark(evidence, { entry, tone: `${tone} second evidence`, title });
    const sign = number && (spots.length > 0 ? this.locator(number) : html`<span class="unplaced">${number}</span>`);
    return html`<article class="finding ${tone}" id="${entry}" data-severity="${severity}" data-rule="${rule}">
<h4>${sign}<span>${title}</span><span class="badge ${severity}">${WORDS[severity][lang]}</span></h4>
${waived && html`<p class="excuse">${WORDS.waived[lang]}: ${waived.reason}</p>`}${baseline && html`<p class="excuse">${WORDS.baseline[lang]}</p>`}<p class="message">${message}</p>${closeUps.of(spots[0], this.label("closeUp"))}${related && this.secondPlace(related, secondSpots[0])}${this.remedy(finding)}${this.reasoning(finding)}
<p class="quiet">${rule} · ${this.placeOf(finding)}</p></article>`;
  }

  private quotation(quoted: Quotation, entry: string): Markup {
    const spots = this.context.gallery.spotsOf(quoted, this.file);
    this.mark(spots, { entry, tone: "open", title: quoted.text });
    return html`${spots.length > 0 && this.locator("?")}<span><q>${quoted.text}</q> <span class="quiet">${this.placeOf(quoted)}</span></span>`;
  }

  unchecked(one: Unchecked): Markup {
    const { lang, idOf } = this.context;
    const { rule, quoted, missing, reason } = one;
    const why = missing.length > 0 ? whyUnchecked(one, lang) : reason;
    // A rule's title states a fault, so it stands last and quoted, lest it be read as a finding.
    const verdict =
      rule !== NOT_UNDERSTOOD &&
      html`<p><span class="badge open">${WORDS.unchecked[lang]}</span> ${why}</p><p class="quiet">${this.label("rule")}: ${inQuotes(ruleTitle(rule, this.context), lang)}</p>`;
    return html`<div class="finding open" id="${idOf(one)}" data-severity="unchecked" data-rule="${rule}">${quoted && html`<p class="quoted">${this.quotation(quoted, idOf(one))}</p>`}${verdict}</div>`;
  }
}
