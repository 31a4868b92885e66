import { dxfTags } from "../../scripts/samples/dxf.js";

function binaryValue(code, value) {
  if (typeof value === "string") return Buffer.from(`${value}\0`);
  const isInteger = (code >= 60 && code < 80) || code === 1070;
  const bytes = Buffer.alloc(isInteger ? 2 : 8);
  if (isInteger) bytes.writeInt16LE(value);
  else bytes.writeDoubleLE(value);
  return bytes;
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
