// What a file's sheets show. Each format's front end loads only when a file of it is drawn.
import type { Picture } from "../../common/picture.js";
import { formatNameOf } from "../index.js";

async function dxfPictures(bytes: Uint8Array): Promise<Picture[]> {
  const { openDxf } = await import("../dxf/open.js");
  const { DRAWN_TYPES } = await import("./cad/entities.js");
  const { cadPictures } = await import("./cad/pictures.js");
  return cadPictures(openDxf(bytes, DRAWN_TYPES));
}

async function dwgPictures(bytes: Uint8Array): Promise<Picture[]> {
  const { openDwg } = await import("../dwg/open.js");
  const { GEOMETRY } = await import("../dwg/geometry.js");
  const { cadPictures } = await import("./cad/pictures.js");
  return cadPictures(openDwg(bytes, GEOMETRY));
}

/** The pages that `first` names get their share of the allowance before the others. */
export async function readPictures(
  path: string,
  bytes: Uint8Array,
  first: ReadonlySet<string> = new Set(),
): Promise<Picture[]> {
  const format = formatNameOf(path, bytes);
  if (format === "dxf") return dxfPictures(bytes);
  if (format === "dwg") return dwgPictures(bytes);
  if (format === "pdf") return (await import("./pdf/pictures.js")).pdfPictures(bytes, first);
  return [];
}
