import { assemble, READ_CONTEXT } from "../../src/engine/assemble.js";
import { extract } from "../../src/engine/extract.js";
import { readDrawing } from "../../src/readers/index.js";

/** What `drawlint extract` prints, as data. */
export async function extracted(content, path) {
  const drawing = await readDrawing(path, typeof content === "string" ? Buffer.from(content) : content, READ_CONTEXT);
  return JSON.parse(JSON.stringify(extract(await assemble([{ path, drawing }]), "en")));
}

export const textsOf = async (content, path) => (await extracted(content, path)).annotations.map(({ text }) => text);
