// Which callout a mark on the sheet stands at.
import { groupBy } from "../common/collections.js";
import type { Annotation } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import { distance, median, Neighbourhood, type Point, textWidth } from "../common/spatial.js";

// Distances are in heights of the text, since a DXF may be drawn at any scale.
const REACH = 5;
const DEFAULT_HEIGHT = { mm: 3.5, in: 0.14 };
/** A second callout within this ratio of the nearest one's distance makes the mark ambiguous. */
const CLEARLY_NEARER = 1.5;

interface Box extends Point {
  width: number;
  depth: number;
  height: number;
}

function boxOf({ x, y, text, height: stated }: Annotation, units: Units): Box | undefined {
  const height = stated && stated > 0 ? stated : DEFAULT_HEIGHT[units];
  if (x === undefined || y === undefined) return undefined;
  return { x, y, height, width: textWidth(text, height), depth: (text.split("\n").length - 1) * 1.67 * height };
}

const gapBetween = (a: Box, b: Box): number =>
  Math.hypot(
    Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width),
    Math.max(0, a.y - a.depth - b.y, b.y - b.depth - a.y),
  );

const asBox = (point: Point): Box => ({ ...point, width: 0, depth: 0, height: 0 });

/** A mark with a leader is where it points; one without is where it stands, at a callout's text or at its tip. */
function gapTo(mark: Annotation, markBox: Box, callout: Annotation, box: Box): number {
  const from = mark.leader ? asBox(mark.leader) : markBox;
  const toTip = callout.leader
    ? mark.leader
      ? distance(mark.leader, callout.leader)
      : gapBetween(from, asBox(callout.leader))
    : Number.POSITIVE_INFINITY;
  // Estimated widths overlap where real texts do not, so the distance of the starts breaks ties.
  return Math.min(gapBetween(from, box) + 0.05 * distance(from, box), toTip) / box.height;
}

export class Callouts {
  private readonly sheets = new Map<string | undefined, Neighbourhood<[Annotation, Box]>>();

  constructor(
    callouts: readonly Annotation[],
    private readonly units: Units,
  ) {
    for (const [sheet, annotations] of groupBy(callouts, (one) => one.sheet)) {
      const boxes = annotations.flatMap((one): [Annotation, Box][] => {
        const box = boxOf(one, units);
        return box ? [[one, box]] : [];
      });
      const reach = 4 * REACH * (median(boxes.map(([, box]) => box.height)) ?? 1);
      const near = new Neighbourhood<[Annotation, Box]>(reach);
      for (const entry of boxes) {
        const [{ leader }, box] = entry;
        for (const step of [0, 1, 2, 3, 4])
          if (step * reach <= box.width) near.add({ x: box.x + step * reach, y: box.y }, entry);
        if (leader) near.add(leader, entry);
      }
      this.sheets.set(sheet, near);
    }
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
      : gaps.filter(({ gap }) => gap <= least * CLEARLY_NEARER + 0.3).map(({ callout }) => callout);
  }
}
