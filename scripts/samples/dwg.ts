// Writes DWG for samples and tests, with the library that reads it.
import * as acad from "@node-projects/acad-ts";
import {
  ARROW_LENGTH,
  AXIS_DASHES,
  type Dimension,
  dimensionPrimitives,
  type Label,
  type Note,
  type Pen,
  type Primitive,
  ROUGHNESS_SIGN,
  type Roughness,
  roughnessLabel,
  type Sheet,
  TEXT_HEIGHT,
  textMiddleOf,
  WEIGHTS,
  type Xy,
} from "./sheet.js";
import { variablesOf, withCadCodes } from "./sheet-dxf.js";

/** What the library would take from the clock and from chance. */
const [SAVED, GUID] = [new Date(Date.UTC(2025, 0, 15)), "{00000000-0000-4000-8000-000000000200}"];
const WHOLE_VARIABLES = { from: 70, to: 79 };

export const xyz = ([x, y]: Xy) => new acad.XYZ(x, y, 0);

/** A new object with those of its properties set. */
export const made = <T extends object>(object: T, properties: Partial<T>): T => Object.assign(object, properties);

const entitiesOf = ({ blockRecords }: acad.CadDocument) =>
  [...(blockRecords ?? [])].flatMap((block) => [...block.entities]);

/** Extended data is written under its application's handle, which only the document's own entry has. */
function linkExtendedData(document: acad.CadDocument): void {
  for (const { extendedData } of entitiesOf(document)) {
    const entries = [...extendedData];
    extendedData.clear();
    for (const [{ name }, data] of entries) extendedData.add(document.appIds?.get(name) ?? new acad.AppId(name), data);
  }
}

/** The library gives no handles to an insert's attributes, and would write them where nothing finds them. */
function numberAttributes(document: acad.CadDocument): void {
  const { header } = document;
  for (const insert of entitiesOf(document)) {
    if (!header || !(insert instanceof acad.Insert) || !insert.hasAttributes) continue;
    const end = new acad.Seqend();
    insert.attributes.seqend = end;
    for (const owned of [...insert.attributes, end]) {
      made(owned, { owner: insert, handle: header.handleSeed++ });
      owned.assignDocument(document);
    }
  }
}

/** A drawing in millimetres, as `draw` fills it. */
export function dwg(draw: (document: acad.CadDocument) => void, version = acad.ACadVersion.AC1032): Uint8Array {
  const document = new acad.CadDocument(version);
  // The library's defaults lack the dictionaries of layouts and styles.
  document.updateCollections(true, true);
  made(document.header ?? new acad.CadHeader(), {
    insUnits: acad.UnitsType.Millimeters,
    createDateTime: SAVED,
    updateDateTime: SAVED,
    universalCreateDateTime: SAVED,
    universalUpdateDateTime: SAVED,
    fingerPrintGuid: GUID,
    versionGuid: GUID,
  });
  document.summaryInfo = made(new acad.CadSummaryInfo(), { createdDate: SAVED, modifiedDate: SAVED });
  draw(document);
  numberAttributes(document);
  linkExtendedData(document);
  return acad.DwgWriter.writeToBuffer(document);
}

export function blockOf(name: string, entities: readonly acad.Entity[]): acad.BlockRecord {
  const block = new acad.BlockRecord(name);
  if (name.startsWith("*")) block.isAnonymous = true;
  for (const entity of entities) block.entities.add(entity);
  return block;
}

/** Gives a dimension variables of its own, as pairs of group code and value. */
export function overridden<T extends acad.Dimension>(dimension: T, pairs: readonly (readonly [number, number])[]): T {
  const records = pairs.flatMap(([code, value]) => [
    new acad.ExtendedDataInteger16(code),
    code >= WHOLE_VARIABLES.from && code <= WHOLE_VARIABLES.to
      ? new acad.ExtendedDataInteger16(value)
      : new acad.ExtendedDataReal(value),
  ]);
  const [open, close] = [new acad.ExtendedDataControlString(false), new acad.ExtendedDataControlString(true)];
  dimension.extendedData.addByName(
    "ACAD",
    new acad.ExtendedData([new acad.ExtendedDataString("DSTYLE"), open, ...records, close]),
  );
  return dimension;
}

