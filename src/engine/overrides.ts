// Which rules are in force for which file.
import type { Level, Rule } from "./rule.js";
import { RuleSet, type Setting, settingsOf } from "./rule-set.js";

export interface Override {
  files: readonly string[];
  rules: Readonly<Record<string, Level>>;
  matches(path: string): boolean;
}

export interface RuleSets {
  /** The rules in force where no override applies. */
  base: RuleSet;
  rulesFor(path: string): RuleSet;
}

interface Configured {
  rules: readonly Rule[];
  settings: readonly Setting[];
  overrides: readonly Override[];
}

/** The `given` settings win over a file's overrides, and those over the configuration's general settings. */
export function ruleSetsOf({ rules, settings, overrides }: Configured, given: readonly Setting[] = []): RuleSets {
  const ruleSet = (matching: readonly Override[]) =>
    new RuleSet(rules, [...settings, ...matching.flatMap((override) => settingsOf(override.rules)), ...given]);
  const base = ruleSet([]);
  const sets = new Map([["", base]]);
  const rulesFor = (path: string): RuleSet => {
    const matching = overrides.filter((override) => override.matches(path));
    const key = matching.map((override) => overrides.indexOf(override)).join();
    const set = sets.get(key) ?? ruleSet(matching);
    sets.set(key, set);
    return set;
  };
  return { base, rulesFor };
}
