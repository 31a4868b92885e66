import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Pointer } from "../common/drawing.js";
import { runExamples } from "../engine/examples.js";
import { Rule } from "../engine/rule.js";
import { checkRuleFile } from "../engine/rule-check.js";
import { Mistake } from "../engine/schema-errors.js";
import { withSlashes } from "./files.js";
import { readSettingsFile } from "./settings-file.js";
import { systemCause } from "./system-errors.js";

/** Loads and checks `<group>/<name>.json`. A file that lies in the folder itself takes the folder's name as its group. */
export async function loadRuleFolder(folder: string, namedAt: Pointer): Promise<Rule[]> {
  let names: string[];
  try {
    names = readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map(withSlashes)
      .filter((name) => /(?:^|\/)[^./][^/]*\.json$/i.test(name));
  } catch (error) {
    throw new Mistake(namedAt, `the rule folder ${folder}: ${systemCause(error).en}`);
  }
  if (names.length === 0) throw new Mistake(namedAt, `the rule folder ${folder} holds no rule`);
  const rules: Rule[] = [];
  for (const name of names.sort()) {
    const id = (name.includes("/") ? name : `${basename(resolve(folder))}/${name}`).slice(0, -".json".length);
    const load = async (data: unknown) => {
      const rule = new Rule(id, checkRuleFile(id, data));
      await runExamples(rule, rule.file.examples ?? {});
      return rule;
    };
    rules.push(await readSettingsFile(join(folder, name), load));
  }
  return rules;
}
