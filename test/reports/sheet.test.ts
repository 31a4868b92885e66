import { readdirSync, readFileSync } from "node:fs";
import { crc32, inflateSync } from "node:zlib";
import { XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { block, dimension, dxf, line, mtext, text } from "../../scripts/samples/dxf.js";
import { IDENTITY } from "../../src/common/matrix.js";
import { readDrawing } from "../../src/readers/index.js";
import { drawSheets } from "../../src/reports/sheet/draw.js";
import { pathData } from "../../src/reports/sheet/path-data.js";
import { pngAddress } from "../../src/reports/sheet/png.js";
import { ROOT, sample } from "../support/command.js";
import { pdfOf } from "../support/pictures.js";

const sheetOf = async (bytes) => (await drawSheets("a", bytes, "s"))[0];
const markupOf = async (content) => (await sheetOf(await pdfOf(content))).markup;

/** Where each SVG text's baseline starts. */
const textsIn = ({ markup }) =>
  [...markup.matchAll(/<text transform="matrix\((?:\S+ ){4}(\S+) (\S+)\)"[^>]*>([^<]*)/g)].map(([, x, y, content]) => ({
    content,
    x: Number(x),
    y: Number(y),
  }));

/** The SVG texts that start in the marker of the annotation that holds these words. */
async function textsUnderMarker(bytes, words) {
  const { annotations } = await readDrawing("a", bytes, { jointTypes: [] });
  const sheet = await sheetOf(bytes);
  const { x, y, width, height, angle } = sheet.place(
    annotations.find(({ text }) => text.includes(words)).locate().mark,
  );
  const slack = sheet.millimetre / 2;
  const isInside = (start) => {
    const [dx, dy, cos, sin] = [start.x - x, start.y - y, Math.cos(angle), Math.sin(angle)];
    return Math.abs(dx * cos + dy * sin) <= width / 2 + slack && Math.abs(dy * cos - dx * sin) <= height / 2 + slack;
  };
  return textsIn(sheet)
    .filter(isInside)
    .map(({ content }) => content);
}

describe("a marker lies on its text", () => {
  const around = [line(0, 0, 420, 297), text(300, 20, "elsewhere")];

  test.each([
    ["that is turned", [text(100, 100, "Ra 1.6", 3.5, 50, 60)], "Ra", ["Ra 1.6"]],
    [
      "that wraps",
      [mtext(100, 100, "ream both holes together", 3, 41, 21)],
      "ream",
      ["ream both", "holes", "together"],
    ],
    ["that stands apart from its dimension's point", [dimension(2, "*D1", 11, 100, 21, 100)], "95", ["95"]],
  ])("%s", async (_, entities, words, expected) => {
    const bytes = dxf({ blocks: [block("*D1", mtext(100, 110, "95"))], entities: [...around, ...entities] });
    expect(await textsUnderMarker(bytes, words)).toEqual(expected);
  });

  test("in a PDF", async () => {
    const bytes = await pdfOf("5 5 190 90 re S BT /F 5 Tf 30 70 Td (\\33040H7) Tj 80 -40 Td (\\33025k6) Tj ET");
    expect(await textsUnderMarker(bytes, "k6")).toEqual(["Ø25k6"]);
  });

  test.each(["dxf", "dwg"])("in the sample %s", async (format) => {
    const bytes = sample(`as-drawn/pump-casing.${format}`);
    expect((await textsUnderMarker(bytes, "±2")).join(" ")).toMatch(/^22[.,]5 ?±2$/);
  });

  test("and on no other sheet", async () => {
    const sheet = await sheetOf(await pdfOf("0 0 m 9 9 l S"));
    const frame = { x: 50, y: 25, width: 10, height: 5, angle: 0 };
    expect(sheet.place({ sheet: "2", frame })).toBeUndefined();
    const { x, y } = sheet.place({ sheet: "1", frame });
    expect([x / sheet.width, y / sheet.height]).toEqual([expect.closeTo(0.25), expect.closeTo(0.75)]);
  });
});

test("a drawing's text stays text", async () => {
  const { markup } = await sheetOf(dxf({ entities: [text(0, 0, '</text><script>alert("x")</script>&\u0007')] }));
  expect(markup).toContain(">&lt;/text&gt;&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt;&amp;\ufffd</text>");
  expect(XMLValidator.validate(`<svg>${markup}</svg>`)).toBe(true);
});

test("two files in one page share no id", async () => {
  const bytes = await pdfOf("10 10 50 50 re W n 20 20 m 90 20 l S");
  const ids = await Promise.all(
    ["a", "b"].map(async (prefix) => /id="(.*?)"/.exec((await drawSheets("a", bytes, prefix))[0].markup)[1]),
  );
  expect(new Set(ids).size).toBe(2);
});

test("a format without geometry has no sheets", async () => {
  expect(await drawSheets("a.json", new TextEncoder().encode("{}"), "s")).toEqual([]);
});

test("geometry is loaded only on demand, so that a run without sheets pays nothing for it", () => {
  const importers = readdirSync(`${ROOT}/src`, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".ts") && !name.startsWith("readers/pictures/"))
    .filter((name) =>
      /^import (?!type)[^;]*"[./\w]*\/(?:pictures\/|sheet\/draw)/m.test(readFileSync(`${ROOT}/src/${name}`, "utf8")),
    );
  expect(importers).toEqual(["reports/sheet/draw.ts"]);
});

