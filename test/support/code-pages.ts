import { memoise } from "../../src/common/collections.js";

/** Enough of the two code pages for the tests' texts, by their published layouts. */
export const windows1251 = (text) =>
  Uint8Array.from(
    text,
    (sign) => ({ і: 0xb3, І: 0xb2 })[sign] ?? (/[А-я]/.test(sign) ? sign.charCodeAt(0) - 0x350 : sign.charCodeAt(0)),
  );

export const windows1252 = (text) =>
  Uint8Array.from(text, (sign) => ({ "–": 0x96, "…": 0x85 })[sign] ?? sign.charCodeAt(0));

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

const pairsOf = memoise((encoding) => {
  const decoder = new TextDecoder(encoding);
  const pairs = new Map();
  for (let code = 0xfefe; code >= 0x8140; code--) {
    const pair = [code >> 8, code & 255];
    pairs.set(decoder.decode(Uint8Array.from(pair)), pair);
  }
  return pairs;
});

/** A text in a double-byte code page, by turning the platform's decoder round. */
export const doubleByte = (text, encoding) =>
  Uint8Array.from([...text].flatMap((sign) => (sign < "\x80" ? sign.charCodeAt(0) : pairsOf(encoding).get(sign))));
