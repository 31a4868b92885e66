import { readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { dxf, text } from "../../scripts/samples/dxf.js";
import { jointView } from "../../scripts/samples/pump-views.js";
import { roughnessLabel } from "../../scripts/samples/sheet.js";
import { folderWith, ROOT } from "../support/command.js";
import { PLANT_FLAGS, PLANT_JOINT } from "../support/drawings.js";
import { centreOf, isInside, markerOf, openFile, PHONE, pageWidth } from "./chromium.js";

const sample = (extension) => readFileSync(`${ROOT}/samples/as-drawn/pump-casing.${extension}`);

const A3_WIDTH = 420;

const outlineOf = async (page, rule) => (await markerOf(page, rule)).locator(".outline").boundingBox();

/** Writes the page in a folder of these files, so that a configuration among them goes into it. */
async function openPage(files = {}, options = {}) {
  const folder = folderWith(files);
  expect(folder.run("web").status).toBe(0);
  return { folder, page: await openFile(`${folder.path}/drawlint.html`, options) };
}

/** Drops files and folders from the disk, as a file manager does. */
async function drop({ page, folder }, ...names) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: names.map((name) => `${folder.path}/${name}`), dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  await page.waitForSelector(".report, .problem");
}

const shownFindings = (page) =>
  page
    .locator("article.finding")
    .evaluateAll((findings) =>
      findings
        .map((one) => `${one.dataset.severity} ${one.dataset.rule} ${one.querySelector(".message").textContent}`)
        .sort(),
    );

const commandFindings = (folder, ...args) =>
  folder
    .run(...args, "--format", "json")
    .json()
    .files.flatMap(({ findings }) => findings.map(({ severity, rule, message }) => `${severity} ${rule} ${message}`))
    .sort();

async function saved(page, label) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: label }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("it is one small file that says where the drawings stay, forbids requests, and credits its libraries", async () => {
  const { page, folder } = await openPage();
  expect(statSync(`${folder.path}/drawlint.html`).size).toBeLessThan(6_000_000);
  expect(await page.textContent(".privacy")).toContain("stay on this computer");
  const policy = await page.getAttribute('meta[http-equiv="Content-Security-Policy"]', "content");
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^' ]+';/);
  expect(policy).not.toMatch(/connect-src|http|\*/);
  for (const name of ["acad-ts", "PDF.js", "pdf-lib", "fflate"])
    expect(await page.textContent("footer pre")).toContain(name);
});

test("a PDF, a DWG and a damaged file give the command's findings and message", async () => {
  const files = { "a.pdf": sample("pdf"), "b.dwg": sample("dwg"), "cut.dwg": sample("dwg").subarray(0, 300) };
  const opened = await openPage(files);
  const { page, folder } = opened;
  await drop(opened, ...Object.keys(files));
  const expected = commandFindings(folder, ...Object.keys(files));
  for (const rule of PLANT_FLAGS) expect(expected.filter((line) => line.includes(rule))).toHaveLength(2);
  expect(await shownFindings(page)).toEqual(expected);
  const { error } = folder.run("cut.dwg", "--format", "json").json().files[0];
  expect(await page.textContent("#drawing-2")).toContain(error.message);
  expect(await page.locator(".viewer").count()).toBe(2);
});

test.each(["dwg", "dxf"])("a marker lies on its callout in a dropped %s", async (extension) => {
  const opened = await openPage({ [`a.${extension}`]: sample(extension) });
  await drop(opened, `a.${extension}`);
  const callout = await opened.page.locator(".current .scene > svg text", { hasText: "Ra 1,6" }).boundingBox();
  expect(isInside(centreOf(callout), await outlineOf(opened.page, "roughness-too-fine"))).toBe(true);
});

// A PDF's letters are drawn as outlines, so the callout is found by where the sample's script has put it.
test("a marker lies on its callout in a dropped PDF", async () => {
  const opened = await openPage({ "a.pdf": sample("pdf") });
  await drop(opened, "a.pdf");
  const { at, height } = roughnessLabel(jointView(false).find(({ kind }) => kind === "roughness"));
  const paper = await opened.page.locator(".current .paper").boundingBox();
  const scale = paper.width / A3_WIDTH;
  const inCallout = { x: paper.x + (at[0] + height) * scale, y: paper.y + paper.height - (at[1] + height / 2) * scale };
  const outline = await outlineOf(opened.page, "roughness-too-fine");
  expect(isInside(inCallout, outline)).toBe(true);
  expect(outline.width / scale).toBeLessThan(10 * height);
});

