// A drawing's sheets with their markers, and the controls that browser/viewer.ts brings to life.
import { groupBy, unique } from "../../common/collections.js";
import type { Lang } from "../../common/text.js";
import type { Tint } from "../../engine/results.js";
import { fileName } from "../place.js";
import { balloonPlacer } from "./balloons.js";
import { clamp } from "./framing.js";
import type { Sheet, Spot } from "./gallery.js";
import { LABELS, type Label } from "./labels.js";
import { figure, type Marker, markerMarkup, outline, padded } from "./marks.js";
import { html, Markup } from "./markup.js";

export type TintedSpot = Spot & Pick<Tint, "state">;

/** The room that a whole sheet gets on a laptop or on A4, in pixels. */
const USUAL_ROOM = { width: 720, height: 620 };
/** The viewer takes its first sheet's shape, within what leaves room to zoom in. */
const ASPECTS = { least: 1.1, most: 2 };

const ICONS = {
  previous: "M10 3 5 8l5 5",
  next: "m6 3 5 5-5 5",
  zoomOut: "M3 8h10",
  zoomIn: "M3 8h10M8 3v10",
  fit: "M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4",
} satisfies Partial<Record<Label, string>>;

function toolButton(action: keyof typeof ICONS, lang: Lang): Markup {
  const label = LABELS[action][lang];
  return html`
    <button type="button" class="tool" data-action="${action}" title="${label}" aria-label="${label}">
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[action]}"/></svg>
    </button>`;
}

function toolbar({ hasTints, hasFindings }: { hasTints: boolean; hasFindings: boolean }, lang: Lang): Markup {
  const tools = (...actions: (keyof typeof ICONS)[]) =>
    html`<span class="tools">${actions.map((action) => toolButton(action, lang))}</span>`;
  const coverageSwitch = html`
    <label class="switch"><input type="checkbox" role="switch" autocomplete="off">${LABELS.showCoverage[lang]}</label>`;
  return html`
    <div class="toolbar">
      ${hasTints && coverageSwitch}${hasFindings && tools("previous", "next")}${tools("zoomOut", "zoomIn", "fit")}
    </div>
    <p class="legend">
      <span class="checked">${LABELS.tintChecked[lang]}</span>
      <span class="not-understood">${LABELS.tintNotUnderstood[lang]}</span>
      <span>${LABELS.tintNone[lang]}</span>
    </p>`;
}

function sheetName({ name, path }: Sheet, namesFile: boolean, lang: Lang): string {
  const own = /^\d+$/.test(name) ? `${LABELS.sheet[lang]} ${name}` : name;
  return namesFile ? `${fileName(path)}: ${own}` : own;
}

function canvas(sheet: Sheet, markers: readonly Marker[], tints: readonly TintedSpot[]): Markup {
  const [width, height] = [figure(sheet.width), figure(sheet.height)];
  const pixel = Math.max(sheet.width / USUAL_ROOM.width, sheet.height / USUAL_ROOM.height);
  const numbered = markers.filter(({ number }) => number !== undefined).map(padded);
  const place = balloonPlacer(numbered, sheet, pixel);
  return html`
    <svg class="canvas" viewBox="0 0 ${width} ${height}" data-millimetre="${figure(sheet.millimetre)}"
      style="--usual-pixel:${figure(pixel)}">
      <g class="scene">
        <rect class="paper" width="${width}" height="${height}"/>
        <svg id="${sheet.id}" width="${width}" height="${height}" aria-hidden="true">${new Markup(sheet.markup)}</svg>
        <g class="tints">${tints.map((tint) => outline(padded(tint), tint.state))}</g>
        <g class="markers">${markers.map((marker) => markerMarkup(marker, place))}</g>
      </g>
    </svg>`;
}

export function viewer(
  sheets: readonly [Sheet, ...Sheet[]],
  markers: readonly Marker[],
  tints: readonly TintedSpot[],
  lang: Lang,
): Markup {
  const [markersOn, tintsOn] = [groupBy(markers, ({ sheet }) => sheet), groupBy(tints, ({ sheet }) => sheet)];
  const countOn = (sheet: Sheet) => unique(markersOn.get(sheet)?.flatMap(({ number }) => number ?? []) ?? []).length;
  const first = sheets.find(countOn) ?? sheets[0];
  const namesFile = unique(sheets.map(({ path }) => path)).length > 1;
  const tab = (sheet: Sheet) => html`
    <button type="button" class="tab" aria-pressed="${String(sheet === first)}">
      ${sheetName(sheet, namesFile, lang)}${countOn(sheet) > 0 && html` <b>${countOn(sheet)}</b>`}
    </button>`;
  const page = (sheet: Sheet) => html`
    <div class="sheet${countOn(sheet) > 0 && " marked"}${sheet === first && " current"}"${sheet !== first && " inert"}>
      ${sheets.length > 1 && html`<p class="sheet-name">${sheetName(sheet, namesFile, lang)}</p>`}
      ${canvas(sheet, markersOn.get(sheet) ?? [], tintsOn.get(sheet) ?? [])}
      ${sheet.isCut && html`<p class="cut excuse">${LABELS.sheetCut[lang]}</p>`}
    </div>`;
  const aspect = clamp(first.width / first.height, ASPECTS.least, ASPECTS.most);
  return html`
    <div class="viewer">
      ${toolbar({ hasTints: tints.length > 0, hasFindings: markers.length > 0 }, lang)}
      ${sheets.length > 1 && html`<div class="tabs">${sheets.map(tab)}</div>`}
      <div class="stage" style="--aspect:${figure(aspect)}" tabindex="0" role="group"
        aria-label="${LABELS.sheet[lang]}. ${LABELS.viewerKeys[lang]}">
        ${sheets.map(page)}
        <p class="keys" aria-hidden="true">${LABELS.viewerKeys[lang]}</p>
      </div>
    </div>`;
}
