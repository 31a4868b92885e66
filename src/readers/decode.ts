// The one place where bytes become text.
import { InputError } from "../common/errors.js";
import { clip, t } from "../common/text.js";
import { decodeAs, encodingNamed, guessEncoding, isUtf8ByChance } from "./code-pages.js";
import { positionAt } from "./source-text.js";

export { decodeAs, guessEncoding };

export interface Decoded {
  text: string;
  encoding: string;
  hasMark: boolean;
}

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
/** A larger text is decoded as a stream: that is slower, but Node then keeps it outside the heap. */
const LARGE_BYTES = 2 ** 24;

function wellFormedUtf8(bytes: Uint8Array): string | undefined {
  try {
    if (bytes.length < LARGE_BYTES) return strictUtf8.decode(bytes);
    const decoder = new TextDecoder("utf-8", { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export function tryUtf8(bytes: Uint8Array): string | undefined {
  const text = wellFormedUtf8(bytes);
  return text !== undefined && isUtf8ByChance(bytes, text) ? undefined : text;
}

/** The likeliest code page of a text that is not UTF-8, sure or not. */
export const guessCodePage = (bytes: Uint8Array): string => guessEncoding(bytes).encoding;

/** The code page of a text that is not UTF-8. A text that two fit alike is refused, not garbled. */
export function requireCodePage(bytes: Uint8Array): string {
  const { encoding, rival } = guessEncoding(bytes);
  if (!rival) return encoding;
  throw new InputError(
    t(
      `the text's encoding cannot be told: it may be ${encoding} or ${rival}; save the file as UTF-8`,
      `не вдається визначити кодування тексту: це може бути ${encoding} або ${rival}; збережіть файл у UTF-8`,
    ),
  );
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
    return encodingNamed(label);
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
  return soundOverBroken > 0 && !isUtf8ByChance(bytes, text);
}

function refuseDamagedUtf8(bytes: Uint8Array, hasMark: boolean): void {
  if (!hasMark && !isDamagedUtf8(bytes)) return;
  const text = decodeAs(bytes, "utf-8");
  const { line } = positionAt(text, text.indexOf("\ufffd"));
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
  const text = hasMark ? wellFormedUtf8(bytes) : tryUtf8(bytes);
  // A file of ASCII alone keeps the code page that it declares, for when a fix is written into it.
  const isAscii = text?.length === bytes.length;
  if (text !== undefined && !(isAscii && bytes[0] === 0x3c)) return { text, encoding: "utf-8", hasMark };
  const declared = declaredCodePage(bytes);
  if (text !== undefined) return { text, encoding: declared ?? "utf-8", hasMark };
  if (!declared) refuseDamagedUtf8(bytes, hasMark);
  const encoding = declared ?? requireCodePage(bytes);
  return { text: decodeAs(bytes, encoding), encoding, hasMark: false };
}
