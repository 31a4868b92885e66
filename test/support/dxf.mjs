// Writes DXF for tests and samples. An entity is a flat list of group codes and values.

export const text = (x, y, value, height = 3.5, ...more) => [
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
export const mtext = (x, y, value, height = 3.5, ...more) => [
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
export const line = (x1, y1, x2, y2) => [0, "LINE", 8, "0", 10, x1, 20, y1, 11, x2, 21, y2];
export const insert = (name, x = 0, y = 0, ...more) => [0, "INSERT", 8, "0", 2, name, 10, x, 20, y, ...more];
export const block = (name, ...entities) => [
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
export const dimension = (...tags) => [0, "DIMENSION", 8, "0", ...tags];
export const leader = (points, ...more) => [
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
export const overrides = (...pairs) => [
  ...[1001, "ACAD", 1000, "DSTYLE", 1002, "{"],
  ...pairs.flatMap(([variable, value]) => [1070, variable, variable >= 70 && variable < 80 ? 1070 : 1040, value]),
  ...[1002, "}"],
];

const section = (name, tags) => [0, "SECTION", 2, name, ...tags, 0, "ENDSEC"];

export function dxfTags({ header = [], tables = [], blocks = [], entities }) {
  return [
    section("HEADER", header),
    section("TABLES", tables.flat()),
    section("BLOCKS", blocks.flat()),
    section("ENTITIES", entities.flat()),
    [0, "EOF"],
  ].flat();
}

/** A value that is a Buffer is written as its bytes, for tests of code pages. */
export function dxf(parts, lineEnd = "\n") {
  return Buffer.concat(
    dxfTags(parts).flatMap((value) => [
      Buffer.isBuffer(value) ? value : Buffer.from(String(value)),
      Buffer.from(lineEnd),
    ]),
  );
}

function binaryValue(code, value) {
  if (typeof value === "string") return Buffer.from(`${value}\0`);
  const isInteger = (code >= 60 && code < 80) || code === 1070;
  const bytes = Buffer.alloc(isInteger ? 2 : 8);
  if (isInteger) bytes.writeInt16LE(value);
  else bytes.writeDoubleLE(value);
  return bytes;
}

export function binaryDxf(parts, { r12 = false } = {}) {
  const tags = dxfTags(parts);
  const chunks = [Buffer.from("AutoCAD Binary DXF\r\n\x1a\0")];
  for (let at = 0; at < tags.length; at += 2) {
    const code = tags[at];
    const long = [code & 255, code >> 8];
    chunks.push(Buffer.from(!r12 ? long : code < 255 ? [code] : [255, ...long]), binaryValue(code, tags[at + 1]));
  }
  return Buffer.concat(chunks);
}
