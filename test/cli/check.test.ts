import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, drawlint, folderWith, ROOT } from "../support/command.js";
import { flags, PLANT_FLAGS, PLANT_JOINT, SOUND_JOINT } from "../support/drawings.js";

const FAULTY = { joints: [PLANT_JOINT] };
const SOUND = { joints: [SOUND_JOINT] };
const paths = (run) => run.json().files.map(({ path }) => path);

test("the samples as drawn are flagged in every format, and their corrected twins are clean", () => {
  const { files } = drawlint(["samples/as-drawn", "--format", "json"]).json();
  const casings = files.filter(({ path }) => path.includes("pump-casing"));
  expect(casings.map((file) => flags(file).filter((rule) => !rule.endsWith("nut")))).toEqual(
    Array(6).fill(PLANT_FLAGS),
  );
  expect(drawlint(["samples/corrected", "--fail-on", "info", "--fail-on-unchecked"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\n8 files, 8 joints: 0 errors, 0 warnings, 0 infos, 0 rules unchecked\n$/),
  });
});

test("the README's finding is what the command prints", () => {
  const [, shown] = /```text\n([\s\S]*?)```/.exec(readFileSync(`${ROOT}/README.md`, "utf8"));
  expect(shown).toMatch(/\^\^\^/);
  expect(drawlint(["samples/as-drawn/pump-casing.pdf"]).stdout).toContain(shown);
});

test("a long line is cut on both sides of the value, and the mark stays under it", () => {
  const filler = "x ".repeat(200);
  const folder = folderWith({ "a.json": JSON.stringify({ annotations: [filler, "Ø10 H77", filler] }) });
  const [, shown, mark] = /^1 \| (.*)\n {2}\| (.*)$/m.exec(folder.run("a.json").stdout);
  expect(shown).toMatch(/^….{150,250}…$/);
  expect(shown.slice(mark.indexOf("^"), mark.length)).toContain("H77");
});

test("a Ukrainian note names a GOST in Cyrillic", () => {
  const args = ["calc", "taper-pin", "--pin", "10x70 GOST 9465", "--units", "in", "--lang", "uk", "--json"];
  expect(drawlint(args).json().note).toContain("штифти конічні 10×70 ГОСТ 9465");
});

describe("finding the files", () => {
  test("a folder is walked in path order, past what is no drawing, and round a link loop", () => {
    const folder = folderWith({
      "b/Креслення (1).JSON": FAULTY,
      "a.json": SOUND,
      "package.json": { name: "x" },
      "node_modules/c.json": FAULTY,
      ".cache/d.json": FAULTY,
      "notes.txt": "x",
    });
    symlinkSync(folder.path, `${folder.path}/b/loop`, "junction");
    expect(paths(folder.run(".", "--format", "json"))).toEqual(["a.json", "b/Креслення (1).JSON"]);
  });

  test("a name with brackets is a path first, and a glob otherwise", () => {
    const folder = folderWith({ "part [1].json": SOUND, "sub/part 1.json": SOUND });
    expect(paths(folder.run("part [1].json", "--format", "json"))).toEqual(["part [1].json"]);
    expect(paths(folder.run("**/*.json", "part [1].json", "--format", "json"))).toEqual([
      "part [1].json",
      "sub/part 1.json",
    ]);
  });

  test("standard input", () => {
    const run = drawlint(["-", "--format", "json"], { input: JSON.stringify(FAULTY) });
    expect([run.status, flags(run.json().files[0])]).toEqual([1, PLANT_FLAGS]);
  });

  test("--together joins a sheet and its parts list", () => {
    const folder = folderWith({
      "parts.csv": "Item,Name\n7,Pin 10x70 GOST 9465\n",
      "sheet.json": { annotations: ["Drill Ø10H14 for item 7"] },
    });
    expect(folder.run(".").status).toBe(0);
    const [file] = folder.run(".", "--together", "--format", "json").json().files;
    expect(file.findings.map(({ rule, path = file.path }) => `${path} ${rule}`)).toEqual([
      "sheet.json taper-pin/predrill-tolerance-too-wide",
      "parts.csv taper-pin/interference-missing",
    ]);
  });

  test("a source must lie under the working folder or the file's own, links included", () => {
    const folder = folderWith({
      "secret.json": SOUND,
      "work/up.json": { sources: ["../secret.json"] },
      "work/linked.json": { sources: ["link.txt"] },
      "work/nested.json": { sources: ["up.json"] },
    });
    symlinkSync(`${folder.path}/secret.json`, `${folder.path}/work/link.txt`);
    const { files } = drawlint([".", "--format", "json"], { cwd: `${folder.path}/work` }).json();
    expect(files.map(({ error }) => error.message)).toEqual(
      [/under the working folder/, /sources of its own/, /under the working folder/].map((cause) =>
        expect.stringMatching(cause),
      ),
    );
  });
});

