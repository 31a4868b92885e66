/** Enough of the two code pages for the tests' texts, by their published layouts. */
export const windows1251 = (text) =>
  Uint8Array.from(
    text,
    (sign) => ({ і: 0xb3, І: 0xb2 })[sign] ?? (/[А-я]/.test(sign) ? sign.charCodeAt(0) - 0x350 : sign.charCodeAt(0)),
  );

export const windows1252 = (text) =>
  Uint8Array.from(text, (sign) => ({ "–": 0x96, "…": 0x85 })[sign] ?? sign.charCodeAt(0));

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
