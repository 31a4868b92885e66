import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FILE_START } from "../../src/common/drawing.js";
import { assemble } from "../../src/engine/assemble.js";
import { builtInRules } from "../../src/engine/built-in-rules.js";
import { judge } from "../../src/engine/judge.js";
import { RuleSet } from "../../src/engine/rule-set.js";
import { readDrawingFile } from "../../src/readers/drawing-file.js";
import { pitchesOf } from "../../src/standards/thread-pitches.js";
import { ROOT } from "../support/command.js";
import { checked, findingOf, SOUND_JOINT, uncheckedRules } from "../support/drawings.js";
import { partlyRead } from "../support/partly-read.js";

const dimensions = (...texts) => texts.map((text) => ({ kind: "dimension", text }));
const SIZES = dimensions("Ø36", "120", "R5");
const part = (notes, drawing?) => checked({ drawing, annotations: [...SIZES, ...notes] });
const judged = async (path, drawing) =>
  judge(await assemble([{ path, drawing }]), { rules: new RuleSet(builtInRules()), lang: "en", detailed: false });
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

describe("a general tolerance", () => {
  const RULE = "drawing/general-tolerance-missing";

  test.each([
    "ISO 2768-mK",
    "DIN ISO 2768 mittel",
    "Общие допуски по ГОСТ 30893.1: Н14, h14",
    "Н14; h14; ±t2/2",
    "Невказані граничні відхилення розмірів ±0,2 мм",
    "未注线性尺寸公差按IT12级",
    "JIS B 0405-m",
    "General tolerances 0.05mm",
    "ALL DIMENSIONS +/-0.1",
    "TWO PLACE DECIMAL ±.01",
    ".XXX = ±.005",
    "2768-mK",
    "Allgemeintoleranzen: mittel",
    "Незазначені граничні відхилення розмірів за 14 квалітетом",
    "Размеры без допусков выполнить по h14",
    "未注公差等级为m级",
    "LINEAR: ±0.1",
    "WENN NICHT ANDERS DEFINIERT:\nTOLERANZEN:\nLINEAR: +0.1/-0.1\nWINKEL:",
    "0.00 = ±0.05",
    "Unspecified tolerances per company standard WS-104",
    "Castings to ISO 8062-3 DCTG 10",
  ])("is stated by %s", async (note) => {
    const result = await part([note]);
    expect([...rulesOf(result), ...uncheckedRules(result)]).not.toContain(RULE);
  });

  test.each([
    "Steel C45",
    "未注圆角R2",
    "未注形位公差按GB/T 1184-K",
    "Неуказанные радиусы 2 мм",
    "HRC 45±2",
    "Tolerancing ISO 8015",
    "±0.018",
    "Предельное отклонение межосевого расстояния fa ±0,035",
  ])("is not stated by %s", async (note) => expect(rulesOf(await part([note]))).toContain(RULE));

  test.each(["Allgemeintoleranzen", "±0.2", "Wymiary nietolerowane ±0,1"])("may be stated by %s", async (cell) => {
    const { unchecked } = await part([cell]);
    expect(unchecked.find(({ rule }) => rule === RULE).reason).toContain(cell);
  });

  test.each([
    ["two free sizes", { annotations: dimensions("Ø36", "120", "(45)", "18*", "20 h9", "5 max", "M8", "45°") }],
    ["balloons", { annotations: ["1", "2", "3"].map((text, x) => ({ text, x, y: 0 })) }],
    ["a room's plan", { annotations: dimensions("8000", "6000", "1500", "900") }],
    ["a fit", { annotations: [...SIZES, "Ø40 H7/k6"] }],
    ["a parts list on the sheet", { annotations: [...SIZES, { kind: "item", position: 1, text: "Shaft" }] }],
    ["an assembly's code", { drawing: { number: "АБВГ.303115.012 СБ" }, annotations: SIZES }],
    ["an assembly's number", { drawing: { number: "CP-200.01.000" }, annotations: SIZES }],
    ["an assembly's title", { drawing: { title: "Pump assembly" }, annotations: SIZES }],
    ["an assembly's prefix", { drawing: { number: "ZSB-4711" }, annotations: SIZES }],
    ["what calls itself an assembly", { drawing: { isAssembly: true }, annotations: SIZES }],
    ["a parts list", { drawing: { kind: "parts-list" }, annotations: SIZES }],
    ["an inspection sheet", { drawing: { kind: "inspection-sheet" }, annotations: SIZES }],
    ["declared joints", { joints: [SOUND_JOINT] }],
  ])("is not asked of %s", async (_, file) => {
    const result = await checked(file);
    expect([...rulesOf(result), ...uncheckedRules(result)]).not.toContain(RULE);
  });

  test.each([
    ["Robot", "info"],
    ["Steel", "warning"],
    ["Ra 3.2", "warning"],
    ["M8", "warning"],
  ])("on a sheet with only sizes and %s, its lack is %s", async (text, severity) => {
    const annotations = [...SIZES, { text }].map((one, x) => ({ ...one, x, y: 0 }));
    expect(findingOf(await checked({ annotations }), RULE).severity).toBe(severity);
  });

  test("is asked of a drawing with a material, whatever its number ends in", async () => {
    const titleBlock = { number: "CP-200.01.000", title: "Shaft", material: "C45" };
    expect(rulesOf(await part([], { titleBlock }))).toContain(RULE);
  });

  test.each([
    ["drafts/装配图-A4.dxf", "dxf", false],
    ["CP-200 СБ.pdf", "pdf", false],
    ["ВкладышСБ.pdf", "pdf", false],
    ["assembly/shaft.dxf", "dxf", true],
    ["part-of-assembly.json", "json", true],
  ])("is asked of the file %s (%s): %s", async (path, format, isAsked) => {
    const drawing = readDrawingFile({ annotations: SIZES }, format, () => FILE_START);
    expect(rulesOf(await judged(path, drawing)).includes(RULE)).toBe(isAsked);
  });
});

