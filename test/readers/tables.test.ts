import { describe, expect, test } from "vitest";
import { xlsx } from "../../scripts/samples/xlsx.js";
import { checked, flags } from "../support/drawings.js";
import { extracted, textsOf } from "../support/extracted.js";

test.each([
  ["ITEM NO.,PART NUMBER,DESCRIPTION,QTY.\n7,P-1,Taper pin 10x70 ISO 8737,2\n"],
  ["Pos.;Menge;Benennung;Sachnummer / Norm-Kurzbezeichnung\n7;2;Kegelstift;DIN 7977 - 10 x 70\n"],
  ["Специфікація\n\nПоз.\tНайменування\tДіаметр\tДовжина\tСтандарт\n7\tШтифт\t10\t70\tГОСТ 9465-79\n"],
])("the parts list %j", async (csv) => {
  expect((await checked(csv, "a.csv")).joints).toMatchObject([
    { facts: { diameter: 10, pinLength: 70, family: "threaded-stub" } },
  ]);
});

test.each([
  ["5. Char No.,6. Reference Location,8. Requirement", "1,B3,%%c10 H7", "Ø10 H7"],
  ["Char No.,Requirement,Nominal,Upper,Lower", "1,Ø10 for taper pin,10,0.058,0", "Ø10 +0.058/0 for taper pin"],
  ["No.,Feature,Nominal,Upper limit,Lower limit", "1,Pin hole,10,10.5,10", "Pin hole Ø10 +0.5/0"],
  ["No.,Name,Nominal,+Tol,-Tol", "1,Width,30,0.2,0.1", "Width 30 +0.2/-0.1"],
  ["No.,Name,Nominal,Upper Tol,Lower Tol", "1,Width,30,0,0.013", "Width 30 0/-0.013"],
  ["No.,Name,Nominal,Upper (µm),Lower (µm)", "1,Width,30,+35,+22", "Width 30 +0.035/+0.022"],
  ["No.,Name,Nominal,Upper,Lower", "1,Pin hole roughness,1.6,,", "Pin hole roughness Ra 1.6"],
  ["No,Type,Nominal,+ Tolerance,- Tolerance,Hole fit", "1,Diameter,25,0.033,0,H7", "Diameter Ø25 H7 +0.033/0"],
  ["No,Nominal,Tolerance,ISO class", "1,25,±0.1,js9", "25 js9 ±0.1"],
  ["No,Nominal,Upper,Lower,Shaft fit,Hole fit", "1,25,0.021,0,g6,H7", "25 H7/g6"],
  ["No,Requirement,Fit,Upper,Lower", "1,Ø25 bore,H7,0.021,0", "Ø25 H7 +0.021/0 bore"],
  ["No,Nominal,Upper,Lower,Grid", "1,25,0.1,0,H7", "25 +0.1/0"],
  ["No,Nominal,Upper,Lower\n,mm,µm,µm", "1,30,+35,+22", "30 +0.035/+0.022"],
  ['No,Nominal,"Deviations, µm",\n,,Upper,Lower', "1,30,+35,+22", "30 +0.035/+0.022"],
  ["No,Name,Nominal,Max,Min", "1,Pin hole,10,10.05,", "Pin hole Ø10.05 MAX"],
  ["No,Name,Nominal,Max,Min", "1,Wall,,,2.5", "Wall 2.5 MIN"],
  ["No,Name,Nominal,Max,Min", "1,Pin hole roughness,,1.6,", "Pin hole roughness Ra 1.6"],
  ["No,Name,Nominal,Upper,Lower", "1,Width,30,0.2,", "Width 30 +0.2/0"],
  ["No,Nominal,Upper,Lower", "1,4.05E+01,-9E-03,0.025-", "40.5 -0.009/-0.025"],
  ["No;Nominal;Upper;Lower", "1;1 250;0,5;-0,5\nTotal;1 250;0,5;-0,5", "1250 +0,5/-0,5"],
  ["No;Nominal;Upper;Lower", "1;1,250;0,005;0", "1,250 +0,005/0"],
  ["No,Nominal,Upper,Lower", "1,２５,＋０．１,０", "25 +0.1/0"],
  ["No,Nominal,Tolerance (µm)", "1,30,15", "30 ±0.015"],
  ["No,Nominal,Tolerance,Unit", "1,2.25,0.2,cm", "2.25 ±0.2 cm"],
  ["序号,名称,公称尺寸,上偏差,下偏差", "1,宽度,30,+0.2,-0.1", "宽度 30 +0.2/-0.1"],
])("the inspection sheet %s", async (header, row, text) => {
  expect(await textsOf(`${header}\n${row}\n`, "a.csv")).toEqual([text]);
});

test("a table of joints in a workbook points at the cell, and takes a unit from its heading", async () => {
  const result = await checked(
    xlsx({
      Joints: [
        ["Pump joints"],
        [],
        ["Type", "Pin", "Hole Roughness", "hole.preDrill", "Interference (µm)"],
        ["taper-pin", "10x70 GOST 9465", 1.6, "Ø10H10", 15],
      ],
    }),
    "a.xlsx",
  );
  expect(result.findings).toMatchObject([
    { rule: "taper-pin/roughness-too-fine", line: 4, column: 3, where: "sheet Joints, cell C4" },
  ]);
});

