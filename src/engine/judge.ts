// Decides every rule for every subject of one drawing.

import type { Roughness } from "../callouts/roughness.js";
import type { Size } from "../callouts/size.js";
import { memoise } from "../common/collections.js";
import { decimal } from "../common/numbers.js";
import { compareText, type Lang } from "../common/text.js";
import type { Entry, Joint, Slip } from "../joints/joint.js";
import { JOINT_TYPES } from "../joints/types.js";
import { type Annotation, type Drawing, FILE_START, type Place, type Pointer } from "../readers/drawing.js";
import type { Assembly } from "./assemble.js";
import { jointChanges, rewritten } from "./changes.js";
import { describeJoint } from "./describe.js";
import { ANNOTATION_TEXT, drawnText, Explainer, explainUnchecked } from "./explain.js";
import type { FileResult, Finding } from "./results.js";
import type { Rule, Severity } from "./rule.js";
import type { RuleSet } from "./rule-set.js";
import type { Subject } from "./subject.js";
import { calloutKey, isCallout } from "./subjects/callout.js";

export interface JudgeOptions {
  rules: RuleSet;
  lang: Lang;
  /** Also gather the joints' facts and the passes, which only some reports show. */
  detailed: boolean;
}

/** A declared or recognised joint, as far as a finding needs it. */
type Owner = Pick<Joint, "id" | "pointer" | "declaredIn"> &
  Partial<Pick<Joint, "evidence" | "isNamed" | "type" | "values">>;

/** What a finding is about, beyond its subject's facts. */
interface About {
  owner?: Owner;
  entry?: Entry;
  field?: string;
  isKey?: boolean;
  isCallout?: boolean;
}

/** A joint without an id of its own is known by its size, so that reordering the file changes nothing. */
function identityOf({ id, isNamed, type, values }: Owner): string {
  const size = type && values && !isNamed ? type.size(values) : undefined;
  return size === undefined ? id : `${type?.name} Ø${decimal(size, 3)}`;
}

const calloutFields = memoise((typeName) =>
  Object.entries(JOINT_TYPES.find(({ name }) => name === typeName)?.fields ?? {}).flatMap(([field, { callout }]) =>
    callout ? [{ field, callout }] : [],
  ),
);

class Judge {
  readonly result: FileResult;

  constructor(
    private readonly assembly: Assembly,
    private readonly options: JudgeOptions,
  ) {
    const { parts, info, joints } = assembly;
    this.result = {
      path: parts[0].path,
      format: parts[0].drawing.format,
      info,
      inputs: parts.map(({ path, sha256 }) => ({ path, sha256 })),
      jointCount: joints.length,
      joints: [],
      passed: options.detailed ? new Map() : undefined,
      findings: [],
      unchecked: [],
    };
  }

  private placeOf({ owner, entry, isKey }: About): Place & { path?: string } {
    const inFile = (source: Annotation | Drawing, place: Place) => ({
      ...place,
      path: this.assembly.otherFiles.get(source),
    });
    const declared = (pointer: Pointer | undefined) =>
      pointer && owner?.declaredIn && inFile(owner.declaredIn, owner.declaredIn.locate(pointer, { key: isKey }));
    const annotated = (annotation: Annotation | undefined) =>
      annotation && inFile(annotation, annotation.locate(entry?.fragment));
    const pointer = entry?.parent && (entry.key === undefined ? entry.parent : [...entry.parent, entry.key]);
    return (
      declared(pointer) ??
      annotated(entry?.annotation) ??
      declared(owner?.pointer) ??
      annotated(owner?.evidence?.values().next().value) ??
      FILE_START
    );
  }

