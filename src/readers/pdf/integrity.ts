// pdf.js reads what it can of a damaged file and says nothing, and what it lost would be flagged as missing.
import { Inflate } from "fflate";
import { MAX_BYTES, tooLarge } from "../../common/limits.js";
import { damagedPdf } from "./open.js";

/** Bytes after the end mark, where some servers and signers add their own. */
const LONGEST_TRAILER = 8192;
/** Bytes before a stream that are searched for its kind. */
const DICTIONARY = 400;
const ZLIB = { header: 2, checksum: 4, deflate: 8, headerDivisor: 31, modulus: 65_521 };
/** Bytes unpacked at a time, so that the limit on size is met before memory is spent. */
const CHUNK = 16_384;

/** One sign for each byte. */
const inSigns = (bytes: Uint8Array): string => new TextDecoder("latin1").decode(bytes);

export function requireEndMark(bytes: Uint8Array): void {
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  if (!inSigns(bytes.subarray(Math.max(0, end - LONGEST_TRAILER), end)).includes("%%EOF")) throw damagedPdf();
}

/** The Adler-32 sum of what a deflated stream holds (RFC 1950), or undefined where it cannot be unpacked. */
function checksumOf(deflated: Uint8Array, budget: { left: number }): number | undefined {
  let [low, high] = [1, 0];
  const inflate = new Inflate((chunk) => {
    budget.left -= chunk.length;
    for (let at = 0; at < chunk.length; at++) {
      low += chunk[at] as number;
      if (low >= ZLIB.modulus) low -= ZLIB.modulus;
      high += low;
      if (high >= ZLIB.modulus) high -= ZLIB.modulus;
    }
  });
  try {
    for (let at = 0; at < deflated.length && budget.left >= 0; at += CHUNK)
      inflate.push(deflated.subarray(at, at + CHUNK));
  } catch {
    return undefined;
  }
  if (budget.left < 0) throw tooLarge();
  return high * 0x10000 + low;
}

function isSound(stream: Uint8Array, budget: { left: number }): boolean {
  const [method = 0, flags = 0] = stream;
  // Anything else is not deflated, or is inside another filter.
  if ((method & 0x0f) !== ZLIB.deflate || (method * 256 + flags) % ZLIB.headerDivisor !== 0) return true;
  const checksum = checksumOf(stream.subarray(ZLIB.header), budget);
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  // One or two line ends may follow the sum.
  return [0, 1, 2, 3, 4].some((after) => {
    const at = stream.length - after - ZLIB.checksum;
    return at >= 0 && view.getUint32(at) === checksum;
  });
}

/** Checks every deflated stream but images, embedded files and TrueType outlines, which hold no text. Encrypted ones cannot be checked. */
export function requireSoundStreams(bytes: Uint8Array): void {
  const text = inSigns(bytes);
  if (text.includes("/Encrypt")) return;
  const budget = { left: MAX_BYTES };
  const starts = />>\s{0,4}stream\r?\n/g;
  for (let start = starts.exec(text); start; start = starts.exec(text)) {
    const end = text.indexOf("endstream", starts.lastIndex);
    if (end < 0) throw damagedPdf();
    const before = text.slice(Math.max(0, start.index - DICTIONARY), start.index);
    const dictionary = before.slice(before.lastIndexOf(" obj") + 1);
    const isRead = dictionary.includes("/FlateDecode") && !/\/Image\b|\/EmbeddedFile|\/3D|\/Length1/.test(dictionary);
    if (isRead && !isSound(bytes.subarray(starts.lastIndex, end), budget)) throw damagedPdf();
    starts.lastIndex = end;
  }
}
