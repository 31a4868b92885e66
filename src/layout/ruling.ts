// A sheet's level and upright lines, and the cells that they close.
import { firstIndex } from "../common/collections.js";
import type { Bounds, Point, Segment } from "../common/spatial.js";

/** A level or an upright line: where it lies, and how far it runs. */
export interface Ruled {
  at: number;
  from: number;
  to: number;
}

/** Across for each unit along. Frames that were drawn by hand are seldom quite square. */
const GREATEST_SLANT = 0.004;
/** In letter heights: lines this near each other meet. */
const SNAP = 0.12;
/** In letter heights: a wall may stop this short of its corner. */
const CORNER_GAP = 0.6;
/** In letter heights. The widest cells, for a drawing's number, take 50 of their labels' heights. */
const FARTHEST_WALL = 70;
/** Underlines and signatures stand in a cell, but more strays than this are a view's lines. */
const MOST_STRAYS = 4;
/** Bounds the work on a sheet of dense hatching. */
const MOST_PASSED = 4000;

/** Tables are often drawn cell by cell, so pieces of one line are put together. */
function piecesToLines(pieces: Ruled[], snap: number): Ruled[] {
  const lines: Ruled[] = [];
  pieces.sort((a, b) => a.at - b.at);
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    const { at } = pieces[start] as Ruled;
    do end++;
    while (end < pieces.length && (pieces[end] as Ruled).at - at <= snap);
    let open: Ruled | undefined;
    for (const { from, to } of pieces.slice(start, end).sort((a, b) => a.from - b.from)) {
      if (open && from <= open.to + snap) open.to = Math.max(open.to, to);
      else {
        open = { at, from, to };
        lines.push(open);
      }
    }
  }
  return lines;
}

/** The first line beyond `start` that passes `across`, looking one way up to `reach`. */
function nextLine(lines: readonly Ruled[], start: number, across: number, reach: number): Ruled | undefined {
  const step = Math.sign(reach);
  const first = step > 0 ? firstIndex(lines, ({ at }) => at > start) : firstIndex(lines, ({ at }) => at >= start) - 1;
  for (let passed = 0; passed < MOST_PASSED; passed++) {
    const line = lines[first + passed * step];
    if (!line || Math.abs(line.at - start) > Math.abs(reach)) break;
    if (line.from <= across && across <= line.to) return line;
  }
  return undefined;
}

function linesWithin(lines: readonly Ruled[], least: number, most: number, across: number): Ruled[] {
  const first = firstIndex(lines, ({ at }) => at >= least);
  const end = firstIndex(lines, ({ at }) => at > most);
  return lines
    .slice(first, Math.min(end, first + MOST_PASSED))
    .filter(({ from, to }) => from <= across && across <= to);
}

export class Ruling {
  readonly levels: readonly Ruled[];
  readonly uprights: readonly Ruled[];
  /** How many strokes are neither. */
  readonly slantedCount: number;
  private readonly cells = new Map<string, Bounds>();

  /** `letterHeight` is that of the sheet's usual text, since a sheet may be drawn at any scale. */
  constructor(
    strokes: readonly Segment[],
    readonly letterHeight: number,
  ) {
    const [levels, uprights]: [Ruled[], Ruled[]] = [[], []];
    for (const { from, to } of strokes) {
      const [wide, tall] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
      if (tall < wide * GREATEST_SLANT)
        levels.push({ at: from.y, from: Math.min(from.x, to.x), to: Math.max(from.x, to.x) });
      else if (wide < tall * GREATEST_SLANT)
        uprights.push({ at: from.x, from: Math.min(from.y, to.y), to: Math.max(from.y, to.y) });
    }
    this.slantedCount = strokes.length - levels.length - uprights.length;
    this.levels = piecesToLines(levels, SNAP * letterHeight);
    this.uprights = piecesToLines(uprights, SNAP * letterHeight);
  }

  /** The level lines that cross x between two heights, from the lowest. */
  levelsAcross(x: number, bottom: number, top: number): Ruled[] {
    return linesWithin(this.levels, bottom, top, x);
  }

  /** The upright lines that cross y between two places, from the left. */
  uprightsAcross(y: number, left: number, right: number): Ruled[] {
    return linesWithin(this.uprights, left, right, y);
  }

  /** The closed rectangle around a point. Points of one cell give the same object. */
  cellAround({ x, y }: Point): Bounds | undefined {
    const { levels, uprights, letterHeight } = this;
    const [reach, gap] = [FARTHEST_WALL * letterHeight, CORNER_GAP * letterHeight];
    const shortfall = (wall: Ruled, first: Ruled, last: Ruled) => Math.max(wall.from - first.at, last.at - wall.to);
    let [left, right] = [nextLine(uprights, x, y, -reach), nextLine(uprights, x, y, reach)];
    let [bottom, top] = [nextLine(levels, y, x, -reach), nextLine(levels, y, x, reach)];
    for (let strays = 0; strays <= MOST_STRAYS && left && right && bottom && top; strays++) {
      if (shortfall(bottom, left, right) > gap) bottom = nextLine(levels, bottom.at, x, -reach);
      else if (shortfall(top, left, right) > gap) top = nextLine(levels, top.at, x, reach);
      else if (shortfall(left, bottom, top) > gap) left = nextLine(uprights, left.at, y, -reach);
      else if (shortfall(right, bottom, top) > gap) right = nextLine(uprights, right.at, y, reach);
      else return this.shared({ left: left.at, bottom: bottom.at, right: right.at, top: top.at });
    }
    return undefined;
  }

  private shared(cell: Bounds): Bounds {
    const key = `${cell.left} ${cell.bottom} ${cell.right} ${cell.top}`;
    if (!this.cells.has(key)) this.cells.set(key, cell);
    return this.cells.get(key) as Bounds;
  }
}
