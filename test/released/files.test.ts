// The folder 0.1 holds files as version 0.1.0 (commit 0ca7299) read and wrote them. They are never edited.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drawlint, folderWith, ROOT } from "../support/command.js";

const cwd = join(ROOT, "test/released/0.1");
const stored = (name) => JSON.parse(readFileSync(join(cwd, name), "utf8"));
const run = (...args) => drawlint(["drawings", ...args], { cwd });

const OLD = stored("report.json");
const OLD_RULES = new Set(OLD.files.flatMap(({ findings }) => findings.map(({ rule }) => rule)));
const verdicts = ({ files }) =>
  files.flatMap(({ path, findings }) =>
    findings
      .filter(({ rule }) => OLD_RULES.has(rule))
      .map(({ rule, severity, joint, line, column, waived }) => ({
        path,
        rule,
        severity,
        joint,
        line,
        column,
        waived,
      })),
  );

/** Every way down to a value, with the value's type, such as `.files[].path string`. */
function shapesOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => shapesOf(item, `${path}[]`));
  if (typeof value !== "object") return [`${path} ${typeof value}`];
  return Object.entries(value).flatMap(([key, member]) => shapesOf(member, `${path}.${key}`));
}

test("drawing files, a configuration and a plant's rule give the verdicts that they gave", () => {
  expect(verdicts(OLD).length).toBeGreaterThan(20);
  expect(verdicts(run("--format", "json").json())).toEqual(verdicts(OLD));
});

test("the JSON report keeps its version and every member", () => {
  const report = run("--format", "json").json();
  const shapes = new Set(shapesOf(report));
  expect([...new Set(shapesOf(OLD))].filter((shape) => !shapes.has(shape))).toEqual([]);
  expect(report.reportVersion).toBe(OLD.reportVersion);
});

test("a baseline still covers its findings, and no new rule fails the run", () => {
  expect(run().status).toBe(1);
  const baselined = run("--baseline", "baseline.json", "--format", "json");
  const count = stored("baseline.json").findings.reduce((sum, entry) => sum + entry.count, 0);
  expect([baselined.status, baselined.json().summary.baselined, baselined.stderr]).toEqual([0, count, ""]);
});

test("code scanning knows its alerts again", () => {
  // Fingerprints hold the path from the repository's root, so these files need a root of their own.
  const folder = folderWith({ ".git/HEAD": "" });
  cpSync(cwd, folder.path, { recursive: true });
  const [{ results }] = folder.run("drawings", "--format", "sarif").json().runs;
  const fingerprints = results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
  expect(fingerprints).toEqual(expect.arrayContaining(stored("fingerprints.json")));
});
