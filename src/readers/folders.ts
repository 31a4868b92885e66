// What becomes of the files that are found in a folder, by their names.
import { groupBy } from "../common/collections.js";
import { type Lang, t } from "../common/text.js";
import { extensionOf } from "./index.js";

// Dot files hold settings, and "~$" marks the lock of a workbook that is open.
export const isPassedOver = (name: string): boolean =>
  name.startsWith(".") || name.startsWith("~$") || name === "node_modules";

// Folders hold scans, brochures and old versions in these formats, and passed before they were read at all.
const FORGIVEN = new Set(["dwg", "pdf", "cdw"]);

/** Whether a file that was found, and cannot be read, is listed as not checked instead of failing the run. */
export const isForgiven = (path: string): boolean => FORGIVEN.has(extensionOf(path));

const OTHER_CAD = new Set(["slddrw", "idw", "exb", "step", "stp"]);

/** A drawing or a model in a format that is not read. */
export const isOtherCad = (path: string): boolean => OTHER_CAD.has(extensionOf(path));

/** The one line that counts those files. */
export function otherCadNotice(paths: readonly string[], lang: Lang): string[] {
  if (paths.length === 0) return [];
  const counts = [...groupBy(paths, extensionOf)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([extension, same]) => `${same.length} .${extension}`)
    .join(", ");
  const notice = t(
    `Not checked, since their formats are not read: ${counts}. Save those drawings as PDF, DWG or DXF.`,
    `Не перевірено, бо ці формати не читаються: ${counts}. Збережіть ці кресленики як PDF, DWG або DXF.`,
  );
  return [notice[lang]];
}
