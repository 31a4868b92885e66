import { escapeMarkup } from "../escape.js";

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
