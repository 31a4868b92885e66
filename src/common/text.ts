export type Lang = "en" | "uk";

/** A sentence in every language that reports are written in. */
export type Text = Readonly<Record<Lang, string>>;

export const t = (en: string, uk: string): Text => ({ en, uk });

/** Shortens a user's text for quoting in a message. */
export function clip(text: string, length = 80): string {
  const line = text.slice(0, length * 4).replace(/\s+/g, " ");
  if (line.length <= length && text.length <= length * 4) return line;
  return `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Orders by code unit, so that the order is the same on every machine. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const inQuotes = (text: string, lang: Lang): string => (lang === "uk" ? `«${text}»` : `"${text}"`);
