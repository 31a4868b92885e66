import { expect, test } from "vitest";
import { dxf, line, text } from "../../../scripts/samples/dxf.js";
import { builtInRules } from "../../../src/engine/built-in-rules.js";
import { summarise } from "../../../src/engine/results.js";
import { RuleSet } from "../../../src/engine/rule-set.js";
import { checkInputs } from "../../../src/engine/run.js";
import { reportBody } from "../../../src/reports/html/page.js";
import { PLANT_JOINT } from "../../support/drawings.js";

const rules = new RuleSet(builtInRules());
const sheetWith = (...texts) =>
  dxf({ entities: [line(0, 0, 420, 297), ...texts.map((words, row) => text(20, 250 - 30 * row, words))] });

async function runOf(contents) {
  const inputs = Object.entries(contents).map(([path, content]) => ({
    path,
    key: path,
    read: () => Buffer.from(content),
  }));
  const files = await checkInputs(inputs, { lang: "en", detailed: true, tinted: true, rulesFor: () => rules });
  const settings = { lang: "en", levels: rules.levels, overrides: [], waivers: [], notices: [], sheets: true };
  return { ...settings, files, summary: summarise(files), bytesOf: (path) => contents[path] };
}

const bodyOf = async (run, options) => (await reportBody(run, options)).source;
const drawingsOf = (body) => body.split('<section class="drawing"').slice(1);
const haveSheets = (body) => drawingsOf(body).map((drawing) => drawing.includes('class="viewer"'));

test("only drawings with findings are drawn, unless all are asked for", async () => {
  const run = await runOf({ "clean.dxf": sheetWith("25h6"), "faulty.dxf": sheetWith("50k6/H7") });
  expect(haveSheets(await bodyOf(run))).toEqual([false, true]);
  expect(haveSheets(await bodyOf(run, { everyDrawing: true }))).toEqual([true, true]);
});

test("a sheet that cannot be drawn is named, and its findings stay", async () => {
  const run = await runOf({ "a.dxf": sheetWith("50k6/H7") });
  const bytesOf = () => {
    throw new Error("gone");
  };
  const body = await bodyOf({ ...run, bytesOf });
  expect(body).toMatch(/The sheet could not be drawn: a\.dxf: .*gone/);
  expect(body).toContain('<article class="finding error"');
});

test("sheets stop at their total, the gravest first, and those left out are named", async () => {
  const run = await runOf({
    "a.dxf": sheetWith("Ra 1.7"),
    "b.dxf": sheetWith("50k6/H7"),
    "c.dxf": sheetWith("50k6/H7"),
  });
  expect(run.files.map(({ findings }) => findings.some(({ severity }) => severity === "error"))).toEqual([
    false,
    true,
    true,
  ]);
  // About 4 MB of text each, of which two fit.
  const heavy = dxf({ entities: Array.from({ length: 4000 }, (_, row) => text(0, row * 5, "w".repeat(950))) });
  const body = await bodyOf({ ...run, bytesOf: () => heavy });
  expect(haveSheets(body)).toEqual([false, true, true]);
  expect(drawingsOf(body)[0]).toContain("at most 10 MB of them: a.dxf");
});

test("a drawing in which nothing was checked does not look like a pass", async () => {
  const [bare, clean] = drawingsOf(
    await bodyOf(await runOf({ "a.dxf": sheetWith("Cover"), "b.dxf": sheetWith("25h6") })),
  );
  expect(bare).toContain("This is not a pass");
  expect(bare).not.toContain("✓");
  expect(clean).toContain("✓ No findings in what was checked");
});

test("a partial reading is said, and takes the tick away", async () => {
  const run = await runOf({ "a.dxf": sheetWith("25h6") });
  const [file] = run.files;
  const files = [{ ...file, partial: "a font has no letters", coverage: { ...file.coverage, partial: true } }];
  const body = await bodyOf({ ...run, files });
  expect(body).toContain("a font has no letters");
  expect(body).not.toContain("✓");
});

test("what a rule lacks is said in words, never as a key", async () => {
  const run = await runOf({
    "a.json": JSON.stringify({ joints: [{ ...PLANT_JOINT, pin: { standard: "ISO 2339", diameter: 10 }, hole: {} }] }),
  });
  const keys = run.files[0].unchecked.flatMap(({ missing }) => missing).filter((key) => key.includes("."));
  expect(keys).toContain("hole.kind");
  const body = await bodyOf(run);
  for (const key of keys) expect(body).not.toContain(key);
});