describe("cited standards", () => {
  test.each([
    ["Allgemeintoleranzen ISO 2786-mK", "ISO 2786", "ISO 2768"],
    ["Загальні допуски за ГОСТ 30983.1-2002", "ГОСТ 30983.1-2002", "ГОСТ 30893.1-2002"],
    ["未注形位公差按GB/T1148-K", "GB/T1148", "GB/T1184"],
    ["Freimaßtoleranzen ISO 2687 mittel", "ISO 2687", "ISO 2768"],
    ["Allgemeintoleranz DIN 2786-m", "DIN 2786", "DIN ISO 2768"],
    ["ISO 278-m", "ISO 278", "ISO 2768"],
  ])("%s is a slip", async (note, callout, value) => {
    expect(findingOf(await part([note]), "miscited-standard")).toMatchObject({ callout, fix: { value } });
  });

  test.each([
    "未注公差按GB/T 19804-B",
    "Tolerierung DIN 7167",
    "Rings to ISO 2767",
    "General tolerances ISO 2768-m; paint to ISO 2808",
  ])("%s is no slip", async (note) => expect(rulesOf(await part([note]))).not.toContain("drawing/miscited-standard"));

  test.each([
    ["DIN EN ISO 1302", /ISO 21920-1/],
    ["ISO 2768-2", /ISO 22081/],
    ["DIN ISO 2768 Teil 2", /ISO 22081/],
    ["ISO 1101 (2012)", /ISO 1101:2017/],
    ["ISO 286-1:1988", /ISO 286-1:2010/],
    ["Сталь 40Х ГОСТ 4543–71", /GOST 4543-2016/],
    ["ISO 2768-m", undefined],
    ["ISO 2768-1:1989", undefined],
    ["ISO 128-20", undefined],
    ["ISO 286-1", undefined],
    ["ГОСТ 1050", undefined],
    ["Washer DIN 125", undefined],
  ])("%s has the successor %s", async (note, successor) => {
    const fix = findingOf(await part([note]), "superseded-standard")?.fix.description;
    expect(fix).toEqual(successor && expect.stringMatching(successor));
  });

  test("a slip is found under a heading that is a text of its own", async () => {
    expect(findingOf(await part(["General tolerances", "ISO 2678"]), "miscited-standard").callout).toBe("ISO 2678");
  });

  test("the title block's material is a citation too", async () => {
    const result = await part([], { titleBlock: { material: "Сталь 45 ГОСТ 1050-88" } });
    expect(findingOf(result, "superseded-standard").callout).toBe("ГОСТ 1050-88");
  });

  test("one that is cited twice is reported once", async () => {
    const { findings } = await part(["Nut M8 DIN 934", "Nut M10 DIN 934"]);
    expect(findings.filter(({ rule }) => rule.endsWith("superseded-standard"))).toHaveLength(1);
  });
});

