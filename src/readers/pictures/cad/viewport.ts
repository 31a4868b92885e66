// The windows through which a layout shows model space.

import { composed, type Matrix, placing } from "../../../common/matrix.js";
import { type Bounds, boundsOf, distance } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import type { CadFile, Layout } from "../../dxf/file.js";
import { ORIGIN } from "../../dxf/transform.js";
import { hasFlag, partsOf } from "./brush.js";
import { radians } from "./curves.js";

const [SHAPED, SWITCHED_OFF] = [0x10000, 0x20000];

export interface Window {
  entity: Entity;
  /** From model space to the layout. */
  matrix: Matrix;
  bounds: Bounds;
  /** The entity that gives it a shape other than a rectangle. */
  border: Entity | undefined;
  /** The names of the layers that it alone hides. */
  frozenLayers: Set<string>;
  /** Set where it shows this one insert of model space. */
  ownView: Entity | undefined;
}

/** Seen from any other side, a model has hidden lines and depth, which a flat drawing of it would get wrong. */
function looksDown(viewport: Entity): boolean {
  const { x, y } = viewport.point(16) ?? ORIGIN;
  return Math.hypot(x, y) <= 1e-6 * (viewport.number(36) ?? 1);
}

/** Each layout has one viewport that stands for the paper itself: it shows its own centre at full size. */
function isPaper(viewport: Entity): boolean {
  const height = viewport.number(41) ?? 0;
  const shift = distance(viewport.point(10) ?? ORIGIN, viewport.point(12) ?? ORIGIN);
  return viewport.number(69) === 1 || shift + Math.abs(height - (viewport.number(45) ?? 0)) < 1e-6 * height;
}

const INVENTOR_LAYER = "*IDW_BLOCKREFERENCELAYER";

/** Inventor heaps a drawing's views on one spot in model space, which it never shows as such. */
export const isHeapOfViews = ({ entities }: Layout): boolean =>
  entities.length > 0 && entities.every((entity) => entity.name(8) === INVENTOR_LAYER);

/** Each view is made just after its window, so its handle is the next. */
function ownViewOf(viewport: Entity, { layouts: [model] }: CadFile): Entity | undefined {
  if (!model || !isHeapOfViews(model)) return undefined;
  const ageOf = ({ handle }: Entity) => Number.parseInt(handle, 16);
  return model.entities.filter((view) => ageOf(view) > ageOf(viewport)).sort((a, b) => ageOf(a) - ageOf(b))[0];
}

function windowOf(entity: Entity, layout: readonly Entity[], file: CadFile): Window[] {
  const [centre = ORIGIN, view = ORIGIN, target = ORIGIN] = [10, 12, 17].map((code) => entity.point(code));
  const [width, height] = [entity.number(40) ?? 0, entity.number(41) ?? 0];
  const scale = height / (entity.number(45) ?? 0);
  if (!(scale > 0 && Number.isFinite(scale)) || hasFlag(entity, 90, SWITCHED_OFF) || !looksDown(entity)) return [];
  const matrix = [
    placing(centre, 0, scale),
    placing({ x: -view.x, y: -view.y }, radians(entity.number(51) ?? 0)),
    placing({ x: -target.x, y: -target.y }),
  ].reduce(composed);
  const bounds = boundsOf([-0.5, 0.5].map((half) => ({ x: centre.x + half * width, y: centre.y + half * height })));
  const border = hasFlag(entity, 90, SHAPED) ? layout.find((one) => one.name(5) === entity.name(340)) : undefined;
  const frozen = new Set(partsOf(entity, 331).map((part) => part.name(331)));
  const frozenLayers = new Set([...file.layers].flatMap(([name, layer]) => (frozen.has(layer.name(5)) ? [name] : [])));
  return [{ entity, matrix, bounds, border, frozenLayers, ownView: ownViewOf(entity, file) }];
}

/** AutoCAD shows no more than this at once. */
const MOST_WINDOWS = 64;

export function windowsOf(layout: readonly Entity[], file: CadFile): Window[] {
  const viewports = layout.filter((entity) => entity.type === "VIEWPORT");
  const [first] = viewports;
  return viewports
    .slice(first && isPaper(first) ? 1 : 0, MOST_WINDOWS)
    .flatMap((viewport) => windowOf(viewport, layout, file));
}
