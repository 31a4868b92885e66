import { parentPort, workerData } from "node:worker_threads";
import { checkGroup } from "../../engine/group.js";
import type { Input, RunOptions } from "../../engine/inputs.js";
import { readFile, sourceInput } from "../files.js";
import { sha256 } from "../hash.js";
import { loadSettings } from "../settings.js";
import { READY, type Task, type WorkerSetup } from "./messages.js";

const inputsOf = (task: Task): Input[] =>
  task.map(({ bytes, ...input }) => ({ ...input, read: () => bytes ?? readFile(input.path) }));

export async function serveTasks(): Promise<void> {
  const { settings, isHashed, ...shared } = workerData as WorkerSetup;
  const { rulesFor } = await loadSettings(settings);
  const options: RunOptions = { ...shared, rulesFor, source: sourceInput, hash: isHashed ? sha256 : undefined };
  parentPort?.on("message", async (task: Task) => parentPort?.postMessage(await checkGroup(inputsOf(task), options)));
  parentPort?.postMessage(READY);
}
