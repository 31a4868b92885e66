import { EXAMPLES_JSON, RULES_JSON } from "../generated/rules.js";
import { type Examples, Rule, type RuleFile } from "./rule.js";

let rules: readonly Rule[] | undefined;

/** The files under rules/, which the build has checked and embedded. */
export function builtInRules(): readonly Rule[] {
  rules ??= Object.entries(JSON.parse(RULES_JSON) as Record<string, RuleFile>).map(([id, file]) => new Rule(id, file));
  return rules;
}

/** Examples are kept apart, since a run that only checks drawings has no use for them. */
export const examplesOf = (rule: Rule): Examples =>
  rule.file.examples ?? (JSON.parse(EXAMPLES_JSON) as Record<string, Examples | undefined>)[rule.id] ?? {};
