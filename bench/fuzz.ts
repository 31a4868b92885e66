// Feeds mutated, cut-short and random input to every reader and to the callout grammar.
// Usage: npm run fuzz [-- SECONDS [SEED [PATTERN]]], where the pattern picks the seed files by name.
// Inputs that show a fault are kept in bench/.work/fuzz. So is the latest one, as `current`, in case it hangs.
import { mkdirSync, writeFileSync } from "node:fs";
import { check } from "../dist/api/index.js";
import { flawOf, mutated, randomText, SEEDS } from "../test/support/fuzzing.js";
import { seeded } from "../test/support/random.js";

// Of processor time, so that a busy machine raises no false alarm.
const SLOW_MILLISECONDS = 2000;
const [seconds = 600, seed = 1] = process.argv.slice(2, 4).map(Number);
const pattern = process.argv[4];
const seeds = SEEDS.filter(({ path }) => new RegExp(pattern ?? "").test(path));
const random = seeded(seed);
const folder = new URL(".work/fuzz/", import.meta.url);
mkdirSync(folder, { recursive: true });

function nextCase() {
  const from = random.pick(seeds);
  const kind = random.below(10);
  if (kind === 0)
    return {
      path: from.path,
      content: from.bytes.subarray(0, random.below(from.bytes.length - 1)),
      mustFail: from.isDelimited,
    };
  if (kind > 3 || pattern) return { path: from.path, content: mutated(random, from) };
  const annotations = Array.from({ length: 1 + random.below(5) }, () => randomText(random, 16));
  return {
    path: "notes.json",
    content: JSON.stringify({ drawing: { units: random.pick(["mm", "mm", "in"]) }, annotations }),
  };
}

// A library takes seconds to load, which must not count against the first input.
for (const { path, bytes } of seeds) await check({ path, content: bytes });

const faults = new Set();
let [runs, readable] = [0, 0];
for (const end = Date.now() + seconds * 1000; Date.now() < end; runs++) {
  const { path, content, mustFail } = nextCase();
  writeFileSync(new URL("current", folder), content);
  const start = process.cpuUsage();
  const report = await check(
    { path, content },
    { lang: random.pick(["en", "uk"]), rules: { "taper-pin/contact-not-assured": "info" } },
  );
  const isRead = !report.files[0].error;
  const fault =
    flawOf(report) ??
    (mustFail && isRead
      ? "a cut-short file was read"
      : process.cpuUsage(start).user / 1000 > SLOW_MILLISECONDS
        ? "too slow"
        : undefined);
  if (isRead) readable++;
  const kind = fault && `${path}: ${fault.replace(/\d+/g, "").slice(0, 110)}`;
  if (!kind || faults.size === faults.add(kind).size) continue;
  writeFileSync(new URL(`${faults.size}-${path}`, folder), content);
  console.log(`${faults.size}-${path}: ${fault}`);
}
console.log(`${runs} inputs, ${readable} of them readable; ${faults.size} kinds of fault`);
process.exitCode = faults.size > 0 ? 1 : 0;
