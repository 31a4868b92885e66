import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { UsageError } from "../common/errors.js";
import type { Lang } from "../common/text.js";
import { builtInRules } from "../engine/built-in-rules.js";
import { type RuleSets, ruleSetsOf } from "../engine/overrides.js";
import type { Rule } from "../engine/rule.js";
import { checkRulePattern, LEVELS, type Setting } from "../engine/rule-set.js";
import type { Config } from "./config.js";

const CONFIG_NAME = "drawlint.config.json";

export interface CommonOptions {
  config?: string;
  lang?: Lang;
  rule?: readonly string[];
}

export interface Settings extends Config, RuleSets {
  lang: Lang;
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

export async function loadSettings(options: CommonOptions): Promise<Settings> {
  const path = options.config ?? findConfig();
  const config: Config =
    path === undefined
      ? { rules: builtInRules(), settings: [], overrides: [], waivers: [], ignore: [], ignores: () => false }
      : await (await import("./config.js")).loadConfig(path);
  const given = options.rule?.map((text) => parseSetting(text, config.rules)) ?? [];
  return { ...config, lang: options.lang ?? config.lang ?? "en", ...ruleSetsOf(config, given) };
}
