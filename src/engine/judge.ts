// Decides every rule for every subject of one drawing.

import { type Annotation, type Drawing, FILE_START, type Place, type Pointer } from "../common/drawing.js";
import { checkCount } from "../common/limits.js";
import type { Lang } from "../common/text.js";
import type { Assembly } from "../subjects/assembly.js";
import type { Case } from "../subjects/case.js";
import { digestsOf, isTolerancedCallout, visitCases } from "../subjects/cases.js";
import type { Entry } from "../subjects/joint.js";
import { notUnderstood, tintsOf } from "./coverage.js";
import { describeJoint } from "./describe.js";
import { findingOf, inFileOrder, uncheckedOf } from "./finding.js";
import type { FileResult, Finding } from "./results.js";
import type { Rule, Severity } from "./rule.js";
import type { RuleSet } from "./rule-set.js";

export interface JudgeOptions {
  rules: RuleSet;
  lang: Lang;
  /** Also gather the joints' facts and the passes, which only some reports show. */
  detailed: boolean;
  /** Also gather where the checked texts stand, for a report that draws the sheets. */
  tinted?: boolean;
}

class Judge {
  readonly result: FileResult;
  private readonly checked = new Set<Annotation>();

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
      coverage: { annotations: assembly.annotations.length, callouts: 0, passed: 0, partial: !!assembly.partial },
      partial: assembly.partial?.[options.lang],
    };
  }

  private placeOf({ owner, entry, isKey }: Case): Place & { path?: string } {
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

  private finding(rule: Rule, severity: Severity, subject: Case): Finding {
    const { lang, detailed } = this.options;
    const notes = this.assembly.parts[0].drawing.annotationsPointer;
    const locate = (entry: Entry | undefined) => this.placeOf({ ...subject, entry });
    return findingOf({ rule, severity }, subject, { lang, detailed, notes, locate });
  }

  private noteChecked({ joint, entry, isCallout }: Case): void {
    if (isCallout && entry?.annotation) this.checked.add(entry.annotation);
    for (const annotation of joint?.evidence ?? []) this.checked.add(annotation);
  }

  private decide(subject: Case): void {
    const { result } = this;
    const { rules, lang, detailed } = this.options;
    const { kind, joint, sameAs } = subject;
    if (isTolerancedCallout(subject)) result.coverage.callouts++;
    if (this.options.tinted) this.noteChecked(subject);
    const knownPasses = sameAs && !detailed ? rules.sound.get(sameAs) : undefined;
    if (knownPasses !== undefined) {
      result.coverage.passed += knownPasses;
      return;
    }
    const before = result.findings.length + result.unchecked.length;
    let passes = 0;
    for (const { rule, severity } of rules.about(kind)) {
      const verdict = rule.decide(subject);
      if (verdict === "passes") {
        passes++;
        result.passed?.set(rule.id, (result.passed.get(rule.id) ?? 0) + 1);
      } else if (verdict === "fails") result.findings.push(this.finding(rule, severity, subject));
      else if (verdict === "unchecked") result.unchecked.push(uncheckedOf(rule, subject, lang));
    }
    result.coverage.passed += passes;
    checkCount("results", result.findings.length + result.unchecked.length);
    if (sameAs && result.findings.length + result.unchecked.length === before) rules.sound.set(sameAs, passes);
    if (joint && detailed) result.joints.push(describeJoint(joint, subject, this.assembly, lang));
  }

  run(): FileResult {
    const { rules, lang, tinted } = this.options;
    checkCount("joints", this.assembly.joints.length);
    const isAsked = (kind: string) => rules.about(kind).length > 0;
    visitCases(this.assembly, isAsked, (subject) => this.decide(subject));
    this.result.digests = digestsOf(this.assembly, isAsked);
    if (rules.listsNotUnderstood) for (const one of notUnderstood(this.assembly, lang)) this.result.unchecked.push(one);
    if (tinted) this.result.tints = tintsOf(this.assembly, this.checked);
    this.result.findings.sort(inFileOrder);
    return this.result;
  }
}

export const judge = (assembly: Assembly, options: JudgeOptions): FileResult => new Judge(assembly, options).run();
