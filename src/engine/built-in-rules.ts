import { once } from "../common/collections.js";
import { RULES_JSON } from "../generated/rules.js";
import { Rule, type RuleFile } from "./rule.js";

/** The files under rules/, which the build has checked and embedded. */
export const builtInRules: () => readonly Rule[] = once(() =>
  Object.entries(JSON.parse(RULES_JSON) as Record<string, RuleFile>).map(([id, file]) => new Rule(id, file)),
);
