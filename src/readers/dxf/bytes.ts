import { MAX_TEXT, tooLong } from "../../common/limits.js";
import { decodeAs, guessCodePage, isDamagedUtf8, tryUtf8 } from "../decode.js";
import type { Tag, TagValues } from "./entity.js";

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

/** Headers lie, so UTF-8 is tried first. 1252 is what many programs write whatever the text is, so it says nothing. */
export function decodeDeclared(bytes: Uint8Array, codePage: string | undefined): string {
  const declared = codePage === "windows-1252" ? undefined : codePage;
  return tryUtf8(bytes) ?? decodeAs(bytes, declared ?? (isDamagedUtf8(bytes) ? "utf-8" : guessCodePage(bytes)));
}

/** A DXF file's bytes, and how its texts are encoded. */
export class DxfBytes implements TagValues {
  private codePage: string | undefined;

  constructor(readonly bytes: Uint8Array) {}

  declareCodePage(name: string): void {
    const number = /\d+$/.exec(name)?.[0] ?? "";
    this.codePage = /^125[0-8]$/.test(number) ? `windows-${number}` : CODE_PAGES[number];
  }

  ascii(start: number, end: number): string {
    let text = "";
    for (let at = start; at < end && at < start + 300; at++) text += String.fromCharCode(this.bytes[at] ?? 0);
    return text.trim();
  }

  figure({ start, end }: Tag): number {
    return Number(this.ascii(start, end).replace(",", "."));
  }

  /** Chunks are joined as bytes, because one may end inside a character. */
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
    return decodeDeclared(joined, this.codePage);
  }
}
