import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { xlsx } from "../../scripts/samples/xlsx.js";
import { HAS_SHARED, ROOT, SHARED } from "../support/command.js";
import { checked, findingOf, flags, PLANT_FLAGS, uncheckedRules } from "../support/drawings.js";
import { definition, nominal, PLANT_ONSHAPE, PLANT_QIF, qif, tolerance } from "../support/exports.js";
import { extracted, textsOf } from "../support/extracted.js";
import { spw } from "../support/kompas.js";

describe("QIF", () => {
  test("a class, a surface texture, a tolerance and a note make the plant's joint", async () => {
    expect(flags(await checked(PLANT_QIF, "a.qif"))).toEqual(
      ["interference-missing", "predrill-tolerance-too-wide", "protrusion-toleranced", "roughness-too-fine"].map(
        (name) => `taper-pin/${name}`,
      ),
    );
  });

  test("limits count from their midpoint, a taper is a ratio, and units can be overridden", async () => {
    const definitions =
      definition("Diameter", 1, tolerance(0.51, 0.49, true)) +
      definition("ConicalTaper", 2, "") +
      definition("Length", 3, "");
    const nominals =
      nominal("Diameter", 1, "") +
      nominal("ConicalTaper", 2, "<TargetValue>0.25</TargetValue><Distance>12</Distance>") +
      nominal("Length", 3, '<TargetValue linearUnit="mm">50.8</TargetValue>');
    const { annotations } = await extracted(qif(definitions, nominals, { unit: "inch", factor: 0.0254 }), "a.xml");
    expect(annotations.map(({ text }) => text)).toEqual(["Ø0.5 ±0.01", "◁1:48", "2"]);
    expect(annotations[0].value).toEqual({ nominal: 12.7, upper: 0.254, lower: -0.254 });
  });
});

test("Onshape: a table, a hole callout, a symbol beside it and a dimension make the plant's joint", async () => {
  const result = await checked(PLANT_ONSHAPE, "a.json");
  expect([result.format, flags(result)]).toEqual(["onshape", PLANT_FLAGS]);
  expect(findingOf(result, "too-fine").message).toContain("Ra 1.6");
});

test("KOMPAS: a wrapped heading is carried into the sizes printed below it", async () => {
  const file = spw([
    ["", "Штифт по"],
    ["", "ГОСТ 3129-70"],
    ["4", "8@4~28", "2"],
    ["", "Штифт по ГОСТ 3128-70"],
    ["5", "4m6@4~12", "1"],
  ]);
  const result = await checked(file, "a.spw");
  expect(result.joints).toMatchObject([{ facts: { diameter: 8, pinLength: 28, family: "plain" } }]);
  expect(flags(result)).toEqual([]);
  expect(uncheckedRules(result)).toContain("taper-pin/interference-missing");
});

describe("tables", () => {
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
});

test.each([
  ["a.pdf", "%PDF-1.7", /DXF/],
  ["renamed.dxf", "AC1032\0\0\0", /DWG.*DXF/],
  ["a.stp", "ISO-10303-21;", /QIF/],
  ["a.spw", "KF\0\0", /version 18/],
  ["a.cdw", spw([], "Kompas.cdw"), /DXF/],
])("%s is answered with what to export instead", async (path, content, advice) => {
  expect((await checked(content, path)).error.message).toMatch(advice);
});

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(?:dxf|qif|spw|xlsx|xml|json)$/i.test(name))
    .map((name) => `${folder}/${name}`);

test.each([...filesIn(`${ROOT}/samples/as-drawn`), ...(HAS_SHARED ? filesIn(`${SHARED}/corpus`) : [])])(
  "checking what is extracted from %s gives its findings",
  async (path) => {
    const outcome = ({ findings, unchecked }) => [
      findings.map(({ rule, joint, message, fix }) => JSON.stringify([rule, joint, message, fix.value])).sort(),
      unchecked,
    ];
    const bytes = readFileSync(path);
    expect(outcome(await checked(await extracted(bytes, path)))).toEqual(outcome(await checked(bytes, path)));
  },
);