test("a dropped folder is walked as the command walks it", async () => {
  const drawing = { joints: [PLANT_JOINT] };
  const opened = await openPage({
    "set/deep/a.json": drawing,
    "set/.old/b.json": drawing,
    "set/package.json": { name: "no drawing" },
    "set/scan.pdf": "%PDF-1.4 and no more",
    "set/part.slddrw": "?",
  });
  const { page, folder } = opened;
  await drop(opened, "set");
  expect(await shownFindings(page)).toEqual(commandFindings(folder, "set"));
  expect(await page.locator(".drawing h2").allInnerTexts()).toEqual([
    "a.json set/deep/a.json",
    "scan.pdf set/scan.pdf",
  ]);
  expect(await page.textContent("#drawing-1 .badge")).toBe("not checked");
  expect(await page.textContent(".verdict")).toContain("1 .slddrw");
});

test("a parts list that is added later is checked with its drawing", async () => {
  const { page, folder } = await openPage({
    "a.dxf": dxf({ entities: [text(0, 0, "2 отв. Ø10 під штифт конічний поз. 7")] }),
    "list.csv": "Поз.;Найменування;Кіл.\n7;Штифт 10×70 ГОСТ 9465-79;2\n",
  });
  await page.setInputFiles("#pick-files", `${folder.path}/a.dxf`);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Add a parts list").click()]);
  await chooser.setFiles(`${folder.path}/list.csv`);
  await page.getByLabel("These files are one drawing").click();
  await page.locator(".drawing h2", { hasText: /a\.dxf.*list\.csv/ }).waitFor();
  expect(await shownFindings(page)).toEqual(commandFindings(folder, "a.dxf", "list.csv", "--together"));
});

test("a folder without drawings says so", async () => {
  const opened = await openPage({ "set/notes.txt": "nothing" });
  await drop(opened, "set");
  expect(await opened.page.textContent(".problem")).toContain("No drawing was found");
});

test("the sample is checked by keyboard alone, and again in Ukrainian", async () => {
  const { page } = await openPage();
  await page.getByRole("button", { name: "Try a sample" }).press("Enter");
  await page.waitForSelector(".marker");
  const rules = (await shownFindings(page)).map((line) => line.split(" ")[1]);
  expect(rules).toEqual(expect.arrayContaining(PLANT_FLAGS));
  await page.getByRole("button", { name: "Українська" }).press("Enter");
  await page.getByRole("heading", { name: "Не готово до випуску" }).waitFor();
  expect(await page.locator("article.finding").count()).toBe(rules.length);
});

