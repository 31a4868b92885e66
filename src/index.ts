import type { CheckOptions, DrawingInput, Report } from "./api-types.js";
import { UsageError } from "./common/errors.js";
import { builtInRules } from "./engine/built-in-rules.js";
import { normalisedPath, sourceAmong } from "./engine/in-memory.js";
import { checkRulePattern, LEVELS, RuleSet, settingsOf } from "./engine/rule-set.js";
import { checkInputs, type Input } from "./engine/run.js";
import { reportData } from "./reports/json.js";

export type { CheckOptions, DrawingInput, Report, ReportFile, ReportFinding } from "./api-types.js";

function inputOf({ path, content }: DrawingInput): Input {
  if (typeof path !== "string" || !(typeof content === "string" || ArrayBuffer.isView(content))) {
    throw new UsageError("a drawing is { path: string, content: string | Uint8Array }");
  }
  return {
    path,
    key: normalisedPath(path),
    read: () => (typeof content === "string" ? new TextEncoder().encode(content) : content),
  };
}

/**
 * Checks drawings in memory, and gives what `drawlint check --format json` prints.
 * A drawing that cannot be read has an `error` in the report; only a wrong call throws.
 */
export async function check(
  drawings: DrawingInput | readonly DrawingInput[],
  options: CheckOptions = {},
): Promise<Report> {
  const { lang = "en", together } = options;
  if (lang !== "en" && lang !== "uk") throw new UsageError(`lang must be "en" or "uk", not "${lang}"`);
  const settings = settingsOf(options.rules ?? {});
  for (const [pattern, level] of settings) {
    checkRulePattern(pattern, builtInRules());
    if (!LEVELS.includes(level))
      throw new UsageError(`the severity of "${pattern}" must be one of ${LEVELS.join(", ")}`);
  }
  const rules = new RuleSet(builtInRules(), settings);
  const inputs = [drawings].flat().map(inputOf);
  if (new Set(inputs.map(({ key }) => key)).size < inputs.length)
    throw new UsageError("each drawing needs a path of its own");
  const source = sourceAmong(inputs);
  return reportData(await checkInputs(inputs, { lang, detailed: true, together, rulesFor: () => rules, source }), []);
}
