// Whole processes, start included.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { TIMED_ENV, written } from "./workspace.js";

export function milliseconds({ args, worstStatus = 0, before }) {
  before?.();
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env: TIMED_ENV, stdio: ["ignore", "ignore", "pipe"] });
  if (status === null || status > worstStatus) throw new Error(`${args.join(" ")} ended with ${status}: ${stderr}`);
  return performance.now() - start;
}

export function peakMegabytes(command) {
  const probe = written(
    "peak.cjs",
    'process.on("exit", () => require("node:fs").writeFileSync("peak.txt", String(process.resourceUsage().maxRSS)));',
  );
  milliseconds({ ...command, args: ["--require", `./${probe}`, ...command.args] });
  return Number(readFileSync("peak.txt", "utf8")) / 1024;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** The commands alternate, so that a busy moment costs them alike. */
export function medians(commands, measure, runs) {
  const results = Array.from({ length: runs }, () => commands.map(measure));
  return commands.map((_, side) => median(results.map((run) => run[side])));
}
