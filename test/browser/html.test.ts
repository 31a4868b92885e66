import { expect, test } from "vitest";
import { builtInRules } from "../../src/engine/built-in-rules.js";
import { folderWith, ROOT } from "../support/command.js";
import { PLANT_JOINT } from "../support/drawings.js";
import { openReport, PHONE, pageWidth } from "./chromium.js";

const SAMPLES = ["cone-fit.json", "pump-casing.json", "rope-clamp.json"].map(
  (name) => `${ROOT}/samples/as-drawn/${name}`,
);
const visible = (page) =>
  page.evaluate(() => [...document.querySelectorAll(".finding")].filter((one) => !one.closest("[hidden]")).length);

test("it opens with the verdict, draws each joint, and counts every rule", async () => {
  const page = await openReport(SAMPLES);
  expect(await page.textContent("h1")).toBe("Not ready for release");
  expect(await page.locator("#first li .badge").first().textContent()).toBe("error");
  expect(await page.locator("figure svg").count()).toBe(5);
  expect(await page.locator("g.flagged .strong").allTextContents()).toEqual([
    "✕ 22.5 ±2",
    "✕ not stated",
    "✕ Ra 1.6",
    "✕ Ø10",
  ]);
  // ±2 against a spread of 13.557.
  const [drawn, spread] = await page
    .locator("figure", { hasText: "real spread" })
    .locator("rect:not(.track)")
    .evaluateAll((bars) => bars.map((bar) => bar.width.baseVal.value));
  expect(drawn / spread).toBeCloseTo(4 / 13.557, 2);
  expect(await page.locator("#rules tbody tr").count()).toBe(builtInRules().length);
  expect(
    (await page.locator("#rules tr", { hasText: "clearance-too-small" }).locator("td").allTextContents()).slice(1),
  ).toEqual(["error", "0", "1", "0"]);
});

test("it filters by severity, rule and drawing", async () => {
  const page = await openReport(SAMPLES);
  expect(await visible(page)).toBe(10);
  await page.selectOption("#filter-severity", "warning");
  expect(await visible(page)).toBe(4);
  await page.selectOption("#filter-drawing", "1");
  expect([await visible(page), await page.textContent("#shown")]).toEqual([1, "1 / 10"]);
  await page.click("#first a");
  expect(await visible(page)).toBe(10);
  await page.selectOption("#filter-rule", "rope-clamp/clearance-too-small");
  expect(await page.locator(".drawing:visible h2").allTextContents()).toEqual([expect.stringContaining("Rope clamp")]);
});

test("a fix is copied with one click", async () => {
  const page = await openReport(SAMPLES);
  await page.locator('[data-rule="taper-pin/predrill-tolerance-missing"] .copy').first().click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("Ø10H10");
});

test("it fits a phone, in both languages", async () => {
  for (const lang of ["en", "uk"]) {
    const page = await openReport([...SAMPLES, "--lang", lang], PHONE);
    expect(await pageWidth(page)).toBeLessThanOrEqual(360);
  }
});

test("it prints on A4, with its calculations open and without its controls", async () => {
  const page = await openReport(SAMPLES);
  await page.evaluate(() =>
    addEventListener("beforeprint", () =>
      document.body.setAttribute("data-closed", document.querySelectorAll("details:not([open])").length),
    ),
  );
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/);
  expect(await page.getAttribute("body", "data-closed")).toBe("0");
  await page.emulateMedia({ media: "print" });
  expect(await page.locator("#filters:visible, button:visible").count()).toBe(0);
});

test("5,000 findings can be filtered, and markup in a drawing does nothing", async () => {
  const joints = Array.from({ length: 1250 }, (_, index) => ({ ...PLANT_JOINT, id: `J${index}` }));
  const title = '<img src="x.png" onerror="alert(1)"></script>';
  const page = await openReport([`${folderWith({ "a.json": { drawing: { title }, joints } }).path}/a.json`]);
  expect(await page.textContent(".drawing h2")).toContain(title);
  await page.selectOption("#filter-rule", "taper-pin/roughness-too-fine");
  expect(await page.textContent("#shown")).toBe("1250 / 5000");
});