const lettered = ({ text, at, height, isCentred, angle = 0 }: Label): Partial<acad.TextEntity> => ({
  value: withCadCodes(text),
  insertPoint: xyz(at),
  alignmentPoint: xyz(at),
  height,
  rotation: (angle * Math.PI) / 180,
  horizontalAlignment: isCentred ? acad.TextHorizontalAlignment.Center : acad.TextHorizontalAlignment.Left,
});

function axisType(): acad.LineType {
  const type = new acad.LineType("AXIS");
  for (const [index, length] of AXIS_DASHES.entries())
    type.addSegment(made(new acad.LineTypeSegment(), { length: index % 2 ? -length : length }));
  return type;
}

function drawnWith(pen: Pen, entity: acad.Entity): acad.Entity {
  entity.lineWeight = Math.round(100 * WEIGHTS[pen]);
  if (pen === "axis") entity.lineType = axisType();
  return entity;
}

function primitiveEntity(one: Primitive): acad.Entity {
  switch (one.kind) {
    case "label":
      return made(new acad.TextEntity(), lettered(one));
    case "circle":
      return drawnWith(one.pen, made(new acad.Circle(), { center: xyz(one.centre), radius: one.radius }));
    case "triangle":
      return new acad.Solid(...[...one.points, one.points[2]].map(xyz));
    case "path":
      return drawnWith(one.pen, new acad.LwPolyline(one.points.map(([x, y]) => new acad.XY(x, y))));
  }
}

function noteEntities({ lines, topLeft, leader }: Note): acad.Entity[] {
  const text = withCadCodes(lines.join("\\P"));
  const note = made(new acad.MText(text), { insertPoint: xyz(topLeft), height: TEXT_HEIGHT });
  if (!leader) return [note];
  const vertices = leader.map(xyz);
  return [note, made(new acad.Leader(), { vertices, arrowHeadEnabled: true, associatedAnnotation: note })];
}

function roughnessEntity(roughness: Roughness, block: acad.BlockRecord): acad.Entity {
  const insert = made(new acad.Insert(), { block, insertPoint: xyz(roughness.at) });
  insert.attributes.push(made(new acad.AttributeEntity(), { ...lettered(roughnessLabel(roughness)), tag: "RA" }));
  return insert;
}

function dimensionEntity(one: Dimension, blockName: string): acad.Entity {
  const dimension = made(new acad.DimensionLinear(), {
    firstPoint: xyz(one.bottom),
    secondPoint: xyz(one.top),
    definitionPoint: xyz([one.across, one.top[1]]),
    textMiddlePoint: xyz(textMiddleOf(one)),
    rotation: Math.PI / 2,
    text: withCadCodes(one.pattern),
    block: blockOf(blockName, dimensionPrimitives(one).map(primitiveEntity)),
  });
  return overridden(dimension, variablesOf(one));
}

export function sheetToDwg({ items }: Sheet): Uint8Array {
  const sign = blockOf("ROUGHNESS", [primitiveEntity({ kind: "path", points: ROUGHNESS_SIGN, pen: "thin" })]);
  const entities = items.flatMap((item, index) => {
    if (item.kind === "note") return noteEntities(item);
    if (item.kind === "roughness") return roughnessEntity(item, sign);
    return item.kind === "dimension" ? dimensionEntity(item, `*D${index}`) : primitiveEntity(item);
  });
  return dwg((document) => {
    for (const style of document.dimensionStyles ?? [])
      made(style, { arrowSize: ARROW_LENGTH, textHeight: TEXT_HEIGHT, decimalSeparator: "," });
    for (const style of document.textStyles ?? []) style.filename = "isocpeur.ttf";
    for (const entity of entities) document.entities?.add(entity);
  });
}
