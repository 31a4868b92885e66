// What the command and its worker threads say to each other.
import type { Input, RunOptions } from "../../engine/inputs.js";
import type { CommonOptions } from "../settings.js";

/** Set in a worker's environment, so that the one bundle knows which part to play. */
export const WORKER_FLAG = "DRAWLINT_WORKER";

/** Rules are not plain data, so a worker loads the same settings for itself. */
export interface WorkerSetup extends Pick<RunOptions, "lang" | "detailed" | "tinted"> {
  settings: CommonOptions;
  isHashed: boolean;
}

/** One drawing's files. Standard input comes with its bytes, since only the main thread can read it. */
export type Task = (Omit<Input, "read"> & { bytes?: Uint8Array })[];

/** A worker says this once, when it has loaded; after that, it answers each task with an Outcome. */
export const READY = "ready";
