// Fills an area with a pattern's tiles (ISO 32000-1, 8.7.3): a hatch, or a printer driver's brush.

import { composed, inverted, type Matrix, matrixFrom, moved, placing, scaleOf } from "../../../common/matrix.js";
import {
  type Area,
  boundsOfContours,
  type Colour,
  movedContours,
  rectangle,
  type Shape,
} from "../../../common/picture.js";
import type { Point } from "../../../common/spatial.js";
import type { Operators } from "../../pdf/walker.js";
import { movedShape } from "../moved.js";
import { placeholder } from "../placeholder.js";
import { colourFrom } from "./paint.js";

/** Millimetres. Smaller tiles are seen as one colour. */
const FINEST_TILE = 1;
const MOST_TILES = 2500;

export interface Tiling {
  operators: Operators;
  /** From the pattern's coordinates to the sheet. */
  toSheet: Matrix;
  /** The tile's own box. */
  box: number[];
  step: Point;
  /** Set where the tile has no colours of its own. */
  colour: Colour | undefined;
}

/** Undefined for a gradient. */
export function tilingOf(pattern: readonly unknown[], space: Matrix): Tiling | undefined {
  const [kind, colour, operators, matrix, box, x, y] = pattern as [
    string,
    unknown,
    Operators,
    number[],
    number[],
    number,
    number,
  ];
  if (kind !== "TilingPattern") return undefined;
  const toSheet = composed(space, matrixFrom(matrix));
  const step = { x: Math.abs(x), y: Math.abs(y) };
  return { operators, toSheet, box, step, colour: typeof colour === "string" ? colourFrom(colour) : undefined };
}

function colourOfTile(shape: Shape | undefined): Colour | undefined {
  if (shape?.kind === "clipped") return colourOfTile(shape.shapes.at(-1));
  if (shape?.kind === "stroke") return shape.pen.colour;
  if (shape?.kind !== "raster") return shape?.colour;
  const lightness = shape.pixels.reduce((sum, value, index) => (index % 2 === 0 ? sum + value : sum), 0);
  return 0x010101 * Math.round(lightness / (shape.width * shape.height));
}

/** The shifts on the sheet that bring a tile into the area. Undefined where they are too many. */
function shiftsInto({ contours }: Area, { toSheet, box, step }: Tiling): Point[] | undefined {
  const [a, b, c, d] = toSheet;
  const area = boundsOfContours(movedContours(inverted(toSheet), contours));
  const [left = 0, bottom = 0, right = 0, top = 0] = box;
  const first = { x: Math.ceil((area.left - right) / step.x), y: Math.ceil((area.bottom - top) / step.y) };
  const columns = Math.floor((area.right - left) / step.x) - first.x + 1;
  const rows = Math.floor((area.top - bottom) / step.y) - first.y + 1;
  if (!(columns * rows <= MOST_TILES)) return undefined;
  return Array.from({ length: columns * rows }, (_, index) => {
    const [column, row] = [first.x + (index % columns), first.y + Math.floor(index / columns)];
    return moved([a, b, c, d, 0, 0], { x: column * step.x, y: row * step.y });
  });
}

/** `tile` is the pattern's first tile, on the sheet. What is given back must still be cut to the area. */
export function* tiled(area: Area, tiling: Tiling, tile: readonly Shape[]): Generator<Shape> {
  const isFine = Math.max(tiling.step.x, tiling.step.y) * scaleOf(tiling.toSheet) < FINEST_TILE;
  const shifts = isFine ? undefined : shiftsInto(area, tiling);
  const cover = [rectangle(boundsOfContours(area.contours))];
  const colour = colourOfTile(tile.at(-1));
  if (shifts) for (const shift of shifts) yield* tile.map((shape) => movedShape(placing(shift), shape));
  else yield isFine && colour !== undefined ? { kind: "fill", contours: cover, colour } : placeholder(cover);
}
