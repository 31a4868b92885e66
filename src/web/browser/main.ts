// The page's script: its frame, its language, and dropping files anywhere on it.
import type { Lang } from "../../common/text.js";
import { enableCopyButtons } from "../../reports/html/browser/copy.js";
import { all, around, one } from "../../reports/html/browser/dom.js";
import { unfoldForPrint } from "../../reports/html/browser/print.js";
import { html } from "../../reports/html/markup.js";
import { PAGE_LABELS, type PageLabel } from "../labels.js";
import { Calculators } from "./calculators.js";
import { Checker } from "./checker.js";
import { PAYLOAD, SETTINGS } from "./embedded.js";
import { droppedFiles } from "./files.js";

const VIEWS = ["checker", "calculators"] as const;
const LANGUAGES: Readonly<Record<Lang, string>> = { en: "English", uk: "Українська" };

const viewButton = (view: string) => html`<button type="button" data-view="${view}" data-text="${view}"></button>`;
const languageButton = ([lang, name]: [string, string]) =>
  html`<button type="button" lang="${lang}" data-lang="${lang}">${name}</button>`;

const page = one(document, "#page");
page.innerHTML = html`
  <header class="masthead">
    <b class="name">drawlint</b>
    <nav>${VIEWS.map(viewButton)}</nav>
    <div class="languages">${Object.entries(LANGUAGES).map(languageButton)}</div>
  </header>
  ${VIEWS.map((view) => html`<div class="view" id="${view}"></div>`)}
  <footer>
    <details><summary>drawlint ${PAYLOAD.version} · <span data-text="licences"></span></summary><pre></pre></details>
  </footer>
  <div class="veil" data-text="dropNow" hidden></div>`.source;
one(page, "footer pre").textContent = PAYLOAD.licences;

const checker = new Checker(one(page, "#checker"));
const calculators = new Calculators(one(page, "#calculators"));

function press(group: "view" | "lang", chosen: string): void {
  for (const button of all(page, `.masthead [data-${group}]`))
    button.setAttribute("aria-pressed", String(button.dataset[group] === chosen));
}

function show(chosen: string): void {
  press("view", chosen);
  for (const view of VIEWS) one(page, `#${view}`).hidden = view !== chosen;
}

function speak(lang: Lang): void {
  press("lang", lang);
  document.documentElement.lang = lang;
  for (const element of all(page, "[data-text]"))
    element.textContent = PAGE_LABELS[element.dataset.text as PageLabel][lang];
  checker.speak(lang);
  calculators.speak(lang);
}

function enableDropping(veil: HTMLElement): void {
  const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files") === true;
  const accept = (event: DragEvent) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    veil.hidden = false;
  };
  // A quick drop may come right after the pointer enters the veil, with no move over it.
  addEventListener("dragenter", accept);
  addEventListener("dragover", accept);
  // The veil covers the window, so to leave it is to leave the page.
  veil.addEventListener("dragleave", () => {
    veil.hidden = true;
  });
  addEventListener("drop", (event) => {
    veil.hidden = true;
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    show("checker");
    checker.take(droppedFiles(event.dataTransfer));
  });
}

one(page, ".masthead").addEventListener("click", (event) => {
  const { view, lang } = around(event, "button")?.dataset ?? {};
  if (view) show(view);
  if (lang && lang !== document.documentElement.lang) speak(lang as Lang);
});
enableDropping(one(page, ".veil"));
enableCopyButtons();
unfoldForPrint();
show("checker");
speak(SETTINGS.lang ?? (navigator.language.startsWith("uk") ? "uk" : "en"));
