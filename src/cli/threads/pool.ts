// Worker threads that are started as the work asks for them, and replaced when a file ends one.
import { once } from "node:events";
import { Worker, type WorkerOptions } from "node:worker_threads";
import { InputError } from "../../common/errors.js";
import { t } from "../../common/text.js";
import type { Outcome } from "../../engine/inputs.js";
import { codeOf } from "../output.js";
import type { Task } from "./messages.js";

const tookTooLong = (seconds: number): InputError =>
  new InputError(
    t(
      `reading it was stopped at the limit of ${seconds} seconds; it may be damaged, or else raise --timeout`,
      `читання зупинено на межі ${seconds} с; можливо, файл пошкоджено, інакше збільште --timeout`,
    ),
  );

const tookTooMuch = (): InputError =>
  new InputError(
    t(
      "reading it used up the memory that one file may take; it is damaged or too large",
      "читання вичерпало пам'ять, відведену одному файлу; він пошкоджений або завеликий",
    ),
  );

/** The worker's next message. It rejects if the worker fails, ends or stays silent. */
function answerOf(worker: Worker, seconds: number): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const settle = <T>(how: (value: T) => void, value: T) => {
      clearTimeout(timer);
      worker.off("message", onMessage).off("error", onError).off("exit", onExit);
      how(value);
    };
    const onMessage = (outcome: Outcome) => settle(resolve, outcome);
    const onError = (error: Error) =>
      settle(reject, codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? tookTooMuch() : error);
    const onExit = () => settle(reject, new Error("its thread ended"));
    const timer = setTimeout(() => settle(reject, tookTooLong(seconds)), seconds * 1000);
    worker.on("message", onMessage).on("error", onError).on("exit", onExit);
  });
}

export interface PoolOptions {
  script: string;
  worker: WorkerOptions;
  size: number;
  /** How long one task may take. */
  seconds: number;
}

export class Pool {
  private readonly idle = new Set<Worker>();
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(private readonly options: PoolOptions) {}

  private async started(): Promise<Worker> {
    // What a library prints must not get into a report, nor pile up unread.
    const worker = new Worker(this.options.script, { ...this.options.worker, stdout: true, stderr: true });
    worker.stdout.resume();
    worker.stderr.resume();
    // A library may fail late, after its file is answered. That only retires the thread.
    worker.on("error", () => this.idle.delete(worker));
    await once(worker, "message");
    return worker;
  }

  private async perform(task: Task): Promise<Outcome> {
    const [rested] = this.idle;
    const worker = rested ?? (await this.started());
    this.idle.delete(worker);
    try {
      worker.postMessage(task);
      const outcome = await answerOf(worker, this.options.seconds);
      this.idle.add(worker);
      return outcome;
    } catch (error) {
      await worker.terminate();
      throw error;
    }
  }

  async run(task: Task): Promise<Outcome> {
    if (this.busy < this.options.size) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await this.perform(task);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  /** The reports are written while the threads wind down. */
  close(): void {
    for (const worker of this.idle) void worker.terminate();
    this.idle.clear();
  }
}
