import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.js";

const TEXT = String.raw`("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\x60[^\x60]*\x60)`;
const PAIR = new RegExp(String.raw`\bt\(\s*${TEXT},\s*${TEXT},?\s*\)`, "g");

// The type checker makes sure that a text has two members; this makes sure that the second is Ukrainian.
test("every text in the source is in both languages", () => {
  const sources = readdirSync(`${ROOT}/src`, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const pairs = sources.flatMap((name) => [...readFileSync(`${ROOT}/src/${name}`, "utf8").matchAll(PAIR)]);
  const words = (text) => text.replace(/\$\{[^}]*\}/g, "");
  const untranslated = pairs.filter(([, en, uk]) => /[a-z]{3}/.test(words(en)) && !/[а-яі]/i.test(uk));
  expect(pairs.length).toBeGreaterThan(300);
  expect(untranslated.map(([pair]) => pair)).toEqual([]);
});
