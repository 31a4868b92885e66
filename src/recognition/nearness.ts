// Which callout a mark on the sheet stands at.
import { groupBy } from "../common/collections.js";
import type { Annotation } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import { distance, median, Neighbourhood, type Point, textWidth } from "../common/spatial.js";

// Distances are in heights of the text, since a DXF may be drawn at any scale.
/** A mark that stands further from a callout is not at it. */
const REACH = 5;
/** The usual lettering, for a file that gives no height. */
const DEFAULT_HEIGHT = { mm: 3.5, in: 0.14 };
/** A second callout within this ratio of the nearest one's distance makes the mark ambiguous. */
const CLEARLY_NEARER = 1.5;
/** Added to that, so that two callouts that both touch the mark are equally near. */
const TOUCHING = 0.3;
/** AutoCAD's spacing of lines. */
const LINE_PITCH = 1.67;
/** Estimated widths overlap where real texts do not, so this share of the distance between the starts breaks ties. */
const START_WEIGHT = 0.05;
/** The index's cells are wide enough for lettering four times the usual height. */
const CELL = 4 * REACH;
/** A long callout is entered in this many cells along its line, and no more, whatever its width is said to be. */
const MOST_CELLS = 5;

interface Box extends Point {
  width: number;
  depth: number;
  height: number;
}

function boxOf({ x, y, text, height: stated }: Annotation, units: Units): Box | undefined {
  const height = stated && stated > 0 ? stated : DEFAULT_HEIGHT[units];
  if (x === undefined || y === undefined) return undefined;
  return { x, y, height, width: textWidth(text, height), depth: (text.split("\n").length - 1) * LINE_PITCH * height };
}

const gapBetween = (a: Box, b: Box): number =>
  Math.hypot(
    Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width),
    Math.max(0, a.y - a.depth - b.y, b.y - b.depth - a.y),
  );

const asBox = (point: Point): Box => ({ ...point, width: 0, depth: 0, height: 0 });

/** A mark with a leader is where it points; one without is where it stands, at a callout's text or at its tip. */
function gapTo(mark: Annotation, markBox: Box, { leader }: Annotation, box: Box): number {
  const from = mark.leader ? asBox(mark.leader) : markBox;
  const toTip = leader ? gapBetween(from, asBox(leader)) : Number.POSITIVE_INFINITY;
  return Math.min(gapBetween(from, box) + START_WEIGHT * distance(from, box), toTip) / box.height;
}

type Placed = [Annotation, Box];

function calloutsToIndex(callouts: readonly Annotation[], units: Units): Neighbourhood<Placed> {
  const placed = callouts.flatMap((callout): Placed[] => {
    const box = boxOf(callout, units);
    return box ? [[callout, box]] : [];
  });
  const cell = CELL * (median(placed.map(([, box]) => box.height)) ?? 1);
  const index = new Neighbourhood<Placed>(cell);
  for (const entry of placed) {
    const [{ leader }, { x, y, width }] = entry;
    for (let step = 0; step < MOST_CELLS && step * cell <= width; step++) index.add({ x: x + step * cell, y }, entry);
    if (leader) index.add(leader, entry);
  }
  return index;
}

export class Callouts {
  private readonly sheets = new Map<string | undefined, Neighbourhood<Placed>>();

  constructor(
    callouts: readonly Annotation[],
    private readonly units: Units,
  ) {
    for (const [sheet, own] of groupBy(callouts, (one) => one.sheet))
      this.sheets.set(sheet, calloutsToIndex(own, units));
  }

  /** The callout that the mark stands at, followed by any that are about as near. */
  at(mark: Annotation): Annotation[] {
    const markBox = boxOf(mark, this.units);
    if (!markBox) return [];
    const gaps = [...new Set(this.sheets.get(mark.sheet)?.near(mark.leader ?? markBox))]
      .filter(([callout]) => callout !== mark)
      .map(([callout, box]) => ({ callout, gap: gapTo(mark, markBox, callout, box) }))
      .sort((a, b) => a.gap - b.gap);
    const least = gaps[0]?.gap ?? Number.POSITIVE_INFINITY;
    return least > REACH
      ? []
      : gaps.filter(({ gap }) => gap <= least * CLEARLY_NEARER + TOUCHING).map(({ callout }) => callout);
  }
}
