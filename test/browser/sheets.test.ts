import { PDFDocument } from "@cantoo/pdf-lib";
import { expect, test } from "vitest";
import { dxf, line, text } from "../../scripts/samples/dxf.js";
import { sheetToPdf } from "../../scripts/samples/pdf.js";
import { label } from "../../scripts/samples/sheet.js";
import { folderWith } from "../support/command.js";
import { centreOf, isInside, markerOf, openReport, PHONE, pageWidth } from "./chromium.js";

const BORDER = [line(0, 0, 420, 0), line(420, 0, 420, 297), line(420, 297, 0, 297), line(0, 297, 0, 0)];
const CALLOUTS = [
  text(40, 250, "30H7 +0.05/0"),
  text(330, 40, "50k6/H7", 3.5, 50, 60),
  text(200, 150, "25h6"),
  text(200, 100, "Plain words"),
];

function open(entities = CALLOUTS, options = {}, ...args) {
  const folder = folderWith({ "shaft.dxf": dxf({ entities: [...BORDER, ...entities] }) });
  return openReport([`${folder.path}/shaft.dxf`, ...args], options);
}

const textOf = (page, words) => page.locator(".current .scene > svg text", { hasText: words });
const boxOfText = (page, words) => textOf(page, words).boundingBox();
/** In pixels, along the element's own direction. */
const lengthOf = (locator) =>
  locator.evaluate((one) => one.getBBox().width * Math.hypot(one.getScreenCTM().a, one.getScreenCTM().b));
const paper = (page) => page.locator(".current .paper").boundingBox();
const chosenRule = (page) => page.getAttribute(".finding.chosen", "data-rule");

test("a marker's outline lies on its callout, a turned one too, and has its finding's number", async () => {
  const page = await open();
  for (const [rule, words] of [
    ["deviation-mismatch", "30H7"],
    ["malformed-fit", "50k6"],
  ]) {
    await page.click(`[data-rule$="${rule}"] .locate`);
    const marker = await markerOf(page, rule);
    const [outline, callout] = [await marker.locator(".outline").boundingBox(), await boxOfText(page, words)];
    expect(isInside(centreOf(callout), outline)).toBe(true);
    expect(await lengthOf(marker.locator(".outline"))).toBeLessThan(1.5 * (await lengthOf(textOf(page, words))));
    expect(await marker.locator("text").textContent()).toBe(await page.textContent(".finding.chosen .locate"));
  }
  const turn = (locator) => locator.evaluate((one) => Math.atan2(one.getCTM().b, one.getCTM().a));
  expect(await turn((await markerOf(page, "malformed-fit")).locator(".outline"))).toBeCloseTo(-Math.PI / 3, 1);
});

test("a finding zooms to its callout, and a marker opens its finding", async () => {
  const page = await open();
  const whole = await boxOfText(page, "50k6");
  await page.click('[data-rule$="malformed-fit"] .message');
  const [close, stage] = [await boxOfText(page, "50k6"), await page.locator(".stage").boundingBox()];
  expect(close.height).toBeGreaterThan(2 * whole.height);
  expect(isInside(centreOf(close), stage)).toBe(true);
  await page.click('[data-action="fit"]');
  await (await markerOf(page, "deviation-mismatch")).locator("circle").click({ force: true });
  expect(await chosenRule(page)).toBe("callout/deviation-mismatch");
});

test("balloons at one callout do not cover each other", async () => {
  const page = await open([1, 2, 3, 4].map((row) => text(200, 150 + 6 * row, `${row}0k6/H7`)));
  const circles = await Promise.all((await page.locator(".balloon circle").all()).map((one) => one.boundingBox()));
  expect(circles).toHaveLength(4);
  for (const circle of circles) expect(circles.filter((other) => isInside(centreOf(circle), other))).toHaveLength(1);
});

test("the keyboard zooms, moves and steps through the findings", async () => {
  const page = await open();
  await page.focus(".stage");
  const whole = await paper(page);
  await page.keyboard.press("+");
  const zoomed = await paper(page);
  expect(zoomed.width).toBeGreaterThan(1.5 * whole.width);
  await page.keyboard.press("ArrowRight");
  expect((await paper(page)).x).toBeLessThan(zoomed.x - 50);
  await page.keyboard.press("0");
  expect((await paper(page)).width).toBeCloseTo(whole.width, 0);
  const numbers = [];
  for (const key of ["n", "n", "n", "p"]) {
    await page.keyboard.press(key);
    numbers.push(await page.textContent(".finding.chosen .locate"));
  }
  expect(numbers).toEqual(["1", "2", "1", "2"]);
});

test("the wheel zooms about the pointer, and a drag moves the sheet", async () => {
  const page = await open();
  const before = await boxOfText(page, "25h6");
  const { x, y } = centreOf(before);
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await boxOfText(page, "25h6")).width).toBeGreaterThan(1.8 * before.width);
  expect(isInside({ x, y }, await boxOfText(page, "25h6"))).toBe(true);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 40, { steps: 3 });
  await page.mouse.up();
  expect(isInside({ x: x + 60, y: y + 40 }, await boxOfText(page, "25h6"))).toBe(true);
});

