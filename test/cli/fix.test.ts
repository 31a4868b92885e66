import { cpSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { utf16, windows1251 } from "../support/code-pages.js";
import { folderWith, ROOT } from "../support/command.js";
import { PLANT_JOINT, SOUND_JOINT } from "../support/drawings.js";

function expectFixed(name, before, after) {
  const folder = folderWith({ [name]: before });
  expect(folder.run(name, "--fix")).toMatchObject({ status: 0, stdout: expect.stringContaining("CAD model") });
  expect(typeof after === "string" ? folder.read(name) : folder.bytes(name)).toEqual(
    typeof after === "string" ? after : Buffer.from(after),
  );
  expect(folder.run(name, "--fix").stdout).toContain("Nothing to fix");
}

test("the faulty JSON and XML samples end free of errors, and other formats are never written", () => {
  const folder = folderWith({});
  cpSync(`${ROOT}/samples/as-drawn`, folder.path, { recursive: true });
  const { files, notices } = folder.run(".", "--fix", "--format", "json").json();
  const faulty = files.filter(({ findings }) => findings.length > 0).map(({ path }) => path);
  expect(faulty.filter((path) => /\.(?:json|xml)$/.test(path))).toEqual([]);
  expect(faulty).toEqual(expect.arrayContaining(["pump-casing.dxf", "pump-casing.xlsx"]));
  expect(folder.bytes("pump-casing.dxf")).toEqual(readFileSync(`${ROOT}/samples/as-drawn/pump-casing.dxf`));
  expect(notices.at(-1)).toMatch(/stay suggestions/);
  expect(readdirSync(folder.path)).toEqual(readdirSync(`${ROOT}/samples/as-drawn`));
  // The slope is mended first, so the base distance need not be widened.
  expect(JSON.parse(folder.read("cone-fit.json"))).toEqual(
    JSON.parse(readFileSync(`${ROOT}/samples/corrected/cone-fit.json`, "utf8")),
  );
});

const json = (hole, protrusion, more = "") =>
  `{\r\n\t"joints": [{ // cover\r\n\t\t"type": "taper-pin",\r\n\t\t"pin": "Штифт 10х70 ГОСТ 9465-79",\r\n\t\t"Hole": { ${hole} },\r\n\t\t"protrusion": ${protrusion}, // h${more}\r\n\t}]\r\n}`;
const BEFORE = json('"roughness": "Ra 1,6"', '{ "nominal": 22.5, /* STP */ "upper": 2 }');
const after = (sign) =>
  json(`"roughness": "Ra 3,2", "preDrill": "${sign}10H10"`, '/* STP */ "22,5*"', '\r\n\t\t"interference": "0,015",');

test.each([
  ["UTF-8 with a mark", `\ufeff${BEFORE}`, `\ufeff${after("Ø")}`],
  ["UTF-16", utf16(BEFORE), utf16(after("Ø"))],
  ["Windows-1251, which has no Ø", windows1251(BEFORE), windows1251(after("\\u00d8"))],
])("JSON in %s keeps its line ends, tabs, comments and decimal commas", (_, before, fixed) =>
  expectFixed("a.json", before, fixed),
);

test("XML keeps its encoding, quotes, prefixes and comments", () => {
  const xml = (hole, rest) =>
    `<?xml version="1.0" encoding="windows-1251"?>\n<d:drawing xmlns:d="urn:x">\n  <d:joint type='taper-pin'>\n    <d:pin>Штифт 10х70 ГОСТ 9465-79</d:pin>\n    <d:hole ${hole}/> <!-- глухий -->${rest}\n  </d:joint>\n</d:drawing>\n`;
  expectFixed(
    "a.xml",
    windows1251(xml("roughness='Ra 1.6'", "")),
    windows1251(xml("roughness='Ra 3.2' preDrill='&#216;10H10'", "\n    <d:interference>0.015</d:interference>")),
  );
});

test("annotations are reworded, and a missing requirement is added in their language", () => {
  const file = (callout, ...more) =>
    `{ "annotations": [{ "position": 7, "kind": "item", "text": "Штифт 10х70 ГОСТ 9465-79" }, ${[callout, ...more].map((text) => `"${text}"`).join(", ")}] }`;
  expectFixed(
    "a.json",
    file("2 отв. Ø10 під штифт, Ra 1,6"),
    file("2 отв. Ø10H10 під штифт, Ra 3,2", "Штифти поз. 7 встановити з натягом 0,015 мм."),
  );
});

test("one fix calls for another: a shorter runout leaves less allowance", () => {
  const file = (runout, preDrill) =>
    JSON.stringify({ joints: [{ ...SOUND_JOINT, hole: { roughness: 3.2, runout, preDrill } }] });
  expectFixed("a.json", file(9, "Ø10H11"), file(5, "Ø10H10"));
});

test("a parts list that joins the drawing by its number takes part in the fix", () => {
  const drawing = { number: "CP-200.00.000" };
  const folder = folderWith({
    "sheet.json": {
      drawing,
      annotations: ["Ream the holes for item 7 at assembly, Ra 1.6.", "Drill Ø10H10 for item 7."],
    },
    "list.json": {
      drawing: { ...drawing, kind: "parts-list" },
      annotations: [{ kind: "item", position: 7, text: "Taper pin 10x50 ISO 2339" }],
    },
  });
  folder.run(".", "--fix");
  expect(JSON.parse(folder.read("sheet.json")).annotations[0]).toBe("Ream the holes for item 7 at assembly, Ra 3.2.");
});

test("--diff writes nothing, and is the patch that --fix applies", () => {
  const folder = folderWith({ "a.json": { joints: [PLANT_JOINT] } });
  const before = folder.read("a.json");
  const { status, stdout } = folder.run("a.json", "--diff");
  expect([status, folder.read("a.json")]).toEqual([1, before]);
  folder.run("a.json", "--fix");
  expect(folder.read("a.json")).not.toBe(before);
  expect(applyPatch(before, stdout)).toBe(folder.read("a.json"));
});

test("a waived finding and a choice of another part are left, and a link stays a link", () => {
  const joint = { ...PLANT_JOINT, pin: "10x50 GOST 3129" };
  const folder = folderWith({
    "a.json": { joints: [joint] },
    "drawlint.config.json": { waivers: [{ rule: "taper-pin/roughness-too-fine", reason: "Honed" }] },
  });
  symlinkSync("a.json", `${folder.path}/link.json`);
  expect(folder.run("link.json", "--fix").status).toBe(1);
  expect(JSON.parse(folder.read("a.json")).joints[0]).toMatchObject({
    pin: joint.pin,
    hole: { roughness: "Ra 1.6", preDrill: "Ø10H10" },
  });
  expect(lstatSync(`${folder.path}/link.json`).isSymbolicLink()).toBe(true);
});
