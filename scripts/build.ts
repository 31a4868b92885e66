// Builds dist/: the command, the page, the API with its types, and the schemas.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import { build } from "esbuild";
import ts from "typescript";
import { buildCommand, FOR_NODE } from "./build-command.js";
import { buildPage, generateReportAssets } from "./build-web.js";

const read = (path: string) => readFileSync(path, "utf8");
const manifest = JSON.parse(read("package.json"));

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

async function buildApi() {
  await build({
    ...FOR_NODE,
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
  await Promise.all([buildPage(), buildCommand(), buildApi()]);
  for (const name of readdirSync("src/schemas")) cpSync(`src/schemas/${name}`, `dist/schemas/${name}`);
} catch (error) {
  console.error(`build failed: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
