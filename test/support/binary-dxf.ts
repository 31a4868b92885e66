import { dxfTags } from "../../scripts/samples/dxf.js";

function binaryValue(code, value) {
  if (typeof value === "string") return Buffer.from(`${value}\0`);
  const isShort = (code >= 60 && code < 80) || code === 370 || code === 1070;
  const numbers = isShort ? Int16Array : code >= 90 && code < 100 ? Int32Array : Float64Array;
  return Buffer.from(numbers.of(value).buffer);
}

export function binaryDxf(parts, { r12 = false } = {}) {
  const tags = dxfTags(parts);
  const chunks = [Buffer.from("AutoCAD Binary DXF\r\n\x1a\0")];
  for (let at = 0; at < tags.length; at += 2) {
    const code = tags[at];
    const long = [code & 255, code >> 8];
    chunks.push(Buffer.from(!r12 ? long : code < 255 ? [code] : [255, ...long]), binaryValue(code, tags[at + 1]));
  }
  return Buffer.concat(chunks);
}
