import { isRecord, unique } from "../common/collections.js";
import type { Lang } from "../common/text.js";
import type { Fact, Facts } from "../subjects/facts.js";
import { SUBJECTS } from "../subjects/index.js";
import { factValue, type Subject } from "../subjects/subject.js";
import { Condition } from "./condition.js";
import type { NoteText } from "./notes.js";

export type Severity = "error" | "warning" | "info";
export type Level = Severity | "off";

/** A plant's own rule may have either language alone. */
export type RuleText = Partial<Record<Lang, string>>;

export interface MessageVariant extends RuleText {
  when?: unknown;
}

export interface FixVariant {
  when?: unknown;
  field?: string;
  value?: string;
  changes?: string;
  manual?: boolean;
  first?: boolean;
  description: RuleText;
  /** States the requirement on a drawing that lacks it. */
  note?: NoteText;
  /** Explains a mark in the value, and is added with it. */
  footnote?: NoteText;
}

export interface Examples {
  fails?: unknown[];
  passes?: unknown[];
  onLimit?: unknown[];
}

/** A rule file, as rule.schema.json describes it. */
export interface RuleFile {
  $schema?: string;
  severity: Level;
  title?: RuleText;
  subject?: string;
  needs?: string[];
  appliesWhen?: unknown;
  failsWhen: unknown;
  infoWhen?: unknown;
  at?: string;
  message: MessageVariant | MessageVariant[];
  fix: FixVariant | FixVariant[];
  shows?: string[];
  why?: RuleText;
  source: string | RuleText;
  examples?: Examples;
}

export type Verdict = "passes" | "fails" | "not-applicable" | "unchecked";

export const inLanguage = (text: RuleText, lang: Lang): string => text[lang] ?? text.en ?? text.uk ?? "";
export const subjectOf = (id: string, file: RuleFile): string => file.subject ?? id.split("/")[0] ?? "";

/** The parts of a top-level "and". One that is known to be false settles it, whatever the others lack. */
function conjuncts(logic: unknown): unknown[] {
  if (logic === undefined) return [];
  return isRecord(logic) && Array.isArray(logic.and) ? logic.and : [logic];
}

export class Rule {
  readonly subject: string;
  readonly catalogue: Facts<unknown>;
  private readonly gates: Condition[];
  private readonly failure: Condition;
  private weakness: Condition | undefined;
  private readonly needed: Fact<unknown>[];
  private readonly conditions = new Map<unknown, Condition>();

  /** The file must have passed `checkRuleFile`. */
  constructor(
    readonly id: string,
    readonly file: RuleFile,
  ) {
    this.subject = subjectOf(id, file);
    this.catalogue = SUBJECTS.get(this.subject)?.facts ?? {};
    this.gates = conjuncts(file.appliesWhen).map((logic) => new Condition(logic, this.catalogue));
    this.failure = new Condition(file.failsWhen, this.catalogue);
    this.needed = file.needs?.flatMap((name) => this.catalogue[name] ?? []) ?? [];
  }

  title(lang: Lang): string {
    return this.file.title ? inLanguage(this.file.title, lang) : this.id;
  }

  source(lang: Lang): string {
    const { source } = this.file;
    return typeof source === "string" ? source : inLanguage(source, lang);
  }

  decide(subject: Subject): Verdict {
    let isOpen = false;
    for (const gate of this.gates) {
      const applies = gate.test(subject);
      if (applies === false) return "not-applicable";
      isOpen ||= applies === undefined;
    }
    for (const fact of this.needed) isOpen ||= factValue(fact, subject) === undefined;
    const fails = isOpen ? undefined : this.failure.test(subject);
    return fails === undefined ? "unchecked" : fails ? "fails" : "passes";
  }

  /** The facts that the verdict rests on. */
  get facts(): Fact<unknown>[] {
    return [...this.gates.flatMap((gate) => gate.facts), ...this.needed, ...this.failure.facts];
  }

  /** Those among them that leave it unchecked for this subject. */
  unknownFacts(subject: Subject): Fact<unknown>[] {
    const needed = this.needed.filter((fact) => factValue(fact, subject) === undefined);
    return unique([...[...this.gates, this.failure].flatMap((one) => one.unknownFacts(subject)), ...needed]);
  }

  /** Where the evidence is weak, a finding is only info, unless the user has set another severity than the rule's own. */
  severityFor(subject: Subject, inForce: Severity): Severity {
    const { severity, infoWhen } = this.file;
    if (infoWhen === undefined || inForce !== severity) return inForce;
    this.weakness ??= new Condition(infoWhen, this.catalogue);
    return this.weakness.test(subject) ? "info" : inForce;
  }

  /** Whether a variant of the message or the fix is meant for this subject. */
  allows(variant: { when?: unknown }, subject: Subject): boolean {
    if (variant.when === undefined) return true;
    const condition = this.conditions.get(variant) ?? new Condition(variant.when, this.catalogue);
    this.conditions.set(variant, condition);
    return condition.test(subject) === true;
  }
}
