import { expect, test } from "vitest";
import { checked, flags } from "../support/drawings.js";
import { definition, nominal, PLANT_QIF, qif, tolerance } from "../support/exports.js";
import { extracted, textsOf } from "../support/extracted.js";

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

const oneSided = (name, value, isLimit) =>
  `<Tolerance><${name}Value>${value}</${name}Value><DefinedAsLimit>${isLimit}</DefinedAsLimit></Tolerance>`;
const marked = (type) => `<DimensionType>${type}</DimensionType><NonTolerance>MEASURED</NonTolerance>`;
const H7 =
  '<LimitsAndFitsSpecification zoneVariance="HOLE"><FormVariance>H</FormVariance><Grade>7</Grade></LimitsAndFitsSpecification>';

test.each([
  ["Diameter", oneSided("Max", 10.05, true), 10, "Ø10.05 MAX"],
  ["Length", oneSided("Min", 19.5, true), undefined, "19.5 MIN"],
  ["Radius", oneSided("Max", 0.1, false), 0.4, "R0.5 MAX"],
  ["Angle", oneSided("Min", 30, true), undefined, `30°0'0" MIN`],
  ["LinearCoordinate", tolerance(0.1, -0.3), -20, "20 +0.3/-0.1"],
  ["LinearCoordinate", tolerance(-19.9, -20.3, true), -20, "20 +0.3/-0.1"],
  ["LinearCoordinate", oneSided("Max", -19.9, true), -20, "19.9 MIN"],
  ["Length", marked("REFERENCE_OR_AUXILIARY"), 22.5, "(22.5)"],
  ["Angle", marked("REFERENCE_OR_AUXILIARY"), 45, `(45°0'0")`],
  ["Length", marked("BASIC_OR_TED"), 22.5, "22.5 BASIC"],
  ["Diameter", H7 + tolerance(0.033, 0), 25, "Ø25 H7 +0.033/0"],
])("a %s with %s on %d is %s", async (type, body, target, text) => {
  const value = target === undefined ? "" : `<TargetValue>${target}</TargetValue>`;
  expect(await textsOf(qif(definition(type, 1, body), nominal(type, 1, value)), "a.qif")).toEqual([text]);
});

test("the file's units hold against a metric thread in a note", async () => {
  const rest = "<Note><Text>Tap M10x1.5-6H to ISO 965</Text></Note>";
  const file = qif(definition("Length", 1, ""), nominal("Length", 1, "<TargetValue>2</TargetValue>"), {
    unit: "inch",
    factor: 0.0254,
    rest,
  });
  expect((await extracted(file, "a.qif")).annotations[0].value.nominal).toBe(50.8);
});
