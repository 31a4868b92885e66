import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { UsageError } from "../common/errors.js";
import type { Lang } from "../common/text.js";
import { builtInRules } from "../engine/built-in-rules.js";
import type { Rule } from "../engine/rule.js";
import { checkRulePattern, LEVELS, RuleSet, type Setting, settingsOf } from "../engine/rule-set.js";
import type { Config, Override } from "./config.js";

const CONFIG_NAME = "drawlint.config.json";

export interface CommonOptions {
  config?: string;
  lang?: Lang;
  rule?: readonly string[];
}

export interface Settings extends Config {
  lang: Lang;
  /** The rules in force where no override applies. */
  base: RuleSet;
  rulesFor(path: string): RuleSet;
}

function findConfig(folder = process.cwd()): string | undefined {
  const path = join(folder, CONFIG_NAME);
  if (existsSync(path)) return relative(".", path);
  return dirname(folder) === folder ? undefined : findConfig(dirname(folder));
}

function parseSetting(text: string, rules: readonly Rule[]): Setting {
  const [pattern = "", name, extra] = text.split("=");
  const level = LEVELS.find((known) => known === name);
  if (!level || extra !== undefined) throw new UsageError(`--rule "${text}": write it as ID=${LEVELS.join("|")}`);
  checkRulePattern(pattern, rules);
  return [pattern, level];
}

/** The command line wins over a file's overrides, and those over the configuration's general settings. */
export async function loadSettings(options: CommonOptions): Promise<Settings> {
  const path = options.config ?? findConfig();
  const config: Config =
    path === undefined
      ? { rules: builtInRules(), settings: [], overrides: [], waivers: [], ignores: () => false }
      : await (await import("./config.js")).loadConfig(path);
  const given = options.rule?.map((text) => parseSetting(text, config.rules)) ?? [];
  const ruleSet = (overrides: readonly Override[]) =>
    new RuleSet(config.rules, [...config.settings, ...overrides.flatMap(({ rules }) => settingsOf(rules)), ...given]);
  const base = ruleSet([]);
  const sets = new Map([["", base]]);
  const rulesFor = (file: string): RuleSet => {
    const matching = config.overrides.filter((override) => override.matches(file));
    const key = matching.map((override) => config.overrides.indexOf(override)).join();
    const set = sets.get(key) ?? ruleSet(matching);
    sets.set(key, set);
    return set;
  };
  return { ...config, lang: options.lang ?? config.lang ?? "en", base, rulesFor };
}
