// A CAD file's model space and layouts, as pictures.

import { IDENTITY, scaleOf } from "../../../common/matrix.js";
import { Allowance, BLACK, type Contour, type Picture, rectangle, type Shape } from "../../../common/picture.js";
import type { CadFile, Layout } from "../../dxf/file.js";
import { isShown } from "../../dxf/visibility.js";
import { stroked } from "./brush.js";
import { shapesOf } from "./entities.js";
import { paint } from "./painter.js";
import { type Window, windowsOf } from "./viewport.js";

const PEN = { colour: BLACK, weight: 0.25 };

function outlineOf({ border, bounds }: Window, file: CadFile, allowance: Allowance): Contour[] {
  const [shape] = border ? shapesOf(border, { file, pen: PEN, allowance }) : [];
  return shape?.kind === "stroke" ? shape.contours : [rectangle(bounds)];
}

class Layouts {
  private readonly allowance = new Allowance();
  private readonly dashScale: number;

  constructor(
    private readonly file: CadFile,
    private readonly model: Layout,
  ) {
    this.dashScale = file.header.get("$LTSCALE")?.number(40) || 1;
  }

  private seenThrough(window: Window): Shape[] {
    const { file, allowance } = this;
    const { matrix, bounds, frozenLayers } = window;
    const isInPaperUnits = file.header.get("$PSLTSCALE")?.number(70) !== 0;
    const dashScale = this.dashScale * (isInPaperUnits ? 1 : scaleOf(matrix));
    const shapes = paint(this.model.entities, file, { matrix, bounds, frozenLayers, dashScale }, allowance);
    if (shapes.length === 0) return [];
    const contours = outlineOf(window, file, allowance);
    const view: Shape = { kind: "clipped", clip: { contours }, shapes };
    return isShown(window.entity, file, "0") ? [view, stroked(PEN, ...contours)] : [view];
  }

  picture(layout: Layout): Picture {
    const { file, allowance, dashScale, model } = this;
    const own = paint(layout.entities, file, { matrix: IDENTITY, dashScale }, allowance);
    const windows = layout === model ? [] : windowsOf(layout.entities, file);
    // A layout that was only ever clicked on has one window and nothing else. Model space shows the same.
    const isUnused = own.length === 0 && windows.length < 2;
    const shapes = isUnused ? [] : [...windows.flatMap((window) => this.seenThrough(window)), ...own];
    const viewports = windows.map(({ matrix, bounds }) => ({ sheet: model.name, matrix, bounds }));
    return { name: layout.name, shapes, viewports, isCut: allowance.isSpent };
  }
}

export function cadPictures(file: CadFile): Picture[] {
  const [model] = file.layouts;
  if (!model) return [];
  const layouts = new Layouts(file, model);
  return file.layouts.map((layout) => layouts.picture(layout));
}
