// A folder as its designer left it.
import { describe, expect, test } from "vitest";
import { drawlint, folderWith, sample } from "../support/command.js";
import { flags, PLANT_JOINT, SOUND_JOINT } from "../support/drawings.js";

const SOUND = { joints: [SOUND_JOINT] };

describe.each([
  ["cut.pdf", () => sample("as-drawn/pump-casing.pdf").subarray(0, 400)],
  ["cut.dwg", () => sample("as-drawn/pump-casing.dwg").subarray(0, 400)],
  ["r12.dwg", () => `AC1009${"\0".repeat(600)}`],
  ["old.cdw", () => `KF${"\0".repeat(600)}`],
])("%s", (name, content) => {
  const folder = () => folderWith({ "a.json": SOUND, [name]: content() });

  test("in a folder is listed as not checked, and fails nothing", () => {
    const run = folder().run(".", "--format", "json");
    expect([run.status, run.stderr]).toEqual([0, expect.stringContaining(name)]);
    expect(run.json().files[1]).toMatchObject({ path: name, notChecked: { message: expect.any(String) } });
  });

  test("named outright is an error", () => {
    const { status, stdout } = folder().run("a.json", name);
    expect([status, stdout]).toEqual([2, expect.stringContaining(`error ${name}`)]);
    expect(stdout).not.toContain("please report");
  });
});

test("files of other CAD programs get one line that counts them", () => {
  const others = ["a.SLDDRW", "b.slddrw", "c.idw", "d.exb", "e.step"].map((name) => [name, "x"]);
  const { status, stdout } = folderWith({ "a.json": SOUND, ...Object.fromEntries(others) }).run(".");
  expect([status, stdout]).toEqual([0, expect.stringContaining("1 .exb, 1 .idw, 2 .slddrw, 1 .step")]);
});

describe("a parts list", () => {
  const LIST = "Item,Name\n7,Pin 10x70 GOST 9465\n";
  const sheet = (number) => ({ drawing: { number }, annotations: ["Drill Ø10H14 for item 7"] });
  const filesOf = (files) => folderWith(files).run(".", "--format", "json").json().files;

  test.each([
    ["НЦ 200.01.000 СБ", "НЦ-200-01-000 СП"],
    ["КМ.200.01.000СБ", "km_200_01_000"],
    ["CP-200.01 ASSY", "CP 200 01 BOM"],
  ])("joins the drawing %s as %s.csv, and the report says so", (number, name) => {
    const files = { "sheet.json": sheet(number), [`lists/${name}.csv`]: LIST };
    const [file, ...others] = filesOf(files);
    expect([file.joined, others]).toEqual([[`lists/${name}.csv`], []]);
    expect(flags(file)).toContain("taper-pin/predrill-tolerance-too-wide");
    expect(folderWith(files).run(".").stdout).toMatch(/sheet\.json: .*joined.*\.csv/);
  });

  test.each([
    ["another number", { "a.json": sheet("CP-200.02") }],
    ["two drawings of its number", { "a.json": sheet("CP-200.01"), "b.json": sheet("CP 200.01") }],
  ])("joins nothing with %s", (_, sheets) => {
    const files = filesOf({ ...sheets, "CP-200.01.csv": LIST });
    expect(files.map(({ joined }) => joined)).toEqual(Array(Object.keys(sheets).length + 1).fill(undefined));
  });
});

describe("from a subfolder of a repository", () => {
  const inSubfolder = (format) => {
    const folder = folderWith({ ".git/HEAD": "", "pumps/a.json": { joints: [PLANT_JOINT] } });
    return drawlint(["a.json", "--format", format], { cwd: `${folder.path}/pumps` }).stdout;
  };

  test.each([
    ["github", "file=pumps/a.json,"],
    ["gitlab", '"path": "pumps/a.json"'],
    ["sarif", '"uri": "pumps/a.json"'],
    ["json", '"path": "a.json"'],
  ])("%s gives %s", (format, path) => expect(inSubfolder(format)).toContain(path));
});

test.each([
  [
    "thesis.run.xml",
    '<!DOCTYPE requests [<!ENTITY a "b">]><requests/>',
    '<!DOCTYPE drawing [<!ENTITY a "b">]><drawing/>',
  ],
  ["bundle.json", { code: "x".repeat(100_001) }, { annotations: ["x".repeat(100_001)] }],
])(
  "another tool's %s with what drawlint refuses is passed over, but a drawing with it is not",
  (name, foreign, own) => {
    const folder = folderWith({ "a.json": SOUND, [name]: foreign });
    expect([folder.run(".").status, folder.run(name).status]).toEqual([0, 2]);
    folder.write(name, own);
    expect(folder.run(".").status).toBe(2);
  },
);
