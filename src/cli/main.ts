import { UsageError } from "../common/errors.js";
import { inert } from "../reports/escape.js";
import { withCommandFirst } from "./arguments.js";
import { checkCommand } from "./check.js";
import { writeError } from "./output.js";
import { WORKER_FLAG } from "./threads/messages.js";

async function run(given: readonly string[]): Promise<number> {
  if (process.env[WORKER_FLAG]) {
    await (await import("./threads/worker.js")).serveTasks();
    return 0;
  }
  const args = withCommandFirst(given);
  const [command, ...paths] = args;
  // The commonest call has no options, and loading their parser would be a fifth of its time.
  const isPlainCheck = command === "check" && paths.length > 0 && !paths.some((path) => path.startsWith("-"));
  return isPlainCheck ? checkCommand(paths, {}) : (await import("./program.js")).runProgram(args);
}

run(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error: unknown) => {
    const cause = error instanceof Error ? error.message : String(error);
    writeError(`drawlint: ${error instanceof UsageError ? "" : "internal error, please report it: "}${inert(cause)}\n`);
    process.exitCode = 2;
  },
);
