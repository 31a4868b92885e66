// Checks a run's inputs: each alone, and then each drawing again with the parts lists that join it.
import { compareText } from "../common/text.js";
import { compareDrawings } from "./compare.js";
import { checkGroup } from "./group.js";
import type { Input, Outcome, RunOptions } from "./inputs.js";
import type { FileResult } from "./results.js";

export { fileError } from "./failures.js";
export type { Input, RunOptions };

const outcomeOf = (group: readonly Input[], options: RunOptions): Promise<Outcome> =>
  options.delegate ? options.delegate(group) : checkGroup(group, options);

/** Does the work for each item, so many at a time. */
async function inLanes<T>(items: readonly T[], lanes: number, work: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values();
  const lane = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}

async function checkEach(inputs: readonly Input[], options: RunOptions): Promise<Map<Input, FileResult>> {
  const results = new Map<Input, FileResult>();
  const sources = new Set<string>();
  let done = 0;
  await inLanes(inputs, options.lanes ?? 1, async (input) => {
    const outcome = sources.has(input.key) ? undefined : await outcomeOf([input], options);
    for (const { key } of outcome?.sources ?? []) sources.add(key);
    if (outcome?.results[0]) results.set(input, outcome.results[0]);
    options.onProgress?.(++done);
  });
  if (sources.size > 0) for (const input of inputs) if (sources.has(input.key)) results.delete(input);
  return results;
}

async function joinPartsLists(results: Map<Input, FileResult>, options: RunOptions): Promise<void> {
  const { joiningsAmong } = await import("./joining.js");
  const inputOf = new Map([...results].map(([input, result]) => [result, input]));
  const files = [...results.values()].sort(byPath);
  await inLanes(joiningsAmong(files), options.lanes ?? 1, async ({ drawing, lists }) => {
    const group = [drawing, ...lists].flatMap((result) => inputOf.get(result) ?? []);
    const [joined, failure] = (await outcomeOf(group, options)).results;
    // Each file was read alone a moment ago. If one fails now, those results stand.
    if (!joined?.info || failure) return;
    for (const input of group) results.delete(input);
    results.set(group[0] as Input, { ...joined, joined: lists.map(({ path }) => path) });
  });
}

const byPath = (a: { path: string }, b: { path: string }): number => compareText(a.path, b.path);

async function checkApart(inputs: readonly Input[], options: RunOptions): Promise<FileResult[]> {
  const results = await checkEach(inputs, options);
  if (results.size > 1 && [...results.values()].some(({ info }) => info?.kind === "parts-list"))
    await joinPartsLists(results, options);
  return [...results.values()].sort(byPath);
}

/** The results in path order. */
export async function checkInputs(unordered: readonly Input[], options: RunOptions): Promise<FileResult[]> {
  const inputs = unordered.toSorted(byPath);
  const results = options.together ? (await outcomeOf(inputs, options)).results : await checkApart(inputs, options);
  compareDrawings(results, options);
  return results;
}
