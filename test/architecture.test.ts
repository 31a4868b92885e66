import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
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

const sourceOf = (file) => readFileSync(`${ROOT}/src/${file}`, "utf8");
const files = readdirSync(`${ROOT}/src`, { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts") && !name.startsWith("generated"));
const imports = files.flatMap((file) =>
  [...sourceOf(file).matchAll(/(?:\bfrom |import\()"([^"]+)"/g)].map(([, target]) => ({ file, target })),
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
  const usesGlobals = (file) => /\b(?:Buffer|process)\.[a-z]/.test(sourceOf(file));
  expect(files.filter((file) => !file.startsWith("cli/") && usesGlobals(file))).toEqual([]);
});

test("the engine names no subject", () => {
  const named = imports.filter(
    ({ file, target }) => file.startsWith("engine/") && /subjects\/[\w-]+\/(?!key)/.test(target),
  );
  expect(named).toEqual([]);
});

/** What a source file matches text against: its regular expressions, and the texts that they are built from. */
function patternsIn(file) {
  const patterns = [];
  const visit = (node) => {
    const isBuilt = ts.isNewExpression(node) && node.expression.getText() === "RegExp";
    const isRaw = ts.isTaggedTemplateExpression(node) && node.tag.getText() === "String.raw";
    if (isBuilt || isRaw || ts.isRegularExpressionLiteral(node)) patterns.push(node.getText());
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, sourceOf(file), ts.ScriptTarget.Latest, true));
  return patterns;
}

test("only words/ matches against Cyrillic or Chinese letters", () => {
  const lettered = (file) => patternsIn(file).filter((pattern) => /[\p{sc=Cyrillic}\p{sc=Han}]/u.test(pattern));
  expect(lettered("words/notation.ts")).not.toEqual([]);
  const others = files.filter((file) => !file.startsWith("words/"));
  expect(others.flatMap((file) => lettered(file).map((pattern) => `${file}: ${pattern}`))).toEqual([]);
});
