import { describe, expect, test } from "vitest";
import { block, dxf, insert, text } from "../../scripts/samples/dxf.js";
import { xlsx, zip } from "../../scripts/samples/xlsx.js";
import { utf16, windows1251, windows1252 } from "../support/code-pages.js";
import { checked, checkedJoint, findingOf, flags, PLANT_FLAGS, PLANT_JOINT, SOUND_JOINT } from "../support/drawings.js";
import { toXml } from "../support/xml.js";

const joint = { ...PLANT_JOINT, pin: "Штифт 10х70 ГОСТ 9465-79", hole: { roughness: "Ra 1,6", preDrill: "Ф10" } };
const csv = (pin, sign) =>
  `id;type;pin;hole.roughness;hole.preDrill;protrusion\nJ1;taper-pin;${pin};1,6;${sign}10;22,5±2\n`;
const inFormats = (one, table) => ({
  json: JSON.stringify({ joints: [one] }, undefined, 2),
  xml: toXml({ joints: [one] }),
  csv: table,
});
const CYRILLIC = inFormats(joint, csv(joint.pin, "Ф"));
const WESTERN = inFormats({ ...PLANT_JOINT, protrusion: "22.5 +2/–2" }, csv("Kegelstift 10×70 DIN 7977", "Ø"));

describe.each(["json", "xml", "csv"])("%s gives the same findings", (format) => {
  test.each([
    ["with a byte-order mark", `\ufeff${CYRILLIC[format]}`],
    ["in UTF-16", utf16(CYRILLIC[format])],
    ["in big-endian UTF-16", utf16(CYRILLIC[format]).swap16()],
    ["in Windows-1251", windows1251(CYRILLIC[format])],
    ["in Windows-1252", windows1252(WESTERN[format])],
    ["with CRLF", CYRILLIC[format].replaceAll("\n", "\r\n")],
    ["with CR", CYRILLIC[format].replaceAll("\n", "\r")],
    [
      "in capitals",
      CYRILLIC[format]
        .replace(/(?<!\?xml[^>]*)\b(?:joints?|type|taper-pin|hole|roughness|protrusion)\b/g, (word) =>
          word.toUpperCase(),
        )
        .replaceAll("preDrill", "Pre_Drill"),
    ],
  ])("%s", async (_, content) => {
    const [result, clean] = [await checked(content, `a.${format}`), await checked(CYRILLIC[format], `a.${format}`)];
    expect(flags(result)).toEqual(PLANT_FLAGS);
    expect(findingOf(result, "interference-missing").line).toBe(findingOf(clean, "interference-missing").line);
  });
});

test("JSON with comments and trailing commas keeps its places", async () => {
  const result = await checked(
    '// "a": [\n{ "joints": [ /* } */ { "type": "taper-pin",\n  "hole": { "roughness": /* : */ 1.6, }, }, ], }',
  );
  expect(findingOf(result, "too-fine")).toMatchObject({ line: 3, column: 34 });
});

test("XML with namespaces, CDATA, references and a joint outside its list", async () => {
  const inner =
    '<d:joint type="taper-pin"><d:pin accuracyClass="A">10x70 GOST 9465</d:pin>\r\n<d:hole preDrill="&#xD8;10"><d:roughness><![CDATA[Ra 1.6]]></d:roughness></d:hole><d:protrusion nominal="22.5" upper="2" lower="-2"/></d:joint>';
  const result = await checked(`<d:drawing xmlns:d="urn:x"><prototype/><d:joints/>${inner}</d:drawing>`, "a.xml");
  expect(flags(result)).toEqual(PLANT_FLAGS);
  expect(findingOf(result, "predrill-tolerance-missing")).toMatchObject({ line: 2, column: 19 });
});

test.each([["15 µm"], ["0,015 мм"], ["0.010…0.015"], ["1.5E-02"], [{ nominal: 0.012, upper: 0.003, lower: -0.002 }]])(
  "the interference %j is 0.015",
  async (interference) => {
    expect((await checkedJoint({ ...SOUND_JOINT, interference })).joints[0].facts.interference).toBe(0.015);
  },
);

