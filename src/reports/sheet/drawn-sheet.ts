// Fits a picture to an SVG's grid, and finds marks on it.
import type { Mark } from "../../common/drawing.js";
import { composed, IDENTITY, type Matrix, moved, scaleOf } from "../../common/matrix.js";
import { encloses, longerSide, type Picture, type Viewport } from "../../common/picture.js";
import { type Bounds, boundsOf, distance, type Frame, type Point, turned } from "../../common/spatial.js";
import { extentOf, unitsPerMillimetre } from "./extent.js";
import { inkOf, inkOnPaperOf } from "./ink.js";
import { svgMarkup } from "./svg.js";

/** Coordinates are rounded to 0.025 mm of paper: a tenth of a thin line. */
const STEPS_PER_MILLIMETRE = 40;
/** Browsers place nothing exactly beyond this. */
const MOST_STEPS = 1_000_000;

export interface DrawnSheet {
  name: string;
  width: number;
  height: number;
  /** A millimetre of paper in the sheet's units. For model space it is judged by the lettering. */
  millimetre: number;
  /** SVG content for `viewBox="0 0 width height"`, to be shown on white. */
  markup: string;
  /** The file holds more than the limit on shapes, and the rest is not drawn. */
  isCut: boolean;
  /**
   * A mark's frame in the sheet's units, with y downward and the angle clockwise, as SVG's `rotate` takes it
   * (but in radians). Undefined where this sheet does not show the mark.
   */
  place(mark: Mark): Frame | undefined;
}

function movedFrame(matrix: Matrix, frame: Frame): Frame {
  const centre = moved(matrix, frame);
  const along = moved([matrix[0], matrix[1], matrix[2], matrix[3], 0, 0], turned({ x: 1, y: 0 }, frame.angle));
  const scale = scaleOf(matrix);
  return { ...centre, width: frame.width * scale, height: frame.height * scale, angle: Math.atan2(along.y, along.x) };
}

const holds = (bounds: Bounds, point: Point): boolean => encloses(bounds, boundsOf([point]));

function shows({ matrix, bounds, texts }: Viewport, frame: Frame): boolean {
  const reach = Math.hypot(frame.width, frame.height) / 2;
  return holds(bounds, moved(matrix, frame)) && (texts?.some((text) => distance(text, frame) <= reach) ?? true);
}

/** Keeps no shapes, which would otherwise stay in memory for as long as the sheet. */
function placer({ name, viewports, drawnFrame }: Picture, extent: Bounds, toGrid: Matrix): DrawnSheet["place"] {
  const views: Viewport[] = [{ sheet: name, matrix: IDENTITY, bounds: extent }, ...viewports];
  return (mark) => {
    const candidates = views.filter((view) => view.sheet === mark.sheet);
    if (candidates.length === 0) return undefined;
    const frame = drawnFrame?.(mark) ?? mark.frame;
    const view = candidates.find((one) => shows(one, frame) && holds(extent, moved(one.matrix, frame)));
    return view && movedFrame(composed(toGrid, view.matrix), frame);
  };
}

export function drawPicture(picture: Picture, idPrefix: string): DrawnSheet | undefined {
  const extent = extentOf(picture);
  if (!extent) return undefined;
  const millimetre = unitsPerMillimetre(picture, extent);
  const scale = Math.min(STEPS_PER_MILLIMETRE / millimetre, MOST_STEPS / longerSide(extent));
  const matrix: Matrix = [scale, 0, 0, -scale, -extent.left * scale, extent.top * scale];
  return {
    name: picture.name,
    width: Math.round((extent.right - extent.left) * scale),
    height: Math.round((extent.top - extent.bottom) * scale),
    millimetre: millimetre * scale,
    markup: svgMarkup(picture.shapes, {
      matrix,
      extent,
      millimetre,
      idPrefix,
      ink: picture.page ? inkOnPaperOf : inkOf,
    }),
    isCut: picture.isCut,
    place: placer(picture, extent, matrix),
  };
}
