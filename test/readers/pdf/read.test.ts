import { readFileSync } from "node:fs";
import { degrees, PDFDocument, PDFHexString, PDFName, PDFString } from "@cantoo/pdf-lib";
import { expect, test } from "vitest";
import { readPdf } from "../../../src/readers/pdf/read.js";
import { ROOT } from "../../support/command.js";
import { checked, flags, PLANT_FLAGS, uncheckedRules } from "../../support/drawings.js";
import { POINTS_PER_MILLIMETRE, pdfOf } from "../../support/pictures.js";

const sample = (folder) => readFileSync(`${ROOT}/samples/${folder}/pump-casing.pdf`);
const shown = (text, x = 10, y = 50, font = "F") => `BT /${font} 4 Tf ${x} ${y} Td (${text}) Tj ET `;
const read = async (content, prepare) => readPdf(await pdfOf(content, prepare));
const textsOf = ({ annotations }) => annotations.map(({ text }) => text);

const PIN = shown("Taper pin ISO 2339 - A - 6 x 30", 10, 80);
const SIZE = shown("\\33020H7");
const PAGE_IMAGE = "q 200 0 0 100 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID 80> EI Q ";
const OUTLINES = Array.from({ length: 400 }, (_, index) => `${index / 4} 5 m ${index / 4 + 2} 8 l S `).join("");
const PROSE = Array.from({ length: 9 }, (_, row) =>
  shown("A taper pin ISO 2339 6 x 30 locates the cover on its housing.", 10, 90 - 6 * row),
).join("");

test("the plant's sheet gets the flags of its DXF, and its corrected twin none", async () => {
  const file = await checked(sample("as-drawn"), "a.pdf");
  expect(flags(file)).toEqual(PLANT_FLAGS);
  expect(file.drawing).toMatchObject({ number: "ЦН-200.00.000 СК", title: "Корпус насоса" });
  expect(flags(await checked(sample("corrected"), "a.pdf"))).toEqual([]);
});

test("every page is read, and each text is marked on its own", async () => {
  const { annotations } = await read([PIN, SIZE]);
  const { sheet, frame, within } = annotations[1].locate().mark;
  expect(annotations.map(({ text }) => text)).toEqual(["Taper pin ISO 2339 - A - 6 x 30", "Ø20H7"]);
  expect(
    [sheet, frame.x - frame.width / 2, frame.y - frame.height / 2, within.right].map((one) => Math.round(one)),
  ).toEqual([2, 10, 50, 200]);
});

test("a rotated page's mark is where a viewer shows the text", async () => {
  const { annotations } = await read(SIZE, (_, page) => page.setRotation(degrees(90)));
  const { frame } = annotations[0].locate().mark;
  expect([frame.x - frame.height / 2, frame.y + frame.width / 2].map(Math.round)).toEqual([50, 190]);
});

test.each([
  ["level", ""],
  ["upright", "0 1 -1 0 100 0 cm "],
])("brackets that are drawn around a size that is %s make it a reference", async (_, turn) => {
  const bracket = (x, side) =>
    `${x} 49 m ${[0.4, 0.6, 0.4, 0].map((depth, step) => `${x + side * depth} ${50.25 + 1.25 * step} l`).join(" ")} S `;
  expect(textsOf(await read(turn + SIZE + bracket(8.5, -1) + bracket(24, 1)))).toEqual(["(Ø20H7)"]);
});

test("a row that one operator sets is parted at its gaps", async () => {
  expect(textsOf(await read("BT /F 4 Tf 10 50 Td [(\\33020) -20 (H7) -5000 (45)] TJ ET"))).toEqual(["Ø20H7", "45"]);
});

