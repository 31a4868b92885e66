import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import AjvDraft04 from "ajv-draft-04";
import { XMLParser } from "fast-xml-parser";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { drawlint, folderWith, HAS_SHARED, ROOT, SHARED } from "../support/command.js";
import { PLANT_JOINT } from "../support/drawings.js";

const FORMATS = ["text", "json", "sarif", "github", "gitlab", "junit", "csv", "markdown", "html"];
const OPEN = { type: "rope-clamp", fit: "Ø12 C10/h9" };
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const schema = (name) => new Ajv({ strict: false }).compile(readJson(`${ROOT}/dist/schemas/${name}.schema.json`));

/** Every report from one run. */
function reports(files, ...args) {
  const folder = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`in/${name}`, content])),
  );
  const { status } = folder.run(
    "in",
    ...args,
    ...FORMATS.flatMap((format) => ["--format", `${format}=report.${format}`]),
  );
  return { status, folder, ...Object.fromEntries(FORMATS.map((format) => [format, folder.read(`report.${format}`)])) };
}

const usual = (...args) => reports({ "Корпус, 1.json": { joints: [PLANT_JOINT, OPEN] }, "cut.json": "{" }, ...args);

test("one run gives every report, each as its reader wants it", () => {
  const { status, folder, ...all } = usual();
  expect(status).toBe(2);
  expect(JSON.parse(all.json).summary).toEqual({
    files: 2,
    joints: 2,
    errors: 4,
    warnings: 0,
    infos: 0,
    unchecked: 1,
    unreadable: 1,
  });

  const [{ results, tool, invocations }] = JSON.parse(all.sarif).runs;
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual(
    Array(4).fill(`in/${encodeURIComponent("Корпус, 1.json")}`),
  );
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
    id: results[0].ruleId,
    help: { text: expect.stringContaining("Dehtiarov") },
  });
  expect(invocations[0].executionSuccessful).toBe(false);

  expect(all.github).toMatch(
    /^::error file=in\/Корпус%2C 1.json,line=\d+,col=\d+,title=taper-pin\/roughness-too-fine::J1: .*Ra 3.2/m,
  );
  const issues = JSON.parse(all.gitlab);
  expect(new Set(issues.map(({ fingerprint }) => fingerprint)).size).toBe(5);
  expect(issues[1]).toMatchObject({
    check_name: "taper-pin/interference-missing",
    severity: "major",
    location: { path: "in/Корпус, 1.json", lines: { begin: 3 } },
  });
  expect(new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(all.junit).testsuites).toMatchObject(
    { failures: "4", errors: "1", skipped: "1" },
  );
  expect(all.markdown).toMatch(/^### drawlint: Not ready for release[\s\S]*\| error \|.*Ø10H10[\s\S]*not checked/);

  const hash = createHash("sha256").update(folder.bytes("in/Корпус, 1.json")).digest("hex");
  expect(all.csv).toMatch(/^\ufeffFile,.*\r\n/);
  expect(Papa.parse(all.csv, { header: true }).data).toContainEqual(
    expect.objectContaining({
      File: "in/Корпус, 1.json",
      Rule: "rope-clamp/pin-overstressed",
      Status: "not checked",
      "SHA-256": hash,
    }),
  );
  for (const name of ["in/Корпус, 1.json", "in/cut.json"])
    expect(all.html).toContain(createHash("sha256").update(folder.bytes(name)).digest("hex"));
});

