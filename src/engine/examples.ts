import { FILE_START } from "../common/drawing.js";
import { readDrawingFile } from "../readers/drawing-file.js";
import { SUBJECTS } from "../subjects/index.js";
import { assemble } from "./assemble.js";
import { judge } from "./judge.js";
import type { Examples, Rule, Verdict } from "./rule.js";
import { RuleSet } from "./rule-set.js";
import { Mistake } from "./schema-errors.js";

export const exampleDrawing = ({ subject }: Rule, example: unknown): unknown =>
  SUBJECTS.get(subject)?.drawingWith(example);

async function verdictOf(rule: Rule, example: unknown): Promise<Verdict> {
  const drawing = readDrawingFile(exampleDrawing(rule, example), "json", () => FILE_START);
  const rules = new RuleSet([rule], [[rule.id, "error"]]);
  const { findings, unchecked, passed } = judge(await assemble([{ path: "example", drawing }]), {
    rules,
    lang: "en",
    detailed: true,
  });
  return findings.length > 0
    ? "fails"
    : unchecked.length > 0
      ? "unchecked"
      : passed?.has(rule.id)
        ? "passes"
        : "not-applicable";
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
