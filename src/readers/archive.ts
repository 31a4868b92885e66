import type { Drawing, ReadContext } from "../common/drawing.js";
import { NotADrawing } from "../common/errors.js";
import { t } from "../common/text.js";
import { readKompas } from "./kompas/read.js";
import { workbookPart } from "./tables/workbook.js";
import { readXlsx } from "./tables/xlsx.js";
import { Zip } from "./zip.js";

export function readArchive(bytes: Uint8Array, context: ReadContext): Drawing {
  const zip = new Zip(bytes);
  const workbook = workbookPart(zip);
  if (workbook) return readXlsx(zip, workbook, context);
  if (zip.has("FileInfo") || zip.has("MetaInfo")) return readKompas(zip);
  throw new NotADrawing(
    t(
      "this archive is no drawing: it is neither an XLSX workbook nor a KOMPAS-3D document",
      "цей архів не є креслеником: це не книга XLSX і не документ КОМПАС-3D",
    ),
  );
}
