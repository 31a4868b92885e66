// A drawing's `Contents`: "KF", zlib streams back to back, and a plain tail.
import { Inflate } from "fflate";
import { MAX_BYTES, tooLarge } from "../../common/limits.js";
import { damagedPart } from "../zip.js";

const SIGNATURE_BYTES = 2;
const ZLIB_HEADER_BYTES = 2;
const ZLIB_DEFLATE = 0x78;
const CHECKSUM_BYTES = 4;
const ADLER_MODULUS = 65521;
/** Deflate packs about 1,000 to 1 at most, so one step overshoots the size limit by 2 MB at most. */
const STEP_BYTES = 2048;
/** Real drawings have about 150, whatever their size. */
const MOST_STREAMS = 10_000;
/** A stored block gives nothing until all its 64 KB are in. After a longer silence the stream has ended. */
const MOST_SILENT_BYTES = 0x10000 + 2 * STEP_BYTES;
/** An empty stream's checksum stands within this many bytes of its start. */
const EMPTY_STREAM_BYTES = 5;

const damaged = () => damagedPart("Contents");

/** Unpacked bytes, with their running Adler-32 checksum. */
class Unpacked {
  size = 0;
  private readonly chunks: Uint8Array[] = [];
  private low = 1;
  private high = 0;

  add(chunk: Uint8Array): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    for (const byte of chunk) {
      this.low = (this.low + byte) % ADLER_MODULUS;
      this.high = (this.high + this.low) % ADLER_MODULUS;
    }
  }

  get checksum(): number {
    return this.high * 0x10000 + this.low;
  }

  bytes(): Uint8Array {
    const joined = new Uint8Array(this.size);
    let at = 0;
    for (const chunk of this.chunks) {
      joined.set(chunk, at);
      at += chunk.length;
    }
    return joined;
  }
}

/** fflate does not say where a stream ends. It ends with the checksum of what has come out of it. */
function inflateAt(packed: Uint8Array, start: number, room: number): { bytes: Uint8Array; end: number } {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const unpacked = new Unpacked();
  const inflate = new Inflate((chunk) => unpacked.add(chunk));
  let lastOutput = start;
  for (let from = start; from < packed.length && from - lastOutput <= MOST_SILENT_BYTES; from += STEP_BYTES) {
    const sizeBefore = unpacked.size;
    try {
      inflate.push(packed.subarray(from, from + STEP_BYTES));
    } catch {
      throw damaged();
    }
    if (unpacked.size > room) throw tooLarge();
    if (unpacked.size > sizeBefore) lastOutput = from;
    const last = Math.min(
      unpacked.size > 0 ? from + STEP_BYTES : start + EMPTY_STREAM_BYTES,
      packed.length - CHECKSUM_BYTES,
    );
    for (let at = from; at <= last; at++) {
      if (view.getUint32(at) === unpacked.checksum) return { bytes: unpacked.bytes(), end: at + CHECKSUM_BYTES };
    }
  }
  throw damaged();
}

/** The unpacked streams, one at a time, and together no more than the size limit. */
export function* streamsOf(contents: Uint8Array): Generator<Uint8Array> {
  let at = SIGNATURE_BYTES;
  let room = MAX_BYTES;
  if (contents[at] !== ZLIB_DEFLATE) throw damaged();
  for (let count = 0; contents[at] === ZLIB_DEFLATE; count++) {
    if (count === MOST_STREAMS) throw damaged();
    const { bytes, end } = inflateAt(contents, at + ZLIB_HEADER_BYTES, room);
    room -= bytes.length;
    at = end;
    yield bytes;
  }
}
