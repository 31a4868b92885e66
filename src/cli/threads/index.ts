// Checks drawings on worker threads.
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import type { Input, Outcome, RunOptions } from "../../engine/inputs.js";
import { STANDARD_INPUT } from "../files.js";
import type { CommonOptions } from "../settings.js";
import { type Task, WORKER_FLAG, type WorkerSetup } from "./messages.js";
import { Pool } from "./pool.js";

const HEAP_MEGABYTES = 2048;
// The libraries make many short-lived objects, and a roomy nursery collects them far less often.
const NURSERY_MEGABYTES = 96;
// Each thread loads and warms up the libraries anew, which pays only over a few files.
const LEAST_FILES_A_THREAD = 4;
const MOST_THREADS = 16;
const BYTES_A_THREAD = 2 ** 30;

export interface ThreadOptions extends CommonOptions {
  jobs?: number;
  timeout: number;
}

export interface Threads {
  size: number;
  /** Rejects where the files ended their thread. */
  check(group: readonly Input[]): Promise<Outcome>;
  close(): void;
}

function helpfulThreads(files: number): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const bounds = [availableParallelism(), memory / BYTES_A_THREAD, files / LEAST_FILES_A_THREAD, MOST_THREADS];
  return Math.max(1, Math.floor(Math.min(...bounds)));
}

const taskOf = (group: readonly Input[]): Task =>
  group.map(({ path, key, wasFound, read }) => ({
    path,
    key,
    wasFound,
    bytes: path === STANDARD_INPUT ? read() : undefined,
  }));

export function threadsFor(
  files: number,
  { lang, detailed, tinted, hash }: RunOptions,
  options: ThreadOptions,
): Threads {
  const { config, rule, jobs, timeout } = options;
  const workerData: WorkerSetup = {
    lang,
    detailed,
    tinted,
    isHashed: hash !== undefined,
    settings: { config, rule, lang },
  };
  const size = jobs ?? helpfulThreads(files);
  const pool = new Pool({
    script: join(__dirname, "drawlint.cjs"),
    worker: {
      workerData,
      env: { ...process.env, [WORKER_FLAG]: "1" },
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: NURSERY_MEGABYTES },
    },
    size,
    seconds: timeout,
  });
  return { size, check: (group) => pool.run(taskOf(group)), close: () => pool.close() };
}
