import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = join(ROOT, "dist/drawlint.cjs");

/** Other people's files, which tests use where they are at hand. */
export const SHARED = join(ROOT, "../shared");
export const HAS_SHARED = existsSync(join(SHARED, "tables"));

export const sample = (name) => readFileSync(join(ROOT, "samples", name));

export function drawlint(args, { cwd = ROOT, input, env } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: "utf8",
    // A command that hangs fails its test, since the test runner cannot interrupt this call.
    timeout: 110_000,
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** A temporary folder with these files. Data other than text or bytes is written as JSON. */
export function folderWith(files) {
  const path = mkdtempSync(join(tmpdir(), "drawlint-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(
      join(path, name),
      typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content, undefined, 2),
    );
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    bytes: (name) => readFileSync(join(path, name)),
    read: (name) => readFileSync(join(path, name), "utf8"),
    run: (...args) => drawlint(args, { cwd: path }),
  };
}