test.each([
  ["a note above it", "Dimensions are in inches\nNo,Nominal,Tolerance\n1,2,.01\n"],
  ["its heading", "No,Nominal (in),Tolerance\n1,2,.01\n"],
  ["its column of units", "No,Nominal,Tolerance,Unit\n1,2,.01,inch\n"],
])("an inspection sheet is in inches by %s", async (_, csv) => {
  const { drawing, annotations } = await extracted(csv, "a.csv");
  expect(drawing).toMatchObject({ units: "in", kind: "inspection-sheet" });
  expect(annotations.at(-1).value).toEqual({ nominal: 50.8, upper: 0.254, lower: -0.254 });
});

test.each(['No,Nominal,Upper\n1,"1,250",0.105\n', "No;Nominal;Upper\n1;1.250;0,105\n"])(
  "%j may have thousands, and is refused",
  async (csv) => {
    expect((await checked(csv, "a.csv")).error).toMatchObject({
      message: expect.stringMatching(/1.250.*ambiguous/),
      line: 2,
    });
  },
);

test("a workbook's own number is exact beside typed decimal commas", async () => {
  const sheet = [
    ["Nominal", "Upper"],
    [25.125, "+0,021"],
  ];
  expect(await textsOf(xlsx({ Sizes: sheet }), "a.xlsx")).toEqual(["25.125 +0,021/0"]);
});

test.each(["#REF!", ""])("deviations whose size is %j are reported as not understood", async (nominal) => {
  const { unchecked } = await checked(`No,Feature,Nominal,Upper,Lower\n1,Bore,${nominal},+0.033,0\n`, "a.csv");
  expect(unchecked).toMatchObject([{ rule: "input/not-understood", line: 2 }]);
});

describe("a table of joints", () => {
  const HEADER = "id;type;pin;hole.preDrill;hole.roughness;interference";
  const ROW = "J1;taper-pin;10x70 GOST 9465;Ø10H10;3.2";

  test.each([";;;mm;µm;µm", "-;-;-;[мм];Ra, мкм;[мкм]", "units;text;text;(mm);(um);(um)"])(
    "takes units from the row %s",
    async (units) => {
      const result = await checked(`${HEADER}\n${units}\n${ROW};15\n`, "a.csv");
      expect(result.joints).toMatchObject([{ facts: { interference: 0.015 } }]);
      expect(flags(result)).toEqual([]);
    },
  );

  test("has no joint in a row of dashes", async () => {
    expect(flags(await checked(`${HEADER}\n;;;-;-;-\n${ROW};0.015\n`, "a.csv"))).toEqual([]);
  });

  test("gives a heading's unit to a toleranced value", async () => {
    const { joints } = await extracted("type;protrusion (in)\ntaper-pin;.9 ±.08\n", "a.csv");
    expect(joints[0].protrusion).toBe(".9 ±.08 in");
  });

  test.each(["Notes", "Checked by", "No.", "Примітка", "Lieferant", "Line"])(
    "passes over its owner's column %s",
    async (heading) => {
      expect(flags(await checked(`${HEADER};${heading}\n${ROW};0.015;12\n`, "a.csv"))).toEqual([]);
    },
  );

  test.each(["protusion", "hole.deepness", "Виступання штифта", "Stand (mm)"])(
    "reports %s, which may hold a joint's value",
    async (heading) => {
      expect(flags(await checked(`${HEADER};${heading}\n${ROW};0.015;12\n`, "a.csv"))).toEqual(["input/unknown-key"]);
    },
  );
});

describe("a parts list's number", () => {
  const identityOf = async (csv) => (await extracted(csv, "a.csv")).drawing;

  test.each([
    ["Drawing No:;P-17", "P-17"],
    ["Assembly: CP-200.00.000 Pump casing", "CP-200.00.000"],
    ["Специфікація АБВГ 303144.00.000 СП", "АБВГ 303144.00.000"],
    ["Parts list of 13.09.2019 for CP-200.00.000", "CP-200.00.000"],
    ["Форма 1 за ГОСТ 2.106-96", undefined],
    ["Pump 2, version 1.2", undefined],
  ])("under the title %j is %s", async (title, number) => {
    const identity = await identityOf(`${title}\nItem;Name;Qty\n1;Cover;1\n`);
    expect([identity.number, identity.kind]).toEqual([number, "parts-list"]);
  });

  test("is that of the assembly drawing among its rows", async () => {
    const csv =
      "Найменування:;Насос\nПоз.;Позначення;Найменування;Кіл.\n;ЦН.01.000 СК;Складальний кресленик;\n1;ЦН.01.001;Кришка;1\n";
    expect(await identityOf(csv)).toMatchObject({ number: "ЦН.01.000 СК", title: "Насос" });
  });
});

test("a long CSV keeps every row and its line, with quoted line breaks and CRLF", async () => {
  const rows = Array.from({ length: 25_000 }, (_, index) => `${index + 1},"Cover,\r\npainted",1\r\n`);
  const { error } = await checked(`Item,Name,Qty\r\n${rows.join("")}7,Pin,1,5\r\n`, "a.csv");
  expect(error).toMatchObject({ line: 50_002, column: 9 });
});
