import { statSync } from "node:fs";
import type { Input } from "../../engine/inputs.js";
import { extensionOf } from "../../readers/index.js";

// Libraries read these, and only a thread can be stopped when one hangs.
const BY_LIBRARY = new Set(["dwg", "pdf"]);
const BY_SIZE = new Set(["dxf", "cdw", "spw", "qif", "xlsx", "xlsm", "csv", "tsv", "xml", "json", "jsonc"]);
// A smaller file is checked in less time than a thread takes to start.
const LEAST_HEAVY_BYTES = 1 << 20;

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

/** Whether a file is read on a worker thread. */
export function isHeavy({ path }: Pick<Input, "path">): boolean {
  const extension = extensionOf(path);
  return BY_LIBRARY.has(extension) || (BY_SIZE.has(extension) && sizeOf(path) >= LEAST_HEAVY_BYTES);
}
