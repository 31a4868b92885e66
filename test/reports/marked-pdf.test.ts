import { existsSync } from "node:fs";
import { degrees, PDFDict, PDFDocument, PDFName, StandardFonts } from "@cantoo/pdf-lib";
import { expect, test } from "vitest";
import { folderWith, sample } from "../support/command.js";

const CASING = sample("as-drawn/pump-casing.pdf");

/** Each page's comments, as a viewer finds them. */
async function commentsIn(bytes) {
  const pages = (await PDFDocument.load(bytes)).getPages();
  const member = (annotation, key) => annotation.lookup(PDFName.of(key));
  return pages.map((page) =>
    (page.node.Annots()?.asArray() ?? [])
      .map((reference) => page.doc.context.lookup(reference, PDFDict))
      .map((annotation) => ({
        kind: member(annotation, "Subtype").decodeText(),
        text: member(annotation, "Contents")?.decodeText(),
        box: member(annotation, "Rect").asRectangle(),
        hasAction: annotation.has(PDFName.of("A")),
      })),
  );
}

const CALLOUT = { x: 300, y: 200, size: 12 };

async function sheetWithFaultOnPageTwo(turn) {
  const document = await PDFDocument.create();
  const font = await document.embedFont(StandardFonts.Helvetica);
  const [first, second] = [document.addPage([842, 595]), document.addPage([842, 595])];
  for (const page of [first, second]) {
    page.drawRectangle({ x: 20, y: 20, width: 802, height: 555, borderWidth: 1 });
    for (const [row, text] of ["Ø40 H7", "120 ±0.1", "Ra 3.2", "SCALE 1:1"].entries())
      page.drawText(text, { x: 100, y: 500 - 60 * row, size: 12, font });
  }
  second.drawText("Ø25 H7 (+0.025/0)", { ...CALLOUT, font });
  second.setRotation(degrees(turn));
  const link = { Type: "Annot", Subtype: "Link", Rect: [0, 0, 9, 9], A: { S: "JavaScript", JS: "app.alert(1)" } };
  second.node.addAnnot(document.context.register(document.context.obj(link)));
  return document.save();
}

test.each(["en", "uk"])("each finding is a standard comment with its message and fix, in %s", async (lang) => {
  const folder = folderWith({ "a.pdf": CASING });
  const run = folder.run("a.pdf", "--lang", lang, "--format", "json", "--format", "pdf=marked.pdf");
  const [comments, ...otherPages] = await commentsIn(folder.bytes("marked.pdf"));
  const notes = comments.filter(({ kind }) => kind === "Text").map(({ text }) => text);
  const { findings } = run.json().files[0];
  expect([findings.length >= 4, otherPages]).toEqual([true, []]);
  for (const { message, fix } of findings)
    expect(notes.filter((text) => text.includes(message) && text.includes(fix.description))).toHaveLength(1);
});

test.each([0, 90, 180, 270])("the outline lies on its callout on a page turned by %i°", async (turn) => {
  const folder = folderWith({ "a.pdf": await sheetWithFaultOnPageTwo(turn) });
  folder.run("a.pdf", "--rule", "drawing/*=off", "--format", "pdf=marked.pdf");
  const [first, second] = await commentsIn(folder.bytes("marked.pdf"));
  const outlines = (comments) => comments.filter(({ kind }) => kind === "Square").map(({ box }) => box);
  const [{ x, y, width, height }] = outlines(second);
  expect(outlines(first)).toEqual([]);
  // The text is about 100 points long and 9 high.
  for (const gap of [x - CALLOUT.x, y - CALLOUT.y, width - 100, height - 9]) expect(Math.abs(gap)).toBeLessThan(12);
  expect(second.filter(({ hasAction }) => hasAction)).toEqual([]);
});

test("an input is never overwritten", () => {
  const folder = folderWith({ "a.pdf": CASING });
  expect(folder.run(".", "--format", "pdf=a.pdf")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("being checked"),
  });
  expect(folder.bytes("a.pdf").equals(CASING)).toBe(true);
});

test("a second run in the folder passes over the marked copy, and writes the same bytes", () => {
  const folder = folderWith({ "a.pdf": CASING });
  const marked = () => [folder.run(".", "--format", "json", "--format", "pdf=m.pdf").stdout, folder.read("m.pdf")];
  expect(marked()).toEqual(marked());
});

test("with no PDF among the inputs, it says so and writes nothing", () => {
  const folder = folderWith({ "a.json": sample("corrected/pump-casing.json") });
  expect(folder.run("a.json", "--format", "pdf=m.pdf").stderr).toContain("No PDF was among the drawings");
  expect(existsSync(`${folder.path}/m.pdf`)).toBe(false);
});