test("on a phone it fits the screen, and two fingers zoom", async () => {
  const page = await open(CALLOUTS, PHONE);
  expect(await pageWidth(page)).toBeLessThanOrEqual(360);
  await page.locator(".stage").scrollIntoViewIfNeeded();
  const whole = await paper(page);
  const { x, y } = centreOf(whole);
  const session = await page.context().newCDPSession(page);
  const touch = (type, reach) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: reach
        ? [
            { x: x - reach, y },
            { x: x + reach, y },
          ]
        : [],
    });
  await touch("touchStart", 30);
  for (const reach of [50, 70, 90]) await touch("touchMove", reach);
  await touch("touchEnd");
  await expect.poll(async () => (await paper(page)).width / whole.width).toBeCloseTo(3, 0);
});

test("the switch tints the checked texts, and no others", async () => {
  const page = await open();
  expect(await page.locator(".tints rect:visible").count()).toBe(0);
  await page.getByRole("switch").check();
  const tints = await Promise.all((await page.locator(".tints .checked").all()).map((one) => one.boundingBox()));
  const isTinted = async (words) => {
    const centre = centreOf(await boxOfText(page, words));
    return tints.some((tint) => isInside(centre, tint));
  };
  expect([await isTinted("25h6"), await isTinted("Plain words")]).toEqual([true, false]);
});

test("a text that was not understood has its own tint, and the list leads to it", async () => {
  const page = await open([text(200, 150, "25h6"), text(60, 60, "Ø30 +0.02 +0.01 +0.005")]);
  await page.getByRole("switch").check();
  await page.click('[data-rule="input/not-understood"] .locate');
  const callout = centreOf(await boxOfText(page, "+0.005"));
  for (const selector of [".tints .not-understood", ".marker.chosen .outline"])
    expect(isInside(callout, await page.locator(selector).boundingBox())).toBe(true);
});

test("a finding on another page of a PDF turns to that page", async () => {
  const sheetOf = (callout) => ({
    width: 420,
    height: 297,
    items: [label(callout, [100, 200]), label("Ø25 h6", [200, 100])],
  });
  const set = await PDFDocument.create();
  for (const callout of ["Ø30 H7 (+0.05/0)", "Ø50 k6/H7"])
    set.addPage(...(await set.copyPages(await PDFDocument.load(await sheetToPdf(sheetOf(callout))), [0])));
  const page = await openReport([`${folderWith({ "set.pdf": await set.save() }).path}/set.pdf`]);
  const shownTab = () => page.textContent('.tab[aria-pressed="true"]');
  expect(await shownTab()).toBe("Sheet 1 1");
  await page.click('[data-rule$="malformed-fit"] .locate');
  expect(await shownTab()).toBe("Sheet 2 1");
  expect(await (await markerOf(page, "malformed-fit")).isVisible()).toBe(true);
});

test("a filter hides the markers with their findings", async () => {
  const page = await open();
  await page.selectOption("#filter-rule", "callout/malformed-fit");
  expect(await page.locator(".marker:visible").count()).toBe(1);
});

test("on paper the sheet is whole, and each close-up is centred on its callout without a second copy", async () => {
  const page = await open();
  await page.click('[data-rule$="malformed-fit"] .locate');
  await page.emulateMedia({ media: "print" });
  expect((await paper(page)).width).toBeLessThanOrEqual((await page.locator(".canvas").boundingBox()).width + 1);
  expect(await page.locator(".close-up:visible").count()).toBe(2);
  expect(await page.locator("text", { hasText: "Plain words" }).count()).toBe(1);
  const closeUp = page.locator('[data-rule$="deviation-mismatch"] .close-up');
  const view = await closeUp.evaluate(({ viewBox: { baseVal: box } }) => ({
    x: box.x,
    y: box.y,
    width: box.width,
    height: box.height,
  }));
  const [sheet, callout] = [await paper(page), centreOf(await boxOfText(page, "30H7"))];
  const scale = Number(await page.getAttribute(".paper", "width")) / sheet.width;
  expect(isInside({ x: (callout.x - sheet.x) * scale, y: (callout.y - sheet.y) * scale }, view)).toBe(true);
  expect(view.width).toBeLessThan((sheet.width * scale) / 2);
});

test("markup on a sheet stays text", async () => {
  const markup = '</text></svg><img src="x.png" onerror="alert(1)"><script>alert(2)</script>';
  const page = await open([...CALLOUTS, text(40, 60, markup)]);
  expect(await page.locator(".scene text", { hasText: "onerror" }).textContent()).toBe(markup);
  expect(await page.locator("img").count()).toBe(0);
});

test("--no-sheets leaves the drawing out, and keeps the findings", async () => {
  const page = await open(CALLOUTS, {}, "--no-sheets");
  expect(await page.locator("article.finding").count()).toBe(2);
  expect(await page.content()).not.toContain("Plain words");
});
