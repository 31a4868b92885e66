// Which entities are drawn, and by what.
import type { Entity } from "../../dxf/entity.js";
import { insertShapes, tableShapes } from "./blocks.js";
import type { Brush, Drawn } from "./brush.js";
import { dimensionShapes } from "./dimension.js";
import { hatchShapes } from "./hatch.js";
import { leaderShapes, multileaderShapes } from "./leader.js";
import {
  arcShapes,
  ellipseShapes,
  faceShapes,
  imageShapes,
  lineShapes,
  solidShapes,
  splineShapes,
  wipeoutShapes,
} from "./outlines.js";
import { lightPolylineShapes, polylineShapes } from "./polyline.js";
import { textShapes } from "./text.js";
import { toleranceShapes } from "./tolerance.js";

type Drawers = Readonly<Record<string, (entity: Entity, brush: Brush) => Iterable<Drawn>>>;

const WITHOUT_TEXT: Drawers = {
  LINE: lineShapes,
  ARC: arcShapes,
  CIRCLE: arcShapes,
  ELLIPSE: ellipseShapes,
  SPLINE: splineShapes,
  LWPOLYLINE: lightPolylineShapes,
  POLYLINE: polylineShapes,
  SOLID: solidShapes,
  TRACE: solidShapes,
  "3DFACE": faceShapes,
  HATCH: hatchShapes,
  WIPEOUT: wipeoutShapes,
  IMAGE: imageShapes,
  LEADER: leaderShapes,
};

const WITH_TEXT: Drawers = {
  TEXT: textShapes,
  MTEXT: textShapes,
  ATTRIB: textShapes,
  ATTDEF: textShapes,
  INSERT: insertShapes,
  ACAD_TABLE: tableShapes,
  DIMENSION: dimensionShapes,
  ARC_DIMENSION: dimensionShapes,
  LARGE_RADIAL_DIMENSION: dimensionShapes,
  MULTILEADER: multileaderShapes,
  MLEADER: multileaderShapes,
  TOLERANCE: toleranceShapes,
};

/** What a DXF file must be opened with, to be drawn. */
export const DRAWN_TYPES = [...Object.keys({ ...WITHOUT_TEXT, ...WITH_TEXT }), "VERTEX", "VIEWPORT", "LTYPE"];

export function shapesOf(entity: Entity, brush: Brush): Iterable<Drawn> {
  const drawer = WITH_TEXT[entity.type] ?? (brush.allowance.isCut ? undefined : WITHOUT_TEXT[entity.type]);
  return drawer?.(entity, brush) ?? [];
}
