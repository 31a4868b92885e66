import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { xlsx, zip } from "../../scripts/samples/xlsx.js";
import { shownNumber, showsDate } from "../../src/readers/tables/number-format.js";
import { checked } from "../support/drawings.js";
import { textsOf } from "../support/extracted.js";

const PARTS = [
  ["Item", "Name", "Qty"],
  [1, "Cover", 1],
  [2, "Shaft", 1],
];

/** The workbook with each part's name and text rewritten. A part renamed to "" is left out. */
function rewritten(rename, edit = (text) => text, rows = PARTS) {
  const parts = Object.entries(unzipSync(xlsx({ Parts: rows }))).map(([name, bytes]) => [
    rename(name),
    edit(strFromU8(bytes)),
  ]);
  return zip(Object.fromEntries(parts.filter(([name]) => name)));
}

const same = (text) => text;
const moved = (text) => text.replace("xl/", "book/").replaceAll("/xl/", "/book/").replace("workbook.xml", "main.xml");

test.each([
  ["parts in other letter case", rewritten((name) => name.toUpperCase())],
  ["backslashes in its names", rewritten((name) => name.replaceAll("/", "\\"))],
  ["its workbook elsewhere", rewritten(moved, moved)],
  [
    "targets that go up a folder",
    rewritten(same, (text) => text.replace('Target="worksheets', 'Target="../xl/./worksheets')),
  ],
  ["no styles", rewritten((name) => (name.includes("styles") ? "" : name))],
  [
    "one cell far away",
    rewritten(same, (text) => text.replace("</sheetData>", '<row r="1048576"><c r="XFD1048576"/></row></sheetData>')),
  ],
])("a workbook with %s is read", async (_, bytes) => {
  expect(await textsOf(bytes, "a.xlsx")).toEqual(["Cover", "Shaft"]);
});

test("a workbook that has lost its strings is damaged, not empty", async () => {
  const { error } = await checked(
    rewritten((name) => (name.includes("sharedStrings") ? "" : name)),
    "a.xlsx",
  );
  expect(error.message).toMatch(/damaged/);
});

test("what is struck out is not read", async () => {
  const edit = (text) =>
    text
      .replace("<font/>", "<font/><font><strike/></font>")
      .replace("</cellXfs>", '<xf fontId="1"/></cellXfs>')
      .replace(/<c r="[A-C]3"/g, '$& s="2"')
      .replace("<t>Cover</t>", "<r><rPr><strike/></rPr><t>Lid </t></r><r><t>Cover</t></r>");
  expect(await textsOf(rewritten(same, edit), "a.xlsx")).toEqual(["Cover"]);
});

test("a minus that only the cell's format shows is read", async () => {
  const edit = (text) =>
    text
      .replace("<fonts>", '<numFmts><numFmt numFmtId="164" formatCode="\\-0.00"/></numFmts><fonts>')
      .replace("</cellXfs>", '<xf numFmtId="164"/></cellXfs>')
      .replace('<c r="C2"', '$& s="2"');
  const rows = [
    ["Nominal", "Upper", "Lower"],
    [10, 0.1, 0.05],
  ];
  expect(await textsOf(rewritten(same, edit, rows), "a.xlsx")).toEqual(["10 +0.1/-0.05"]);
});

test.each([
  ["General", 0.1 + 0.2, "0.3"],
  ["0.0", 0.058, "0.058"],
  ['"-"0.00', 0.05, "-0.05"],
  ["-0.00", -0.05, "-0.05"],
  ['"±"0.0', 2, "±2"],
  ['"Ø"General" H7"', 10, "Ø10 H7"],
  ["+0.000;-0.000;0", 0.021, "+0.021"],
  ["+0.000;-0.000;0", -0.02, "-0.02"],
  ["+0.000;-0.000;0", 0, "0"],
  ["+0.00", -0.02, "-0.02"],
  ["#,##0.00_);[Red]\\(#,##0.00\\)", -1250, "-1250"],
  ['0.00;-0.00;"-"', 0, "0"],
  ["0.00E+00", 0.015, "0.015"],
  ["# ??/??", 0.34375, "0.34375"],
  ["0.0%", 0.002, "0.2%"],
])("the format %s shows %d as %s", (code, value, text) => {
  expect([showsDate(code), shownNumber(value, code)]).toEqual([false, text]);
});
