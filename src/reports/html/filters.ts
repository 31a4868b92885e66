// The bar that browser/filters.ts works.
import { unique } from "../../common/collections.js";
import { WORDS } from "../phrases.js";
import { type Run, SEVERITIES } from "../run.js";
import { drawingName } from "./drawings.js";
import { type ReportContext, ruleTitle } from "./entries.js";
import { LABELS } from "./labels.js";
import { html, type Markup, type Option, option } from "./markup.js";

export function filters({ files, lang }: Run, context: ReportContext): Markup {
  const ids = unique(files.flatMap((file) => [...file.findings, ...file.unchecked].map(({ rule }) => rule))).sort();
  const severities = [...SEVERITIES, "unchecked" as const].map((severity): Option => [severity, WORDS[severity][lang]]);
  const rules = ids.map((id): Option => [id, ruleTitle(id, context)]);
  const drawings = files.map((file, index): Option => {
    const name = drawingName(file);
    return [String(index), file.path.endsWith(name) ? file.path : `${name} (${file.path})`];
  });
  const select = (name: "severity" | "rule" | "drawing", options: readonly Option[]) => html`
    <label${options.length < 2 && " hidden"}>
      ${LABELS[name][lang]}
      <select id="filter-${name}">${option(["", LABELS.all[lang]])}${options.map(option)}</select>
    </label>`;
  const hasChoice = rules.length > 1 || drawings.length > 1;
  return html`
    <form id="filters" autocomplete="off"${!hasChoice && " hidden"}>
      ${select("severity", severities)}${select("rule", rules)}${select("drawing", drawings)}
      <span>${LABELS.shown[lang]}: <output id="shown"></output></span>
    </form>
    <p id="filtered" hidden>${LABELS.filtered[lang]}</p>`;
}
