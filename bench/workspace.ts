// bench/.work, where inputs are prepared once and every command is run.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

// Extra certificates add the same 40 ms to every start of Node, which would flatter each ratio.
const { NODE_EXTRA_CA_CERTS, ...uncertified } = process.env;
export const TIMED_ENV = uncertified;

mkdirSync(fromHere(".work"), { recursive: true });
process.chdir(fromHere(".work"));

export function prepared(path, make) {
  if (!existsSync(path)) make(path);
  return path;
}

export function written(path, content) {
  writeFileSync(path, content);
  return path;
}

export function installed(name, version) {
  prepared("package.json", (path) => written(path, '{ "private": true }'));
  const options = { env: { ...process.env, SCARF_ANALYTICS: "false" }, stdio: "inherit" };
  return prepared(`node_modules/${name}`, () =>
    execFileSync("npm", ["install", "--ignore-scripts", "--silent", `${name}@${version}`], options),
  );
}

/** Status 1 says that there are findings, which is work done too. */
export const drawlint = (...args) => ({ args: [fromHere("../dist/drawlint.cjs"), ...args], worstStatus: 1 });

export const script = (name, source) => ({
  args: [written(`${name}.cjs`, `const fs = require("node:fs");\n${source}`)],
});
