// The DWG entities that are needed only to draw a sheet.
import {
  type Arc,
  type CadWipeoutBase,
  type Circle,
  type Ellipse,
  type Face3D,
  type Hatch,
  type HatchBoundaryPath,
  HatchBoundaryPathArc,
  type HatchBoundaryPathEdge,
  HatchBoundaryPathEllipse,
  HatchBoundaryPathLine,
  HatchBoundaryPathPolyline,
  HatchBoundaryPathSpline,
  type HatchPatternLine,
  type Line,
  type LwPolyline,
  type LwPolylineVertex,
  type Polyline,
  type Solid,
  type Spline,
  type Tolerance,
  type Vertex,
  VertexFaceRecord,
} from "@node-projects/acad-ts";
import { extendedData } from "./annotations.js";
import { degrees, each, facing, type Group, type Mappers } from "./groups.js";

const [EDGE_LOOP, POLYLINE_LOOP] = [0, 2];

const circle = (entity: Pick<Circle, "center" | "radius" | "normal">): Group[] => [
  [10, entity.center],
  [40, entity.radius],
  facing(entity),
];

const sweep = ({ startAngle, endAngle }: Pick<Arc, "startAngle" | "endAngle">): Group[] => [
  [50, degrees(startAngle)],
  [51, degrees(endAngle)],
];

const ellipse = (entity: Ellipse): Group[] => [
  [10, entity.center],
  [11, entity.majorAxisEndPoint],
  [40, entity.radiusRatio],
  [41, entity.startParameter],
  [42, entity.endParameter],
  facing(entity),
];

const spline = (entity: Spline): Group[] => [
  [70, entity.isClosed],
  [71, entity.degree],
  ...each(40, entity.knots),
  ...each(41, entity.weights),
  ...each(10, entity.controlPoints),
  ...each(11, entity.fitPoints),
];

const corner = ({ location, startWidth, endWidth, bulge }: LwPolylineVertex | Vertex): Group[] => [
  [10, location],
  [40, startWidth],
  [41, endWidth],
  [42, bulge],
];

function vertex(entity: Vertex): Group[] {
  const face = entity instanceof VertexFaceRecord ? [entity.index1, entity.index2, entity.index3, entity.index4] : [];
  return [...corner(entity), [70, entity.flags], ...face.map((number, index): Group => [71 + index, number])];
}

const corners = (entity: Solid | Face3D): Group[] => [
  [10, entity.firstCorner],
  [11, entity.secondCorner],
  [12, entity.thirdCorner],
  [13, entity.fourthCorner],
];

const raster = (entity: CadWipeoutBase): Group[] => [
  [10, entity.insertPoint],
  [11, entity.uVector],
  [12, entity.vVector],
  [13, entity.size],
  ...each(14, entity.clipBoundaryVertices),
];

function edgeShape(edge: HatchBoundaryPathEdge): Group[] {
  if (edge instanceof HatchBoundaryPathLine) return [[10, edge.start] as const, [11, edge.end] as const];
  if (edge instanceof HatchBoundaryPathArc)
    return [[10, edge.center], [40, edge.radius], ...sweep(edge), [73, edge.counterClockWise]];
  if (edge instanceof HatchBoundaryPathEllipse) {
    const { center, majorAxisEndPoint, minorToMajorRatio, counterClockWise } = edge;
    return [[10, center], [11, majorAxisEndPoint], [40, minorToMajorRatio], ...sweep(edge), [73, counterClockWise]];
  }
  if (!(edge instanceof HatchBoundaryPathSpline)) return [];
  const weights = edge.isRational ? edge.weights : [];
  const points = [...each(10, edge.controlPoints), ...each(11, edge.fitPoints)];
  return [[94, edge.degree], ...each(40, edge.knots), ...each(42, weights), ...points];
}

function hatchLoop({ edges }: HatchBoundaryPath): Group[] {
  const [first] = edges;
  if (!(first instanceof HatchBoundaryPathPolyline))
    return [[92, EDGE_LOOP], ...edges.flatMap((edge): Group[] => [[72, edge.type], ...edgeShape(edge)])];
  // The library keeps a corner's bulge as its z.
  return [[92, POLYLINE_LOOP], ...first.vertices.flatMap((at): Group[] => [[10, at] as const, [42, at.z] as const])];
}

const patternLine = ({ angle, basePoint, offset, dashLengths }: HatchPatternLine): Group[] => [
  [53, degrees(angle)],
  [43, basePoint.x],
  [44, basePoint.y],
  [45, offset.x],
  [46, offset.y],
  ...each(49, dashLengths),
];

const hatch = (entity: Hatch): Group[] => [
  facing(entity),
  [70, entity.isSolid],
  [91, entity.paths.length],
  ...entity.paths.flatMap(hatchLoop),
  [75, entity.style],
  [78, entity.pattern.lines.length],
  ...entity.pattern.lines.flatMap(patternLine),
  [98, 0],
];

const tolerance = (entity: Tolerance): Group[] => [
  [1, entity.text],
  [3, entity.style.name],
  [10, entity.insertionPoint],
  [11, entity.direction],
  ...extendedData(entity),
];

export const GEOMETRY: Mappers = {
  LINE: ({ startPoint, endPoint }: Line) => [[10, startPoint] as const, [11, endPoint] as const],
  CIRCLE: circle,
  ARC: (arc: Arc) => [...circle(arc), ...sweep(arc)],
  ELLIPSE: ellipse,
  SPLINE: spline,
  LWPOLYLINE: (line: LwPolyline) => [
    [43, line.constantWidth],
    [70, line.isClosed],
    facing(line),
    ...line.vertices.flatMap(corner),
  ],
  POLYLINE: (line: Polyline) => [[40, line.startWidth], [41, line.endWidth], [70, line.flags], facing(line)],
  VERTEX: vertex,
  SOLID: (solid: Solid) => [...corners(solid), facing(solid)],
  "3DFACE": (face: Face3D) => [...corners(face), [70, face.flags]],
  HATCH: hatch,
  WIPEOUT: raster,
  IMAGE: raster,
  TOLERANCE: tolerance,
};
