import type { Drawing } from "../../common/drawing.js";
import { kompasModel } from "../unsupported.js";
import type { Zip } from "../zip.js";
import { readKompasDrawing } from "./drawing.js";
import { readSpecification } from "./specification.js";

export function readKompas(zip: Zip): Drawing {
  const type = /FileTypeName=(.*)/.exec(zip.text("FileInfo") ?? "")?.[1] ?? "spw";
  if (/spw/i.test(type)) return readSpecification(zip);
  // A fragment is a drawing without a sheet.
  if (/cdw|frw/i.test(type)) return readKompasDrawing(zip);
  throw kompasModel();
}
