// Which part of the plane is the sheet, and how large a millimetre of paper is on it.

import { boundsOfShape, encloses, longerSide, type Picture, type Shape, widened } from "../../common/picture.js";
import { type Bounds, median } from "../../common/spatial.js";

/** At most this share of the shapes, on each side, can be strays. */
const STRAY_SHARE = 0.03;
/** Among fewer shapes, none can be told to be the stray. */
const FEWEST_FOR_STRAYS = 8;
/** Each round may triple the extent, so this many reach whatever is drawn near the rest. */
const GROWTH_ROUNDS = 4;
const MARGIN = 0.015;
const USUAL_TEXT_HEIGHT = 3.5;
const A3_WIDTH = 420;
/** A layout of this size is paper in millimetres, whatever its viewports shrink the lettering to. */
const PAPER_SIDE = { least: 150, most: 2000 };
/** Texts from 1.8 to 8 units high are lettered for a sheet in millimetres at full size. */
const FULL_SIZE = { least: 0.5, most: 2.3 };

const joined = (a: Bounds, b: Bounds): Bounds => ({
  left: Math.min(a.left, b.left),
  bottom: Math.min(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
  top: Math.max(a.top, b.top),
});

const boxesOf = (shapes: readonly Shape[]): Bounds[] =>
  shapes.map(boundsOfShape).filter((box) => Number.isFinite(longerSide(box)));

function coreOf(boxes: readonly Bounds[]): Bounds {
  const strays = boxes.length < FEWEST_FOR_STRAYS ? 0 : Math.ceil(boxes.length * STRAY_SHARE);
  const edge = (side: keyof Bounds, index: number) =>
    Float64Array.from(boxes, (box) => box[side])
      .sort()
      .at(index) ?? 0;
  return {
    left: edge("left", strays),
    bottom: edge("bottom", strays),
    right: edge("right", -1 - strays),
    top: edge("top", -1 - strays),
  };
}

/** The page, or else the bulk of the shapes with all that lies near it. */
export function extentOf(picture: Picture): Bounds | undefined {
  if (picture.page) return picture.page;
  const boxes = boxesOf(picture.shapes);
  // One dense view may have nearly all the lines, but the title block and the notes are no strays.
  const texts = boxesOf(picture.shapes.filter(({ kind }) => kind === "label"));
  let extent = texts.length < FEWEST_FOR_STRAYS ? coreOf(boxes) : joined(coreOf(boxes), coreOf(texts));
  for (let round = 0; round < GROWTH_ROUNDS; round++) {
    const reach = widened(extent, longerSide(extent));
    extent = boxes.filter((box) => encloses(reach, box)).reduce(joined, extent);
  }
  return longerSide(extent) > 0 ? widened(extent, MARGIN * longerSide(extent)) : undefined;
}

function textHeights(shapes: readonly Shape[]): number[] {
  return shapes.flatMap((shape) => {
    if (shape.kind === "clipped") return textHeights(shape.shapes);
    return shape.kind === "label" ? [Math.hypot(shape.matrix[2], shape.matrix[3])] : [];
  });
}

/** Model space has no paper, but its lettering tells the scale at which it is meant to be printed. */
export function unitsPerMillimetre(picture: Picture, extent: Bounds): number {
  const side = longerSide(extent);
  const isPaperLayout = picture.viewports.length > 0 && side > PAPER_SIDE.least && side < PAPER_SIDE.most;
  if (picture.page || isPaperLayout) return 1;
  const height = median(textHeights(picture.shapes));
  const estimate = height ? height / USUAL_TEXT_HEIGHT : side / A3_WIDTH;
  const scale = estimate > FULL_SIZE.least && estimate < FULL_SIZE.most ? 1 : estimate;
  // A few huge letters must not make every line a band.
  return Math.min(scale, (2 * side) / A3_WIDTH);
}