// pdf.js keeps the outlines of letters at a lower precision in a browser than in Node 20.
const withoutGlyphs = (bytes) => bytes.toString("latin1").replace(/(<path id="[^"]+") d="[^"]+"/g, "$1");

test("it saves the command's own HTML, CSV and PDF reports", async () => {
  const { page, folder } = await openPage({ "a.pdf": sample("pdf") });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Choose files").click()]);
  await chooser.setFiles(`${folder.path}/a.pdf`);
  folder.run("a.pdf", ...["html", "csv", "pdf"].flatMap((format) => ["--format", `${format}=out.${format}`]));
  for (const [format, label] of Object.entries({ html: "HTML report", csv: "CSV table", pdf: "Marked PDF" })) {
    const { name, bytes } = await saved(page, label);
    expect(name).toBe(`a.drawlint.${format}`);
    expect(withoutGlyphs(bytes)).toBe(withoutGlyphs(folder.bytes(`out.${format}`)));
  }
});

test("it carries the plant's rules, severities, overrides and waivers", async () => {
  const thin = { joints: [{ ...PLANT_JOINT, pin: { standard: "GOST 9465-79", diameter: 5, length: 40 } }] };
  const opened = await openPage({
    "rules/plant/pin-too-thin.json": readFileSync(`${ROOT}/samples/plant-rules/rules/plant/pin-too-thin.json`),
    "drawlint.config.json": {
      ruleFolders: ["rules"],
      ignore: ["scrap"],
      rules: { "taper-pin/roughness-too-fine": "info" },
      overrides: [{ files: "set/legacy", rules: { "taper-pin/roughness-too-fine": "warning" } }],
      waivers: [{ rule: "taper-pin/interference-missing", file: "new.json", reason: "</script> agreed" }],
    },
    "set/new.json": thin,
    "set/legacy/old.json": thin,
    "set/scrap/gone.json": thin,
  });
  const { page, folder } = opened;
  await drop(opened, "set");
  const shown = await shownFindings(page);
  expect(shown).toEqual(commandFindings(folder, "set"));
  for (const part of ["plant/pin-too-thin", "info taper-pin/roughness", "warning taper-pin/roughness"])
    expect(shown.join()).toContain(part);
  expect(await page.locator(".excused .excuse").allTextContents()).toEqual(["waived: </script> agreed"]);
});

test("markup in a drawing or in its name stays text", async () => {
  const markup = '<img src=x onerror="alert(1)">';
  const name = "<img src=x onerror=alert(2)>.dxf";
  const { page } = await openPage();
  const buffer = dxf({ entities: [text(0, 0, "50k6/H7"), text(0, 40, markup)] });
  await page.setInputFiles("#pick-files", { name, mimeType: "application/octet-stream", buffer });
  expect(await page.textContent(".drawing h2")).toContain(name);
  expect(await page.locator(".scene text", { hasText: "onerror" }).textContent()).toBe(markup);
  expect(await page.locator("img").count()).toBe(0);
});

test("a file that hangs the worker is given up, and the others are still checked", async () => {
  const opened = await openPage({ "a.pdf": sample("pdf"), "b.json": { joints: [PLANT_JOINT] } });
  const { page, folder } = opened;
  await page.clock.install();
  // The first worker loops for ever once it has said that it reads the PDF.
  await page.evaluate(() => {
    const Real = Worker;
    const hung =
      'onmessage = () => { postMessage({ progress: { stage: "checking", path: "a.pdf", done: 0, total: 2 } }); for (;;); }';
    globalThis.Worker = class extends Real {
      constructor() {
        super(URL.createObjectURL(new Blob([hung])));
        globalThis.Worker = Real;
      }
    };
  });
  await page.setInputFiles("#pick-files", [`${folder.path}/a.pdf`, `${folder.path}/b.json`]);
  await page.getByText("1 / 2").waitFor();
  await page.clock.fastForward(61_000);
  expect(await page.textContent("#drawing-0")).toContain("60 s");
  expect(await shownFindings(page)).toEqual(commandFindings(folder, "b.json"));
});

// The callouts are the papers' worked examples, and ISO 286's table.
test.each([
  ["Taper pin", "Ø10H10"],
  ["Conical fit", "Ø31.3 +0.03/0"],
  ["Rope clamp", "Ø12 C10/h9"],
  ["Limits and fits", "Ø40 H7(+0.025/0)"],
])("the form of %s gives a callout to copy", async (title, callout) => {
  const { page } = await openPage();
  for (const name of ["Calculators", title, "Fill in an example"]) await page.getByRole("button", { name }).click();
  await page.locator(".callouts .copyable", { hasText: callout }).getByRole("button").click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(callout);
});

test("a wrong value is refused at its field, and the old callouts go; all of it fits a phone in Ukrainian", async () => {
  const { page } = await openPage({}, { ...PHONE, locale: "uk-UA" });
  expect(await pageWidth(page)).toBeLessThanOrEqual(360);
  await page.getByRole("button", { name: "Калькулятори" }).click();
  await page.getByLabel("Діаметр штифта d").fill("10");
  await page.waitForSelector(".callouts");
  expect(await pageWidth(page)).toBeLessThanOrEqual(360);
  await page.getByLabel("Діаметральний натяг").fill("багато");
  await page.waitForSelector('#field-interference[aria-invalid="true"]');
  expect(await page.textContent("#refusal-interference")).toMatch(/[а-яії]{4}/);
  expect(await page.locator(".callouts").count()).toBe(0);
});
