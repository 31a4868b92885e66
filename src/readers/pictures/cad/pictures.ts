// A CAD file's model space and layouts, as pictures.

import { inverted, scaleOf } from "../../../common/matrix.js";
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
  type Viewport,
} from "../../../common/picture.js";
import type { CadFile, Layout } from "../../dxf/file.js";
import { isShown } from "../../dxf/visibility.js";
import { movedShape } from "../moved.js";
import { stroked } from "./brush.js";
import { type DrawnText, markFitter } from "./drawn-text.js";
import { shapesOf } from "./entities.js";
import { type Painting, paint } from "./painter.js";
import { isHeapOfViews, type Window, windowsOf } from "./viewport.js";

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
  /** Model space as windows show it, by what they leave out. Most leave out nothing, and share one painting. */
  private readonly models = new Map<string, Painting>();

  constructor(
    private readonly file: CadFile,
    private readonly model: Layout,
  ) {}

  private modelIn({ frozenLayers, ownView }: Window): Painting {
    const key = ownView?.handle ?? [...frozenLayers].join("\n");
    const entities = ownView ? [ownView] : this.model.entities;
    const painting = this.models.get(key) ?? paint(entities, this.file, this.allowance, frozenLayers);
    this.models.set(key, painting);
    return painting;
  }

  private viewportOf(window: Window): Viewport {
    const { matrix, bounds, ownView, frozenLayers } = window;
    const texts = ownView || frozenLayers.size > 0 ? this.modelIn(window).texts.map(({ drawn }) => drawn) : undefined;
    return { sheet: this.model.name, matrix, bounds, texts };
  }

  private outlineOf({ border, bounds }: Window): Contour[] {
    const [shape] = border ? shapesOf(border, { file: this.file, pen: PEN, allowance: this.allowance }) : [];
    return shape?.kind === "stroke" ? shape.contours : [rectangle(bounds)];
  }

  private seenThrough(window: Window): Shape[] {
    const { file, allowance } = this;
    const { matrix, bounds } = window;
    const model = this.modelIn(window).shapes;
    if (!allowance.take(COST_OF_LOOKING * model.length)) return [];
    const areDashesInPaperUnits = file.header.get("$PSLTSCALE")?.number(70) !== 0;
    const inView = boundsOfContours(movedContours(inverted(matrix), [rectangle(bounds)]));
    const shapes = model
      .filter((shape) => overlap(inView, boundsOfShape(shape)) && allowance.admits(shape))
      .map((shape) => withDashesScaled(movedShape(matrix, shape), areDashesInPaperUnits ? 1 : scaleOf(matrix)));
    if (shapes.length === 0) return [];
    const contours = this.outlineOf(window);
    const view: Shape = { kind: "clipped", clip: { contours }, shapes };
    return isShown(window.entity, file) ? [view, stroked(PEN, ...contours)] : [view];
  }

  picture(layout: Layout): Picture {
    const { file, allowance, model } = this;
    const own = paint(layout.entities, file, allowance);
    this.texts.set(layout.name, own.texts);
    if (layout === model) this.models.set("", own);
    const windows = layout === model ? [] : windowsOf(layout.entities, file);
    // A layout that was only ever clicked on has one window and nothing else. Model space shows the same.
    const isUnused = own.shapes.length === 0 && windows.length < 2 && !isHeapOfViews(model);
    const isHidden = layout === model && isHeapOfViews(model);
    const shapes =
      isUnused || isHidden ? [] : [...windows.flatMap((window) => this.seenThrough(window)), ...own.shapes];
    const viewports = windows.map((window) => this.viewportOf(window));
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
