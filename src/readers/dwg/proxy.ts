// An add-on such as AutoCAD Mechanical saves a picture with each of its objects, for programs that do not know them.
import {
  type Entity as DwgEntity,
  GraphicsType,
  type IProxyGeometry,
  ProxyCircle,
  ProxyCircularArc,
  ProxyModelTransform,
  ProxyPolygon,
  ProxyPolyline,
  ProxyRawGeometry,
} from "@node-projects/acad-ts";
import { inFont } from "../../callouts/cad-codes.js";
import { composed, IDENTITY, type Matrix, moved, scaleOf } from "../../common/matrix.js";
import type { Point } from "../../common/spatial.js";
import { decodeAs } from "../decode.js";
import { decodeDeclared } from "../dxf/bytes.js";
import type { Entity } from "../dxf/entity.js";
import { degrees, each, type Group, handleOf, recordOf } from "./groups.js";

interface TextLayout {
  isUnicode: boolean;
  /** Its text comes first, and its font last. A plain one has only three sizes before the text. */
  isStyled: boolean;
}

/** After the Open Design Alliance's specification of DWG, "Proxy entity graphics". */
const TEXTS: Readonly<Record<number, TextLayout>> = {
  [GraphicsType.Text]: { isUnicode: false, isStyled: false },
  [GraphicsType.Text2]: { isUnicode: false, isStyled: true },
  [GraphicsType.UnicodeText]: { isUnicode: true, isStyled: false },
  [GraphicsType.UnicodeText2]: { isUnicode: true, isStyled: true },
};
const [DOUBLE, LONG] = [8, 4];
/** A text begins with its point, its normal and its direction. */
const [DIRECTION_AT, TEXT_HEAD] = [6 * DOUBLE, 9 * DOUBLE];
/** From a styled text's height to its typeface: four sizes, five flags, and in Unicode four more for the font. */
const TO_TYPEFACE = { plain: 4 * DOUBLE + 5 * LONG, unicode: 4 * DOUBLE + 9 * LONG };

/** A string ends in a zero, and is padded to whole longs. */
function stringAt(data: Uint8Array, start: number, isUnicode: boolean): { text: string; end: number } {
  const step = isUnicode ? 2 : 1;
  let stop = start;
  while (stop < data.length && (data[stop] || data[stop + step - 1])) stop += step;
  const bytes = data.subarray(start, stop);
  const text = isUnicode ? decodeAs(bytes, "utf-16le") : decodeDeclared(bytes, undefined);
  return { text, end: Math.ceil((stop + step) / LONG) * LONG };
}

function headingIn(matrix: Matrix, direction: Point): number {
  const [a, b, c, d] = matrix;
  const { x, y } = moved([a, b, c, d, 0, 0], direction);
  return degrees(Math.atan2(y, x));
}

function textGroups(data: Uint8Array, { isUnicode, isStyled }: TextLayout, matrix: Matrix): Group[] {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const double = (at: number) => (at + DOUBLE <= data.length ? view.getFloat64(at, true) : 0);
  const point = (at: number) => ({ x: double(at), y: double(at + DOUBLE) });
  const { text, end } = stringAt(data, isStyled ? TEXT_HEAD : TEXT_HEAD + 3 * DOUBLE, isUnicode);
  const sizesAt = isStyled ? end + 2 * LONG : TEXT_HEAD;
  const typeface = stringAt(data, sizesAt + TO_TYPEFACE[isUnicode ? "unicode" : "plain"], isUnicode);
  const font = isStyled ? typeface.text || stringAt(data, typeface.end, isUnicode).text : "";
  return [
    [1, inFont(text, font)],
    [10, moved(matrix, point(0))],
    [40, double(sizesAt) * scaleOf(matrix)],
    [41, double(sizesAt + DOUBLE)],
    [50, headingIn(matrix, point(DIRECTION_AT))],
  ];
}

type Shape = [type: string, groups: Group[]];

function textOf(geometry: IProxyGeometry, matrix: Matrix): Shape | undefined {
  const layout = TEXTS[geometry.graphicsType];
  return layout && geometry instanceof ProxyRawGeometry
    ? ["TEXT", textGroups(geometry.data, layout, matrix)]
    : undefined;
}

function lineOf(geometry: IProxyGeometry, matrix: Matrix): Shape | undefined {
  if (geometry instanceof ProxyPolyline) {
    const points = geometry.points.map((point) => moved(matrix, point));
    return ["LWPOLYLINE", [[70, geometry instanceof ProxyPolygon], ...each(10, points)]];
  }
  if (!(geometry instanceof ProxyCircle || geometry instanceof ProxyCircularArc)) return undefined;
  const circle: Group[] = [
    [10, moved(matrix, geometry.center)],
    [40, geometry.radius * scaleOf(matrix)],
  ];
  if (geometry instanceof ProxyCircle) return ["CIRCLE", circle];
  const start = headingIn(matrix, geometry.startVectorDirection);
  return ["ARC", [...circle, [50, start], [51, start + degrees(geometry.sweepAngle)]]];
}

const flattened = ({ matrix: m }: ProxyModelTransform): Matrix => [m.m00, m.m10, m.m01, m.m11, m.m03, m.m13];

/** The picture's texts, and with `withLines` its lines too. */
export function proxyRecords(entity: DwgEntity, withLines: boolean): Entity[] {
  const matrices: Matrix[] = [];
  return entity.proxyGeometries.flatMap((geometry) => {
    const matrix = matrices.at(-1) ?? IDENTITY;
    if (geometry instanceof ProxyModelTransform) matrices.push(composed(matrix, flattened(geometry)));
    if (geometry.graphicsType === GraphicsType.PopModelTransform) matrices.pop();
    const shape = textOf(geometry, matrix) ?? (withLines ? lineOf(geometry, matrix) : undefined);
    return shape ? recordOf(shape[0], [[5, handleOf(entity)], ...shape[1]]) : [];
  });
}
