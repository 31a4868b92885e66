// Which entities are drawn, and by what.

import type { Shape } from "../../../common/picture.js";
import type { Entity } from "../../dxf/entity.js";
import type { Brush } from "./brush.js";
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

const DRAWERS: Readonly<Record<string, (entity: Entity, brush: Brush) => Shape[]>> = {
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
  TEXT: textShapes,
  MTEXT: textShapes,
  ATTRIB: textShapes,
  ATTDEF: textShapes,
  DIMENSION: dimensionShapes,
  LEADER: leaderShapes,
  MULTILEADER: multileaderShapes,
  MLEADER: multileaderShapes,
  TOLERANCE: toleranceShapes,
};

/** What a DXF file must be opened with, to be drawn. */
export const DRAWN_TYPES = [...Object.keys(DRAWERS), "VERTEX", "VIEWPORT", "LTYPE"];

export const shapesOf = (entity: Entity, brush: Brush): Shape[] => DRAWERS[entity.type]?.(entity, brush) ?? [];
