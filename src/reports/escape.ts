// Keeps a drawing's text from acting on the terminal, the CI log or the page that shows it.

const CONTROLS =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not get through
  /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

/** Without control codes and CI log commands, at the same length and with its line ends. */
export const harmless = (text: string): string =>
  text
    .replace(CONTROLS, "\ufffd")
    .replace(/::(?=[\w-]+(?:\s|::))/g, ":\ua789")
    .replace(/##(?=\w{0,8}\[)/g, "#\uff03");

/** The same, on one line. */
export const inert = (text: string): string => harmless(text).replace(/[\t\r\n\u2028\u2029]/g, " ");

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** For HTML and XML, in content and in attributes. */
export const escapeMarkup = (text: string): string => inert(text).replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? "");

/** JSON that keeps every text exactly, yet is safe to print. */
export const safeJson = (value: unknown): string =>
  `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\w{0,8}\[)|:(?=:[\w-])/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;
