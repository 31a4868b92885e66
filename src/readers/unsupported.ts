import { InputError } from "../common/errors.js";
import { type Text, t } from "../common/text.js";

export const exportInstead = (what: Text, how: Text): InputError =>
  new InputError(t(`${what.en} cannot be read. ${how.en}`, `${what.uk} не читається. ${how.uk}`));

export const TO_DXF = t(
  "Save the drawing as DXF from your CAD program, and check that.",
  "Збережіть кресленик із САПР у форматі DXF і перевірте його.",
);

export const kompasDrawing = (): InputError =>
  exportInstead(
    t(
      "a KOMPAS-3D drawing or model keeps its dimensions in binary and",
      "кресленик або модель КОМПАС-3D зберігає розміри у двійковому вигляді й",
    ),
    TO_DXF,
  );

const oldSpecification = (): InputError =>
  exportInstead(
    t("a specification from KOMPAS-3D before version 18", "специфікація КОМПАС-3D до версії 18"),
    t(
      "Save it again in version 18 or later, or export it as XLSX or DXF.",
      "Збережіть її у версії 18 чи новішій або експортуйте в XLSX чи DXF.",
    ),
  );

/** The refusal for a format that is known but not read, by its first bytes or its extension. */
export function unsupportedFormat(head: string, extension: string): InputError | undefined {
  if (head.startsWith("ISO-10303") || extension === "step" || extension === "stp") {
    return exportInstead(
      t("a STEP model", "модель STEP"),
      t("Export its PMI as QIF, or its drawing as DXF.", "Експортуйте PMI у QIF або кресленик у DXF."),
    );
  }
  if (extension === "cdw" || extension === "frw") return kompasDrawing();
  if (head.startsWith("KF") && (extension === "spw" || head.includes("\0"))) return oldSpecification();
  if (head.startsWith("\xd0\xcf\x11\xe0") || ["slddrw", "idw", "xls", "ods"].includes(extension)) {
    return exportInstead(
      t("a native CAD file, or an old or encrypted workbook,", "власний файл САПР або стара чи зашифрована книга"),
      t("Save a drawing as DXF, and a table as XLSX or CSV.", "Збережіть кресленик як DXF, а таблицю як XLSX чи CSV."),
    );
  }
  return undefined;
}
