import type { Drawing } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { t } from "../../common/text.js";
import { drawingOf } from "../dxf/drawing.js";
import { exportInstead } from "../unsupported.js";

/** The marks that R13 and 2018 begin their files with. */
const [OLDEST, NEWEST] = ["AC1012", "AC1032"];

const SAVE_AS = t(
  "Save the drawing as DWG 2000 to 2018, or as DXF, and check that.",
  "Збережіть кресленик як DWG 2000–2018 або як DXF і перевірте його.",
);

const NOTHING_PRINTED = t(
  "its sheets hold only lines, a model, or objects of another program",
  "на його аркушах є лише лінії, модель або об'єкти іншої програми",
);

const noText = (cause = NOTHING_PRINTED): InputError =>
  new InputError(
    t(
      `no text or dimension was found in this DWG file: ${cause.en}. If it is a drawing, export it as PDF or DXF from the program that made it, with its texts as text.`,
      `у цьому файлі DWG не знайдено написів і розмірів: ${cause.uk}. Якщо це кресленик, експортуйте його в PDF або DXF із програми, у якій його створено, зберігши написи текстом.`,
    ),
  );

function requireKnownVersion(bytes: Uint8Array): void {
  const mark = String.fromCharCode(...bytes.subarray(0, OLDEST.length));
  if (!/^[AM]C[\d.]{3}/.test(mark)) {
    throw new InputError(
      t("this is no DWG file: it does not begin as one does", "це не файл DWG: він починається інакше"),
    );
  }
  if (!/^AC1\d{3}$/.test(mark) || mark < OLDEST)
    throw exportInstead(t("a DWG file of AutoCAD R12 or older", "файл DWG з AutoCAD R12 або старішого"), SAVE_AS);
  if (mark > NEWEST)
    throw exportInstead(t(`a DWG format newer than 2018 (${mark})`, `формат DWG, новіший за 2018 (${mark}),`), SAVE_AS);
}

export async function readDwg(bytes: Uint8Array): Promise<Drawing> {
  requireKnownVersion(bytes);
  const { openDwg } = await import("./open.js");
  const drawing = drawingOf("dwg", openDwg(bytes));
  if (drawing.annotations.length === 0) throw noText(drawing.partial);
  return drawing;
}
