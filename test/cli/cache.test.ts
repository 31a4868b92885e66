import { execFile } from "node:child_process";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { COMMAND, folderWith, sample } from "../support/command.js";
import { flags, PLANT_FLAGS, PLANT_JOINT, SOUND_JOINT } from "../support/drawings.js";

const CONFIG = "drawlint.config.json";
const FAULTY = { joints: [PLANT_JOINT] };
const cached = (folder, ...more) => folder.run(".", "--cache", "--format", "json", ...more);
const plain = (folder, ...more) => folder.run(".", "--format", "json", ...more);

function entriesOf(folder) {
  const cache = join(folder.path, ".drawlint-cache");
  return readdirSync(cache).flatMap((name) => (name.startsWith(".") ? [] : join(cache, name)));
}

// An entry that is worked out again is written as a new file.
const identities = (folder) => entriesOf(folder).map((path) => statSync(path, { bigint: true }).mtimeNs);

test("a second run reuses every entry, and gives the bytes of a run without the cache", () => {
  const folder = folderWith({ "a.json": FAULTY, "b.dwg": sample("as-drawn/pump-casing.dwg") });
  const first = cached(folder);
  const written = identities(folder);
  expect(written).toHaveLength(2);
  expect([first.stdout, cached(folder).stdout]).toEqual(Array(2).fill(plain(folder).stdout));
  expect(identities(folder)).toEqual(written);
});

test("a changed drawing is checked again", () => {
  const folder = folderWith({ "a.json": { joints: [SOUND_JOINT] } });
  expect(cached(folder).status).toBe(0);
  folder.write("a.json", FAULTY);
  expect(flags(cached(folder).json().files[0])).toEqual(PLANT_FLAGS);
});

test.each([
  ["a source", { sources: ["P-100.20.csv"] }],
  ["a parts list that joins by its number", { drawing: { number: "P-100.20" } }],
])("so is a drawing after a change in %s", (_, tie) => {
  const folder = folderWith({
    "a.json": { ...tie, annotations: ["Drill Ø10H14 for item 7"] },
    "P-100.20.csv": "Item,Name\n7,Washer 10\n",
  });
  expect(cached(folder).status).toBe(0);
  folder.write("P-100.20.csv", "Item,Name\n7,Pin 10x70 GOST 9465\n");
  expect(flags(cached(folder).json().files[0])).toContain("taper-pin/predrill-tolerance-too-wide");
});

test("and after a change in a severity, the language or a plant's rule", () => {
  const rule = JSON.parse(sample("plant-rules/rules/plant/pin-too-thin.json"));
  const folder = folderWith({ "a.json": FAULTY, [CONFIG]: { ruleFolders: ["rules"] }, "rules/plant/thin.json": rule });
  const reports = new Set([cached(folder).stdout]);
  const expectFresh = (...args) => {
    const { stdout } = cached(folder, ...args);
    expect([reports.has(stdout), stdout]).toEqual([false, plain(folder, ...args).stdout]);
    reports.add(stdout);
  };
  expectFresh("--rule", "taper-pin/*=info");
  expectFresh("--lang", "uk");
  cached(folder);
  folder.write("rules/plant/thin.json", {
    ...rule,
    failsWhen: { ">": [{ var: "diameter" }, 99] },
    examples: undefined,
  });
  expectFresh();
});

test("a waiver expires although the drawing's entry is reused", () => {
  const waiving = (expires) => ({ waivers: [{ rule: "taper-pin/*", reason: "Old stock", expires }] });
  const folder = folderWith({ "a.json": FAULTY, [CONFIG]: waiving("2999-01-01") });
  expect(cached(folder).status).toBe(0);
  const written = identities(folder);
  folder.write(CONFIG, waiving("2020-01-01"));
  expect([cached(folder).status, identities(folder)]).toEqual([1, written]);
});

test.each([
  ["emptied", () => ""],
  ["cut short", (bytes) => bytes.subarray(0, bytes.length / 2)],
  [
    "changed in one word",
    (bytes) => Buffer.from(bytes.toString("latin1").replace('"\x05error', '"\x05ERROR'), "latin1"),
  ],
])("an entry that is %s is ignored", (_, damage) => {
  const folder = folderWith({ "a.json": FAULTY });
  const { stdout } = cached(folder);
  const [entry] = entriesOf(folder);
  const whole = folder.bytes(entry.slice(folder.path.length));
  expect(damage(whole)).not.toEqual(whole);
  writeFileSync(entry, damage(whole));
  expect(cached(folder).stdout).toBe(stdout);
});

test("runs at once leave one whole entry for each drawing", async () => {
  const files = Array.from({ length: 200 }, (_, index) => [`${index}.json`, FAULTY]);
  const folder = folderWith(Object.fromEntries(files));
  const args = [COMMAND, ".", "--cache", "--quiet", "--fail-on", "never", "--format", "junit"];
  const start = () => promisify(execFile)(process.execPath, args, { cwd: folder.path, maxBuffer: 2 ** 26 });
  const runs = await Promise.all([start(), start(), start()]);
  const written = identities(folder);
  runs.push(await start());
  expect(new Set(runs.map(({ stdout, stderr }) => stdout + stderr)).size).toBe(1);
  expect([written.length, identities(folder)]).toEqual([200, written]);
});

test("a cache that cannot be written is mentioned, and the verdict stands", () => {
  const folder = folderWith({ "a.json": FAULTY, taken: "a file" });
  expect(folder.run("a.json", "--cache-folder", "taken/cache")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("The cache taken/cache was not written"),
  });
});
