import { expect, test } from "vitest";
import { dxf, line, text } from "../../../scripts/samples/dxf.js";
import { builtInRules } from "../../../src/engine/built-in-rules.js";
import { summarise } from "../../../src/engine/results.js";
import { RuleSet } from "../../../src/engine/rule-set.js";
import { checkInputs } from "../../../src/engine/run.js";
import { reportBody } from "../../../src/reports/html/page.js";
import { sample } from "../../support/command.js";

const rules = new RuleSet(builtInRules());
const sheetWith = (...texts) =>
  dxf({ entities: [line(0, 0, 420, 297), ...texts.map((words, row) => text(20, 250 - 30 * row, words))] });

async function runOf(contents, options) {
  const inputs = Object.entries(contents).map(([path, content]) => ({
    path,
    key: path,
    read: () => Buffer.from(content),
  }));
  const files = await checkInputs(inputs, {
    lang: "en",
    detailed: true,
    tinted: true,
    rulesFor: () => rules,
    ...options,
  });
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
  expect(drawingsOf(body)[0]).toContain("within 10 MB of sheets: a.dxf");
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
  const run = await runOf({ "a.dxf": sample("corrected/pump-casing.dxf") });
  expect(await bodyOf(run)).toContain("✓");
  const [file] = run.files;
  const files = [{ ...file, partial: "a font has no letters", coverage: { ...file.coverage, partial: true } }];
  const body = await bodyOf({ ...run, files });
  expect(body).toContain("a font has no letters");
  expect(body).not.toContain("✓");
});

test("what a drawn joint lacks is said in words, never as a key", async () => {
  const run = await runOf({ "a.dxf": sheetWith("Taper pin ISO 2339 - 10 x 70") });
  expect(run.files[0].unchecked.flatMap(({ missing }) => missing)).toContain("hole.kind");
  const body = await bodyOf(run);
  expect(body).toContain("blind or through");
  expect(body).not.toContain("hole.kind");
});

const markersOf = (body, rule) => {
  const [, entry] = new RegExp(`id="([^"]+)" data-severity="\\w+" data-rule="${rule}"`).exec(body);
  return [...body.matchAll(new RegExp(`class="marker ([^"]+)" href="#${entry}"`, "g"))].map(([, classes]) => classes);
};

test("a missing value is numbered at its joint's first text, and outlines the others", async () => {
  const body = await bodyOf(await runOf({ "a.dxf": sample("as-drawn/pump-casing.dxf") }));
  const [first, ...others] = markersOf(body, "taper-pin/interference-missing");
  expect([first, ...new Set(others)]).toEqual(["error", "error second evidence unnumbered"]);
  expect(markersOf(body, "taper-pin/roughness-too-fine")).toEqual(["error"]);
});

test("a pin that is listed in a spreadsheet is marked at its callout on the sheet", async () => {
  const contents = {
    "a.dxf": sheetWith("2 отв. Ø10 під штифт конічний поз. 7"),
    "list.csv": "Поз.;Найменування;Кіл.\n7;Штифт 10×70 ГОСТ 9465-79;2\n",
  };
  const run = await runOf(contents, { together: true });
  const rule = "taper-pin/interference-missing";
  expect(run.files[0].findings.find((finding) => finding.rule === rule).path).toBe("list.csv");
  expect(markersOf(await bodyOf(run), rule)).toEqual(["error"]);
});

test("a finding that compares two drawings names the other one, and shows both places", async () => {
  const run = await runOf({ "assembly.dxf": sheetWith("Ø41 H8/f9"), "part.dxf": sheetWith("50k6/H7") });
  const [assembly, part] = run.files;
  part.findings[0].related = { path: assembly.path, text: "Ø41 H8/f9", mark: assembly.tints[0].mark };
  const [finding] = /<article.*?<\/article>/s.exec(drawingsOf(await bodyOf(run))[1]);
  expect(finding).toContain('<code>Ø41 H8/f9</code> <span class="quiet">assembly.dxf, sheet Model');
  expect(new Set(finding.match(/<use href="[^"]+"/g)).size).toBe(2);
});