  private finding(rule: Rule, severity: Severity, subject: Subject, about: About): Finding {
    const { joint } = subject;
    const explainer = new Explainer(rule, subject, this.options.lang);
    const field = joint ? explainer.field : about.field;
    const entry = joint && field ? joint.entries[field] : about.entry;
    explainer.drawn = drawnText(entry);
    const remedy = explainer.remedy(field);
    const place = this.placeOf({ ...about, entry });
    const { owner } = about;
    const callout = about.isCallout ? explainer.drawn : undefined;
    const newText = field && remedy.edits[field];
    const isEditable = !remedy.isManual && place.path === undefined;
    const notes = this.assembly.parts[0].drawing.annotationsPointer;
    return {
      rule: rule.id,
      severity,
      joint: owner?.id,
      callout,
      message: explainer.message(),
      ...place,
      where: place.where?.[this.options.lang],
      fix: remedy.fix,
      source: rule.source(this.options.lang),
      identity: [owner && identityOf(owner), callout ? calloutKey(callout) : about.field].filter(Boolean).join(" "),
      drawn: explainer.drawn,
      toDraw: explainer.toDraw(remedy),
      calculation: this.options.detailed ? explainer.calculation() : [],
      assumed: explainer.assumed(),
      fixFirst: remedy.isFirst,
      changes: !isEditable
        ? undefined
        : joint
          ? jointChanges(joint, remedy, notes)
          : entry && newText
            ? rewritten(entry, newText)
            : undefined,
    };
  }

  private decide(kind: string, subject: Subject, about: About): void {
    const { result } = this;
    for (const { rule, severity } of this.options.rules.about(kind)) {
      const verdict = rule.decide(subject);
      if (verdict === "passes") result.passed?.set(rule.id, (result.passed.get(rule.id) ?? 0) + 1);
      else if (verdict === "fails") result.findings.push(this.finding(rule, severity, subject, about));
      else if (verdict === "unchecked")
        result.unchecked.push({
          rule: rule.id,
          joint: about.owner?.id,
          ...explainUnchecked(rule, subject, this.options.lang),
        });
    }
  }

  private slip(owner: Owner, slip: Slip): void {
    this.decide(
      "entry",
      { model: slip, units: slip.entry.units },
      { owner, entry: slip.entry, field: slip.field, isKey: !slip.cause },
    );
  }

  private fieldCallouts(joint: Joint): void {
    const { rules, detailed } = this.options;
    const { findings, unchecked } = this.result;
    for (const { field, callout } of calloutFields(joint.type.name)) {
      const value = joint.values[field] as Size | Roughness | undefined;
      const entry = value && joint.entries[field];
      // A value from an annotation is checked with that annotation.
      if (!entry || entry.annotation || (!detailed && rules.soundCallouts.has(value))) continue;
      const before = findings.length + unchecked.length;
      const { units } = entry;
      this.decide(
        "callout",
        { model: { [callout]: value, units }, units },
        { owner: joint, entry, field, isCallout: true },
      );
      if (findings.length + unchecked.length === before) rules.soundCallouts.add(value);
    }
  }

  private joint(joint: Joint): void {
    const subject: Subject = { model: joint.type.model(joint.values, joint), units: joint.units, joint };
    const about = { owner: joint };
    if (joint.slips) for (const slip of joint.slips) this.slip(joint, slip);
    else if (this.options.detailed) this.decide("entry", { model: undefined, units: joint.units }, about);
    this.fieldCallouts(joint);
    this.decide(joint.type.name, subject, about);
    if (this.options.detailed) this.result.joints.push(describeJoint(joint, subject, this.assembly, this.options.lang));
  }

  run(): FileResult {
    const { joints, untyped, annotations, statements, info } = this.assembly;
    for (const joint of joints) this.joint(joint);
    for (const joint of untyped) this.slip(joint, joint.slip);
    for (const { allTokens, annotation, units, text } of statements) {
      for (const token of allTokens) {
        if (
          !isCallout(
            token,
            allTokens.length === 1 && annotation.kind !== "item" && token.text.length >= text.trim().length,
          )
        )
          continue;
        const model = {
          size: token.kind === "size" ? token.size : undefined,
          roughness: token.kind === "roughness" ? token.roughness : undefined,
          units,
        };
        this.decide(
          "callout",
          { model, units },
          {
            entry: { text: token.text, units, annotation, fragment: token.text },
            field: ANNOTATION_TEXT,
            isCallout: true,
          },
        );
      }
    }
    this.decide(
      "file",
      { model: { isEmpty: joints.length + untyped.length + annotations.length === 0 }, units: info.units },
      {},
    );
    this.result.findings.sort(
      (a, b) => compareText(a.path ?? "", b.path ?? "") || a.line - b.line || a.column - b.column,
    );
    return this.result;
  }
}

export const judge = (assembly: Assembly, options: JudgeOptions): FileResult => new Judge(assembly, options).run();
