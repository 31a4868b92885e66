// What was checked, with what, and with which result.
import { VERSION } from "../../generated/version.js";
import { WORDS } from "../phrases.js";
import type { Run } from "../run.js";
import { LABELS, type Label, PAPERS } from "./labels.js";
import { type Content, html, type Markup } from "./markup.js";

function tally({ files }: Run): Map<string, { passed: number; failed: number; unchecked: number }> {
  const counts: ReturnType<typeof tally> = new Map();
  const add = (rule: string, key: "passed" | "failed" | "unchecked", count = 1) => {
    const row = counts.get(rule) ?? { passed: 0, failed: 0, unchecked: 0 };
    row[key] += count;
    counts.set(rule, row);
  };
  for (const file of files) {
    for (const [rule, count] of file.passed ?? []) add(rule, "passed", count);
    for (const { rule } of file.findings) add(rule, "failed");
    for (const { rule } of file.unchecked) add(rule, "unchecked");
  }
  return counts;
}

const rowOf = (...cells: Content[]): Markup => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;

export function auditSection(run: Run): Markup {
  const { lang } = run;
  const label = (name: Label) => LABELS[name][lang];
  const table = (name: Label, headings: readonly Label[], rows: readonly Content[]) =>
    rows.length > 0 &&
    html`
      <h3>${label(name)}</h3>
      <div class="scroll">
        <table id="${name}">
          <thead><tr>${headings.map((heading) => html`<th>${label(heading)}</th>`)}</tr></thead>
          <tbody>${rows}</tbody>
        </table>
      </div>`;
  const counts = tally(run);
  const figure = (count: number | undefined, tone: string) =>
    html`<td class="number ${count ? tone : "quiet"}">${count ?? 0}</td>`;
  const rules = [...run.levels].map(([rule, level]) => {
    const row = counts.get(rule.id);
    return html`
      <tr>
        <td>${rule.id}<span class="formula">${rule.title(lang)}</span></td><td>${WORDS[level][lang]}</td>
        ${figure(row?.passed, "")}${figure(row?.failed, "bad")}${figure(row?.unchecked, "")}
      </tr>`;
  });
  const overrides = run.overrides.map(({ files, rules: levels }) => {
    const settings = Object.entries(levels).map(([rule, level]) => `${rule}: ${WORDS[level][lang]}`);
    return rowOf(files.join(", "), settings.join("; "));
  });
  const waivers = run.waivers.map(({ rule, file, joint, callout, reason, expires, status, findings }) => {
    const scope = [file, joint, callout].filter(Boolean).join(", ") || label("all");
    return rowOf(rule, scope, reason, expires, [label(status), findings > 0 && ` (${findings})`]);
  });
  const files = run.files.flatMap(({ inputs, error }) =>
    inputs.map(
      ({ path, sha256 }) =>
        html`<tr><td>${path}${error && ` (${WORDS.unreadable[lang]})`}</td><td class="hash">${sha256}</td></tr>`,
    ),
  );
  return html`
    <section id="audit">
      <h2>${label("audit")}</h2>
      <p>${label("version")} ${VERSION}. ${label("countsNote")}</p>
      ${table("rules", ["rule", "severity", "passed", "failed", "unchecked"], rules)}
      ${table("overrides", ["files", "severity"], overrides)}
      ${table("waivers", ["rule", "scope", "reason", "expires", "status"], waivers)}
      ${table("files", ["drawing", "digest"], files)}
      <h3>${label("sources")}</h3>
      <ul class="quiet">${PAPERS.map((paper) => html`<li>${paper}</li>`)}</ul>
    </section>`;
}
