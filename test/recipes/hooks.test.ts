// Both hooks of docs/ci.md must judge what is staged, whatever the working copy holds.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { COMMAND, ROOT, sample } from "../support/command.js";
import { repositoryWith } from "../support/git.js";

const FAULTY = sample("as-drawn/pump-casing.pdf");
const SOUND = sample("corrected/pump-casing.pdf");
const DRAWING = "drawings/Корпус 1.PDF";

const scratch = mkdtempSync(join(tmpdir(), "drawlint-hooks-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));
symlinkSync(COMMAND, join(scratch, "drawlint"));

const manual = readFileSync(join(ROOT, "docs/ci.md"), "utf8");
const recipe = (start) => manual.split(/```\w*\n/).find((block) => block.startsWith(start));

function withPreCommit() {
  const revision = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" }).trim();
  const config = recipe("repos:")
    .replace(/repo: .*/, `repo: ${ROOT}`)
    .replace(/rev: .*/, `rev: "${revision}"`);
  const repository = repositoryWith({ ".pre-commit-config.yaml": config }, { PRE_COMMIT_HOME: join(scratch, "home") });
  const { status, output } = repository.shell("pre-commit install --install-hooks");
  expect(status, output).toBe(0);
  return repository;
}

function withPlainHook() {
  const repository = repositoryWith({}, { PATH: `${scratch}${delimiter}${process.env.PATH}` });
  repository.write(".git/hooks/pre-commit", recipe("#!/bin/sh"));
  repository.shell("chmod +x .git/hooks/pre-commit");
  return repository;
}

describe.each([
  ["pre-commit", withPreCommit],
  ["the plain hook", withPlainHook],
])("%s", (_, setUp) => {
  const commit = ({ staged, working }) => {
    const repository = setUp();
    repository.write("package.json", { name: "plant" });
    repository.write(DRAWING, staged);
    repository.shell("git add --all");
    repository.write(DRAWING, working);
    const result = repository.shell("git commit -m casing");
    expect(repository.bytes(DRAWING).equals(working)).toBe(true);
    return result;
  };

  test("refuses a faulty staged drawing that is mended only in the working copy", () => {
    expect(commit({ staged: FAULTY, working: SOUND })).toEqual({
      status: 1,
      output: expect.stringContaining("taper-pin/roughness-too-fine"),
    });
  });

  test("lets a sound staged drawing through while the working copy is faulty", () => {
    expect(commit({ staged: SOUND, working: FAULTY })).toMatchObject({ status: 0 });
  });

  test("lets a commit without drawings through", () => {
    const repository = setUp();
    repository.write("package.json", { name: "plant" });
    expect(repository.shell("git add --all; git commit -m setup")).toMatchObject({ status: 0 });
  });
});
