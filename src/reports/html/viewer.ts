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
import { type Content, html, Markup } from "./markup.js";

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
  return html`<button type="button" class="tool" data-action="${action}" title="${label}" aria-label="${label}"><svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[action]}"/></svg></button>`;
}

function sheetName({ name, path }: Sheet, namesFile: boolean, lang: Lang): string {
  const own = /^\d+$/.test(name) ? `${LABELS.sheet[lang]} ${name}` : name;
  return namesFile ? `${fileName(path)}: ${own}` : own;
}

function canvas(sheet: Sheet, markers: readonly Marker[], tints: readonly TintedSpot[]): Markup {
  const [width, height] = [figure(sheet.width), figure(sheet.height)];
  const pixel = Math.max(sheet.width / USUAL_ROOM.width, sheet.height / USUAL_ROOM.height);
  const numbered = markers.filter(({ number }) => number !== undefined).map(({ frame }) => padded(frame));
  const place = balloonPlacer(numbered, sheet, pixel);
  return html`<svg class="canvas" data-millimetre="${figure(sheet.millimetre)}" viewBox="0 0 ${width} ${height}" style="--usual-pixel:${figure(pixel)}"><g class="scene"><rect class="paper" width="${width}" height="${height}"/>
<svg id="${sheet.id}" width="${width}" height="${height}" aria-hidden="true">${new Markup(sheet.markup)}</svg>
<g class="tints">${tints.map(({ frame, state }) => outline(padded(frame), state))}</g><g class="markers">${markers.map((marker) => markerMarkup(marker, place))}</g></g></svg>`;
}

function coverageSwitch(tints: readonly TintedSpot[], lang: Lang): Content {
  return (
    tints.length > 0 &&
    html`<label class="switch"><input type="checkbox" role="switch" autocomplete="off"> ${LABELS.showCoverage[lang]}</label>`
  );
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
  const tabs = sheets.map(
    (sheet) =>
      html`<button type="button" class="tab" aria-pressed="${String(sheet === first)}">${sheetName(sheet, namesFile, lang)}${countOn(sheet) > 0 && html` <b>${countOn(sheet)}</b>`}</button>`,
  );
  const pages = sheets.map(
    (sheet) =>
      html`<div class="sheet${countOn(sheet) > 0 && " marked"}${sheet === first ? " current" : ""}"${sheet !== first && " inert"}>${sheets.length > 1 && html`<p class="sheet-name">${sheetName(sheet, namesFile, lang)}</p>`}${canvas(sheet, markersOn.get(sheet) ?? [], tintsOn.get(sheet) ?? [])}${sheet.isCut && html`<p class="cut excuse">${LABELS.sheetCut[lang]}</p>`}</div>`,
  );
  const aspect = clamp(first.width / first.height, ASPECTS.least, ASPECTS.most);
  const steps =
    sheets.some(countOn) && html`<span class="tools">${toolButton("previous", lang)}${toolButton("next", lang)}</span>`;
  const zooms = (["zoomOut", "zoomIn", "fit"] as const).map((action) => toolButton(action, lang));
  return html`<div class="viewer"><div class="toolbar">${coverageSwitch(tints, lang)}${steps}<span class="tools">${zooms}</span></div>
<p class="legend"><span class="checked">${LABELS.tintChecked[lang]}</span><span class="not-understood">${LABELS.tintNotUnderstood[lang]}</span><span>${LABELS.tintNone[lang]}</span></p>${sheets.length > 1 && html`<div class="tabs">${tabs}</div>`}
<div class="stage" style="--aspect:${figure(aspect)}" tabindex="0" role="group" aria-label="${LABELS.sheet[lang]}. ${LABELS.viewerKeys[lang]}">${pages}<p class="keys" aria-hidden="true">${LABELS.viewerKeys[lang]}</p></div></div>`;
}
