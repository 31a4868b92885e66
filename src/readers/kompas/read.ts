import type { Drawing } from "../../common/drawing.js";
import { kompasModel } from "../unsupported.js";
import type { Zip } from "../zip.js";
import { readKompasDrawing } from "./drawing.js";
import { readSpecification } from "./specification.js";

/** `FileType` in `FileInfo`. A fragment is a drawing without a sheet. */
const TYPES = { drawing: "1", fragment: "2", specification: "5" };

export function readKompas(zip: Zip): Drawing {
  // `FileTypeName` is absent in version 16, and later may name whichever window was last open.
  const type = /^FileType=(\d+)/m.exec(zip.text("FileInfo") ?? "")?.[1];
  if (type === TYPES.drawing || type === TYPES.fragment) return readKompasDrawing(zip);
  if (type === TYPES.specification || type === undefined) return readSpecification(zip);
  throw kompasModel();
}