test("JUnit names each test once, however alike the findings", () => {
  const { junit } = reports({ "a.json": { joints: [PLANT_JOINT], annotations: Array(3).fill("Ø10 H77") } });
  const names = junit.match(/<testcase [^>]*>/g).map((tag) => tag.match(/(?:class)?name="[^"]*"/g).join());
  expect(names.filter((name) => name.includes("callout/unknown-class"))).toHaveLength(3);
  expect(new Set(names).size).toBe(names.length);
});

test("a sheet where nothing was checked does not look like a pass", () => {
  const all = reports({ "a.json": { drawing: { generalTolerance: "ISO 2768-m" }, annotations: ["SECTION A-A"] } });
  expect(JSON.parse(all.json).files[0].coverage).toMatchObject({ annotations: 1, callouts: 0, partial: false });
  for (const format of ["text", "github", "sarif", "junit", "csv", "markdown", "html"])
    expect(all[format], format).toMatch(/no joint or toleranced size/i);
});

test("the same input gives the same bytes", () => {
  const [first, second] = [usual(), usual()];
  for (const format of FORMATS) expect(second[format]).toBe(first[format]);
});

test("in Ukrainian the reports have decimal commas, and the fingerprints stay", () => {
  const [english, ukrainian] = [usual(), usual("--lang", "uk")];
  for (const format of FORMATS) expect(ukrainian[format], format).toContain("0,015 мм");
  for (const format of FORMATS)
    expect(ukrainian[format], format).not.toMatch(/reamer |cut short|not checked|No interference/);
  expect(ukrainian.text).toContain("2 файли, 2 з'єднання: 4 помилки, 0 попереджень");
  expect(ukrainian.csv).toMatch(/^\ufeffФайл;/);
  const fingerprints = ({ gitlab }) => JSON.parse(gitlab).map(({ fingerprint }) => fingerprint);
  expect(fingerprints(ukrainian)).toEqual(fingerprints(english));
});

test("an unchecked rule is never a pass, and is named where it fails the run", () => {
  const lenient = reports({ "a.json": { joints: [OPEN] } });
  expect(lenient.status).toBe(0);
  for (const format of ["markdown", "html"]) expect(lenient[format]).toContain("not everything could be checked");
  const strict = reports({ "a.json": { joints: [OPEN] } }, "--fail-on-unchecked");
  for (const format of ["github", "gitlab"]) expect(strict[format]).toContain("rope-clamp/pin-overstressed");
  expect(strict.junit).toContain('failures="1"');
});

test("a drawing's text stays text in every report", () => {
  const texts = [
    "<script>alert(1)</script>",
    "=HYPERLINK(1)",
    "-2+3",
    "x\n::error::injected",
    "##[error]x",
    "\x1b[2J\x9b",
    "[a](b) | @team <b>",
  ];
  const all = reports(
    {
      "a.json": {
        drawing: { number: texts[1], title: texts[0] },
        joints: texts.map((text) => ({ id: text, type: "taper-pin", hole: { roughness: text }, [text]: 1 })),
      },
    },
    "--verbose",
  );
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  for (const format of FORMATS) expect(all[format], format).not.toMatch(/[\x00-\x08\x1b\x9b]|::error::|##\[/);
  for (const format of ["html", "junit", "markdown"])
    expect(all[format], format).not.toMatch(/<script>alert|@team <b>/);
  expect(all.markdown).not.toMatch(/\[a\]\(b\)|@team| \| @/);
  expect(
    Papa.parse(all.csv)
      .data.flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual([]);
  expect(JSON.parse(all.json).files[0].joints.map(({ id }) => id)).toEqual(texts);
});

test("Markdown stays short, and SARIF within GitHub's 25,000 results", () => {
  const folder = folderWith({ "a.json": { annotations: Array(25_010).fill("Ø10 H77") } });
  const run = folder.run("a.json", "--format", "markdown", "--format", "sarif=r.sarif");
  expect(run.stdout.length).toBeLessThan(65_536);
  expect(run.stdout).toContain("+24980 more");
  expect(JSON.parse(folder.read("r.sarif")).runs[0].results).toHaveLength(25_000);
});

describe("schemas", () => {
  test.skipIf(!HAS_SHARED)("SARIF is valid 2.1.0", () => {
    const validate = new AjvDraft04({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(
      readJson(`${SHARED}/tables/sarif-schema-2.1.0.json`),
    );
    validate(JSON.parse(usual().sarif));
    expect(validate.errors).toBeNull();
  });

  test("the report matches its schema, and the API gives the same", async () => {
    const printed = drawlint(["samples/as-drawn", "--format", "json"]).json();
    const inputs = readdirSync(`${ROOT}/samples/as-drawn`).map((name) => ({
      path: `samples/as-drawn/${name}`,
      content: readFileSync(`${ROOT}/samples/as-drawn/${name}`),
    }));
    expect(await check(inputs)).toEqual(printed);
    const validate = schema("report");
    expect([printed, JSON.parse(usual().json), {}].map((report) => validate(report))).toEqual([true, true, false]);
  });

  test("samples and extracts match the drawing file's, and a misspelt key does not", () => {
    const validate = schema("drawing");
    for (const name of readdirSync(`${ROOT}/samples/as-drawn`)) {
      if (name.endsWith(".json")) expect(validate(readJson(`${ROOT}/samples/as-drawn/${name}`)), name).toBe(true);
      expect(validate(drawlint(["extract", `samples/as-drawn/${name}`]).json()), name).toBe(true);
    }
    expect(validate({ joints: [{ type: "taper-pin", interferance: 1 }] })).toBe(false);
  });
});
