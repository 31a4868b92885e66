// Configuration, waivers, baselines and a plant's own rules.
import { readFileSync, renameSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { drawlint, folderWith, ROOT } from "../support/command.js";
import { PLANT_JOINT, SOUND_JOINT } from "../support/drawings.js";

const CONFIG = "drawlint.config.json";
const FAULTY = { joints: [PLANT_JOINT] };
const FINE = { joints: [{ ...SOUND_JOINT, hole: { ...SOUND_JOINT.hole, roughness: 1.6 } }] };
const RULE = "taper-pin/roughness-too-fine";

test("severities, overrides, ignore and lang are found from a folder below", () => {
  const config = {
    rules: { [RULE]: "info", "taper-pin/*": "warning" },
    overrides: [{ files: "work/new/**", rules: { [RULE]: "error" } }],
    ignore: ["scrap"],
    lang: "uk",
  };
  const folder = folderWith({
    [CONFIG]: config,
    "work/new/a.json": FINE,
    "work/old/b.json": FINE,
    "work/scrap/c.json": FINE,
  });
  const { files } = drawlint([".", "--format", "json"], { cwd: `${folder.path}/work` }).json();
  expect(files.map(({ path, findings }) => [path, findings[0].severity, findings[0].fix.value])).toEqual([
    ["new/a.json", "error", "Ra 3,2"],
    ["old/b.json", "info", "Ra 3,2"],
  ]);
  expect(folder.run("work", "--rule", `${RULE}=off`).status).toBe(0);
});

test.each([
  ['{\n"rulez": {}}', /:2:1: unknown key "rulez" \(did you mean "rules"\?\)/],
  ['{"rules": {\n"taper-pin/roughnes-too-fine": "off"}}', /:2:1: unknown rule .*did you mean/],
  ['{"rules": {"taper-pin/*":\n"fatal"}}', /:2:1: .*must be one of error/],
  [`{"waivers": [\n{"rule": "${RULE}"}]}`, /:2:1: .*needs "reason"/],
  [`{"waivers": [{"rule": "${RULE}", "reason": "x", "expires":\n"soon"}]}`, /:2:1: .*a date/],
  ['{"ruleFolders": [\n"absent"]}', /:2:1: .*no such file/],
])("the configuration %j is refused with its place", (config, message) => {
  const { status, stderr } = folderWith({ [CONFIG]: config, "a.json": FINE }).run("a.json");
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

describe("a waiver", () => {
  const waiver = { rule: RULE, file: "a (1).json", joint: "J1", reason: "Honed by agreement 17" };
  const withWaiver = (more) =>
    folderWith({
      [CONFIG]: { waivers: [{ ...waiver, ...more }] },
      "a (1).json": FINE,
      "b.json": { joints: [SOUND_JOINT] },
    });

  test("passes the run, stays in the audit reports and is left out of SARIF", () => {
    const folder = withWaiver({ expires: "2999-01-01" });
    const run = folder.run(
      ".",
      "--format",
      "json",
      "--format",
      "csv=r.csv",
      "--format",
      "html=r.html",
      "--format",
      "sarif=r.sarif",
    );
    expect([run.status, run.json().summary.errors, run.json().files[0].findings[0].waived.reason]).toEqual([
      0,
      0,
      waiver.reason,
    ]);
    for (const name of ["r.csv", "r.html"]) expect(folder.read(name)).toContain(waiver.reason);
    expect(JSON.parse(folder.read("r.sarif")).runs[0].results).toEqual([]);
  });

  test.each([
    [{ expires: "2020-01-01" }, /expired on 2020-01-01/],
    [{ joint: "J2" }, /matches nothing/],
    [{ file: "gone.json" }, /matches nothing/],
  ])("with %j is reported, and waives nothing", (more, notice) => {
    expect(withWaiver(more).run(".")).toMatchObject({ status: 1, stdout: expect.stringMatching(notice) });
  });

  test("for a file outside the run is not called unused", () => {
    expect(withWaiver({}).run("b.json").stdout).not.toMatch(/waiver/);
  });

  test("keys on a callout in any spelling", () => {
    const folder = folderWith({
      [CONFIG]: { waivers: [{ rule: "callout/*", callout: "Ø25 H7 (+0.025)", reason: "Old gauge" }] },
      "a.json": { annotations: ["⌀25Н7(+0,025)"] },
    });
    expect(folder.run("a.json").status).toBe(0);
  });
});

describe("a baseline", () => {
  const unnamed = { ...PLANT_JOINT, id: undefined };
  const recorded = (file) => {
    const folder = folderWith({ "drawings/a.json": file });
    expect(folder.run("drawings", "--write-baseline", "baseline.json").status).toBe(0);
    return folder;
  };

  test("survives reformatting, reordering, another language and another working folder", () => {
    const folder = recorded({ joints: [unnamed], annotations: ["Ø25 H7 (+0.025)"] });
    folder.write(
      "drawings/a.json",
      JSON.stringify({ annotations: ["Ø25H7(+0,025)"], joints: [{ type: "rope-clamp", fit: "Ø12 C10/h9" }, unnamed] }),
    );
    expect(
      drawlint([".", "--baseline", "../baseline.json", "--lang", "uk"], { cwd: `${folder.path}/drawings` }).status,
    ).toBe(0);
  });

  test.each([
    ["another rule", FINE, { joints: [{ ...SOUND_JOINT, protrusion: "22.5 ±2" }] }],
    ["another joint", FAULTY, { joints: [{ ...PLANT_JOINT, id: "J2" }] }],
    ["another callout", { annotations: ["Ø10 H77"] }, { annotations: ["Ø12 H77"] }],
    ["one more of the same", { annotations: ["Ø10 H77"] }, { annotations: ["Ø10 H77", "Ø10 H77"] }],
  ])("catches a new fault: %s", (_, before, after) => {
    const folder = recorded(before);
    folder.write("drawings/a.json", after);
    expect(folder.run("drawings", "--baseline", "baseline.json").status).toBe(1);
  });

  const NUMBERED = { drawing: { number: "CP-200" }, ...FAULTY };
  const against = (folder) => folder.run("drawings", "--baseline", "baseline.json");

  test("follows a renamed file by its drawing's number", () => {
    const folder = recorded(NUMBERED);
    renameSync(`${folder.path}/drawings/a.json`, `${folder.path}/drawings/casing.json`);
    expect(against(folder)).toMatchObject({ status: 0, stdout: expect.not.stringContaining("no longer needed") });
  });

  test("does not cover a copy, nor another drawing in a gone file's stead", () => {
    const folder = recorded(NUMBERED);
    folder.write("drawings/copy.json", NUMBERED);
    expect(against(folder).status).toBe(1);
    rmSync(`${folder.path}/drawings/a.json`);
    folder.write("drawings/copy.json", { ...NUMBERED, drawing: { number: "CP-201" } });
    expect(against(folder).status).toBe(1);
  });

  test("says which entries are no longer needed, but not those of files outside the run", () => {
    const folder = recorded(FINE);
    folder.write("b.json", { joints: [SOUND_JOINT] });
    expect(folder.run("b.json", "--baseline", "baseline.json").stdout).not.toContain("no longer needed");
    folder.write("drawings/a.json", { joints: [SOUND_JOINT] });
    expect(against(folder)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`no longer needed: 1 (drawings/a.json: ${RULE} J1)`),
    });
  });
});

describe("a plant's own rule", () => {
  const source = readFileSync(`${ROOT}/samples/plant-rules/rules/plant/pin-too-thin.json`, "utf8");
  const withRule = (changes) =>
    folderWith({
      [CONFIG]: { ruleFolders: ["own"] },
      "own/plant/thin.json": { ...JSON.parse(source), ...changes },
      "a.json": { joints: [SOUND_JOINT] },
    });

  test("as the docs show it", () => {
    expect(readFileSync(`${ROOT}/docs/own-rules.md`, "utf8")).toContain(source);
    const { stdout } = drawlint([
      "samples/corrected/pump-casing.json",
      "--config",
      "samples/plant-rules/drawlint.config.json",
    ]);
    expect(stdout).toContain(
      "warning[plant/pin-too-thin] J1: This pin is Ø10 mm, and casings take pins of Ø12 or more.",
    );
  });

  test.each([
    [{ failsWhen: { "<": [{ var: "diametre" }, 12] } }, /unknown fact "diametre".*did you mean "diameter"/],
    [{ failsWhen: { or: [true, { log: 1 }] } }, /unknown operator "log"/],
    [{ failsWhen: { "<": [1, 2], ">": [1, 2] } }, /exactly one operator/],
    [{ failsWhen: { "!": { var: "diameter" } } }, /a flag is needed here, not a number/],
    [{ failsWhen: { "<": [{ var: ["diameter", 0] }, 12] } }, /"var" cannot take 2/],
    [{ failsWhen: { "<": [{ var: "constructor" }, 12] } }, /unknown fact "constructor"/],
    [{ message: { en: "{pinLength}" } }, /\{pinLength\} may be unknown/],
    [{ severity: "grave" }, /must be one of/],
    [{ examples: { passes: [{ pin: "6x40 ISO 2339" }] } }, /its verdict is "fails"/],
  ])("with %j is refused on loading", (changes, message) => {
    const { status, stderr } = withRule(changes).run("a.json");
    expect(status).toBe(2);
    expect(stderr).toMatch(/own\/plant\/thin\.json:\d+:\d+: /);
    expect(stderr).toMatch(message);
  });

  test.each([
    [{ ">": [{ "-": [{ "+": [{ var: "diameter" }, 15.1] }, 25] }, 0.1] }, { findings: [], unchecked: [] }],
    [{ "<": [{ "/": [{ var: "diameter" }, 0] }, 1] }, { findings: [], unchecked: [{ rule: "plant/thin" }] }],
  ])("passes a value on its limit, and leaves a division by zero unchecked", (failsWhen, outcome) => {
    expect(withRule({ failsWhen, examples: {} }).run("a.json", "--format", "json").json().files[0]).toMatchObject(
      outcome,
    );
  });
});
