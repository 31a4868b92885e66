// Bundles the code that runs in a browser: the HTML report's script and style, and the page of `drawlint web`.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, build } from "esbuild";
import type { Assets } from "../src/reports/html/document.js";
import type { BuiltPage } from "../src/web/parts.js";
import { licencesOf } from "./notices.js";

/** A PDF, so that every report can be tried on it. */
const SAMPLE = "samples/as-drawn/pump-casing.pdf";

const FOR_BROWSERS: BuildOptions = {
  bundle: true,
  minify: true,
  platform: "browser",
  target: ["chrome110", "firefox115", "safari16.4"],
  logLevel: "warning",
};

const read = (path: string): string => readFileSync(path, "utf8");

async function bundle(entry: string, options: BuildOptions = {}): Promise<{ text: string; inputs: string[] }> {
  const result = await build({ ...FOR_BROWSERS, ...options, entryPoints: [entry], write: false, metafile: true });
  return { text: result.outputFiles.map(({ text }) => text).join(""), inputs: Object.keys(result.metafile.inputs) };
}

async function assetsOf(folder: string): Promise<Assets> {
  const [script, style] = await Promise.all([bundle(`${folder}/browser/main.ts`), bundle(`${folder}/style/index.css`)]);
  // A Content-Security-Policy names the one script that may run by its hash.
  const scriptHash = `sha256-${createHash("sha256").update(script.text).digest("base64")}`;
  return { script: script.text, scriptHash, style: style.text };
}

/** Writes src/generated/report-assets.ts, which the HTML report imports. */
export async function generateReportAssets(): Promise<void> {
  const assets = JSON.stringify(await assetsOf("src/reports/html"));
  writeFileSync("src/generated/report-assets.ts", `export const REPORT_ASSETS = ${assets};\n`);
}

/** Writes dist/page.json, the parts that `drawlint web` puts together. */
export async function buildPage(): Promise<void> {
  // The DWG reader looks its classes up by name.
  const [assets, worker] = await Promise.all([
    assetsOf("src/web"),
    bundle("src/web/worker/main.ts", { keepNames: true }),
  ]);
  const page: BuiltPage = {
    ...assets,
    payload: {
      version: JSON.parse(read("package.json")).version,
      worker: worker.text,
      sample: { name: basename(SAMPLE), base64: readFileSync(SAMPLE, "base64") },
      licences: licencesOf(worker.inputs),
    },
  };
  writeFileSync("dist/page.json", JSON.stringify(page));
}
