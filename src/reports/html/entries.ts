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
import type { Rule } from "../../engine/rule.js";
import { WORDS, whyUnchecked } from "../phrases.js";
import { placeInFile, sheetPlace } from "../place.js";
import { inNumberOrder } from "../run.js";
import type { Gallery, Spot } from "./gallery.js";
import { LABELS, type Label } from "./labels.js";
import type { CloseUps, Marker } from "./marks.js";
import { badge, html, type Markup, quiet } from "./markup.js";
import { reasoning, remedy } from "./remedy.js";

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

  /** A line's number means nothing to the reader of a sheet, and a drawing's only file needs no naming. */
  placeOf({ path = this.file.path, ...place }: Omit<Quotation, "text">): string {
    if (!place.mark) return placeInFile(path, place);
    const isOnlyFile = this.file.inputs.every((input) => input.path === path);
    return [!isOnlyFile && path, sheetPlace(place.mark, this.context.lang)].filter(Boolean).join(", ");
  }

  private mark(spots: readonly Spot[], marker: Omit<Marker, keyof Spot>): void {
    const { inputs } = this.file;
    for (const spot of spots)
      if (inputs.some(({ path }) => path === spot.sheet.path)) this.markers.push({ ...spot, ...marker });
  }

  private locator(sign: string | number): Markup {
    const label = this.label("locate");
    return html`<button type="button" class="locate" title="${label}" aria-label="${sign}: ${label}">${sign}</button>`;
  }

  private secondPlace(related: Quotation, spot: Spot | undefined): Markup {
    return html`
      <div class="related">
        <h5>${this.label("secondPlace")}</h5>
        <code>${related.text}</code> ${quiet(this.placeOf(related))}
        ${this.context.closeUps.of(spot, this.label("closeUp"))}
      </div>`;
  }

  finding(finding: Finding): Markup {
    const { rule, severity, message, waived, baseline, related } = finding;
    const { lang, rules, gallery, closeUps, idOf } = this.context;
    const [entry, title] = [idOf(finding), ruleTitle(rule, this.context)];
    const tone = counts(finding) ? severity : `${severity} excused`;
    const { spots, evidence } = gallery.spotsOfFinding(finding, this.file);
    const secondSpots = related ? gallery.spotsOf(related, this.file) : [];
    const number = this.numbers.get(finding);
    this.mark(spots, { entry, tone, title, number });
    this.mark(secondSpots, { entry, tone: `${tone} second`, title, number });
    this.mark(evidence, { entry, tone: `${tone} second evidence`, title });
    const sign = number && (spots.length > 0 ? this.locator(number) : html`<span class="unplaced">${number}</span>`);
    return html`
      <article class="finding ${tone}" id="${entry}" data-severity="${severity}" data-rule="${rule}">
        <h4>${sign}<span>${title}</span>${badge(severity, WORDS[severity][lang])}</h4>
        ${waived && html`<p class="excuse">${WORDS.waived[lang]}: ${waived.reason}</p>`}
        ${baseline && html`<p class="excuse">${WORDS.baseline[lang]}</p>`}
        <p class="message">${message}</p>
        ${closeUps.of(spots[0], this.label("closeUp"))}
        ${related && this.secondPlace(related, secondSpots[0])}
        ${remedy(finding, lang)}${reasoning(finding, rules.get(rule), lang)}
        <p class="quiet">${rule} · ${this.placeOf(finding)}</p>
      </article>`;
  }

  private quotation(quoted: Quotation, entry: string): Markup {
    const spots = this.context.gallery.spotsOf(quoted, this.file);
    this.mark(spots, { entry, tone: "open", title: quoted.text });
    return html`
      <p class="quoted">
        ${spots.length > 0 && this.locator("?")}<span><q>${quoted.text}</q> ${quiet(this.placeOf(quoted))}</span>
      </p>`;
  }

  /** A rule's title states a fault, so it stands last and quoted, lest it be read as a finding. */
  private undecided({ rule, ...why }: Unchecked): Markup {
    const { lang } = this.context;
    return html`
      <p>${badge("open", WORDS.unchecked[lang])} ${whyUnchecked({ ...why, quoted: undefined }, lang)}</p>
      <p class="quiet">${this.label("rule")}: ${inQuotes(ruleTitle(rule, this.context), lang)}</p>`;
  }

  unchecked(one: Unchecked): Markup {
    const { rule, quoted } = one;
    const entry = this.context.idOf(one);
    return html`
      <div class="finding open" id="${entry}" data-severity="unchecked" data-rule="${rule}">
        ${quoted && this.quotation(quoted, entry)}${rule !== NOT_UNDERSTOOD && this.undecided(one)}
      </div>`;
  }
}
