import { IDENTITY, type Matrix } from "../../../common/matrix.js";
import type { Allowance, Contour, Fill, Pen, Shape, Stroke, Vertex } from "../../../common/picture.js";
import type { Entity } from "../../dxf/entity.js";
import type { Block, CadFile } from "../../dxf/file.js";
import { planeOf } from "../../dxf/transform.js";
import { movedShape } from "../moved.js";

/** What an entity is drawn with. Its shapes come out in the coordinates of the block or layout that holds it. */
export interface Brush {
  file: CadFile;
  pen: Pen;
  allowance: Allowance;
}

/** Entities that another one shows, such as a block's. The matrix takes them to where that one stands. */
export interface Inset {
  kind: "inset";
  entities: readonly Entity[];
  matrix: Matrix;
}

export type Drawn = Shape | Inset;

export const inset = (entities: readonly Entity[], matrix = IDENTITY): Inset => ({ kind: "inset", entities, matrix });

export const blockByHandle = (file: CadFile, handle: string): Block | undefined =>
  file.blocks.get(file.blockNames.get(handle.trim().toUpperCase()) ?? "");

export const stroked = (pen: Pen, ...contours: Contour[]): Stroke => ({ kind: "stroke", pen, contours });

export const filled = ({ colour }: Pen, vertices: Vertex[]): Fill => ({
  kind: "fill",
  colour,
  contours: [{ vertices, isClosed: true }],
});

export const solidPen = ({ colour, weight }: Pen): Pen => ({ colour, weight });

export const numbersOf = (entity: Entity, code: number): number[] =>
  entity.tags.flatMap((tag) => (tag.code === code ? (entity.numberOf(tag) ?? []) : []));

export const hasFlag = (entity: Entity, code: number, flag: number): boolean => ((entity.number(code) ?? 0) & flag) > 0;

/** The parts of an entity that each begin with one group code. */
export function partsOf(entity: Entity, code: number): Entity[] {
  const starts = entity.tags.flatMap((tag, index) => (tag.code === code ? [index] : []));
  return starts.map((start, index) => entity.slice(start, starts[index + 1]));
}

/** The part from the first group with one code up to the next with any of the others. Empty without the first. */
export function partBetween(entity: Entity, code: number, ...endCodes: number[]): Entity {
  const start = entity.tags.findIndex((tag) => tag.code === code);
  if (start < 0) return entity.slice(0, 0);
  const end = entity.tags.findIndex((tag, index) => index > start && endCodes.includes(tag.code));
  return entity.slice(start, end < 0 ? undefined : end);
}

/** For entities whose points lie in a plane of their own, which mirroring turns over. */
export function fromOwnPlane(entity: Entity, shapes: Shape[]): Shape[] {
  const plane = planeOf(entity);
  return shapes.map((shape) => movedShape(plane, shape));
}
