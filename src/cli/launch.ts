// Starts the bundled command from V8's compiled code, since parsing it anew takes longer than checking a drawing.
// V8 refuses a cache from another version, and then compiles the source as usual.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "command.cjs");
const cachePath = join(__dirname, "command.cache");

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

// The bundle is one function of `require` and `__dirname`. It is ASCII, and Latin-1 is the quickest way to read that.
const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: readCache(),
});
if (process.env.DRAWLINT_WRITE_CODE_CACHE)
  process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
script.runInThisContext()(require, __dirname);
