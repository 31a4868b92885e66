// Bundles the command: what every run needs in one file, the rest in another, and V8's compiled code beside each.
// src/cli/launch.ts loads them. A run on JSON drawings never reads the second, which is the larger.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { licencesOf } from "./notices.js";

const MAIN = "src/cli/main.ts";
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

export const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

// Every run needs these two. The other libraries stay outside, and load only when a format or a report asks for them.
const BUNDLED = ["json-logic-js", "jsonc-parser"];

// These two are ES modules alone, which the command cannot require. As one file, acad-ts also loads several times faster.
const DWG_LIBRARY = { name: "@node-projects/acad-ts", file: "./acad-ts.cjs" };
const PDF_LIBRARY = { name: "unpdf/pdfjs", file: "./pdfjs.cjs" };

async function buildLibrary({ name, file }: typeof DWG_LIBRARY) {
  await build({
    ...FOR_NODE,
    entryPoints: [name],
    outfile: `dist/${file}`,
    format: "cjs",
    minify: true,
    keepNames: name === DWG_LIBRARY.name,
    // pdf.js asks for its own address only to load a canvas, which is never used.
    logOverride: { "empty-import-meta": "silent" },
  });
}

const COMMAND: BuildOptions = {
  ...FOR_NODE,
  format: "cjs",
  alias: { [DWG_LIBRARY.name]: DWG_LIBRARY.file, [PDF_LIBRARY.name]: PDF_LIBRARY.file },
  external: [
    DWG_LIBRARY.file,
    PDF_LIBRARY.file,
    ...Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
  ],
  supported: { "dynamic-import": false },
};

const ownImportsOf = ({ inputs }: Metafile, path: string) =>
  (inputs[path]?.imports ?? []).filter((one) => one.path.startsWith("src/"));

/** The modules that load without an `import()`. */
function startingModules(graph: Metafile): Set<string> {
  const found = new Set([MAIN]);
  for (const path of found)
    for (const one of ownImportsOf(graph, path)) if (one.kind !== "dynamic-import") found.add(one.path);
  return found;
}

/** The modules that these import from the other bundle. */
function importsAcross(graph: Metafile, modules: ReadonlySet<string>): string[] {
  const imported = [...modules].flatMap((path) => ownImportsOf(graph, path).map((one) => one.path));
  return [...new Set(imported)].filter((path) => !modules.has(path));
}

/** Leaves those modules to the launcher's `require`, which knows them by their paths. */
const leavingOut = (paths: readonly string[]): Plugin => ({
  name: "other-bundle",
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const file = posix.join(resolveDir.replaceAll("\\", "/"), path);
      const own = paths.find((one) => file.endsWith(`/${one.replace(/\.ts$/, ".js")}`));
      return own ? { path: own, external: true } : undefined;
    });
  },
});

async function writeBundle(name: string, contents: string, needed: readonly string[]): Promise<void> {
  const { outputFiles } = await build({
    ...COMMAND,
    stdin: { contents, resolveDir: "." },
    plugins: [leavingOut(needed)],
    minify: true,
    write: false,
  });
  // The launcher reads ASCII. esbuild leaves other signs only in regular expressions, which read these escapes too.
  const escaped = (sign: string) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles.map(({ text }) => text.replace(/[\u0080-\uffff]/g, escaped)).join("");
  writeFileSync(`dist/${name}.cjs`, `(function (require, __dirname, modules) {${code}})`);
}

/** Names each export, since a namespace would cost a getter for each at every start. */
async function offering(path: string, index: number): Promise<string> {
  const names = Object.keys(await import(`../${path}`));
  const list = (sign: string) => names.map((name) => `${name}${sign}m${index}_${name}`).join();
  return `import {${list(" as ")}} from "./${path}"; modules["${path}"] = () => ({${list(":")}});`;
}

async function writeBundles(): Promise<void> {
  const { metafile: graph } = await build({ ...COMMAND, entryPoints: [MAIN], metafile: true, write: false });
  const start = startingModules(graph);
  const rest = new Set(Object.keys(graph.inputs).filter((path) => !start.has(path)));
  const [fromRest, fromStart] = [importsAcross(graph, start), importsAcross(graph, rest)];
  const offers = await Promise.all(fromStart.map(offering));
  await writeBundle("command", [...offers, `import "./${MAIN}";`].join("\n"), fromRest);
  const onDemand = fromRest.map((path) => `modules["${path}"] = () => require("./${path}");`);
  await writeBundle("command-rest", onDemand.join("\n"), fromStart);
}

/** The launcher keeps what V8 compiles of that bundle during one check. */
function warmUp(bundle: string, args: readonly string[]): void {
  const env = { ...process.env, DRAWLINT_WRITE_CODE_CACHE: bundle };
  const { status, stderr } = spawnSync(process.execPath, [manifest.bin.drawlint, ...args], { env });
  if (status !== 1) throw new Error(`the built command does not flag the sample: ${stderr}`);
}

export async function buildCommand(): Promise<void> {
  const bundled = [...BUNDLED, DWG_LIBRARY.name, PDF_LIBRARY.name].map((name) => `node_modules/${name}`);
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf(bundled));
  const launcher = build({
    ...FOR_NODE,
    entryPoints: ["src/cli/launch.ts"],
    outfile: manifest.bin.drawlint,
    format: "cjs",
    banner: { js: "#!/usr/bin/env node" },
  });
  await Promise.all([launcher, writeBundles(), buildLibrary(DWG_LIBRARY), buildLibrary(PDF_LIBRARY)]);
  chmodSync(manifest.bin.drawlint, 0o755);
  const others = ["samples/corrected/cone-fit.json", "samples/corrected/rope-clamp.json"];
  warmUp("command", ["samples/as-drawn/pump-casing.json", ...others]);
  warmUp("command-rest", ["samples/as-drawn/pump-casing.dxf", "--format", "json"]);
}
