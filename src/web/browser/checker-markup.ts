import type { Lang } from "../../common/text.js";
import { type Content, html, type Markup, quiet } from "../../reports/html/markup.js";
import { PAGE_LABELS, type PageLabel } from "../labels.js";
import type { SavedFormat } from "../messages.js";
import { SETTINGS } from "./embedded.js";

const SHEET_PICTURE = html`
  <svg class="picture" viewBox="0 0 132 92" aria-hidden="true">
    <path class="paper" d="M1 1h130v90H1z"/>
    <path d="M11 6h115v80H11zM78 86V72h48M78 79h48M96 72v14M44 33V21M78 33V21M44 24h34"/>
    <path class="part" d="M26 42h18v-7h34v7h26v16H78v7H44v-7H26zM44 42v16M78 42v16"/>
    <path class="axis" d="M20 50h90"/>
    <path class="flag" d="M52 15h18v7H52zM70 17l14-2"/><circle cx="90" cy="15" r="6"/>
  </svg>`;

const LOCK = html`
  <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7"/></svg>`;

const button = (action: PageLabel, lang: Lang, className = ""): Markup =>
  html`<button type="button" class="${className}" data-do="${action}">${PAGE_LABELS[action][lang]}</button>`;

function plantSettings(lang: Lang): Content {
  const { ownRules, settings, overrides, waivers } = SETTINGS;
  const counts: [PageLabel, number][] = [
    ["ownRules", ownRules.length],
    ["severities", settings.length + overrides.flatMap(({ rules }) => Object.keys(rules)).length],
    ["waivers", waivers.length],
  ];
  const held = counts
    .filter(([, count]) => count > 0)
    .map(([label, count]) => `${PAGE_LABELS[label][lang]}: ${count}.`);
  return held.length > 0 && html`<p class="plant"><b>${PAGE_LABELS.plantSettings[lang]}</b> ${held.join(" ")}</p>`;
}

/** The buttons open these. */
export const PICKERS = html`
  <input type="file" id="pick-files" multiple hidden>
  <input type="file" id="pick-folder" webkitdirectory hidden>
  <input type="file" id="pick-more" multiple hidden>`;

const choosers = (lang: Lang): Content => [button("chooseFiles", lang, "primary"), button("chooseFolder", lang)];

export function welcome(lang: Lang): Markup {
  const label = (name: PageLabel) => PAGE_LABELS[name][lang];
  const topics = (["joints", "callouts", "limits"] as const).map(
    (topic) => html`<div><h2>${label(topic)}</h2><p>${label(`${topic}Note`)}</p></div>`,
  );
  return html`
    <main class="welcome">
      <h1>${label("headline")}</h1>
      <p class="lead">${label("lead")}</p>
      <div class="target">
        ${SHEET_PICTURE}
        <p class="invitation">${label("drop")}</p>
        <div class="buttons">${choosers(lang)}${button("sample", lang)}</div>
        <p class="quiet">${label("formats")}</p>
      </div>
      <p class="privacy">${LOCK}${label("privacy")}</p>
      ${plantSettings(lang)}
      <div class="topics">${topics}</div>
    </main>`;
}

/** Above a report. `together` is absent for a single file. */
export function actions(formats: readonly SavedFormat[], together: boolean | undefined, lang: Lang): Markup {
  const joining =
    together !== undefined &&
    html`<label><input type="checkbox" name="together"${together && " checked"}> ${PAGE_LABELS.together[lang]}</label>`;
  return html`
    <div class="actions">
      <div class="buttons">${choosers(lang)}${button("addFiles", lang)}${joining}</div>
      <div class="buttons">${quiet(PAGE_LABELS.save[lang])}${formats.map((format) => button(format, lang))}</div>
    </div>`;
}

export const working = (lang: Lang): Markup => html`
  <div class="working">
    <p>${PAGE_LABELS.checking[lang]}…</p>
    <progress aria-label="${PAGE_LABELS.checking[lang]}"></progress>
    <span class="quiet"></span>
    ${button("cancel", lang)}
  </div>`;