describe("model space", () => {
  const grid = (scale) =>
    Array.from({ length: 20 }, (_, row) => line(0, 10 * row * scale, 400 * scale, 10 * row * scale));

  test.each([
    ["at full size", [...grid(1), text(0, 0, "A", 3.5)]],
    ["drawn for a scale of 1:10", [...grid(10), text(0, 0, "A", 35)]],
    [
      "with nearly all its lines in one corner",
      [...Array(30).fill(grid(0.01)).flat(), ...Array(9).fill(text(390, 0, "A")), line(0, 0, 400, 0)],
    ],
    ["with a stray far away", [...grid(1), text(0, 0, "A", 3.5), line(1e6, 1e6, 1e6, 1e6 + 1)]],
  ])("%s is about 400 mm wide", async (_, entities) => {
    const { width, millimetre } = await sheetOf(dxf({ entities }));
    expect(width / millimetre).toBeCloseTo(412, 0);
  });

  test("a yellow line, made for a black screen, is dark", async () => {
    const { markup } = await sheetOf(dxf({ entities: [[...line(0, 0, 9, 9), 62, 2]] }));
    expect(markup).toContain('stroke="#515100"');
  });
});

describe("a PDF's fills", () => {
  test("a row's pale shading does not darken, and lies under its text", async () => {
    const markup = await markupOf("0.8 g 10 10 100 6 re f 0 g BT /F 4 Tf 12 11 Td (Pin) Tj ET");
    expect(markup).toMatch(/<path fill="#e8e8e8".*>Pin</);
  });

  test("a watermark stays pale", async () => {
    expect(await markupOf("0.8 g BT /F 40 Tf 12 11 Td (DRAFT) Tj ET")).toContain('<g fill="#cccccc">');
  });

  test("a hair-thin one is a line, which no zoom makes vanish", async () => {
    expect(await markupOf("10 10 100 0.04 re f")).toContain("var(--pixel");
  });

  test("white covers the lines before it, and not those after", async () => {
    const markup = await markupOf("0 5 m 50 5 l S 1 g 10 4 9 1 re f 0 4.5 m 50 4.5 l S");
    expect(markup.match(/<path \w+="#\w+/g)).toEqual([
      '<path stroke="#000000',
      '<path fill="#fff',
      '<path stroke="#000000',
    ]);
  });
});

test("path data is whole steps, each from the last", () => {
  const vertices = [
    { x: 1.2, y: 2 },
    { x: 11, y: 2 },
    { x: 11, y: -3 },
    { x: 0, y: 0 },
  ];
  expect(pathData([{ vertices, isClosed: true }, { vertices: vertices.slice(1, 3) }], IDENTITY)).toBe(
    "m1 2h10v-5l-11 3zm10 0v-5",
  );
});

test("an image is a sound PNG", () => {
  const png = Buffer.from(
    pngAddress({ width: 1, height: 2, pixels: Uint8Array.of(0, 255, 255, 0) }).split(",")[1],
    "base64",
  );
  const start = png.indexOf("IDAT");
  const end = start + 4 + png.readUInt32BE(start - 4);
  expect([...inflateSync(png.subarray(start + 4, end))]).toEqual([0, 0, 255, 0, 255, 0]);
  expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(start, end)));
});
