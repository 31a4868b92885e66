import type { Lang } from "../../common/text.js";
import { escapeMarkup } from "../escape.js";
import { LABELS } from "./labels.js";

/** Text that is markup already. Everything else put into `html` is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escapeMarkup(content);
  // Numbers are counts and coordinates; measured values arrive as text.
  if (typeof content === "number") return String(Math.round(content * 10) / 10);
  return content ? content.map(render).join("") : "";
}

export const html = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.reduce((source, part, index) => source + render(contents[index - 1]) + part));

/** A text for the drawing, with the button that browser/copy.ts works. */
export const copyable = (text: string, lang: Lang): Markup =>
  html`<div class="copyable"><code>${text.split("\n").map((line, index) => [index > 0 && html`\n`, line])}</code><button type="button" class="copy" data-copied="${LABELS.copied[lang]}">${LABELS.copy[lang]}</button></div>`;
