// DXF as a stream of group codes and values, from text or binary. Values stay bytes until they are asked for.

import { whereIs } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { t } from "../../common/text.js";

export interface TagStream {
  code: number;
  /** The value's bytes. */
  start: number;
  end: number;
  /** A binary file's numeric value. */
  number: number | undefined;
  /** The value's line; in a binary file, the line that it would have as text. */
  line: number;
  /** Moves to the next pair. */
  next(): void;
}

const [LF, CR, SPACE, TAB, MINUS, ZERO] = [10, 13, 32, 9, 45, 48];
/** A group code is a 16-bit number. One that DXF does not define is passed over with its value. */
const MOST_DIGITS = 5;
const SENTINEL = "AutoCAD Binary DXF\r\n\x1a\0";

const cutShort = (line: number): InputError =>
  new InputError(
    t("the file ends before its EOF mark: it is cut short", "файл закінчується раніше за позначку EOF: його обірвано"),
    { line: Math.max(1, line), column: 1 },
  );

class TextTags implements TagStream {
  code = 0;
  start = 0;
  end = 0;
  number = undefined;
  line = 0;
  private at: number;

  constructor(private readonly bytes: Uint8Array) {
    this.at = bytes[0] === 0xef ? 3 : 0;
  }

  private readLine(): void {
    const { bytes } = this;
    let at = this.at;
    if (at >= bytes.length) throw cutShort(this.line);
    this.start = at;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.end = at;
    // A file that was converted to CRLF twice ends its lines in CR CR LF.
    if (bytes[at] === CR && bytes[at + 1] === CR && bytes[at + 2] === LF) at++;
    this.at = bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    this.line++;
  }

  next(): void {
    let digits = 0;
    let code = 0;
    let sign = 1;
    // A blank line can stand only where a code is due, so it is safe to pass over.
    while (digits === 0) {
      this.readLine();
      for (let at = this.start; at < this.end; at++) {
        const byte = this.bytes[at] ?? 0;
        if (byte === SPACE || byte === TAB) continue;
        if (byte === MINUS && digits === 0) {
          sign = -1;
          continue;
        }
        if (byte < ZERO || byte > ZERO + 9 || ++digits > MOST_DIGITS) {
          throw new InputError(
            t(
              "broken DXF: a group code is expected on this line",
              "пошкоджений DXF: у цьому рядку очікується груповий код",
            ),
            { line: this.line, column: 1 },
          );
        }
        code = code * 10 + byte - ZERO;
      }
    }
    this.code = sign * code;
    this.readLine();
  }
}

type BinaryType = "text" | "chunk" | "bool" | "int16" | "int32" | "int64" | "double";

// The last group code of each run of one type, after Autodesk's table of group code value types.
const BINARY_TYPES: readonly (readonly [number, BinaryType])[] = [
  [9, "text"],
  [59, "double"],
  [79, "int16"],
  [99, "int32"],
  [109, "text"],
  [149, "double"],
  [169, "int64"],
  [179, "int16"],
  [239, "double"],
  [289, "int16"],
  [299, "bool"],
  [309, "text"],
  [319, "chunk"],
  [369, "text"],
  [389, "int16"],
  [399, "text"],
  [409, "int16"],
  [419, "text"],
  [429, "int32"],
  [439, "text"],
  [459, "int32"],
  [469, "double"],
  [1003, "text"],
  [1004, "chunk"],
  [1009, "text"],
  [1059, "double"],
  [1070, "int16"],
  [1071, "int32"],
];
const TYPE_OF_CODE = Array.from({ length: 1072 }, (_, code) => BINARY_TYPES.find(([last]) => code <= last)?.[1]);
const SIZES = { bool: 1, int16: 2, int32: 4, int64: 8, double: 8 };

class BinaryTags implements TagStream {
  code = 0;
  start = 0;
  end = 0;
  number: number | undefined;
  line = 0;
  private at = SENTINEL.length;
  private readonly view: DataView;
  /** R12 has one-byte codes, with 255 announcing a longer one. */
  private readonly shortCodes: boolean;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.shortCodes = bytes[this.at + 1] !== 0;
  }

  private advance(size: number): number {
    if (this.at + size > this.bytes.length) throw cutShort(this.line);
    this.at += size;
    return this.at - size;
  }

  next(): void {
    const { view } = this;
    const short = this.shortCodes ? view.getUint8(this.advance(1)) : 255;
    this.code = short === 255 ? view.getUint16(this.advance(2), true) : short;
    this.line += 2;
    this.number = undefined;
    const type = TYPE_OF_CODE[this.code];
    if (!type) {
      throw new InputError(
        t(`broken DXF: ${this.code} is no group code`, `пошкоджений DXF: ${this.code} не є груповим кодом`),
        { where: whereIs({ byte: this.at }) },
      );
    }
    if (type === "text") {
      this.end = this.bytes.indexOf(0, this.at);
      if (this.end < 0) throw cutShort(this.line);
      this.start = this.advance(this.end + 1 - this.at);
      return;
    }
    const at = this.advance(type === "chunk" ? view.getUint8(this.advance(1)) : SIZES[type]);
    this.start = this.end = at;
    if (type === "double") this.number = view.getFloat64(at, true);
    else if (type === "int16") this.number = view.getInt16(at, true);
    else if (type === "int32") this.number = view.getInt32(at, true);
    else if (type === "bool") this.number = view.getUint8(at);
  }
}

export function tagStream(bytes: Uint8Array): TagStream {
  const isBinary = String.fromCharCode(...bytes.subarray(0, 18)) === SENTINEL.slice(0, 18);
  return isBinary ? new BinaryTags(bytes) : new TextTags(bytes);
}
