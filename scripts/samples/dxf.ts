// Writes DXF for tests and samples. An entity is a flat list of group codes and values.
import type { Xy } from "./sheet.js";

export type Tags = (string | number | Buffer)[];

export interface DxfParts {
  header?: Tags;
  tables?: Tags[];
  blocks?: Tags[];
  entities: Tags[];
}

export const text = (x: number, y: number, value: string, height = 3.5, ...more: Tags): Tags => [
  0,
  "TEXT",
  8,
  "0",
  10,
  x,
  20,
  y,
  40,
  height,
  1,
  value,
  ...more,
];
export const mtext = (x: number, y: number, value: string, height = 3.5, ...more: Tags): Tags => [
  0,
  "MTEXT",
  ...more,
  8,
  "0",
  10,
  x,
  20,
  y,
  40,
  height,
  71,
  1,
  1,
  value,
];
export const line = (x1: number, y1: number, x2: number, y2: number): Tags => [
  0,
  "LINE",
  8,
  "0",
  10,
  x1,
  20,
  y1,
  11,
  x2,
  21,
  y2,
];
export const insert = (name: string, x = 0, y = 0, ...more: Tags): Tags => [
  0,
  "INSERT",
  8,
  "0",
  2,
  name,
  10,
  x,
  20,
  y,
  ...more,
];
export const block = (name: string, ...entities: Tags[]): Tags => [
  0,
  "BLOCK",
  8,
  "0",
  2,
  name,
  70,
  0,
  10,
  0,
  20,
  0,
  ...entities.flat(),
  0,
  "ENDBLK",
];
export const dimension = (...tags: Tags): Tags => [0, "DIMENSION", 8, "0", ...tags];
export const leader = (points: readonly Xy[], ...more: Tags): Tags => [
  0,
  "LEADER",
  8,
  "0",
  76,
  points.length,
  ...points.flatMap(([x, y]) => [10, x, 20, y]),
  ...more,
];

/** A dimension's own style variables, as pairs of variable and value. */
export const overrides = (...pairs: (readonly [number, number])[]): Tags => [
  ...[1001, "ACAD", 1000, "DSTYLE", 1002, "{"],
  ...pairs.flatMap(([variable, value]) => [1070, variable, variable >= 70 && variable < 80 ? 1070 : 1040, value]),
  ...[1002, "}"],
];

const section = (name: string, tags: Tags): Tags => [0, "SECTION", 2, name, ...tags, 0, "ENDSEC"];

export function dxfTags({ header = [], tables = [], blocks = [], entities }: DxfParts): Tags {
  return [
    section("HEADER", header),
    section("TABLES", tables.flat()),
    section("BLOCKS", blocks.flat()),
    section("ENTITIES", entities.flat()),
    [0, "EOF"],
  ].flat();
}

/** A value that is a Buffer is written as its bytes, for tests of code pages. */
export function dxf(parts: DxfParts, lineEnd = "\n"): Buffer {
  return Buffer.concat(
    dxfTags(parts).flatMap((value) => [
      Buffer.isBuffer(value) ? value : Buffer.from(String(value)),
      Buffer.from(lineEnd),
    ]),
  );
}
