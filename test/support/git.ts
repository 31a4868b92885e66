import { spawnSync } from "node:child_process";
import { folderWith } from "./command.js";

const IDENTITY = { NAME: "drawlint tests", EMAIL: "tests@example.invalid" };
const AUTHORSHIP = Object.fromEntries(
  ["AUTHOR", "COMMITTER"].flatMap((role) =>
    Object.entries(IDENTITY).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  ),
);

/** A temporary git repository with these files, none of them staged. */
export function repositoryWith(files, env = {}) {
  const folder = folderWith(files);
  const shell = (command) => {
    const options = { cwd: folder.path, encoding: "utf8", env: { ...process.env, ...AUTHORSHIP, ...env } };
    const { status, stdout, stderr } = spawnSync("bash", ["-ec", command], options);
    return { status, output: stdout + stderr };
  };
  shell("git init -q");
  return { ...folder, shell };
}
