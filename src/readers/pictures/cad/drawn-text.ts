// Moves a mark onto its text as drawn. The reader sets no type: it knows nothing of wrapped lines, stacks or fonts.

import { firstIndex } from "../../../common/collections.js";
import type { Mark } from "../../../common/drawing.js";
import { cornersOfFrame, cornersOfLabel, type Shape } from "../../../common/picture.js";
import { type Frame, frameAround } from "../../../common/spatial.js";
import { frameOf, type Piece } from "../../../layout/piece.js";

/** Of a mark's longer side: what rounding may move a corner by. */
const SLACK = 1e-3;
/** Texts that span less of a mark's area are only near what it marks. */
const LEAST_SPANNED = 0.9;

export interface DrawnText {
  /** Where the reader takes it to be. */
  read: Frame;
  drawn: Frame;
}

export function drawnText(piece: Piece, shapes: readonly Shape[]): DrawnText[] {
  const labels = shapes.filter((shape) => shape.kind === "label");
  const [first] = labels;
  if (!first) return [];
  const angle = Math.atan2(first.matrix[1], first.matrix[0]);
  return [{ read: frameOf(piece), drawn: frameAround(labels.flatMap(cornersOfLabel), angle) }];
}

const joined = (frames: readonly Frame[], angle: number): Frame => frameAround(frames.flatMap(cornersOfFrame), angle);
const spans = (part: Frame, whole: Frame): boolean =>
  part.width * part.height >= LEAST_SPANNED * whole.width * whole.height;

function liesWithin(inner: Frame, outer: Frame): boolean {
  const both = joined([inner, outer], outer.angle);
  return both.width + both.height - outer.width - outer.height <= SLACK * Math.max(outer.width, outer.height);
}

/** The texts are in the order of the x at which they are read. */
function fitted(mark: Frame, texts: readonly DrawnText[]): Frame {
  const reach = Math.hypot(mark.width, mark.height) / 2;
  const indexAt = (x: number) => firstIndex(texts, ({ read }) => read.x >= x);
  const inside = texts
    .slice(indexAt(mark.x - reach), indexAt(mark.x + reach))
    .filter(({ read }) => Math.abs(read.y - mark.y) <= reach && liesWithin(read, mark));
  const same = inside.find(({ read }) => spans(read, mark));
  if (same) return same.drawn;
  const around = (key: keyof DrawnText) =>
    joined(
      inside.map((text) => text[key]),
      mark.angle,
    );
  return inside.length > 0 && spans(around("read"), mark) ? around("drawn") : mark;
}

/** A mark that is not made of whole texts stays as it is. */
export function markFitter(textsBySheet: ReadonlyMap<string, DrawnText[]>): (mark: Mark) => Frame {
  for (const texts of textsBySheet.values()) texts.sort((a, b) => a.read.x - b.read.x);
  return ({ sheet, frame }) => fitted(frame, textsBySheet.get(sheet) ?? []);
}
