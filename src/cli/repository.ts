import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin, pathFrom, STANDARD_INPUT } from "./files.js";

function checkoutOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : checkoutOf(dirname(folder));
}

/** A CI job's copy of the repository may have no .git, and then the service names its root. */
function repositoryRoot(): string {
  const folder = process.cwd();
  const named = [process.env.GITHUB_WORKSPACE, process.env.CI_PROJECT_DIR].find(
    (root) => root && isWithin(root, folder),
  );
  return checkoutOf(folder) ?? named ?? folder;
}

/** Gives paths from the repository's root, which is how GitHub and GitLab find a file. */
export function pathsInRepository(): (path: string) => string {
  let root: string | undefined;
  return (path) => {
    root ??= repositoryRoot();
    return path === STANDARD_INPUT ? path : pathFrom(root, path);
  };
}