describe("the exit status", () => {
  const WARNED = { joints: [{ ...SOUND_JOINT, extractionNut: true }] };
  const OPEN = { joints: [{ ...SOUND_JOINT, hole: { preDrill: "Ø10H10" } }] };
  test.each(
    [
      [FAULTY, [], 1],
      [FAULTY, ["--fail-on", "never"], 0],
      [FAULTY, ["--rule", "taper-pin/*=warning"], 0],
      [FAULTY, ["--rule", "taper-pin/*=off", "--rule", "taper-pin/roughness-too-fine=error"], 1],
      [SOUND, ["--rule", "taper-pin/*=error"], 0],
      [SOUND, ["--rule", "taper-pin/contact-not-assured=error"], 1],
      [WARNED, [], 0],
      [WARNED, ["--fail-on", "warning"], 1],
      [OPEN, [], 0],
      [OPEN, ["--fail-on-unchecked"], 1],
    ].map(([file, args, status]) => ({ file, args, status })),
  )("$args gives $status", ({ file, args, status }) => {
    expect(folderWith({ "a.json": file }).run("a.json", ...args).status).toBe(status);
  });

  test.each([
    [[], /Usage/],
    [["a.json", "--colour"], /--colour/],
    [["a.json", "--format", "sarf"], /did you mean "sarif"/],
    [["a.json", "--format", "json", "--format", "text"], /same place/],
    [["a.json", "--format", "json=a.json"], /being checked/],
    [["a.json", "--format", "json=absent/r.json"], /cannot write absent\/r.json/],
    [["a.json", "--rule", "taper-pin/rough=off"], /unknown rule/],
    [["absent.json"], /absent.json: no such file/],
    [["empty"], /No drawing found/],
    [["empty/package.json"], /no drawing file/],
    [["extract", "absent.json"], /absent.json/],
    [["rules", "nothing"], /unknown rule/],
    [["calc", "fit", "Ø10 t6"], /no class t6/],
    [["calc", "taper-pin"], /--diameter/],
    [["calc", "taper-pin", "--diameter", "-3"], /--diameter "-3"/],
    [["calc", "taper-pin", "--diameter", "10", "--interference", "15"], /--interference "15"/],
    [["calc", "rope-clamp", "--diameter", "12", "--outer-diameter", "10"], /--outer-diameter/],
    [
      [
        "calc",
        "cone-fit",
        "--taper",
        "1:50",
        "--interference",
        "35 µm",
        "--length",
        "50",
        "--span",
        "65",
        "--angle-tolerance",
        "3'",
      ],
      /--angle-tolerance.*2'27"/,
    ],
  ])("%j is 2, with its cause and no stack trace", (args, cause) => {
    const { status, stdout, stderr } = folderWith({ "a.json": SOUND, "empty/package.json": {} }).run(...args);
    expect(status).toBe(2);
    expect(stdout + stderr).toMatch(cause);
    expect(stdout + stderr).not.toMatch(/\n\s+at |internal error/);
  });

  test("an unreadable file is named with its place, and the others are still checked", () => {
    const folder = folderWith({ "a.json": '{\n  "joints": [', "b.json": FAULTY });
    symlinkSync("c.json", `${folder.path}/c.json`);
    const { status, stdout } = folder.run(".");
    expect(status).toBe(2);
    expect(stdout).toMatch(/a\.json:2:14: .*cut short[\s\S]*c\.json: .*circle[\s\S]*4 errors.*2 files unreadable/);
  });

  test.skipIf(process.platform === "win32")("a closed pipe keeps it", () => {
    const folder = folderWith({ "a.json": { joints: Array(300).fill({ ...PLANT_JOINT, id: undefined }) } });
    const run = spawnSync("bash", ["-o", "pipefail", "-c", '"$0" "$1" a.json | head -1', process.execPath, COMMAND], {
      cwd: folder.path,
      encoding: "utf8",
    });
    expect([run.status, run.stderr]).toEqual([1, ""]);
  });
});

test("--verbose shows what a joint rests on, and --quiet only what fails", () => {
  expect(drawlint(["samples/corrected/pump-casing.dxf", "--verbose"]).stdout).toMatch(
    /rests on samples\/corrected\/pump-casing.dxf:\d+.* Штифт 10×70/,
  );
  expect(drawlint(["samples/as-drawn/pump-casing.json", "--quiet"]).stdout.match(/^\w+(?=\[)/gm)).toEqual(
    Array(4).fill("error"),
  );
});

test("rules lists every rule, and explains one", () => {
  const ids = readdirSync(`${ROOT}/rules`, { recursive: true }).flatMap((path) => /^(.*)\.json$/.exec(path)?.[1] ?? []);
  const listed = drawlint(["rules"]).stdout.match(/^\S+/gm);
  expect(listed.sort()).toEqual(ids.map((id) => id.replace("\\", "/")).sort());
  expect(drawlint(["rules", "rope-clamp/clearance-too-small"]).stdout).toMatch(
    /2δ₂[\s\S]*Protsenko 2018, eq. 4–7[\s\S]*H7\/h6/,
  );
});

test.each(["fit", "taper-pin", "cone-fit", "rope-clamp"])(
  "the example in the help of calc %s gives the figures that it promises",
  (name) => {
    const [, call, promise] = /\n {2}drawlint (calc.*)\n {2}gives (.*)/.exec(drawlint(["calc", name, "--help"]).stdout);
    const { status, stdout } = drawlint(call.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', "")));
    expect(status).toBe(0);
    for (const figure of promise.match(/\d[\d.]*\d/g)) expect(stdout).toContain(figure);
  },
);
