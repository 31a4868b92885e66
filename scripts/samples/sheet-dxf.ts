// Writes a sheet as DXF, with the dimensions, leaders and blocks that a CAD program would make of it.
import { block, type DxfParts, dimension, insert, leader, line, mtext, overrides, type Tags, text } from "./dxf.js";
import {
  ARROW_LENGTH,
  AXIS_DASHES,
  type Dimension,
  dimensionPrimitives,
  type Label,
  legsOf,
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

const [DIMTP, DIMTM, DIMTOL, DIMLFAC] = [47, 48, 71, 144];

export const withCadCodes = (printed: string): string => printed.replaceAll("Ø", "%%c").replaceAll("±", "%%p");

/** A dimension's own variables, by their group codes. */
export function variablesOf({ scale, plusMinus }: Dimension): [number, number][] {
  const tolerance = plusMinus ? { [DIMTP]: plusMinus, [DIMTM]: plusMinus, [DIMTOL]: 1 } : {};
  return Object.entries({ ...tolerance, [DIMLFAC]: 1 / scale }).map(([code, value]) => [Number(code), value]);
}

const point = (code: number, [x, y]: Xy): Tags => [code, x, code + 10, y];
const penTags = (pen: Pen): Tags => [370, Math.round(100 * WEIGHTS[pen]), ...(pen === "axis" ? [6, "AXIS"] : [])];

function labelTags({ text: printed, at, height, isCentred, angle }: Label): Tags {
  const setting = [...(angle ? [50, angle] : []), ...(isCentred ? [72, 1, ...point(11, at)] : [])];
  return text(...at, withCadCodes(printed), height, ...setting);
}

function primitiveTags(one: Primitive): Tags[] {
  switch (one.kind) {
    case "label":
      return [labelTags(one)];
    case "circle":
      return [[0, "CIRCLE", 8, "0", ...point(10, one.centre), 40, one.radius, ...penTags(one.pen)]];
    case "triangle":
      return [[0, "SOLID", 8, "0", ...[...one.points, one.points[2]].flatMap((at, index) => point(10 + index, at))]];
    case "path":
      if (one.points.length === 2)
        return legsOf(one.points).map(([from, to]) => [...line(...from, ...to), ...penTags(one.pen)]);
      return [
        [
          0,
          "LWPOLYLINE",
          8,
          "0",
          ...penTags(one.pen),
          90,
          one.points.length,
          ...one.points.flatMap((at) => point(10, at)),
        ],
      ];
  }
}

function noteTags({ lines, topLeft, leader: path }: Note, handle: string): Tags[] {
  const note = mtext(...topLeft, withCadCodes(lines.join("\\P")), TEXT_HEIGHT, 5, handle);
  return path ? [note, leader(path, 340, handle)] : [note];
}

function roughnessTags(roughness: Roughness): Tags {
  const attribute = labelTags(roughnessLabel(roughness)).with(1, "ATTRIB");
  return [...insert("ROUGHNESS", ...roughness.at, 66, 1), ...attribute, 2, "RA", 70, 0, 0, "SEQEND"];
}

const dimensionTags = (one: Dimension, blockName: string): Tags =>
  dimension(
    ...[2, blockName, 70, 32, 1, withCadCodes(one.pattern), 50, 90],
    ...[...point(10, [one.across, one.top[1]]), ...point(11, textMiddleOf(one))],
    ...[...point(13, one.bottom), ...point(14, one.top), ...overrides(...variablesOf(one))],
  );

export function sheetToDxf({ items }: Sheet): DxfParts {
  const blocks = [block("ROUGHNESS", ...primitiveTags({ kind: "path", points: ROUGHNESS_SIGN, pen: "thin" }))];
  const entities = items.flatMap((item, index) => {
    if (item.kind === "note") return noteTags(item, `A${index}`);
    if (item.kind === "roughness") return [roughnessTags(item)];
    if (item.kind !== "dimension") return primitiveTags(item);
    const name = `*D${blocks.length}`;
    blocks.push(block(name, ...dimensionPrimitives(item).flatMap(primitiveTags)));
    return [dimensionTags(item, name)];
  });
  const tables = [
    [0, "LTYPE", 2, "AXIS", ...AXIS_DASHES.flatMap((length, index) => [49, index % 2 ? -length : length])],
    [0, "DIMSTYLE", 2, "Standard", 41, ARROW_LENGTH, 140, TEXT_HEIGHT],
  ];
  return { header: [9, "$ACADVER", 1, "AC1021", 9, "$INSUNITS", 70, 4], tables, blocks, entities };
}
