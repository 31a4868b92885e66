import type { Lang } from "../../common/text.js";
import { html, Markup } from "./markup.js";

/** Code that was bundled at build time. */
export interface Assets {
  script: string;
  scriptHash: string;
  style: string;
}

interface Document extends Assets {
  lang: Lang;
  title: string;
  body: Markup;
  /** Its script may start workers from text that it holds. They inherit the policy. */
  hasWorkers?: boolean;
}

/** A file that works offline: its policy lets only its own script run, and forbids every request. */
export function htmlDocument({ lang, title, body, script, scriptHash, style, hasWorkers }: Document): string {
  const policy = [
    "default-src 'none'",
    `script-src '${scriptHash}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    ...(hasWorkers ? ["worker-src blob:"] : []),
  ];
  const document = html`
    <html lang="${lang}">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="${new Markup(policy.join("; "))}">
        <link rel="icon" href="data:,">
        <title>${title}</title>
        <style>${new Markup(style)}</style>
      </head>
      <body>${body}<script>${new Markup(script)}</script></body>
    </html>`;
  return `<!doctype html>\n${document.source}\n`;
}
