import { htmlDocument } from "../reports/html/document.js";
import { html, Markup } from "../reports/html/markup.js";
import { PAGE_LABELS } from "./labels.js";
import type { BuiltPage, PageSettings } from "./parts.js";

/** Without a "<", nothing in the data can end its element. */
const dataBlock = (id: string, data: unknown): Markup =>
  html`<script type="application/json" id="${id}">${new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"))}</script>`;

export function pageDocument({ payload, ...assets }: BuiltPage, settings: PageSettings): string {
  const { en, uk } = PAGE_LABELS.needsScript;
  const body = html`
    <div id="page"><div class="welcome"><h1>drawlint</h1><p lang="en">${en}</p><p lang="uk">${uk}</p></div></div>
    ${dataBlock("settings", settings)}${dataBlock("payload", payload)}`;
  return htmlDocument({ ...assets, lang: settings.lang ?? "en", title: "drawlint", body, hasWorkers: true });
}
