// A raster as a PNG in a data address (ISO/IEC 15948).
import { zlibSync } from "fflate";
import type { Raster } from "../../common/picture.js";

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const GREY_WITH_ALPHA = 4;

const fourBytes = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function checksum(bytes: readonly number[]): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

function chunk(type: string, data: Iterable<number>): number[] {
  const body = [...Array.from(type, (letter) => letter.charCodeAt(0)), ...data];
  return [...fourBytes(body.length - type.length), ...body, ...fourBytes(checksum(body))];
}

export function pngAddress({ width, height, pixels }: Raster): string {
  // Sixteen levels are enough to know a shaded view by, and pack several times smaller.
  const levels = pixels.map((value) => Math.round(value / 17) * 17);
  const rowLength = 2 * width;
  const rows = new Uint8Array((rowLength + 1) * height);
  for (let row = 0; row < height; row++)
    rows.set(levels.subarray(row * rowLength, (row + 1) * rowLength), row * (rowLength + 1) + 1);
  const header = chunk("IHDR", [...fourBytes(width), ...fourBytes(height), 8, GREY_WITH_ALPHA, 0, 0, 0]);
  const bytes = [...SIGNATURE, ...header, ...chunk("IDAT", zlibSync(rows)), ...chunk("IEND", [])];
  return `data:image/png;base64,${btoa(bytes.map((byte) => String.fromCharCode(byte)).join(""))}`;
}
