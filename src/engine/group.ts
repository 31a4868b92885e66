// Checks the files of one drawing.
import { compareText } from "../common/text.js";
import type { Assembly, Part } from "../subjects/assembly.js";
import { assemble } from "./assemble.js";
import { failureOf } from "./failures.js";
import type { Input, Outcome, RunOptions } from "./inputs.js";
import { judge } from "./judge.js";
import { type Loaded, loadWithSources } from "./load.js";
import type { FileResult } from "./results.js";
import { agreedResult, inOtherUnits, unitsBasis, withSharedUnits } from "./units.js";

export const assembleInput = async (input: Input, options: RunOptions): Promise<Assembly> =>
  assemble(withSharedUnits(await loadWithSources(input, options)));

async function checkParts(given: Assembly["parts"], isIncomplete: boolean, options: RunOptions): Promise<FileResult> {
  const { lang, detailed, tinted } = options;
  const parts = withSharedUnits(given);
  const judging = { lang, detailed, tinted, rules: options.rulesFor(parts[0].path) };
  const result = judge(await assemble(parts, { isIncomplete }), judging);
  result.inputs = parts.map(({ path, sha256, drawing }) => ({ path, sha256, format: drawing.format }));
  if (detailed) result.unitsFrom = unitsBasis(parts[0].drawing, lang);
  const conflict = parts.find(({ drawing }) => drawing.unitsConflict)?.drawing.unitsConflict;
  if (!conflict) return result;
  const other = judge(await assemble(inOtherUnits(parts), { isIncomplete }), judging);
  return agreedResult([result, other], conflict, judging);
}

/** A drawing goes by the name of its drawing file, or else of its sheet, before that of its parts list. */
function rankOf({ drawing }: Part): number {
  if (drawing.info.kind === "parts-list") return drawing.sources.length > 0 ? 2 : 3;
  return drawing.joints.length + drawing.sources.length > 0 ? 0 : 1;
}

export async function checkGroup(group: readonly Input[], options: RunOptions): Promise<Outcome> {
  const parts = new Map<string, Loaded>();
  const outcome: Outcome = { results: [], sources: [] };
  for (const input of group) {
    try {
      for (const part of await loadWithSources(input, options)) {
        if (!parts.has(part.key)) parts.set(part.key, part);
        if (part.key !== input.key) outcome.sources.push({ key: part.key, path: part.path });
      }
    } catch (error) {
      outcome.results.push(...failureOf(input, error, options));
    }
  }
  const loaded = [...parts.values()];
  const [main, ...others] = group.length === 1 ? loaded : loaded.sort((a, b) => rankOf(a) - rankOf(b));
  if (!main) return outcome;
  try {
    outcome.results.push(await checkParts([main, ...others], outcome.results.length > 0, options));
  } catch (error) {
    const input = group.find(({ key }) => key === main.key) ?? (group[0] as Input);
    return { results: [...outcome.results, ...failureOf(input, error, options)], sources: [] };
  }
  outcome.results.sort((a, b) => compareText(a.path, b.path));
  return outcome;
}
