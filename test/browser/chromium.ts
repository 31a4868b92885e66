import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { drawlint, folderWith } from "../support/command.js";

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "google-chrome"].map((name) => join(folder, name)),
);
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync), args: QUIET });
});
afterAll(() => browser?.close());

/** Opens a file, offline. Any console message, error, dialog or request, a worker's too, fails the test. */
export async function openFile(file, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    offline: true,
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  // As patient as the tests themselves, for a busy machine.
  context.setDefaultTimeout(100_000);
  const page = await context.newPage();
  const url = pathToFileURL(file).href;
  const noise = [];
  for (const event of ["console", "pageerror", "dialog"])
    page.on(event, (thing) => noise.push(`${event}: ${thing.text?.() ?? thing}`));
  context.on(
    "request",
    (request) => request.url() === url || /^blob:/.test(request.url()) || noise.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(noise).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** Writes the command's HTML report, and opens it. */
export function openReport(args, options = {}) {
  const file = `${folderWith({}).path}/report.html`;
  drawlint([...args, "--format", `html=${file}`]);
  return openFile(file, options);
}

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

export const isInside = (point, { x, y, width, height }) =>
  point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;

/** The marker of a rule's first finding, on the sheet that is shown. */
export async function markerOf(page, rule) {
  const entry = await page.locator(`.finding[data-rule$="${rule}"]`).first().getAttribute("id");
  return page.locator(`.current .marker[data-entry="${entry}"]`);
}

export const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);
