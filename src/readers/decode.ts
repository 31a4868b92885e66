// The one place where bytes become text.
import { memoise } from "../common/collections.js";
import { InputError } from "../common/errors.js";
import { clip, t } from "../common/text.js";

export interface Decoded {
  text: string;
  encoding: string;
  hasMark: boolean;
}

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
const decoderFor = memoise((encoding) => new TextDecoder(encoding));

export function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = decoderFor(encoding);
  // Without `stream`, Node 20 reads windows-1252 as Latin-1 and garbles its dashes and quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const isHighLetter = (byte: number) => byte >= 0xc0 || [0xa8, 0xaa, 0xaf, 0xb2, 0xb3, 0xb8, 0xbf].includes(byte);
const isLatinLetter = (byte: number) => (byte | 32) >= 97 && (byte | 32) <= 122;
// Ø, ø and ×, which stand beside digits in windows-1252.
const WESTERN_SIGNS = [0xd8, 0xf8, 0xd7];

/** Cyrillic words are runs of high bytes; Western accents stand singly among Latin letters. */
export function guessCodePage(bytes: Uint8Array): "windows-1251" | "windows-1252" {
  let cyrillic = 0;
  let western = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 0xc0) continue;
    const [before, after] = [bytes[at - 1] ?? 0, bytes[at + 1] ?? 0];
    if (isLatinLetter(before) || isLatinLetter(after)) western++;
    else if (isHighLetter(before) || isHighLetter(after) || !WESTERN_SIGNS.includes(byte)) cyrillic++;
  }
  return cyrillic > western ? "windows-1251" : "windows-1252";
}

/** UTF-16 by its byte-order mark, or by the zero bytes of its first ASCII characters. */
export function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const { 0: a, 1: b, 2: c, 3: d } = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

function declaredCodePage(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/i.exec(head)?.[1];
  if (!label || /^utf/i.test(label)) return undefined;
  try {
    return decoderFor(label).encoding;
  } catch {
    const name = clip(label);
    throw new InputError(
      t(
        `the encoding "${name}" is unknown; save the file as UTF-8`,
        `невідоме кодування «${name}»; збережіть файл у UTF-8`,
      ),
    );
  }
}

/** UTF-8 with a few broken bytes must not be taken for a code page: every Ø in it would be misread. */
export function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = decodeAs(bytes, "utf-8");
  let soundOverBroken = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) soundOverBroken += code === 0xfffd ? -1 : 1;
  }
  return soundOverBroken > 0;
}

function refuseDamagedUtf8(bytes: Uint8Array, hasMark: boolean): void {
  if (!hasMark && !isDamagedUtf8(bytes)) return;
  const text = decodeAs(bytes, "utf-8");
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  const cause = t(
    "the text is UTF-8 with broken bytes: it is cut short, or mixes encodings",
    "текст у UTF-8 має пошкоджені байти: його обірвано або змішано кодування",
  );
  throw new InputError(cause, { line, column: 1 });
}

export function decodeText(bytes: Uint8Array): Decoded {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: decodeAs(bytes, utf16), encoding: utf16, hasMark: (bytes[0] ?? 0) >= 0xfe };
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const text = tryUtf8(bytes);
  // A file of ASCII alone keeps the code page that it declares, for when a fix is written into it.
  const isAscii = text?.length === bytes.length;
  if (text !== undefined && !(isAscii && bytes[0] === 0x3c)) return { text, encoding: "utf-8", hasMark };
  const declared = declaredCodePage(bytes);
  if (text !== undefined) return { text, encoding: declared ?? "utf-8", hasMark };
  if (!declared) refuseDamagedUtf8(bytes, hasMark);
  const encoding = declared ?? guessCodePage(bytes);
  return { text: decodeAs(bytes, encoding), encoding, hasMark: false };
}
