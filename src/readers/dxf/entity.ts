import { InputError } from "../../common/errors.js";
import { MAX_TEXT, tooLong } from "../../common/limits.js";
import type { Point } from "../../common/spatial.js";
import { t } from "../../common/text.js";
import { decodeAs, guessCodePage, isDamagedUtf8, tryUtf8 } from "../decode.js";

export interface Tag {
  code: number;
  start: number;
  end: number;
  number: number | undefined;
  line: number;
}

const CODE_PAGES: Readonly<Record<string, string>> = {
  "866": "ibm866",
  "874": "windows-874",
  "932": "shift_jis",
  "936": "gbk",
  "949": "euc-kr",
  "950": "big5",
};
// No character takes more bytes than \M+5B1EA does.
const MOST_BYTES = MAX_TEXT * 8;

/** A DXF file's bytes, and how its texts are encoded. */
export class DxfBytes {
  private codePage: string | undefined;

  constructor(readonly bytes: Uint8Array) {}

  declareCodePage(name: string): void {
    const number = /\d+$/.exec(name)?.[0] ?? "";
    // 1252 is what many programs write whatever the text is, so it is no better than no header.
    this.codePage = /^125[013-8]$/.test(number) ? `windows-${number}` : CODE_PAGES[number];
  }

  ascii(start: number, end: number): string {
    let text = "";
    for (let at = start; at < end && at < start + 300; at++) text += String.fromCharCode(this.bytes[at] ?? 0);
    return text.trim();
  }

  /** Chunks are joined as bytes, because one may end inside a character. Headers lie, so UTF-8 is tried first. */
  decode(chunks: readonly Tag[]): string {
    const [first] = chunks;
    if (!first) return "";
    const size = chunks.reduce((sum, chunk) => sum + chunk.end - chunk.start, 0);
    if (size > MOST_BYTES) throw tooLong({ line: first.line, column: 1 });
    let joined = this.bytes.subarray(first.start, first.end);
    if (chunks.length > 1) {
      joined = new Uint8Array(size);
      let at = 0;
      for (const { start, end } of chunks) {
        joined.set(this.bytes.subarray(start, end), at);
        at += end - start;
      }
    }
    return (
      tryUtf8(joined) ?? decodeAs(joined, this.codePage ?? (isDamagedUtf8(joined) ? "utf-8" : guessCodePage(joined)))
    );
  }
}

export class Entity {
  /** The attributes that follow an INSERT. */
  attributes: Entity[] | undefined;

  constructor(
    readonly type: string,
    readonly line: number,
    readonly tags: Tag[],
    readonly file: DxfBytes,
  ) {}

  tag(code: number): Tag | undefined {
    return this.tags.find((tag) => tag.code === code);
  }

  /** A part of the entity, such as one cell of a table. */
  slice(start: number, end?: number): Entity {
    return new Entity(this.type, this.line, this.tags.slice(start, end), this.file);
  }

  textOf(tag: Tag | undefined): string {
    return tag ? this.file.decode([tag]) : "";
  }

  numberOf(tag: Tag | undefined): number | undefined {
    if (!tag) return undefined;
    const value = tag.number ?? Number(this.file.ascii(tag.start, tag.end).replace(",", "."));
    if (Number.isFinite(value)) return value;
    throw new InputError(
      t(`broken DXF: group ${tag.code} needs a number`, `пошкоджений DXF: група ${tag.code} потребує числа`),
      { line: tag.line, column: 1 },
    );
  }

  text(code: number): string {
    return this.textOf(this.tag(code));
  }

  /** A name in the one case in which DXF compares names. */
  name(code: number): string {
    return this.text(code).trim().toUpperCase();
  }

  number(code: number): number | undefined {
    return this.numberOf(this.tag(code));
  }

  /** Radians. */
  get rotation(): number {
    return ((this.number(50) ?? 0) * Math.PI) / 180;
  }

  point(code: number): Point | undefined {
    const x = this.number(code);
    return x === undefined ? undefined : { x, y: this.number(code + 10) ?? 0 };
  }

  /** Every point under one code, in order. */
  points(code: number): Point[] {
    return this.tags.flatMap((tag, index) =>
      tag.code === code ? [{ x: this.numberOf(tag) ?? 0, y: this.numberOf(this.tags[index + 1]) ?? 0 }] : [],
    );
  }
}
