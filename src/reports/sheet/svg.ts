// Writes a picture's shapes as SVG, in as few elements as their order allows.

import { addTo } from "../../common/collections.js";
import type { Matrix } from "../../common/matrix.js";
import {
  boundsOfShape,
  type Clipped,
  type Fill,
  overlap,
  PAPER,
  type Raster,
  type Shape,
  type Stroke,
} from "../../common/picture.js";
import { anticlockwise, thicknessOf } from "./areas.js";
import { type Canvas, Elements } from "./elements.js";
import { isNearBlack } from "./ink.js";
import { PathData } from "./path-data.js";

/** Millimetres across. A fill this slender is an arrowhead, a letter or a band, and is inked like a line. */
const WIDEST_INKED_FILL = 1.5;
/** Millimetres across. Printer drivers make lines of fills this thin, which a screen would not show. */
const WIDEST_HAIRLINE_FILL = 0.08;
/** A browser takes longer than in proportion to paint a long path, and cannot skip its parts that are out of view. */
const MOST_STEPS_IN_PATH = 2000;

/** Shapes whose order does not show, so that all of one style can share an element. */
class Batch {
  private readonly paths = new Map<string, PathData[]>();
  private readonly groups = new Map<string, string[]>();

  constructor(private readonly matrix: Matrix) {}

  path(style: string): PathData {
    const last = this.paths.get(style)?.at(-1);
    if (last && last.steps < MOST_STEPS_IN_PATH) return last;
    const data = new PathData(this.matrix);
    addTo(this.paths, style, data);
    return data;
  }

  addFilled(fill: string, element: string): void {
    addTo(this.groups, fill, element);
  }

  flush(): string {
    const paths = [...this.paths].flatMap(([style, all]) => all.map((data) => `<path ${style} d="${data}"/>`));
    const groups = [...this.groups].map(([fill, elements]) => `<g fill="${fill}">${elements.join("")}</g>`);
    this.paths.clear();
    this.groups.clear();
    return paths.join("") + groups.join("");
  }
}

class SvgWriter {
  readonly elements: Elements;

  constructor(private readonly canvas: Canvas) {
    this.elements = new Elements(canvas);
  }

  private stroke({ pen, contours }: Stroke, batch: Batch): void {
    const style = this.elements.penStyle(pen);
    for (const contour of contours) batch.path(style).add(contour, !pen.dashes?.length && !pen.width);
  }

  private isInked(fill: Fill): boolean {
    if (fill.opacity !== undefined) return false;
    return isNearBlack(fill.colour) || thicknessOf(fill) <= WIDEST_INKED_FILL * this.canvas.millimetre;
  }

  private inkedFill(fill: Fill, batch: Batch): void {
    const { colour, contours, isEvenOdd } = fill;
    const [only, ...others] = contours;
    const isPolygon = only && others.length === 0 && only.vertices.every((vertex) => !vertex.controls);
    const isHairline = thicknessOf(fill) <= WIDEST_HAIRLINE_FILL * this.canvas.millimetre && colour !== PAPER;
    if (isHairline) this.stroke({ kind: "stroke", pen: { colour, weight: 0 }, contours }, batch);
    else if (isPolygon && !isEvenOdd) batch.path(`fill="${this.canvas.ink(colour)}"`).add(anticlockwise(only));
    else batch.addFilled(this.canvas.ink(colour), this.elements.area(fill));
  }

  private add(shape: Exclude<Shape, Clipped | Raster>, batch: Batch): void {
    const { elements, canvas } = this;
    if (shape.kind === "stroke") this.stroke(shape, batch);
    else if (shape.kind === "fill") this.inkedFill(shape, batch);
    else
      batch.addFilled(
        canvas.ink(shape.colour),
        shape.kind === "label" ? elements.label(shape) : elements.glyphs(shape),
      );
  }

  content(shapes: readonly Shape[]): string {
    const { elements, canvas } = this;
    const parts: string[] = [];
    const batch = new Batch(canvas.matrix);
    let wasCovering = false;
    for (const shape of shapes) {
      if (!overlap(boundsOfShape(shape), canvas.extent)) continue;
      if (shape.kind === "clipped") {
        parts.push(batch.flush(), elements.clipped(shape.clip, this.content(shape.shapes)));
      } else if (shape.kind === "raster") {
        parts.push(batch.flush(), elements.raster(shape));
      } else if (shape.kind === "fill" && !this.isInked(shape)) {
        parts.push(batch.flush(), elements.tintedFill(shape));
      } else {
        const isCovering = (shape.kind === "stroke" ? shape.pen : shape).colour === PAPER;
        if (isCovering !== wasCovering) parts.push(batch.flush());
        wasCovering = isCovering;
        this.add(shape, batch);
      }
    }
    return parts.join("") + batch.flush();
  }
}

export function svgMarkup(shapes: readonly Shape[], canvas: Canvas): string {
  const writer = new SvgWriter(canvas);
  return writer.elements.sheet(writer.content(shapes));
}
