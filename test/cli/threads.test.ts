import { expect, test } from "vitest";
import { progressLine } from "../../src/cli/progress.js";
import { Pool } from "../../src/cli/threads/pool.js";
import { drawlint, folderWith, sample } from "../support/command.js";
import { flags, PLANT_FLAGS } from "../support/drawings.js";

test("the reports' bytes do not depend on the number of jobs", () => {
  const files = ["as-drawn", "corrected"].flatMap((state) =>
    ["dwg", "pdf", "json"].map((format) => [`${state}.${format}`, sample(`${state}/pump-casing.${format}`)]),
  );
  const folder = folderWith({ ...Object.fromEntries(files), "cut.dwg": files[0][1].subarray(0, 900) });
  const [one, three] = ["1", "3"].map((jobs) => {
    const { stdout } = folder.run(".", "--jobs", jobs, "--format", "json", "--format", "html=report.html");
    return [stdout, folder.read("report.html")];
  });
  expect(three).toEqual(one);
  expect(JSON.parse(one[0]).summary.errors).toBe(12);
});

test("a run of small files starts no thread, and a DWG does", () => {
  const folder = folderWith({ "spy.cjs": 'process.on("worker", () => console.error("a thread"));' });
  const env = { NODE_OPTIONS: `--require ${folder.path}/spy.cjs` };
  const threads = (format) => drawlint([`samples/as-drawn/pump-casing.${format}`, "--jobs", "4"], { env }).stderr;
  expect([threads("json"), threads("dwg")]).toEqual(["", "a thread\n"]);
});

test("what a thread prints stays out of the report, and does not keep the process alive", () => {
  const folder = folderWith({
    "chatter.cjs": `const { parentPort } = require("node:worker_threads");
      const post = parentPort?.postMessage.bind(parentPort);
      if (post) parentPort.postMessage = (answer) => [console.log("chatter"), console.error("chatter"), post(answer)];`,
  });
  const env = { NODE_OPTIONS: `--require ${folder.path}/chatter.cjs` };
  const run = drawlint(["samples/as-drawn/pump-casing.pdf", "--format", "json"], { env });
  expect([run.status, run.json().summary.errors, run.stderr]).toEqual([1, 4, ""]);
});

test("a file that takes too long is that file's error, and the others are checked", () => {
  const paths = ["dwg", "json"].map((format) => `samples/as-drawn/pump-casing.${format}`);
  const run = drawlint([...paths, "--timeout", "0.001", "--format", "json"]);
  const [slow, quick] = run.json().files;
  expect([run.status, slow.error.message]).toEqual([2, expect.stringContaining("limit of 0.001 seconds")]);
  expect(flags(quick)).toEqual(expect.arrayContaining(PLANT_FLAGS));
});

const MISBEHAVING = `
  const { parentPort } = require("node:worker_threads");
  parentPort.on("message", (task) => {
    const kept = [];
    while (task === "hang");
    while (task === "swell") kept.push(new Array(100_000).fill(task));
    if (task === "exit") process.exit(1);
    parentPort.postMessage(task);
  });
  parentPort.postMessage("ready");`;

test.each([
  ["hang", 2, /limit of 2 seconds/],
  ["swell", 100, /used up the memory/],
  ["exit", 100, /thread ended/],
])("a task that makes its thread %s fails alone", async (task, seconds, cause) => {
  const worker = { eval: true, resourceLimits: { maxOldGenerationSizeMb: 32 } };
  const pool = new Pool({ script: MISBEHAVING, worker, size: 1, seconds });
  const [failed, next] = await Promise.allSettled([pool.run(task), pool.run("sound")]);
  pool.close();
  expect([failed.reason.message, next.value]).toEqual([expect.stringMatching(cause), "sound"]);
});

test("progress gives the time left at the pace so far", () => {
  expect(progressLine(10, 40, 5000, "en")).toBe("drawlint: 10 / 40, about 15 s left");
  expect(progressLine(100, 10_000, 20_000, "uk")).toBe("drawlint: 100 / 10000, лишилося близько 33 хв");
});
