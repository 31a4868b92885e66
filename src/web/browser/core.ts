import type { Answer, Jobs, Progress, RequestOf, ResultOf } from "../messages.js";
import { PAYLOAD } from "./embedded.js";

const WORKER_URL = URL.createObjectURL(new Blob([PAYLOAD.worker], { type: "text/javascript" }));

interface Waiting {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The page's end of a worker, which starts with its first job. */
export class Core {
  private worker: Worker | undefined;
  private waiting: Waiting[] = [];

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  private start(): Worker {
    const worker = new Worker(WORKER_URL);
    // pdf.js takes the worker for its own, and sends a greeting that is none of these.
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ("progress" in data) this.onProgress?.(data.progress);
      else if ("failure" in data) this.waiting.shift()?.reject(new Error(data.failure));
      else if ("result" in data) this.waiting.shift()?.resolve(data.result);
    };
    worker.onerror = ({ message }) => {
      for (const { reject } of this.waiting) reject(new Error(message));
      this.stop();
    };
    return worker;
  }

  ask<J extends keyof Jobs>(job: J, request: RequestOf<J>): Promise<ResultOf<J>> {
    return new Promise((resolve, reject) => {
      this.worker ??= this.start();
      this.worker.postMessage({ job, request });
      this.waiting.push({ resolve: resolve as Waiting["resolve"], reject });
    });
  }

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  /** Drops the jobs under way, which then never answer. */
  stop(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.waiting = [];
  }
}
