// pdf.js's path data: a code, then that step's coordinates.

import { type Matrix, moved } from "../../../common/matrix.js";
import type { Contour } from "../../../common/picture.js";
import type { Point } from "../../../common/spatial.js";
import type { OpenPdf } from "../../pdf/open.js";

const [MOVE, LINE, CURVE, QUADRATIC] = [0, 1, 2, 3];

const twoThirds = (from: Point, to: Point): Point => ({ x: (from.x + 2 * to.x) / 3, y: (from.y + 2 * to.y) / 3 });

export function dataToContours(data: ArrayLike<number>, matrix: Matrix): Contour[] {
  const contours: Contour[] = [];
  let at = 0;
  const next = () => moved(matrix, { x: data[at++] ?? 0, y: data[at++] ?? 0 });
  while (at < data.length) {
    const code = data[at++];
    // After a closed contour, the next one starts at the same point.
    const last = contours.at(-1);
    const contour =
      last && !last.isClosed && code !== MOVE
        ? last
        : { vertices: code === MOVE ? [] : (last?.vertices.slice(0, 1) ?? []) };
    if (contour !== last) contours.push(contour);
    const { vertices } = contour;
    if (code === MOVE || code === LINE) {
      vertices.push(next());
    } else if (code === CURVE) {
      const controls = [next(), next()] as const;
      vertices.push({ ...next(), controls });
    } else if (code === QUADRATIC) {
      const [control, to] = [next(), next()];
      vertices.push({ ...to, controls: [twoThirds(vertices.at(-1) ?? control, control), twoThirds(to, control)] });
    } else {
      contour.isClosed = true;
    }
  }
  return contours.filter((contour) => contour.vertices.length > 1);
}

/** What a path's painting operator does with it. */
export function paintingOf(how: number, OPS: OpenPdf["OPS"]) {
  const isOneOf = (...operators: number[]) => operators.includes(how);
  const isEvenOdd = isOneOf(OPS.eoFill, OPS.eoFillStroke, OPS.closeEOFillStroke);
  return {
    isClosed: isOneOf(OPS.closeStroke, OPS.closeFillStroke, OPS.closeEOFillStroke),
    isEvenOdd,
    isFilled: isEvenOdd || isOneOf(OPS.fill, OPS.fillStroke, OPS.closeFillStroke),
    isStroked: !isOneOf(OPS.endPath, OPS.fill, OPS.eoFill),
  };
}
