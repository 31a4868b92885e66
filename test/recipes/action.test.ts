// Runs the steps of action.yml as GitHub's runner does, from a fresh clone.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith, ROOT, sample } from "../support/command.js";

const clone = mkdtempSync(join(tmpdir(), "drawlint-action-"));
beforeAll(() => void execFileSync("git", ["clone", "-q", ROOT, clone]));
afterAll(() => rmSync(clone, { recursive: true, force: true }));

function runAction(workspace, given) {
  const action = parse(readFileSync(join(clone, "action.yml"), "utf8"));
  const filled = (text) =>
    text.replace(/\$\{\{ inputs\.([\w-]+) \}\}/g, (_, name) => given[name] ?? action.inputs[name].default);
  const runner = {
    GITHUB_ACTION_PATH: clone,
    GITHUB_WORKSPACE: workspace.path,
    GITHUB_STEP_SUMMARY: join(workspace.path, "summary.md"),
  };
  const results = [];
  for (const step of action.runs.steps) {
    const own = Object.entries(step.env ?? {}).map(([name, value]) => [name, filled(value)]);
    const result = spawnSync(step.shell, ["--noprofile", "--norc", "-eo", "pipefail", "-c", filled(step.run)], {
      cwd: join(workspace.path, filled(step["working-directory"] ?? ".")),
      env: { ...process.env, ...runner, ...Object.fromEntries(own) },
      encoding: "utf8",
    });
    results.push(result);
    if (result.status !== 0) break;
  }
  return results.at(-1);
}

const plant = () =>
  folderWith({
    "pump/old drawings/casing.pdf": sample("as-drawn/pump-casing.pdf"),
    "pump/new/casing.dwg": sample("corrected/pump-casing.dwg"),
  });

test("a path alone fails the job, with annotations and a summary", () => {
  const workspace = plant();
  const { status, stdout } = runAction(workspace, { path: "pump" });
  expect(status).toBe(1);
  expect(stdout.match(/^::error file=pump\/old drawings\/casing\.pdf,/gm)).toHaveLength(4);
  expect(workspace.read("summary.md")).toContain("taper-pin/roughness-too-fine");
});

test("sound drawings pass", () => {
  expect(runAction(plant(), { path: "pump/new" }).status).toBe(0);
});

test("several paths and quoted options, from a subfolder", () => {
  const workspace = plant();
  const args = '--rule taper-pin/*=warning\n--format "html=my report.html"';
  const { status, stdout } = runAction(workspace, { path: "old drawings\nnew\n", args, "working-directory": "pump" });
  expect([status, stdout]).toEqual([0, expect.stringContaining("::warning file=pump/old drawings/casing.pdf,")]);
  expect(workspace.read("pump/my report.html")).toContain("casing.dwg");
});

test("an input is a name, and is never run", () => {
  const workspace = plant();
  const { status, stdout } = runAction(workspace, { path: "$(touch ran)", args: "'$(touch ran)'" });
  expect([status, stdout]).toEqual([2, expect.stringContaining("$(touch ran)")]);
  expect(existsSync(join(workspace.path, "ran"))).toBe(false);
});