test("text off the page, or on a layer that is off, is not read", async () => {
  const drawing = await read(`${SIZE + shown("Ra 1.6", 300)}/OC /L BDC ${PIN}EMC`, ({ context, catalog }) => {
    const layer = context.register(context.obj({ Type: "OCG", Name: PDFString.of("old") }));
    catalog.set(PDFName.of("OCProperties"), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
    return { Properties: { L: layer } };
  });
  expect(textsOf(drawing)).toEqual(["Ø20H7"]);
});

test("a blanked-out box behind a figure is no tolerance frame, as a stroked one is", async () => {
  const kindIn = async (painting) =>
    (await read(`9 49 12 5 re ${painting} ${shown("\\3300.5") + PIN}`)).annotations[1].kind;
  expect([await kindIn("f"), await kindIn("S")]).toEqual(["dimension", "text"]);
});

test("unseen text over outlines is the drawing's own", async () => {
  const drawing = await read(`${OUTLINES}3 Tr ${SIZE}`);
  expect([textsOf(drawing), drawing.partial]).toEqual([["Ø20H7"], undefined]);
});

const comments =
  (...entries) =>
  (document, page) => {
    for (const [text, box, author = "AutoCAD SHX Text"] of entries) {
      const Rect = box.map((value) => value * POINTS_PER_MILLIMETRE);
      const comment = {
        Type: "Annot",
        Subtype: "Square",
        Rect,
        T: PDFString.of(author),
        Contents: PDFHexString.fromText(text),
      };
      page.node.addAnnot(document.context.register(document.context.obj(comment)));
    }
  };
const PIN_COMMENT = ["Штифт 10×70 ГОСТ 9465-79, 2 отв. %%c10 під штифт", [10, 50, 130, 54]];

test("AutoCAD's comments are read as a part of the text, and a reviewer's are not", async () => {
  const bytes = await pdfOf(OUTLINES, comments(PIN_COMMENT, ["Натяг 0,5", [10, 10, 40, 14], "Olena"]));
  const drawing = await readPdf(bytes);
  expect(textsOf(drawing)).toEqual(["Штифт 10×70 ГОСТ 9465-79, 2 отв. Ø10 під штифт"]);
  expect(drawing.annotations[0].locate().mark.frame.x).toBeCloseTo(70);
  expect(drawing.partial.en).toMatch(/^page 1: .*SHX/);
  const file = await checked(bytes, "a.pdf");
  expect(flags(file)).toEqual([]);
  expect(uncheckedRules(file)).toContain("taper-pin/interference-missing");
});

test("a stack that a comment runs together is doubtful", async () => {
  const { annotations } = await read(OUTLINES, comments(PIN_COMMENT, ["%%c300-0.02", [10, 10, 40, 14]]));
  expect(annotations.map(({ isDoubtful }) => isDoubtful)).toEqual([undefined, true]);
});

test("comments that cropping has left off the page get no mark", async () => {
  const { annotations } = await read(OUTLINES, comments(PIN_COMMENT, ["Ra 1.6", [250, 10, 270, 14]]));
  expect(annotations.map((one) => one.locate().mark)).toEqual([undefined, undefined]);
});

test.each([
  ["a scanned page among its sheets", [PIN + SIZE, PAGE_IMAGE], /^page 2: a scan/],
  ["a page of outlines among its sheets", [PIN + SIZE, OUTLINES], /^page 2: letters are drawn as outlines/],
  [
    "views whose figures are outlines",
    PIN + shown("Pump casing, assembly") + OUTLINES,
    /^page 1: letters are drawn as outlines/,
  ],
])("a PDF with %s is partly read", async (_, content, reason) => {
  expect((await read(content)).partial.en).toMatch(reason);
});

test.each([
  ["a scan", PAGE_IMAGE, /is a scan.*Export the drawing/],
  ["a scan with a guessed text over it", `${PAGE_IMAGE}3 Tr ${PIN}${PROSE}`, /is a scan/],
  ["a scan with a guessed text under it", PIN + PROSE + PAGE_IMAGE, /is a scan/],
  ["outlines", OUTLINES, /drawn as outlines.*Export the drawing/],
  ["outlines with a plotter's stamp", OUTLINES + shown("Educational version"), /drawn as outlines/],
  ["an empty page", "", /has no text\./],
  ["a report", [shown("Report"), PROSE, PIN + SIZE], /is no drawing/],
  ["a calculation", [shown("Loads"), SIZE, SIZE, SIZE, shown("Result")], /is no drawing/],
  ["more pages than the limit", Array(501).fill(""), /501 pages, over the limit of 500/],
])("%s is refused", async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("the program that wrote a bare page decides whether it is a drawing", async () => {
  const by = (creator, content) => read(content, (document) => document.setCreator(creator));
  await expect(by("Microsoft® Word 2016", SIZE)).rejects.toThrow(/is no drawing/);
  expect(textsOf(await by("SOLIDWORKS 2019", shown("Exploded view")))).toEqual(["Exploded view"]);
});

test("a password and a cut-short file each get their own message", async () => {
  const locked = await PDFDocument.load(sample("as-drawn"));
  locked.encrypt({ userPassword: "secret", ownerPassword: "owner" });
  expect(flags(await checked(await locked.save(), "a.pdf"))).toMatch(/protected by a password/);
  for (const length of [9, 2000, 12_000, -100])
    expect(flags(await checked(sample("as-drawn").subarray(0, length), "a.pdf"))).toMatch(/damaged or cut short/);
});

test("a changed byte in a page's content is damage, though the rest of the page could be read", async () => {
  const bytes = Buffer.from(await pdfOf(PIN + PROSE.slice(0, 300) + SIZE));
  bytes[bytes.indexOf("endstream") - 12] ^= 0x10;
  await expect(readPdf(bytes)).rejects.toThrow(/damaged or cut short/);
});

test("a font that names no letters makes the reading partial", async () => {
  const drawing = await read(PIN + SIZE + shown("abcd", 10, 20, "G"), ({ context }) => {
    const names = "1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <61> <64> <e000> endbfrange";
    const font = { Type: "Font", Subtype: "Type1", BaseFont: "Helvetica", Encoding: "WinAnsiEncoding" };
    return { Font: { F: font, G: { ...font, ToUnicode: context.register(context.stream(names)) } } };
  });
  expect(textsOf(drawing)).toHaveLength(2);
  expect(drawing.partial.en).toBe("page 1: a font does not say which letters it shows");
});

test("a pictorial view beside a dimensioned sheet is no loss", async () => {
  expect((await read([SIZE, PIN + shown("Pump casing, assembly") + OUTLINES])).partial).toBeUndefined();
});
