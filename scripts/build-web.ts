// Bundles the code that runs in a browser: the HTML report's script and style, and the page of `drawlint web`.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";

const FOR_BROWSERS: BuildOptions = {
  bundle: true,
  minify: true,
  platform: "browser",
  target: ["chrome110", "firefox115", "safari16.4"],
  logLevel: "warning",
};

async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({ ...FOR_BROWSERS, ...options, entryPoints: [entry], write: false });
  return outputFiles.map(({ text }) => text).join("");
}

/** A Content-Security-Policy names the one script that may run by its hash. */
const hashOf = (script: string): string => `sha256-${createHash("sha256").update(script).digest("base64")}`;

/** Writes src/generated/report-assets.ts, which the HTML report imports. */
export async function generateReportAssets(): Promise<void> {
  const [script, style] = await Promise.all([
    bundle("src/reports/html/browser/main.ts"),
    bundle("src/reports/html/style/index.css"),
  ]);
  const assets = { script, scriptHash: hashOf(script), style };
  writeFileSync("src/generated/report-assets.ts", `export const REPORT_ASSETS = ${JSON.stringify(assets)};\n`);
}

/** Writes dist/page.json, the parts that `drawlint web` puts together. */
export async function buildPage(): Promise<void> {
  const script = await bundle("src/web/browser/main.ts");
  writeFileSync("dist/page.json", JSON.stringify({ script, scriptHash: hashOf(script) }));
}
