import type { Drawing } from "../../common/drawing.js";
import { t } from "../../common/text.js";
import { exportInstead, TO_DXF } from "../unsupported.js";

export async function readPdf(_bytes: Uint8Array): Promise<Drawing> {
  throw exportInstead(t("a PDF", "PDF"), TO_DXF);
}
