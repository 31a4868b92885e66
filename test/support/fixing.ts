import { builtInRules } from "../../src/engine/built-in-rules.js";
import { fixDrawing } from "../../src/engine/fix.js";
import { RuleSet } from "../../src/engine/rule-set.js";
import { checkInputs } from "../../src/engine/run.js";

const rules = new RuleSet(builtInRules(), []);

/** What `--fix` makes of a drawing file's data, and the findings that it mended. */
export async function fixed(data, lang = "en") {
  const check = async (bytes) => {
    const input = { path: "a.json", key: "a.json", read: () => bytes };
    return (await checkInputs([input], { lang, detailed: true, rulesFor: () => rules }))[0];
  };
  const outcome = await fixDrawing(Buffer.from(JSON.stringify(data)), check);
  return { data: outcome ? JSON.parse(outcome.after) : data, applied: outcome?.applied ?? [] };
}

export const fixedTexts = async (annotations, units) =>
  (await fixed({ drawing: { units }, annotations })).data.annotations;
