import { groupBy } from "../common/collections.js";
import { UsageError } from "../common/errors.js";
import { didYouMean } from "../common/keys.js";
import { NOT_UNDERSTOOD } from "./results.js";
import type { Level, Rule, Severity } from "./rule.js";

export const LEVELS: readonly Level[] = ["error", "warning", "info", "off"];

/** A rule's id, a group as `taper-pin/*`, or `*`, with its level. Later settings win. */
export type Setting = readonly [pattern: string, level: Level];

export const matchesRule = (pattern: string, id: string): boolean =>
  pattern === id || pattern === "*" || (pattern.endsWith("/*") && id.startsWith(pattern.slice(0, -1)));

/** An object's keys have no order, so a rule's own setting wins over its group's. */
export const settingsOf = (levels: Readonly<Record<string, Level>>): Setting[] =>
  Object.entries(levels).sort(([a], [b]) => Number(b.endsWith("*")) - Number(a.endsWith("*")) || a.length - b.length);

export function checkRulePattern(pattern: string, rules: readonly Rule[]): void {
  if (pattern === NOT_UNDERSTOOD || rules.some(({ id }) => matchesRule(pattern, id))) return;
  throw new UsageError(
    `unknown rule "${pattern}"${didYouMean(
      pattern,
      rules.map(({ id }) => id),
    )}; "drawlint rules" lists them`,
  );
}

/** The rules in force for a file, at their severities. */
export class RuleSet {
  readonly levels: ReadonlyMap<Rule, Level>;
  /** Cases that these rules have passed, with the number of passes. One text is read into one object, so a repeat need not be decided again. */
  readonly sound = new WeakMap<object, number>();
  readonly listsNotUnderstood: boolean;
  private readonly bySubject: Map<string, { rule: Rule; severity: Severity }[]>;

  constructor(rules: readonly Rule[], settings: readonly Setting[] = []) {
    const levelOf = ({ id, file }: Rule) =>
      // A rule that is off for being noisy is turned on only by its own name.
      settings.findLast(([pattern]) => (file.severity === "off" ? pattern === id : matchesRule(pattern, id)))?.[1] ??
      file.severity;
    this.listsNotUnderstood = settings.findLast(([pattern]) => matchesRule(pattern, NOT_UNDERSTOOD))?.[1] !== "off";
    this.levels = new Map(rules.map((rule) => [rule, levelOf(rule)]));
    const active = [...this.levels].flatMap(([rule, severity]) => (severity === "off" ? [] : [{ rule, severity }]));
    this.bySubject = groupBy(active, ({ rule }) => rule.subject);
  }

  about(subject: string): readonly { rule: Rule; severity: Severity }[] {
    return this.bySubject.get(subject) ?? [];
  }
}
