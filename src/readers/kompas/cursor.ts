import { MAX_TEXT } from "../../common/limits.js";
import { decodeAs } from "../decode.js";

/** Reads KOMPAS's binary records. Past the end it gives zeros, which begin no record. */
export class Cursor {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  /** An unsigned little-endian number of that many bytes. */
  number(size: number): number {
    let value = 0;
    for (let index = size - 1; index >= 0; index--) value = value * 256 + (this.bytes[this.at + index] ?? 0);
    this.at += size;
    return value;
  }

  skip(size: number): void {
    this.at += size;
  }

  sees(marker: readonly number[]): boolean {
    return marker.every((byte, index) => this.bytes[this.at + index] === byte);
  }

  /** Moves past the marker if it stands here. */
  takes(marker: readonly number[]): boolean {
    const isHere = this.sees(marker);
    if (isHere) this.at += marker.length;
    return isHere;
  }

  /** Moves past the marker if it begins within that many bytes. */
  finds(marker: readonly number[], within: number): boolean {
    const start = this.at;
    for (; this.at <= start + within; this.at++) if (this.takes(marker)) return true;
    this.at = start;
    return false;
  }

  /** A 32-bit count and UTF-16LE. Undefined where the count cannot be one. */
  string(): string | undefined {
    const length = this.number(4);
    const end = this.at + 2 * length;
    if (length > MAX_TEXT || end > this.bytes.length) return undefined;
    const text = decodeAs(this.bytes.subarray(this.at, end), "utf-16le");
    this.at = end;
    return text;
  }
}