test.each([
  ["120±0.027", 118.25, "mm", true],
  ["2×Ø30", 28, "mm", true],
  ["2.500", 2.4, "in", true],
  ["2.500", 2.5004, "in", false],
  ["120", 119.6, "mm", false],
  ["Ø41.00 f9", 40.93, "mm", false],
  ["900", 210, "mm", false],
  ["M10", 9.2, "mm", false],
])("%s over a measured %s %s is overridden: %s", async (text, measured, units, isFlagged) => {
  const result = await checked({ drawing: { units }, annotations: [{ kind: "dimension", text, measured }] });
  expect(rulesOf(result).includes("drawing/overridden-dimension")).toBe(isFlagged);
});

test("sizes that all stray by one factor are a scaled view, and one size drawn thrice is not", async () => {
  const overridden = async (...sizes) => {
    const annotations = sizes.map((size) => ({ kind: "dimension", text: `${size}`, measured: size * 1.022 }));
    return rulesOf(await checked({ annotations })).filter((rule) => rule.endsWith("overridden-dimension"));
  };
  expect(await overridden(32, 106, 250)).toHaveLength(0);
  expect(await overridden(120, 120, 120)).toHaveLength(3);
});

test.each([
  ["***-**-00", true],
  ["ХХХ", true],
  ["АБВГ.ХХХХХХ.001", true],
  ["（图样代号）", true],
  ["<number>", true],
  ["_", true],
  ["БНТУ 000000.00.000", true],
  ["Enter part number here", true],
  ["Деталь1", true],
  ['$PRP:"Number"', true],
  ["РЦ 00.00.000 СБ", false],
  ["Part 12", false],
  ["Name plate", false],
  ["4711-XXX", false],
  ["Exxon 12", false],
  ["X-20", false],
  ["轴", false],
])("the number %s is unfilled: %s", async (number, isFlagged) => {
  const result = await part([], { titleBlock: { number, title: "Shaft" } });
  expect(rulesOf(result).includes("drawing/title-block")).toBe(isFlagged);
});

test("an empty cell is marked at its label", async () => {
  const result = await part([{ text: "DWG NO.", x: 300, y: 20 }], { titleBlock: { number: "", title: "Shaft" } });
  const { line, column } = findingOf(result, "title-block");
  expect([line, column]).not.toEqual([1, 1]);
});

describe("threads", () => {
  const flagged = async (text) =>
    (await checked({ annotations: [text] })).findings.filter(({ rule }) => rule.endsWith("thread"));

  test.each([
    ["4×M12×2", undefined],
    ["Болт М10х1,3х30", undefined],
    ["М16х1,5-Н7", "М16х1,5-7H"],
    ["M8-g6", "M8-6g"],
    ["M12 H6/g6", "M12 6H/6g"],
    ["M10×P1.75", undefined],
  ])("%s is flagged, with the value %s", async (text, value) => {
    expect((await flagged(text)).map(({ fix }) => fix.value)).toEqual([value]);
  });

  test.each([
    "M10×20",
    "M3x4",
    "M6×1×20",
    "M10-5g6g",
    "M24×4,5(P1,5)",
    "Washer M10×2",
    "Ø20 M7/h6",
    "M8 h6",
    "M1:2",
    "M8x2 holes",
    "M10×2个",
    "M13×1.3",
    "ZM10x1.3",
  ])("%s is not", async (text) => expect(await flagged(text)).toEqual([]));

  const TABLE = `${ROOT}/../shared/tables/thread-pitches.csv`;
  test.skipIf(!existsSync(TABLE))("every pair of the reference table is known", () => {
    const rows = readFileSync(TABLE, "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",").map(Number));
    expect(rows.filter(([diameter, pitch]) => !pitchesOf(diameter)?.includes(pitch))).toEqual([]);
  });
});

test("on a partly read sheet, what is printed is flagged and what is absent is unchecked", async () => {
  const drawing = partlyRead({
    drawing: { titleBlock: { number: "", title: "Shaft" } },
    annotations: [...SIZES, "Nut DIN 934", "M10×1.3"],
  });
  const result = await judged("part.json", drawing);
  expect(rulesOf(result).sort()).toEqual(["callout/unknown-thread", "drawing/superseded-standard"]);
  expect(result.unchecked.map(({ rule, reason }) => [rule, reason])).toEqual([
    ["drawing/general-tolerance-missing", drawing.partial.en],
    ["drawing/title-block", drawing.partial.en],
  ]);
});
