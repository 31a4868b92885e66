// Each drawing with its joints and their findings.
import { groupBy } from "../../common/collections.js";
import type { Lang } from "../../common/text.js";
import { counts, type FileResult, type Finding, type JointResult, type Unchecked } from "../../engine/results.js";
import { inLanguage, type Rule } from "../../engine/rule.js";
import { errorText, positionOf, WORDS, whyUnchecked } from "../phrases.js";
import { bySeverity } from "../run.js";
import { FigureData } from "./figure-data.js";
import { figuresOf } from "./figures.js";
import { LABELS, type Label } from "./labels.js";
import { type Content, html, type Markup } from "./markup.js";

export const drawingName = ({ info, path }: FileResult): string =>
  [info?.number, info?.title].filter(Boolean).join(" ") || path;

export class DrawingWriter {
  constructor(
    private readonly rules: ReadonlyMap<string, Rule>,
    /** The findings that the summary links to. */
    private readonly anchors: ReadonlyMap<Finding, string>,
    private readonly lang: Lang,
  ) {}

  private label(name: Label): string {
    return LABELS[name][this.lang];
  }

  private copyable(text: string): Markup {
    return html`<div class="copyable"><code>${text}</code><button type="button" class="copy">${this.label("copy")}</button></div>`;
  }

  private remedy({ toDraw, fix }: Finding): Markup {
    // "false" is a value of the drawing file, not a text to draw.
    const comparisons = toDraw
      .filter(({ value }) => /\d/.test(value))
      .map(({ field, label, value, drawn }) => {
        const was = drawn ? html`<code>${drawn}</code>` : html`<em>${this.label("notStated")}</em>`;
        return html`<div class="compare"><div class="was"><h5>${this.label("drawn")}${label !== field && `: ${label}`}</h5>${was}</div>
<div class="now"><h5>${this.label("toDraw")}</h5>${this.copyable(value)}</div></div>`;
      });
    const note = fix.note && html`<div class="now note"><h5>${this.label("note")}</h5>${this.copyable(fix.note)}</div>`;
    return html`${comparisons}<p class="fix">${fix.description}</p>${note}`;
  }

  private reasoning({ rule, calculation, assumed }: Finding): Content {
    const why = this.rules.get(rule)?.file.why;
    const rows = calculation.map(
      ({ label, formula, value }) =>
        html`<tr><td>${label}${formula && html`<span class="formula">${formula}</span>`}</td><td class="number">${value}</td></tr>`,
    );
    return html`<details><summary>${this.label("calculation")}</summary>${why && html`<p>${inLanguage(why, this.lang)}</p>`}${rows.length > 0 && html`<table>${rows}</table>`}${
      assumed.length > 0 &&
      html`<p class="quiet">${this.label("assumed")}: ${assumed.map(({ label, value }) => `${label} = ${value}`).join("; ")}.</p>`
    }</details>`;
  }

  private finding(finding: Finding, path: string): Markup {
    const { rule, severity, message, where, source, waived, baseline } = finding;
    const { lang } = this;
    const anchor = this.anchors.get(finding);
    return html`<article class="finding ${severity}${counts(finding) ? "" : " excused"}" data-severity="${severity}" data-rule="${rule}"${anchor && html` id="${anchor}"`}>
<h4><span class="badge ${severity}">${WORDS[severity][lang]}</span> ${this.rules.get(rule)?.title(lang) ?? rule}</h4>
${waived && html`<p class="excuse">${WORDS.waived[lang]}: ${waived.reason}</p>`}${baseline && html`<p class="excuse">${WORDS.baseline[lang]}</p>`}<p>${message}</p>${this.remedy(finding)}${this.reasoning(finding)}
<p class="quiet">${rule} · ${positionOf(finding.path ?? path, finding)}${where && ` (${where})`} · ${this.label("source")}: ${source}</p></article>`;
  }

  private entries(findings: readonly Finding[], unchecked: readonly Unchecked[], path: string): Content {
    const { lang } = this;
    const open = unchecked.map(
      (one) =>
        html`<p class="finding open" data-severity="unchecked" data-rule="${one.rule}"><span class="badge open">${WORDS.unchecked[lang]}</span> ${one.rule}: ${whyUnchecked(one, lang)}</p>`,
    );
    return [findings.toSorted(bySeverity).map((finding) => this.finding(finding, path)), open];
  }

  private joint(
    joint: JointResult,
    findings: readonly Finding[],
    unchecked: readonly Unchecked[],
    path: string,
  ): Markup {
    const data = new FigureData(joint, findings, this.lang);
    const diameter = data.number("diameter");
    const size = [diameter && `Ø${data.write(diameter)}`, joint.facts.standard, joint.stated.fit, joint.stated.taper]
      .filter(Boolean)
      .join(" · ");
    const figures = figuresOf(data);
    const evidence = joint.evidence.map(
      ({ text, line, where, path: file }) =>
        html`<li>${text} <span class="quiet">${file ?? path}:${line}${where && ` (${where})`}</span></li>`,
    );
    return html`<section class="joint"><h3>${joint.id} · ${joint.title} <span class="quiet">${size}</span></h3><div class="columns">${figures.length > 0 && html`<div class="figures">${figures}</div>`}
<div class="findings">${this.entries(findings, unchecked, path)}${findings.length + unchecked.length === 0 && html`<p class="clean">✓ ${this.label("noFindings")}</p>`}${
      evidence.length > 0 && html`<details><summary>${this.label("evidence")}</summary><ul>${evidence}</ul></details>`
    }</div></div></section>`;
  }

  drawing(file: FileResult, index: number): Markup {
    const { path, info, error, joints } = file;
    const ids = new Set(joints.map(({ id }) => id));
    const ownerOf = ({ joint }: { joint?: string }) => (joint !== undefined && ids.has(joint) ? joint : undefined);
    const [findings, unchecked] = [groupBy(file.findings, ownerOf), groupBy(file.unchecked, ownerOf)];
    const loose = this.entries(findings.get(undefined) ?? [], unchecked.get(undefined) ?? [], path);
    const hasLoose = findings.has(undefined) || unchecked.has(undefined);
    const subtitle = [
      drawingName(file) === path ? "" : path,
      ...file.inputs.slice(1).map((input) => input.path),
      info?.revision && `${this.label("revision")} ${info.revision}`,
    ]
      .filter(Boolean)
      .join(" · ");
    return html`<section class="drawing" id="drawing-${index}" data-drawing="${index}"><h2>${drawingName(file)} <span class="quiet">${subtitle}</span></h2>
${error && html`<p class="finding error" data-severity="error" data-rule=""><span class="badge error">${WORDS.unreadable[this.lang]}</span> ${positionOf(path, error)}: ${errorText(error)}</p>`}
${joints.map((joint) => this.joint(joint, findings.get(joint.id) ?? [], unchecked.get(joint.id) ?? [], path))}
${hasLoose && html`<section class="joint"><h3>${this.label("callouts")}</h3><div class="findings">${loose}</div></section>`}
${!error && !hasLoose && joints.length === 0 && html`<p class="quiet">${this.label("noJoints")}</p>`}</section>`;
  }
}
