import { FILE_START } from "../common/drawing.js";
import { readDrawingFile } from "../readers/drawing-file.js";
import { SUBJECTS } from "../subjects/index.js";
import { assemble } from "./assemble.js";
import { compareDrawings } from "./compare.js";
import { judge } from "./judge.js";
import type { FileResult } from "./results.js";
import type { Examples, Rule, Verdict } from "./rule.js";
import { RuleSet } from "./rule-set.js";
import { Mistake } from "./schema-errors.js";

/** The drawing files that an example stands for. The verdict is on the first. */
export function exampleDrawings({ subject }: Rule, example: unknown): unknown[] {
  const kind = SUBJECTS.get(subject);
  return [kind?.drawingWith(example), ...(kind?.companionWith ? [kind.companionWith(example)] : [])];
}

async function verdictOf(rule: Rule, example: unknown): Promise<Verdict> {
  const rules = new RuleSet([rule], [[rule.id, "error"]]);
  const options = { lang: "en", detailed: true, rules, rulesFor: () => rules } as const;
  const results: FileResult[] = [];
  for (const [index, data] of exampleDrawings(rule, example).entries()) {
    const drawing = readDrawingFile(data, "json", () => FILE_START);
    results.push(judge(await assemble([{ path: `example ${index}`, drawing }]), options));
  }
  compareDrawings(results, options);
  const [result] = results;
  if (result?.findings.length) return "fails";
  if (result?.unchecked.some((one) => one.rule === rule.id)) return "unchecked";
  return result?.passed?.has(rule.id) ? "passes" : "not-applicable";
}

/** Throws a Mistake at the first example that does not come out as the rule says. */
export async function runExamples(rule: Rule, examples: Examples): Promise<void> {
  for (const list of ["fails", "passes", "onLimit"] as const) {
    for (const [index, example] of (examples[list] ?? []).entries()) {
      const verdict = await verdictOf(rule, example);
      if (verdict !== (list === "fails" ? "fails" : "passes"))
        throw new Mistake(
          ["examples", list, index],
          `this example is listed under "${list}", but its verdict is "${verdict}"`,
        );
    }
  }
}