describe("what is ambiguous is said so by name", () => {
  test("1,250 on an inch drawing", async () => {
    expect(
      findingOf(
        await checkedJoint({ type: "taper-pin", pin: { length: "1,250" } }, { units: "in" }),
        "unreadable-value",
      ).message,
    ).toMatch(/1,250.*ambiguous/);
  });

  test("a key in two spellings", async () => {
    expect(
      findingOf(await checkedJoint({ type: "taper-pin", hole: { preDrill: 10, pre_drill: 12 } }), "unreadable-value")
        .message,
    ).toMatch(/duplicate key/);
  });

  test.each([
    ["a.csv", "type;hole.roughness\ntaper-pin;01.июн\n"],
    ["a.csv", "type,hole.taper\ntaper-pin,01:50:00\n"],
    [
      "a.xlsx",
      xlsx({
        a: [
          ["type", "hole.roughness"],
          ["taper-pin", { date: 46174 }],
        ],
      }),
    ],
  ])("a value that a spreadsheet made a date, in %s", async (path, content) => {
    expect(findingOf(await checked(content, path), "unreadable-value").message).toMatch(/a date/);
  });
});

const nested = (depth) => `{"annotations":[],"x":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
const chain = Array.from({ length: 101 }, (_, level) => block(`B${level}`, insert(`B${level + 1}`)));

test.each(
  [
    ["a.json", " \n", /empty/],
    ["a.json", '{\n"joints": [{"id": 1,', /cut short/, 2],
    ["a.json", '{"joints": []\n"sources": []}', /comma/, 2],
    ["a.json", '{"joints": [{"id": "A",\n"id": "B"}]}', /duplicate key "id"/, 2],
    ["a.json", '{"joints": [{"id": "A"},\n{"id": "A"}]}', /duplicate joint id "A"/, 2],
    ["a.json", '{"formatVersion": 2, "joints": []}', /formatVersion 2/, 1],
    ["a.json", '{"drawing": {"units": "cm"}, "joints": []}', /units/, 1],
    ["a.json", '{"name": "tools"}', /no drawing/],
    ["a.json", nested(101), /100 levels/, 1],
    ["a.json", JSON.stringify({ annotations: ["x".repeat(100_001)] }), /100,000/, 1],
    ["a.json", new Uint8Array(200 * 2 ** 20 + 1), /200 MB/],
    ["a.xml", "<drawing><joints>\n</drawing>", /<\/joints> is expected/, 2],
    ["a.xml", "<drawing/>\n<drawing/>", /second root/, 2],
    ["a.xml", '<drawing units="mm" units="in"/>', /duplicate key "units"/, 1],
    ["a.xml", '<!DOCTYPE d [<!ENTITY e SYSTEM "other.xml">]><drawing>&e;</drawing>', /never loaded/, 1],
    ["a.xml", `${"<drawing>".repeat(101)}`, /100 levels/, 1],
    ["a.csv", "type,protrusion\ntaper-pin,22,5\n", /more cells/, 2],
    ["a.csv", 'type,pin\ntaper-pin,"10x70', /not closed/, 2],
    ["a.csv", "type,pin,protrusion\ntaper-pin,10x70", /cut short/, 2],
    ["a.csv", "No.;Nominal;Upper\n1;22.05.2026;1\n", /is a date/, 2],
    ["a.csv", `Item,Name\n1,${"x".repeat(100_001)}\n`, /100,000/, 2],
    ["a.dxf", dxf({ entities: [text(0, 0, "x".repeat(100_001))] }), /100,000/, 34],
    ["a.dxf", dxf({ blocks: chain, entities: [insert("B0")] }), /100 levels/, expect.any(Number)],
    ["a.xlsx", zip({ "xl/workbook.xml": "<workbook/>" }), /missing/],
  ].map(([path, content, cause, line]) => ({ path, content, cause, line })),
)("$path is refused: $cause", async ({ path, content, cause, line }) => {
  const { error } = await checked(content, path);
  expect(error.message).toMatch(cause);
  expect(error.line).toEqual(line);
});

test("an archive is refused by the size of its content", async () => {
  expect(
    (await checked(zip({ "xl/workbook.xml": new Uint8Array(200 * 2 ** 20 + 1) }), "a.xlsx")).error.message,
  ).toMatch(/200 MB/);
});

test("a file exactly on the limits is read", async () => {
  expect(flags(await checked(nested(100)))).toEqual(["input/nothing-found"]);
  expect(flags(await checked({ annotations: ["x".repeat(100_000)] }))).toEqual([]);
});
