// A CAD file's model space and layouts, as pictures.

import { scaleOf } from "../../../common/matrix.js";
import {
  Allowance,
  BLACK,
  boundsOfContours,
  boundsOfShape,
  type Contour,
  movedContours,
  overlap,
  type Picture,
  rectangle,
  type Shape,
} from "../../../common/picture.js";
import type { CadFile, Layout } from "../../dxf/file.js";
import { isShown } from "../../dxf/visibility.js";
import { movedShape, stroked } from "./brush.js";
import { type DrawnText, markFitter } from "./drawn-text.js";
import { shapesOf } from "./entities.js";
import { paint } from "./painter.js";
import { type Window, windowsOf } from "./viewport.js";

const PEN = { colour: BLACK, weight: 0.25 };
/** In points: the time to tell whether a window shows a shape. */
const COST_OF_LOOKING = 0.02;

function withDashesScaled(shape: Shape, scale: number): Shape {
  if (shape.kind !== "stroke" || scale === 1) return shape;
  return { ...shape, pen: { ...shape.pen, dashes: shape.pen.dashes?.map((dash) => dash * scale) } };
}

class Layouts {
  readonly texts = new Map<string, DrawnText[]>();
  private readonly allowance = new Allowance();
  /** Model space's shapes, by the layers that are frozen in them. Most windows share one painting. */
  private readonly models = new Map<string, Shape[]>();

  constructor(
    private readonly file: CadFile,
    private readonly model: Layout,
  ) {}

  private modelWithout(frozenLayers: Set<string>): Shape[] {
    const key = [...frozenLayers].join("\n");
    const shapes = this.models.get(key) ?? paint(this.model.entities, this.file, this.allowance, frozenLayers).shapes;
    this.models.set(key, shapes);
    return shapes;
  }

  private outlineOf({ border, bounds }: Window): Contour[] {
    const [shape] = border ? shapesOf(border, { file: this.file, pen: PEN, allowance: this.allowance }) : [];
    return shape?.kind === "stroke" ? shape.contours : [rectangle(bounds)];
  }

  private seenThrough(window: Window): Shape[] {
    const { file, allowance } = this;
    const { matrix, bounds } = window;
    const model = this.modelWithout(window.frozenLayers);
    if (!allowance.take(COST_OF_LOOKING * model.length)) return [];
    const areDashesInPaperUnits = file.header.get("$PSLTSCALE")?.number(70) !== 0;
    const inView = (shape: Shape) =>
      overlap(bounds, boundsOfContours(movedContours(matrix, [rectangle(boundsOfShape(shape))])));
    const shapes = model
      .filter((shape) => inView(shape) && allowance.admits(shape))
      .map((shape) => withDashesScaled(movedShape(matrix, shape), areDashesInPaperUnits ? 1 : scaleOf(matrix)));
    if (shapes.length === 0) return [];
    const contours = this.outlineOf(window);
    const view: Shape = { kind: "clipped", clip: { contours }, shapes };
    return isShown(window.entity, file) ? [view, stroked(PEN, ...contours)] : [view];
  }

  picture(layout: Layout): Picture {
    const { file, allowance, model } = this;
    const { shapes: own, texts } = paint(layout.entities, file, allowance);
    this.texts.set(layout.name, texts);
    if (layout === model) this.models.set("", own);
    const windows = layout === model ? [] : windowsOf(layout.entities, file);
    // A layout that was only ever clicked on has one window and nothing else. Model space shows the same.
    const isUnused = own.length === 0 && windows.length < 2;
    const shapes = isUnused ? [] : [...windows.flatMap((window) => this.seenThrough(window)), ...own];
    const viewports = windows.map(({ matrix, bounds }) => ({ sheet: model.name, matrix, bounds }));
    return { name: layout.name, shapes, viewports, isCut: allowance.isCut };
  }
}

export function cadPictures(file: CadFile): Picture[] {
  const [model] = file.layouts;
  if (!model) return [];
  const layouts = new Layouts(file, model);
  const pictures = file.layouts.map((layout) => layouts.picture(layout));
  const drawnFrame = markFitter(layouts.texts);
  return pictures.map((picture) => ({ ...picture, drawnFrame }));
}
