import { InputError } from "../common/errors.js";
import { t } from "../common/text.js";
import { type Decoded, decodeAs } from "./decode.js";

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Writes a text back in the encoding that it came in. What a code page lacks is spelt by `spell`. */
export function encodeText(text: string, like: Decoded, spell: (code: number) => string): Uint8Array {
  const marked = like.hasMark ? `\ufeff${text}` : text;
  if (like.encoding === "utf-8") return new TextEncoder().encode(marked);
  if (like.encoding.startsWith("utf-16")) return encodeUtf16(marked, like.encoding === "utf-16le");
  if (!/^(?:windows|iso-8859|koi8|ibm866)/.test(like.encoding)) {
    const name = like.encoding;
    throw new InputError(
      t(
        `fixes cannot be written in ${name}; save the file as UTF-8`,
        `виправлення не можна записати в ${name}; збережіть файл у UTF-8`,
      ),
    );
  }
  const page = decodeAs(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    like.encoding,
  );
  const spelt = text.replace(/[\u0080-\uffff]/g, (sign) => (page.includes(sign) ? sign : spell(sign.charCodeAt(0))));
  return Uint8Array.from(spelt, (sign) => page.indexOf(sign));
}
