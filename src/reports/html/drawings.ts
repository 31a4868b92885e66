// Each drawing: its coverage, its marked sheets, and its joints with their findings.
import { groupBy, unique } from "../../common/collections.js";
import {
  type FileResult,
  type Finding,
  type JointResult,
  NOT_UNDERSTOOD,
  type Unchecked,
} from "../../engine/results.js";
import { fileName } from "../place.js";
import { inNumberOrder } from "../run.js";
import { coverageOf, omissionNote, outcomeOf, refusal } from "./coverage.js";
import { EntryWriter, type ReportContext } from "./entries.js";
import { FigureData } from "./figure-data.js";
import { figuresOf } from "./figures.js";
import { LABELS, type Label } from "./labels.js";
import { type Content, html, type Markup, quiet } from "./markup.js";
import { viewer } from "./viewer.js";

export const drawingName = ({ info, path }: FileResult): string =>
  [info?.number, info?.title].filter(Boolean).join(" ") || fileName(path);

class DrawingWriter {
  private readonly entries: EntryWriter;
  /** By joint; those of no joint are under `undefined`. */
  private readonly findings: Map<string | undefined, Finding[]>;
  private readonly unchecked: Map<string | undefined, Unchecked[]>;

  constructor(
    private readonly file: FileResult,
    private readonly context: ReportContext,
  ) {
    const ids = new Set(file.joints.map(({ id }) => id));
    const ownerOf = ({ joint }: { joint?: string }) => (joint !== undefined && ids.has(joint) ? joint : undefined);
    this.entries = new EntryWriter(file, context);
    this.findings = groupBy(inNumberOrder(file), ownerOf);
    this.unchecked = groupBy(file.unchecked, ownerOf);
  }

  private label(name: Label): string {
    return LABELS[name][this.context.lang];
  }

  private list(findings: readonly Finding[] = [], unchecked: readonly Unchecked[] = []): Markup[] {
    return [
      ...findings.map((one) => this.entries.finding(one)),
      ...unchecked.map((one) => this.entries.unchecked(one)),
    ];
  }

  private withoutEntries(): Markup {
    return this.file.coverage.partial
      ? html`<p>${this.label("noFindingsSoFar")}</p>`
      : html`<p class="clean">✓ ${this.label("noFindings")}</p>`;
  }

  private joint(joint: JointResult): Markup {
    const findings = this.findings.get(joint.id) ?? [];
    const data = new FigureData(joint, findings, this.context.lang);
    const diameter = data.number("diameter");
    const size = [diameter && `Ø${data.write(diameter)}`, joint.facts.standard, joint.stated.fit, joint.stated.taper]
      .filter(Boolean)
      .join(" · ");
    const figures = figuresOf(data);
    const entries = this.list(findings, this.unchecked.get(joint.id));
    return html`
      <section class="joint">
        <h3>${joint.id} · ${joint.title} ${quiet(size)}</h3>
        <div class="columns">
          ${figures.length > 0 && html`<div class="figures">${figures}</div>`}
          <div class="findings">${entries.length > 0 ? entries : this.withoutEntries()}${this.evidence(joint)}</div>
        </div>
      </section>`;
  }

  private evidence({ evidence }: JointResult): Content {
    const texts = evidence.map((one) => html`<li>${one.text} ${quiet(this.entries.placeOf(one))}</li>`);
    return texts.length > 0 && html`<details><summary>${this.label("evidence")}</summary><ul>${texts}</ul></details>`;
  }

  private group(heading: Label, entries: readonly Markup[], introduction?: Label): Content {
    if (entries.length === 0) return undefined;
    return html`
      <section class="joint">
        <h3>${this.label(heading)}</h3>
        ${introduction && html`<p class="quiet">${this.label(introduction)}</p>`}
        <div class="findings">${entries}</div>
      </section>`;
  }

  /** What needs mending comes first, in the order of its numbers. */
  private sections(): Content {
    const joints = new Map(this.file.joints.map((joint) => [joint.id, joint]));
    const loose = groupBy(this.unchecked.get(undefined) ?? [], ({ rule }) => rule === NOT_UNDERSTOOD);
    const sectionOf = (id: string | undefined) => {
      const joint = id !== undefined && joints.get(id);
      return joint ? this.joint(joint) : this.group("callouts", this.list(this.findings.get(id), loose.get(false)));
    };
    return [
      outcomeOf(this.file, this.context.lang),
      unique([...this.findings.keys(), ...joints.keys(), undefined]).map(sectionOf),
      this.group("notUnderstood", this.list([], loose.get(true)), "notUnderstoodNote"),
    ];
  }

  body(): Markup {
    const { file } = this;
    const { gallery, lang } = this.context;
    const sections = this.sections();
    const [first, ...others] = gallery.sheetsOf(file);
    const tints = (file.tints ?? []).flatMap((tint) =>
      gallery.spotsOf(tint, file).map((spot) => ({ ...spot, state: tint.state })),
    );
    const sheets = first && viewer([first, ...others], this.entries.markers, tints, lang);
    return html`
      ${coverageOf(file, lang)}
      ${gallery.omissionsOf(file).map((one) => omissionNote(one, lang))}
      ${sheets ? html`<div class="review">${sheets}<div class="list">${sections}</div></div>` : sections}`;
  }
}

export function drawingSection(file: FileResult, index: number, context: ReportContext): Markup {
  const { path, info, inputs } = file;
  const subtitle = [
    drawingName(file) === path ? "" : path,
    ...inputs.slice(1).map((input) => input.path),
    info?.revision && `${LABELS.revision[context.lang]} ${info.revision}`,
  ]
    .filter(Boolean)
    .join(" · ");
  return html`
    <section class="drawing" id="drawing-${index}" data-drawing="${index}">
      <h2>${drawingName(file)} ${quiet(subtitle)}</h2>
      ${refusal(file, context.lang) ?? new DrawingWriter(file, context).body()}
    </section>`;
}
