import { dirname, join, resolve } from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { listOf } from "../common/collections.js";
import type { Pointer } from "../common/drawing.js";
import { UsageError } from "../common/errors.js";
import type { Lang } from "../common/text.js";
import { builtInRules } from "../engine/built-in-rules.js";
import type { Override } from "../engine/overrides.js";
import type { Level, Rule } from "../engine/rule.js";
import type { Setting } from "../engine/rule-set.js";
import { checkRulePattern, settingsOf } from "../engine/rule-set.js";
import { Mistake, validate } from "../engine/schema-errors.js";
import type { Waiver, WaiverEntry } from "../engine/waivers.js";
import { validateConfig } from "../generated/validators.js";
import { pathFrom } from "./files.js";
import { loadRuleFolder } from "./rule-folders.js";

import { readSettingsFile } from "./settings-file.js";

/** What a configuration file says, with its globs and rule folders loaded. */
export interface Config {
  rules: readonly Rule[];
  settings: readonly Setting[];
  overrides: readonly Override[];
  waivers: readonly Waiver[];
  lang?: Lang;
  ignore: readonly string[];
  ignores(path: string): boolean;
}

/** drawlint.config.json, as config.schema.json describes it. */
interface ConfigFile {
  rules?: Record<string, Level>;
  overrides?: { files: string | string[]; rules: Record<string, Level> }[];
  ignore?: string[];
  ruleFolders?: string[];
  lang?: Lang;
  waivers?: WaiverEntry[];
}

/** A pattern is a file, a folder or a glob. One without a slash matches at any depth, as in .gitignore. */
export function globsOf(pattern: string): string[] {
  const path = pattern.replaceAll("\\", "/").replace(/\/+$/, "");
  const anchored = path.includes("/") ? path.replace(/^\.?\//, "") : `**/${path}`;
  // "part (1).json" must match itself.
  const literal = anchored.replace(/[()[\]+!@]/g, "\\$&");
  return [anchored, literal].flatMap((glob) => [glob, `${glob}/**`]);
}

function matcher(patterns: readonly string[], folder: string): (path: string) => boolean {
  const matches = picomatch(patterns.flatMap(globsOf), { dot: true });
  // A drawing outside the configuration's folder is still matched by its own name.
  return (path) =>
    [pathFrom(folder, path), pathFrom(folder, path).replace(/^(?:\.\.\/)+/, "")].some(
      (form) => form !== "" && matches(form),
    );
}

function checkPattern(pattern: string, rules: readonly Rule[], at: Pointer, isKey: boolean): void {
  try {
    checkRulePattern(pattern, rules);
  } catch (error) {
    throw error instanceof UsageError ? new Mistake(at, error.message, isKey) : error;
  }
}

export function loadConfig(path: string): Promise<Config> {
  const folder = dirname(path);
  return readSettingsFile(path, async (data) => {
    validate(validateConfig, data);
    const {
      rules: levels = {},
      overrides = [],
      ignore = [],
      ruleFolders = [],
      lang,
      waivers = [],
    } = data as ConfigFile;
    const rules = [...builtInRules()];
    for (const [index, name] of ruleFolders.entries()) {
      for (const rule of await loadRuleFolder(resolve(name) === name ? name : join(folder, name), [
        "ruleFolders",
        index,
      ])) {
        if (rules.some(({ id }) => id === rule.id))
          throw new Mistake(["ruleFolders", index], `there is a rule "${rule.id}" already; give its file another name`);
        rules.push(rule);
      }
    }
    for (const pattern of Object.keys(levels)) checkPattern(pattern, rules, ["rules", pattern], true);
    for (const [index, override] of overrides.entries()) {
      for (const pattern of Object.keys(override.rules))
        checkPattern(pattern, rules, ["overrides", index, "rules", pattern], true);
    }
    for (const [index, { rule }] of waivers.entries()) checkPattern(rule, rules, ["waivers", index, "rule"], false);
    return {
      rules,
      lang,
      settings: settingsOf(levels),
      overrides: overrides.map(({ files, rules: own }) => ({
        files: listOf(files),
        rules: own,
        matches: matcher(listOf(files), folder),
      })),
      ignore,
      ignores: matcher(ignore, folder),
      waivers: waivers.map(({ file, ...waiver }) => ({
        ...waiver,
        file,
        coversFile: file === undefined ? () => true : matcher([file], folder),
        isOrphan: () =>
          file !== undefined && globSync(globsOf(file), { cwd: folder, ignore: ["**/node_modules/**"] }).length === 0,
      })),
    };
  });
}
