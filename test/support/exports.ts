// Small QIF and Onshape exports, written for the project after the formats' schemas.

export const qif = (definitions, nominals, { unit = "mm", factor = 0.001, rest = "" } = {}) => `<?xml version="1.0"?>
<QIFDocument xmlns="http://qifstandards.org/xsd/qif3">
<FileUnits><PrimaryUnits>
<AngularUnit><UnitName>degree</UnitName><UnitConversion><Factor>0.017453292519943</Factor></UnitConversion></AngularUnit>
<LinearUnit><UnitName>${unit}</UnitName><UnitConversion><Factor>${factor}</Factor></UnitConversion></LinearUnit>
</PrimaryUnits></FileUnits>
<Characteristics><CharacteristicDefinitions>${definitions}</CharacteristicDefinitions>
<CharacteristicNominals>${nominals}</CharacteristicNominals></Characteristics>${rest}
</QIFDocument>`;

export const definition = (type, id, body) =>
  `<${type}CharacteristicDefinition id="${id}">${body}</${type}CharacteristicDefinition>`;

export const nominal = (type, id, body) =>
  `\n<${type}CharacteristicNominal id="${id}0"><CharacteristicDefinitionId>${id}</CharacteristicDefinitionId>${body}</${type}CharacteristicNominal>`;

export const tolerance = (max, min, isLimit = false) =>
  `<Tolerance><MaxValue>${max}</MaxValue><MinValue>${min}</MinValue><DefinedAsLimit>${isLimit}</DefinedAsLimit></Tolerance>`;

export const PLANT_QIF = qif(
  definition(
    "Diameter",
    1,
    '<LimitsAndFitsSpecification zoneVariance="HOLE"><FormVariance>H</FormVariance><Grade>14</Grade></LimitsAndFitsSpecification>',
  ) +
    definition("SurfaceTexture", 2, "<RoughnessAverage>0.0016</RoughnessAverage>") +
    definition("Length", 3, tolerance(2, -2)),
  nominal("Diameter", 1, "<TargetValue>10.000000000001</TargetValue>") +
    nominal("SurfaceTexture", 2, "<Description>Reamed hole for the taper pin</Description>") +
    nominal("Length", 3, "<TargetValue>22.5</TargetValue>"),
  { rest: '<NoteSet><Note id="9"><Text>Taper pin 10x70 GOST 9465-79</Text></Note></NoteSet>' },
);

const point = (x, y) => ({ type: "Onshape::Reference::Point", coordinate: [x, y, 0] });
const unit = { unit: "Millimeter" };
const cells = [
  ["Item", "Quantity", "Name"],
  ["7", "2", "Taper pin 10x70 ISO 8737"],
].flatMap((row, index) => row.map((content, column) => ({ row: index, column, content })));

export const PLANT_ONSHAPE = JSON.stringify(
  {
    sheets: [
      {
        name: "Sheet1",
        annotations: [
          { type: "Onshape::Table::GeneralTable", table: { rows: 2, columns: 3, cells } },
          {
            type: "Onshape::HoleCallout",
            holeCallout: {
              logicalId: "h:1",
              displayedValue: "2x %%c10",
              textBelow: "FOR ITEM 7",
              textPosition: point(5, 5),
              unit,
            },
          },
          {
            type: "Onshape::SurfaceFinishSymbol",
            surfaceFinishSymbol: { maxRoughness: "1.6", position: point(5.2, 5.2), textHeight: 0.12 },
          },
          {
            type: "Onshape::SurfaceFinishSymbol",
            surfaceFinishSymbol: { maxRoughness: "0.4", position: point(9, 2), textHeight: 0.12 },
          },
          {
            type: "Onshape::Dimension::PointToPoint",
            pointToPointDimension: {
              displayedValue: "22.5",
              measurement: 0.0225,
              tolerance: { type: "Symmetrical", upperValue: 2 },
              unit,
            },
          },
          {
            type: "Onshape::Note",
            note: { contents: "{\\fNoto Sans;1. Break edges.}\\P2. Paint grey.", position: point(1, 1) },
          },
        ],
      },
    ],
  },
  undefined,
  1,
);
