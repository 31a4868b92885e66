// Starts the bundled command from V8's compiled code, since parsing it anew takes longer than checking a drawing.
// V8 refuses a cache from another version, and then compiles the source as usual.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** What each of the two bundles offers the other, by the module's path. */
const modules: Record<string, (() => unknown) | undefined> = {};

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function load(bundle: string): void {
  const filename = join(__dirname, `${bundle}.cjs`);
  const cachePath = join(__dirname, `${bundle}.cache`);
  // A bundle is one function. It is ASCII, and Latin-1 is the quickest way to read that.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(cachePath) });
  if (process.env.DRAWLINT_WRITE_CODE_CACHE === bundle)
    process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
  script.runInThisContext()(requireModule, __dirname, modules);
}

function requireModule(id: string): unknown {
  if (!id.startsWith("src/")) return require(id);
  if (!modules[id]) load("command-rest");
  return modules[id]?.();
}

load("command");
