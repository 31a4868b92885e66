import { composed, IDENTITY, type Matrix, scaleOf } from "../../common/matrix.js";
import { movedContours, type Shape } from "../../common/picture.js";

export function movedShape(matrix: Matrix, shape: Shape): Shape {
  if (matrix === IDENTITY) return shape;
  if ("matrix" in shape) return { ...shape, matrix: composed(matrix, shape.matrix) };
  if (shape.kind === "clipped") {
    const clip = { ...shape.clip, contours: movedContours(matrix, shape.clip.contours) };
    return { ...shape, clip, shapes: shape.shapes.map((inner) => movedShape(matrix, inner)) };
  }
  const contours = movedContours(matrix, shape.contours);
  if (shape.kind === "fill" || !shape.pen.width) return { ...shape, contours };
  return { ...shape, contours, pen: { ...shape.pen, width: shape.pen.width * scaleOf(matrix) } };
}
