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

const flattened = new WeakMap<TemplateStringsArray, string[]>();

/** A template's line breaks only lay out the source: they are dropped, but for a space before an attribute. */
function withoutLayout(parts: TemplateStringsArray): string[] {
  const flat = flattened.get(parts) ?? parts.map((part) => part.replace(/\n *(?=[a-z])/g, " ").replace(/\n */g, ""));
  flattened.set(parts, flat);
  return flat;
}

export const html = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(withoutLayout(parts).reduce((source, part, index) => source + render(contents[index - 1]) + part));

export const badge = (tone: string, text: string): Markup => html`<span class="badge ${tone}">${text}</span>`;

export const quiet = (content: Content): Markup => html`<span class="quiet">${content}</span>`;

export type Option = readonly [value: string, text: string];

export const option = ([value, text]: Option): Markup => html`<option value="${value}">${text}</option>`;

/** A text for the drawing, with the button that browser/copy.ts works. */
export const copyable = (text: string, lang: Lang): Markup => html`
  <div class="copyable">
    <code>${new Markup(text.split("\n").map(escapeMarkup).join("\n"))}</code>
    <button type="button" class="copy" data-copied="${LABELS.copied[lang]}">${LABELS.copy[lang]}</button>
  </div>`;
