// Builds dist/: the command as one file, the API with its types, and the schemas.

import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import { type BuildOptions, build } from "esbuild";
import ts from "typescript";
import { buildPage, generateReportAssets } from "./build-web.js";
import { licencesOf } from "./notices.js";

const read = (path: string) => readFileSync(path, "utf8");
const manifest = JSON.parse(read("package.json"));
const shared: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

// Compiling a schema when the command starts would cost more than checking a drawing.
function generateValidators() {
  const ajv = new Ajv({ code: { source: true, esm: true }, verbose: true, unicode: false, logger: false });
  const names = { validateRule: "rule", validateConfig: "config", validateBaseline: "baseline" };
  for (const name of Object.values(names)) ajv.addSchema(JSON.parse(read(`src/schemas/${name}.schema.json`)), name);
  writeFileSync("src/generated/validators.js", standaloneCode(ajv, names));
  const declarations = Object.keys(names).map(
    (name) => `export const ${name}: import("../engine/schema-errors.js").Validator;\n`,
  );
  writeFileSync("src/generated/validators.d.ts", declarations.join(""));
}

// The built-in rules go through the loader that a plant's own rules go through, and are then embedded.
async function generateRules() {
  // Imported late, since it needs the validators that were just generated.
  const { loadRuleFolder } = await import("../src/cli/rule-folders.js");
  const files: Record<string, unknown> = {};
  const examples: Record<string, unknown> = {};
  for (const { id, file } of await loadRuleFolder("rules", [])) {
    const { $schema, examples: own, ...rest } = file;
    if (!file.title || !file.why || !own?.fails?.length || !own?.passes?.length) {
      throw new Error(`rules/${id}.json needs a title, a why, and failing and passing examples`);
    }
    [files[id], examples[id]] = [rest, own];
  }
  const constant = (name: string, data: unknown) =>
    `export const ${name}: string = ${JSON.stringify(JSON.stringify(data))};\n`;
  writeFileSync("src/generated/rules.ts", constant("RULES_JSON", files));
  // Apart, since a run that only checks drawings has no use for them.
  writeFileSync("src/generated/examples.ts", constant("EXAMPLES_JSON", examples));
}

// Every run needs these two. The other libraries stay outside, and load only when a format or a report asks for them.
const BUNDLED = ["json-logic-js", "jsonc-parser"];

// These two are ES modules alone, which the command cannot require. As one file, acad-ts also loads several times faster.
const DWG_LIBRARY = { name: "@node-projects/acad-ts", file: "./acad-ts.cjs" };
const PDF_LIBRARY = { name: "unpdf/pdfjs", file: "./pdfjs.cjs" };

async function buildLibrary({ name, file }: typeof DWG_LIBRARY) {
  await build({
    ...shared,
    entryPoints: [name],
    outfile: `dist/${file}`,
    format: "cjs",
    minify: true,
    keepNames: name === DWG_LIBRARY.name,
    // pdf.js asks for its own address only to load a canvas, which is never used.
    logOverride: { "empty-import-meta": "silent" },
  });
}

async function buildCommand() {
  const bundled = [...BUNDLED, DWG_LIBRARY.name, PDF_LIBRARY.name].map((name) => `node_modules/${name}`);
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf(bundled));
  await build({
    ...shared,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/command.cjs",
    format: "cjs",
    minify: true,
    alias: { [DWG_LIBRARY.name]: DWG_LIBRARY.file, [PDF_LIBRARY.name]: PDF_LIBRARY.file },
    external: [
      DWG_LIBRARY.file,
      PDF_LIBRARY.file,
      ...Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
    ],
    supported: { "dynamic-import": false },
    banner: { js: "(function (require, __dirname) {" },
    footer: { js: "})" },
  });
  // The launcher reads ASCII. esbuild leaves other signs only in regular expressions, which read these escapes too.
  const escaped = (sign: string) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync("dist/command.cjs", read("dist/command.cjs").replace(/[\u0080-\uffff]/g, escaped));
  await build({
    ...shared,
    entryPoints: ["src/cli/launch.ts"],
    outfile: manifest.bin.drawlint,
    format: "cjs",
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync(manifest.bin.drawlint, 0o755);
  // The launcher keeps what V8 compiles during this one check.
  const warmUp = spawnSync(
    process.execPath,
    [
      manifest.bin.drawlint,
      "samples/as-drawn/pump-casing.json",
      "samples/corrected/cone-fit.json",
      "samples/corrected/rope-clamp.json",
    ],
    { env: { ...process.env, DRAWLINT_WRITE_CODE_CACHE: "1" } },
  );
  if (warmUp.status !== 1) throw new Error(`the built command does not flag the sample: ${warmUp.stderr}`);
}

async function buildApi() {
  await build({
    ...shared,
    entryPoints: ["src/index.ts"],
    outdir: "dist/api",
    format: "esm",
    splitting: true,
    packages: "external",
  });
  mkdirSync("dist/types");
  for (const name of ["index", "api-types"]) {
    writeFileSync(`dist/types/${name}.d.ts`, ts.transpileDeclaration(read(`src/${name}.ts`), {}).outputText);
  }
}

try {
  for (const folder of ["dist", "src/generated"]) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
  }
  writeFileSync("src/generated/version.ts", `export const VERSION = "${manifest.version}";\n`);
  generateValidators();
  await Promise.all([generateReportAssets(), generateRules()]);
  await Promise.all([buildPage(), buildLibrary(DWG_LIBRARY), buildLibrary(PDF_LIBRARY), buildCommand(), buildApi()]);
  for (const name of readdirSync("src/schemas")) cpSync(`src/schemas/${name}`, `dist/schemas/${name}`);
} catch (error) {
  console.error(`build failed: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
