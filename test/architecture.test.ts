import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/command.js";

const LAYERS = [
  "generated",
  "api-types",
  "common",
  "standards",
  "words",
  "callouts",
  "layout",
  "readers",
  "subjects",
  "recognition",
  "engine",
  "reports",
  "index",
  "calc",
  "web",
  "cli",
];
const layerOf = (path) => LAYERS.indexOf(path.split(/[/.]/)[0]);

const imports = readdirSync(`${ROOT}/src`, { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts") && !name.startsWith("generated"))
  .flatMap((file) =>
    [...readFileSync(`${ROOT}/src/${file}`, "utf8").matchAll(/(?:\bfrom |import\()"([^"]+)"/g)].map(([, target]) => ({
      file,
      target,
    })),
  );

test("imports run one way", () => {
  const own = imports.filter(({ target }) => target.startsWith("."));
  expect(own.length).toBeGreaterThan(100);
  expect(own.filter(({ file, target }) => layerOf(posix.join(posix.dirname(file), target)) > layerOf(file))).toEqual(
    [],
  );
});

test("only the command touches Node", () => {
  expect(imports.filter(({ file, target }) => target.startsWith("node:") && !file.startsWith("cli/"))).toEqual([]);
});

test("the engine names no subject", () => {
  const named = imports.filter(
    ({ file, target }) => file.startsWith("engine/") && /subjects\/[\w-]+\/(?!key)/.test(target),
  );
  expect(named).toEqual([]);
});
