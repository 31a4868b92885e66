// Measures of filled shapes. A curve counts as its control polygon, which is near enough to choose an ink by.
import { type Area, boundsOfContours, type Contour, encloses } from "../../common/picture.js";
import { distance, type Point } from "../../common/spatial.js";

const cornersOf = ({ vertices }: Contour): Point[] =>
  vertices.flatMap((vertex) => [...(vertex.controls ?? []), vertex]);

function sumOverSides(contour: Contour, measure: (from: Point, to: Point) => number): number {
  const corners = cornersOf(contour);
  return corners.reduce(
    (sum, corner, index) => sum + measure(corner, corners[(index + 1) % corners.length] ?? corner),
    0,
  );
}

/** Positive for a contour that runs anticlockwise. */
const signedArea = (contour: Contour): number =>
  sumOverSides(contour, (from, to) => ((from.x - to.x) * (from.y + to.y)) / 2);

/** Polygons that turn the same way can share one path: where they overlap, neither cuts a hole in the other. */
export const anticlockwise = (polygon: Contour): Contour =>
  signedArea(polygon) >= 0 ? polygon : { ...polygon, vertices: polygon.vertices.toReversed() };

/** Contours within the first one's bounds are its holes. */
function areaOf([outer, ...others]: readonly Contour[]): number {
  if (!outer) return 0;
  const bounds = boundsOfContours([outer]);
  const share = (contour: Contour) =>
    Math.abs(signedArea(contour)) * (encloses(bounds, boundsOfContours([contour])) ? -1 : 1);
  return Math.abs(others.reduce((sum, contour) => sum + share(contour), Math.abs(signedArea(outer))));
}

/** The width of a band that has this area and this length of edges. */
export function thicknessOf({ contours }: Area): number {
  const edges = contours.reduce((sum, contour) => sum + sumOverSides(contour, distance), 0);
  return edges > 0 ? (2 * areaOf(contours)) / edges : 0;
}
