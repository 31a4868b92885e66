import { InputError } from "../common/errors.js";
import { type Text, t } from "../common/text.js";

export const exportInstead = (what: Text, how: Text): InputError =>
  new InputError(t(`${what.en} cannot be read. ${how.en}`, `${what.uk} не читається. ${how.uk}`));

const TO_SHEET = t(
  "Save the drawing as PDF, DWG or DXF from your CAD program, and check that.",
  "Збережіть кресленик із САПР у форматі PDF, DWG або DXF і перевірте його.",
);

export const kompasModel = (): InputError =>
  exportInstead(
    t("a KOMPAS-3D model or text document", "модель або текстовий документ КОМПАС-3D"),
    t("Check its drawing (.cdw) or its specification (.spw).", "Перевірте кресленик (.cdw) або специфікацію (.spw)."),
  );

const oldSpecification = (): InputError =>
  exportInstead(
    t("a specification from KOMPAS-3D before version 18", "специфікація КОМПАС-3D до версії 18"),
    t(
      "Save it again in version 18 or later, or export it as PDF, XLSX or DXF.",
      "Збережіть її у версії 18 чи новішій або експортуйте в PDF, XLSX чи DXF.",
    ),
  );

const oldKompasDrawing = (): InputError =>
  exportInstead(
    t("a drawing from KOMPAS-3D before version 16", "кресленик КОМПАС-3D до версії 16"),
    t(
      "Export it as PDF or DXF, or save it again in version 16 or later.",
      "Експортуйте його в PDF чи DXF або збережіть у версії 16 чи новішій.",
    ),
  );

const stepModel = (): InputError =>
  exportInstead(
    t("a STEP model", "модель STEP"),
    t(
      "Export its PMI as QIF, or its drawing as PDF, DWG or DXF.",
      "Експортуйте PMI у QIF або кресленик у PDF, DWG чи DXF.",
    ),
  );

const otherWorkbook = (): InputError =>
  exportInstead(
    t("an XLS or ODS workbook, or one with a password,", "книга XLS, ODS або книга з паролем"),
    t("Save it as XLSX or CSV, without a password.", "Збережіть її як XLSX чи CSV, без пароля."),
  );

/** Old workbooks, encrypted ones and several CAD programs' files are all in this container. */
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";

/** The refusal for a format that is known but not read, by its first bytes or its extension. */
export function unsupportedFormat(head: string, extension: string): InputError | undefined {
  const isCompound = head.startsWith(COMPOUND_FILE);
  if (head.startsWith("ISO-10303") || extension === "step" || extension === "stp") return stepModel();
  if (head.startsWith("KF") || isCompound) {
    if (extension === "spw") return oldSpecification();
    if (extension === "cdw" || extension === "frw") return oldKompasDrawing();
  }
  if (head.startsWith("KF") && head.includes("\0"))
    return exportInstead(t("an old KOMPAS-3D file", "старий файл КОМПАС-3D"), TO_SHEET);
  if (extension === "xls" || extension === "ods" || (isCompound && extension.startsWith("xls"))) return otherWorkbook();
  if (isCompound || ["slddrw", "idw", "exb"].includes(extension)) {
    return exportInstead(t("a CAD program's own file", "власний файл САПР"), TO_SHEET);
  }
  return undefined;
}
