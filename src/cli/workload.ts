// Decides where each drawing is checked: in the cache already, on a worker thread, or here.
import { InputError } from "../common/errors.js";
import { t } from "../common/text.js";
import { failureOf } from "../engine/failures.js";
import { checkGroup } from "../engine/group.js";
import type { Input, Outcome, RunOptions } from "../engine/inputs.js";
import type { FileResult } from "../engine/results.js";
import { checkInputs } from "../engine/run.js";
import type { Cache } from "./cache.js";
import type { CommonOptions } from "./settings.js";
import { systemCause } from "./system-errors.js";
import { isHeavy } from "./threads/heavy.js";
import type { Threads } from "./threads/index.js";

export const DEFAULT_TIMEOUT = 60;
export const DEFAULT_CACHE_FOLDER = ".drawlint-cache";

export interface WorkloadOptions extends CommonOptions {
  jobs?: number;
  /** Seconds for one drawing on a thread. */
  timeout?: number;
  cache?: boolean;
  cacheFolder?: string;
}

export const cacheFolderOf = ({ cache, cacheFolder }: WorkloadOptions): string | undefined =>
  cacheFolder ?? (cache ? DEFAULT_CACHE_FOLDER : undefined);

const SAME_THREAD_FAILED = t(
  "it was not checked, since a file that was read together with it could not be read",
  "його не перевірено, бо не вдалося прочитати файл, який читався разом із ним",
);

class Workload {
  private threads: Promise<Threads> | undefined;

  constructor(
    private readonly heavy: ReadonlySet<Input>,
    private readonly run: RunOptions,
    private readonly options: WorkloadOptions,
    private readonly cache: Cache | undefined,
  ) {}

  private startThreads(): Promise<Threads> {
    const options = { ...this.options, timeout: this.options.timeout ?? DEFAULT_TIMEOUT };
    this.threads ??= import("./threads/index.js").then(({ threadsFor }) =>
      threadsFor(this.heavy.size, this.run, options),
    );
    return this.threads;
  }

  /** One more than the threads, so that a thread that finishes finds its next file waiting. */
  async lanes(): Promise<number> {
    return this.heavy.size > 0 ? (await this.startThreads()).size + 1 : 1;
  }

  private async onThread(group: readonly Input[]): Promise<Outcome> {
    try {
      const outcome = await (await this.startThreads()).check(group);
      this.cache?.set(group, outcome);
      return outcome;
    } catch (error) {
      const isSuspect = (input: Input) => isHeavy(input) || !group.some(isHeavy);
      const causeFor = (input: Input) => (isSuspect(input) ? error : new InputError(SAME_THREAD_FAILED));
      return { results: group.flatMap((input) => failureOf(input, causeFor(input), this.run)), sources: [] };
    }
  }

  /** A drawing file shows only when it is read that it has a heavy source. Then it goes to a thread after all. */
  private async here(group: readonly Input[]): Promise<Outcome> {
    let hasHeavySource = false;
    const source: RunOptions["source"] = (of, path) => {
      const input = this.run.source(of, path);
      hasHeavySource ||= isHeavy(input);
      if (hasHeavySource) throw new Error("it belongs on a thread");
      return input;
    };
    const outcome = await checkGroup(group, { ...this.run, source });
    if (hasHeavySource) return this.onThread(group);
    this.cache?.set(group, outcome);
    return outcome;
  }

  readonly check = async (group: readonly Input[]): Promise<Outcome> =>
    this.cache?.get(group) ?? (group.some((input) => this.heavy.has(input)) ? this.onThread(group) : this.here(group));

  async close(): Promise<void> {
    (await this.threads)?.close();
  }
}

function cacheNotices(cache: Cache | undefined, folder: string | undefined, { lang }: RunOptions): string[] {
  if (!cache?.failure) return [];
  const cause = systemCause(cache.failure);
  return [t(`The cache ${folder} was not written: ${cause.en}.`, `Кеш ${folder} не записано: ${cause.uk}.`)[lang]];
}

export async function checkWorkload(
  inputs: readonly Input[],
  run: RunOptions,
  options: WorkloadOptions,
): Promise<{ files: FileResult[]; notices: string[] }> {
  const folder = cacheFolderOf(options);
  const cache = folder === undefined ? undefined : new (await import("./cache.js")).Cache(folder, run);
  const workload = new Workload(new Set(inputs.filter(isHeavy)), run, options, cache);
  try {
    const files = await checkInputs(inputs, { ...run, delegate: workload.check, lanes: await workload.lanes() });
    return { files, notices: cacheNotices(cache, folder, run) };
  } finally {
    await workload.close();
  }
}
